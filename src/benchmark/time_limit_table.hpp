// How close the command comes to best known at each of several time limits.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/command.hpp"
#include "scoreboard/points.hpp"
#include "scoreboard/table.hpp"

namespace antenas {

// Antennas over for each limit, and the proofs of the last, so that no L hides behind another.
[[nodiscard]] inline std::string tableBySide(const std::map<int, std::vector<Totals>>& bySide,
                                             int seeds, const std::vector<std::string>& limits) {
  std::vector<Row> rows;
  for (const auto& [side, byLimit] : bySide) {
    Row& row = rows.emplace_back(Row{figure("L", formatted("%2d", side)),
                                     figure("Cases", std::to_string(byLimit[0].runs / seeds))});
    for (int column = 0; column < sizeOf(limits); ++column)
      row.push_back(figure("Over at " + limits[column],
                           formatted("%14.1f", 1.0 * byLimit[column].over / seeds)));
    row.push_back(figure("Proofs", formatted("%.1f", 1.0 * byLimit.back().proofs / seeds)));
  }
  return '\n' + Table().textOf(rows) + '\n';
}

inline void printTimeLimitTable(Launcher& launcher, const CommandLine& command,
                                const std::vector<CaseSet>& sets, int seeds,
                                const std::vector<std::string>& limits) {
  Meter meter(std::int64_t{seeds} * countCases(sets) * sizeOf(limits));
  meter.print("Counts are means over " + counted(seeds, "seed") + ".\n\n");
  Table table;
  std::map<int, std::vector<Totals>> bySide;
  for (const CaseSet& set : sets) {
    std::vector<Totals> byLimit(limits.size());
    for (const KnownCase& known : set.cases) {
      const int best = bestKnownOf(known);
      std::vector<Totals>& ofSide = bySide[sideOf(known.task.city)];
      ofSide.resize(limits.size());
      for (int column = 0; column < sizeOf(limits); ++column) {
        for (int seed = 1; seed <= seeds; ++seed) {
          const Run run = runCommand(launcher, command, known, limits[column], seed, meter);
          if (run.bound > best) throw std::runtime_error(known.name + ": a false bound");
          byLimit[column].add(run, best);
          ofSide[column].add(run, best);
        }
      }
    }
    for (int column = 0; column < sizeOf(limits); ++column) {
      const Totals& totals = byLimit[column];
      const Row row = {label("Cases", labelOf(set)),
                       figure("Limit s", limits[column]),
                       figure("At best", formatted("%.1f", 1.0 * totals.atBest / seeds)),
                       figure("Antennas over", formatted("%.1f", 1.0 * totals.over / seeds)),
                       figure("Proofs", formatted("%.1f", 1.0 * totals.proofs / seeds)),
                       figure("Mean s", formatted("%.3f", totals.seconds / totals.runs)),
                       figure("Slowest s", formatted("%.3f", totals.slowest)),
                       figure("Most MB", formatted("%.1f", totals.megabytes))};
      meter.print(table.textOf({row}));
    }
  }
  meter.print(tableBySide(bySide, seeds, limits));
}

}  // namespace antenas
