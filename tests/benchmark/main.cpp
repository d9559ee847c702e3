// Runs the command on every case of a reference.tsv, at several time limits, one process at a time.
//
//   antenas_benchmark ANTENAS FOLDER [SEEDS [LIMIT...]]
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "cli/check/verdict.hpp"
#include "cli/files.hpp"
#include "process/process.hpp"

namespace {

struct Reference {
  std::string path;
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
std::map<std::string, std::vector<Reference>> loadReferences(const std::string& folder) {
  std::ifstream table(folder + "/reference.tsv");
  std::string rest;
  if (!std::getline(table, rest)) throw std::runtime_error("no reference.tsv in " + folder);
  std::map<std::string, std::vector<Reference>> groups;
  std::string name;
  for (int bound = 0, best = 0; table >> name >> bound >> best; std::getline(table, rest)) {
    const std::filesystem::path path = std::filesystem::path(folder) / (name + ".in");
    groups[path.parent_path().filename().string()].push_back({path.string(), best});
  }
  return groups;
}

void record(const Reference& reference, const antenas::Outcome& run, Totals& totals) {
  if (run.exitCode != 0) throw std::runtime_error("the solver failed on " + reference.path);
  const antenas::Case task = antenas::loadCase(reference.path, std::nullopt);
  std::istringstream answer(run.out);
  const antenas::Cover cover = antenas::readAnswer(answer, task.origin);
  if (const auto fault = antenas::findFault(task, cover))
    throw std::runtime_error(reference.path + ": " + *fault);

  const int over = static_cast<int>(cover.size()) - reference.bestKnown;
  const bool proved = run.err.find("optimal: yes") != std::string::npos;
  if (proved && over > 0) throw std::runtime_error(reference.path + ": a false proof");
  if (over < 0) std::cerr << reference.path << ": a new record, " << cover.size() << '\n';
  totals.atBest += over <= 0 ? 1 : 0;
  totals.over += std::max(over, 0);
  totals.proofs += proved ? 1 : 0;
  totals.seconds += run.seconds;
  totals.slowest = std::max(totals.slowest, run.seconds);
  totals.megabytes = std::max(totals.megabytes, run.megabytes);
}

void benchmark(const std::vector<std::string>& arguments) {
  if (arguments.size() < 2) throw std::invalid_argument("usage: ANTENAS FOLDER [SEEDS [LIMIT...]]");
  const int seeds = arguments.size() > 2 ? std::atoi(arguments[2].c_str()) : 3;
  if (seeds < 1) throw std::invalid_argument("SEEDS must be a number, 1 or more");
  std::vector<std::string> limits = {"0", "0.01", "0.02", "0.04", "0.1", "0.8"};
  if (arguments.size() > 3) limits.assign(arguments.begin() + 3, arguments.end());

  const auto groups = loadReferences(arguments[1]);
  std::printf("Counts are means over %d seeds.\n\n", seeds);
  std::printf(
      "| Cases         | Limit s | At best | Antennas over | Proofs | Mean s | Slowest s | Most MB "
      "|\n");
  std::printf(
      "| ------------- | ------: | ------: | ------------: | -----: | -----: | --------: | ------: "
      "|\n");
  for (const auto& [group, references] : groups) {
    for (const std::string& limit : limits) {
      Totals totals;
      for (const Reference& reference : references) {
        for (int seed = 1; seed <= seeds; ++seed) {
          record(reference,
                 antenas::runProcess({arguments[0], "--stats", "--time-limit", limit, "--seed",
                                      std::to_string(seed), reference.path}),
                 totals);
        }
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

}  // namespace

int main(int argc, char** argv) {
  try {
    benchmark({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "antenas_benchmark: " << error.what() << '\n';
    return 1;
  }
}
