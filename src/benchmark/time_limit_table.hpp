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

// Antennas over for each limit, and the proofs of the last, so that no L hides behind another.
[[nodiscard]] inline std::string tableBySide(const std::map<int, std::vector<Totals>>& bySide,
                                             int seeds, const std::vector<std::string>& limits) {
  std::string text = "\n|  L | Cases |";
  for (const std::string& limit : limits)
    text += formatted(" %14s |", ("Over at " + limit).c_str());
  text += " Proofs |\n| -: | ----: |";
  for (std::size_t column = 0; column < limits.size(); ++column) text += " -------------: |";
  text += " -----: |\n";
  for (const auto& [side, byLimit] : bySide) {
    text += formatted("| %2d | %5d |", side, byLimit[0].runs / seeds);
    for (const Totals& totals : byLimit) text += formatted(" %14.1f |", 1.0 * totals.over / seeds);
    text += formatted(" %6.1f |\n", 1.0 * byLimit.back().proofs / seeds);
  }
  return text + '\n';
}

inline void printTimeLimitTable(Launcher& launcher, const std::string& program,
                                const std::vector<CaseSet>& sets, int seeds,
                                const std::vector<std::string>& limits) {
  Meter meter(std::int64_t{seeds} * countCases(sets) * sizeOf(limits));
  meter.print(
      formatted("Counts are means over %d seeds.\n\n", seeds) +
      "| Cases              | Limit s | At best | Antennas over | Proofs | Mean s | Slowest s "
      "| Most MB |\n"
      "| ------------------ | ------: | ------: | ------------: | -----: | -----: | --------: "
      "| ------: |\n");
  std::map<int, std::vector<Totals>> bySide;
  for (const auto& [set, cases] : sets) {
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
          const Run run = runCommand(launcher, program, known, limits[column], seed);
          if (run.bound > bests[index]) throw std::runtime_error(known.name + ": a false bound");
          meter.countRun();
          noteRecord(known, run, meter);
          totals.add(run, bests[index]);
          ofSide[column].add(run, bests[index]);
        }
      }
      const auto mean = [&](double total) { return total / seeds; };
      meter.print(formatted("| %3d %s | %7s | %7.1f | %13.1f | %6.1f | %6.3f | %9.3f | %7.1f |\n",
                            sizeOf(cases), padded(asCell(set), 14).c_str(), limits[column].c_str(),
                            mean(totals.atBest), mean(totals.over), mean(totals.proofs),
                            totals.seconds / totals.runs, totals.slowest, totals.megabytes));
    }
  }
  meter.print(tableBySide(bySide, seeds, limits));
}

}  // namespace antenas
