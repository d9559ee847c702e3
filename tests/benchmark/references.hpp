// The cases of a reference.tsv, and sums of runs on them.
#pragma once

#include <algorithm>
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
  Case task;
};

// By set, which is the folder that they are in. `folder` has the table, or is one of its sets.
[[nodiscard]] inline std::map<std::string, std::vector<Reference>> loadReferences(
    const std::string& folder) {
  const bool isOneSet = !std::ifstream(folder + "/reference.tsv");
  const std::string top = folder + (isOneSet ? "/../" : "/");
  std::ifstream table(top + "reference.tsv");
  std::string rest;
  std::getline(table, rest);
  std::map<std::string, std::vector<Reference>> sets;
  std::string name;
  for (int bound = 0, best = 0; table >> name >> bound >> best; std::getline(table, rest)) {
    const std::string set = std::filesystem::path(name).parent_path().string();
    if (isOneSet && !std::filesystem::equivalent(folder, top + set)) continue;
    const std::string path = top + name + ".in";
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot open " + path);
    const std::string text(std::istreambuf_iterator<char>(file), {});
    std::istringstream input(text);
    sets[std::filesystem::path(path).parent_path().filename().string()].push_back(
        {{name, text}, best, readCase(input)});
  }
  if (sets.empty()) throw std::runtime_error("no reference.tsv in " + folder + " lists a case");
  return sets;
}

struct Totals {
  int runs = 0;
  int atBest = 0;
  int over = 0;
  int proofs = 0;
  double seconds = 0;
  double slowest = 0;
  double megabytes = 0;
};

inline void record(const Reference& reference, const Run& run, Totals& totals) {
  const int over = run.antennas - reference.bestKnown;
  ++totals.runs;
  totals.atBest += over <= 0 ? 1 : 0;
  totals.over += std::max(over, 0);
  totals.proofs += run.antennas == run.bound ? 1 : 0;
  totals.seconds += run.seconds;
  totals.slowest = std::max(totals.slowest, run.seconds);
  totals.megabytes = std::max(totals.megabytes, run.megabytes);
}

inline void noteRecord(const Reference& reference, const Run& run) {
  if (run.antennas < reference.bestKnown)
    std::cerr << reference.problem.name << ": a new record, " << run.antennas << '\n';
}

}  // namespace antenas
