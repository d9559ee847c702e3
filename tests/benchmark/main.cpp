// Runs the command on every case of a reference.tsv, at several time limits, one process at a time.
//
//   antenas_benchmark ANTENAS FOLDER [SEEDS [LIMIT...]]
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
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

namespace {

struct Reference {
  std::string path;
  int bestKnown = 0;
};

struct Run {
  std::string output;  // The answer, then the stats.
  double seconds = 0;
  double megabytes = 0;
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
    groups[path.parent_path().filename()].push_back({path, best});
  }
  return groups;
}

Run runProcess(std::vector<std::string> command) {
  std::vector<char*> arguments(command.size() + 1);
  std::transform(command.begin(), command.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  std::array<int, 2> ends{};
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    dup2(ends[1], STDERR_FILENO);
    execv(arguments[0], arguments.data());
    _exit(1);
  }
  close(ends[1]);

  Run run;
  std::array<char, 4096> buffer{};
  for (ssize_t length = 0; (length = read(ends[0], buffer.data(), buffer.size())) > 0;) {
    run.output.append(buffer.data(), length);
  }
  close(ends[0]);
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) < 0 || status != 0) {
    throw std::runtime_error(command.front() + " failed on " + command.back());
  }
  run.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  run.megabytes = static_cast<double>(usage.ru_maxrss) / 1024;  // Linux counts kilobytes.
  return run;
}

void record(const Reference& reference, const Run& run, Totals& totals) {
  const antenas::Case task = antenas::loadCase(reference.path, std::nullopt);
  std::istringstream answer(run.output.substr(0, run.output.find("antennas:")));
  const antenas::Cover cover = antenas::readAnswer(answer, task.origin);
  if (const auto fault = antenas::findFault(task, cover))
    throw std::runtime_error(reference.path + ": " + *fault);

  const int over = static_cast<int>(cover.size()) - reference.bestKnown;
  const bool proved = run.output.find("optimal: yes") != std::string::npos;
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
                 runProcess({arguments[0], "--stats", "--time-limit", limit, "--seed",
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
