// How close the command comes to best known on the cases of a reference.tsv.
#pragma once

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/run.hpp"

namespace antenas {

struct Reference {
  Problem problem;
  int bestKnown = 0;
};

struct Totals {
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
    groups[path.parent_path().filename().string()].push_back({{path.string(), text}, best});
  }
  return groups;
}

inline void record(const Reference& reference, const Run& run, Totals& totals) {
  const std::string& name = reference.problem.name;
  if (run.bound > reference.bestKnown) throw std::runtime_error(name + ": a false bound");
  const int over = run.antennas - reference.bestKnown;
  if (over < 0) std::cerr << name << ": a new record, " << run.antennas << '\n';
  totals.atBest += over <= 0 ? 1 : 0;
  totals.over += std::max(over, 0);
  totals.proofs += run.antennas == run.bound ? 1 : 0;
  totals.seconds += run.seconds;
  totals.slowest = std::max(totals.slowest, run.seconds);
  totals.megabytes = std::max(totals.megabytes, run.megabytes);
}

inline void printReferenceTable(const std::string& program, const std::string& folder, int seeds,
                                const std::vector<std::string>& limits) {
  const auto groups = loadReferences(folder);
  std::printf("Counts are means over %d seeds.\n\n", seeds);
  std::puts(
      "| Cases         | Limit s | At best | Antennas over | Proofs | Mean s | Slowest s | Most MB "
      "|\n"
      "| ------------- | ------: | ------: | ------------: | -----: | -----: | --------: | ------: "
      "|");
  for (const auto& [group, references] : groups) {
    for (const std::string& limit : limits) {
      Totals totals;
      for (const Reference& reference : references) {
        for (int seed = 1; seed <= seeds; ++seed)
          record(reference, runChecked(program, reference.problem, limit, seed), totals);
      }
      const auto mean = [&](double total) { return total / seeds; };
      std::printf("| %3zu %-9s | %7s | %7.1f | %13.1f | %6.1f | %6.3f | %9.3f | %7.1f |\n",
                  references.size(), group.c_str(), limit.c_str(), mean(totals.atBest),
                  mean(totals.over), mean(totals.proofs),
                  mean(totals.seconds) / static_cast<double>(references.size()), totals.slowest,
                  totals.megabytes);
      std::fflush(stdout);
    }
  }
}

}  // namespace antenas
