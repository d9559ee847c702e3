// How close the command comes to best known on the cases of a reference.tsv.
#pragma once

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/run.hpp"

namespace antenas {

struct Reference {
  Problem problem;
  int bestKnown = 0;
  int side = 0;  // L.
};

struct Totals {
  int runs = 0;
  int atBest = 0;
  int over = 0;
  int proofs = 0;
  double seconds = 0;
  double slowest = 0;
  double megabytes = 0;
};

// By the folder that they are in.
[[nodiscard]] inline std::map<std::string, std::vector<Reference>> loadReferences(
    const std::string& folder) {
  std::ifstream table(folder + "/reference.tsv");
  std::string rest;
  if (!std::getline(table, rest)) throw std::runtime_error("no reference.tsv in " + folder);
  std::map<std::string, std::vector<Reference>> groups;
  std::string name;
  for (int bound = 0, best = 0; table >> name >> bound >> best; std::getline(table, rest)) {
    const std::filesystem::path path = std::filesystem::path(folder) / (name + ".in");
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot open " + path.string());
    const std::string text(std::istreambuf_iterator<char>(file), {});
    std::istringstream input(text);
    const int side = sideOf(readCase(input).city);
    groups[path.parent_path().filename().string()].push_back({{path.string(), text}, best, side});
  }
  return groups;
}

inline void record(const Reference& reference, const Run& run, Totals& totals) {
  const std::string& name = reference.problem.name;
  if (run.bound > reference.bestKnown) throw std::runtime_error(name + ": a false bound");
  const int over = run.antennas - reference.bestKnown;
  ++totals.runs;
  totals.atBest += over <= 0 ? 1 : 0;
  totals.over += std::max(over, 0);
  totals.proofs += run.antennas == run.bound ? 1 : 0;
  totals.seconds += run.seconds;
  totals.slowest = std::max(totals.slowest, run.seconds);
  totals.megabytes = std::max(totals.megabytes, run.megabytes);
}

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
        bySide[reference.side].resize(limits.size());
        for (int seed = 1; seed <= seeds; ++seed) {
          const Run run = runChecked(program, reference.problem, limit, seed);
          if (run.antennas < reference.bestKnown)
            std::cerr << reference.problem.name << ": a new record, " << run.antennas << '\n';
          record(reference, run, totals);
          record(reference, run, bySide[reference.side][column]);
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
