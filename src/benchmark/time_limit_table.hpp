// How close the command comes to best known at each of several time limits.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/command.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/committee.hpp"
#include "scoreboard/meter.hpp"
#include "scoreboard/table.hpp"
#include "scoreboard/totals.hpp"

namespace antenas {

[[nodiscard]] inline std::string meanOf(double total, int seeds) {
  return rounded(total / seeds, 1);
}

// Antennas over for each limit, and the proofs of the last, so that no L hides behind another.
[[nodiscard]] inline std::string tableBySide(const std::map<int, std::vector<Totals>>& bySide,
                                             int seeds, const std::vector<std::string>& limits) {
  Table table{{{"L"}, {"Cases"}}};
  for (const std::string& limit : limits) table.columns.emplace_back("Over at " + limit, 14);
  table.columns.emplace_back("Proofs");
  std::string text = '\n' + table.heading();
  for (const auto& [side, byLimit] : bySide) {
    std::vector<std::string> cells = {std::to_string(side),
                                      std::to_string(byLimit[0].runs / seeds)};
    for (const Totals& totals : byLimit) cells.push_back(meanOf(totals.over, seeds));
    cells.push_back(meanOf(byLimit.back().proofs, seeds));
    text += table.row(cells);
  }
  return text + '\n';
}

inline void printTimeLimitTable(Launcher& launcher, const CommandLine& command,
                                const std::vector<CaseSet>& sets, int seeds,
                                const std::vector<std::string>& limits) {
  Meter meter(std::int64_t{seeds} * countCases(sets) * sizeOf(limits));
  const Table table{{{"Cases", 18, Column::kLeft},
                     {"Limit s"},
                     {"At best"},
                     {"Antennas over"},
                     {"Proofs"},
                     {"Mean s"},
                     {"Slowest s"},
                     {"Most MB"}}};
  meter.print(formatted("Counts are means over %d seeds.\n\n", seeds) + table.heading());
  std::map<int, std::vector<Totals>> bySide;
  for (const CaseSet& set : sets) {
    const std::vector<KnownCase>& cases = set.cases;
    std::vector<int> bests;
    bests.reserve(cases.size());
    for (const KnownCase& known : cases) bests.push_back(bestKnownOf(known));
    for (int column = 0; column < sizeOf(limits); ++column) {
      Totals totals;
      for (int index = 0; index < sizeOf(cases); ++index) {
        const KnownCase& known = cases[index];
        std::vector<Totals>& ofSide = bySide[sideOf(known.task.city)];
        ofSide.resize(limits.size());
        for (int seed = 1; seed <= seeds; ++seed) {
          const Run run = runCommand(launcher, command, known, limits[column], seed);
          if (run.bound > bests[index]) throw std::runtime_error(known.name + ": a false bound");
          meter.countRun();
          noteRecord(known, run, meter);
          totals.add(run, bests[index]);
          ofSide[column].add(run, bests[index]);
        }
      }
      meter.print(table.row({labelOf(set), limits[column], meanOf(totals.atBest, seeds),
                             meanOf(totals.over, seeds), meanOf(totals.proofs, seeds),
                             rounded(totals.seconds / totals.runs, 3), rounded(totals.slowest, 3),
                             rounded(totals.megabytes, 1)}));
    }
  }
  meter.print(tableBySide(bySide, seeds, limits));
}

}  // namespace antenas
