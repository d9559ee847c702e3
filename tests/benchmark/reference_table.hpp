// How close the command comes to best known at each of several time limits.
#pragma once

#include <cstdio>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/references.hpp"
#include "benchmark/run.hpp"

namespace antenas {

// Antennas over for each limit, and the proofs of the last, so that no L hides behind another.
inline void printBySide(const std::map<int, std::vector<Totals>>& bySide, int seeds,
                        const std::vector<std::string>& limits) {
  std::printf("\n|  L | Cases |");
  for (const std::string& limit : limits) std::printf(" %14s |", ("Over at " + limit).c_str());
  std::printf(" Proofs |\n| -: | ----: |");
  for (std::size_t column = 0; column < limits.size(); ++column) std::printf(" -------------: |");
  std::puts(" -----: |");
  for (const auto& [side, byLimit] : bySide) {
    std::printf("| %2d | %5d |", side, byLimit[0].runs / seeds);
    for (const Totals& totals : byLimit) std::printf(" %14.1f |", 1.0 * totals.over / seeds);
    std::printf(" %6.1f |\n", 1.0 * byLimit.back().proofs / seeds);
  }
  std::puts("");
}

inline void printReferenceTable(const std::string& program, const std::string& folder, int seeds,
                                const std::vector<std::string>& limits) {
  const auto groups = loadReferences(folder);
  std::printf("Counts are means over %d seeds.\n\n", seeds);
  std::puts(
      "| Cases              | Limit s | At best | Antennas over | Proofs | Mean s | Slowest s | "
      "Most MB "
      "|\n"
      "| ------------------ | ------: | ------: | ------------: | -----: | -----: | --------: | "
      "------: "
      "|");
  std::map<int, std::vector<Totals>> bySide;
  for (const auto& [group, references] : groups) {
    for (int column = 0; column < sizeOf(limits); ++column) {
      const std::string& limit = limits[column];
      Totals totals;
      for (const Reference& reference : references) {
        bySide[sideOf(reference.task.city)].resize(limits.size());
        for (int seed = 1; seed <= seeds; ++seed) {
          const Run run = runChecked(program, reference.problem, limit, seed);
          if (run.bound > reference.bestKnown)
            throw std::runtime_error(reference.problem.name + ": a false bound");
          noteRecord(reference, run);
          record(reference, run, totals);
          record(reference, run, bySide[sideOf(reference.task.city)][column]);
        }
      }
      const auto mean = [&](double total) { return total / seeds; };
      std::printf("| %3zu %-14s | %7s | %7.1f | %13.1f | %6.1f | %6.3f | %9.3f | %7.1f |\n",
                  references.size(), group.c_str(), limit.c_str(), mean(totals.atBest),
                  mean(totals.over), mean(totals.proofs),
                  mean(totals.seconds) / static_cast<double>(references.size()), totals.slowest,
                  totals.megabytes);
      std::fflush(stdout);
    }
  }
  printBySide(bySide, seeds, limits);
}

}  // namespace antenas
