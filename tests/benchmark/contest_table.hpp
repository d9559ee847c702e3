// How any programs that read a case and print an answer do under the contest's limits.
#pragma once

#include <cstdio>
#include <iostream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "benchmark/references.hpp"
#include "benchmark/run.hpp"
#include "layouts.hpp"

namespace antenas {

struct Contestant {
  std::string name;
  std::vector<std::string> command;
};

constexpr int kSecondsUntilKilled = 2;

// A program takes no seed, so further runs get the case in its eight mirror images, which have the
// same optimum. The first is the file as it is.
[[nodiscard]] inline Problem imageOf(const Reference& reference, int run) {
  if (run == 0) return reference.problem;
  City city = reference.task.city;
  const bool isTransposed = run / 4 % 2 == 1;
  for (Cell& antenna : city.antennas) {
    if (run % 2 == 1) antenna.row = city.rows - 1 - antenna.row;
    if (run / 2 % 2 == 1) antenna.col = city.cols - 1 - antenna.col;
    if (isTransposed) std::swap(antenna.row, antenna.col);
  }
  if (isTransposed) std::swap(city.rows, city.cols);
  return {reference.problem.name + ", run " + std::to_string(run + 1), formatCase(city)};
}

// Throws why the judge would give it no points.
[[nodiscard]] inline Run runInContest(const Contestant& contestant, const Problem& problem) {
  constexpr double kMostSeconds = 1;
  constexpr double kMostMegabytes = 64;
  const Outcome outcome = runProcess(contestant.command, problem.text, kSecondsUntilKilled);
  if (outcome.seconds > kMostSeconds) {
    const auto milliseconds = static_cast<int>(outcome.seconds * 1000);
    throw std::runtime_error(outcome.seconds < kSecondsUntilKilled
                                 ? "late: " + std::to_string(milliseconds) + " ms"
                                 : "late: stopped after " + std::to_string(kSecondsUntilKilled) +
                                       " s");
  }
  if (outcome.megabytes > kMostMegabytes)
    throw std::runtime_error("too large: " + std::to_string(static_cast<int>(outcome.megabytes)) +
                             " MB");
  return checked(problem, outcome);
}

// The contestants take turns, so that a busy machine slows all alike. False if any run failed.
inline bool printContestTable(const std::vector<Contestant>& contestants, const std::string& folder,
                              int runsPerCase) {
  const auto sets = loadReferences(folder);
  std::puts(
      "| Cases              | Runs | Failed | At best | Antennas over | Slowest s | Most MB | "
      "Program |\n"
      "| ------------------ | ---: | -----: | ------: | ------------: | --------: | ------: | "
      "------- |");
  std::fflush(stdout);
  bool allPassed = true;
  for (const auto& [set, references] : sets) {
    std::vector<Totals> totals(contestants.size());
    const int runs = sizeOf(references) * runsPerCase;
    for (int turn = 0; turn < runs; ++turn) {
      const Reference& reference = references[turn / runsPerCase];
      const Problem problem = imageOf(reference, turn % runsPerCase);
      for (int index = 0; index < sizeOf(contestants); ++index) {
        try {
          const Run run = runInContest(contestants[index], problem);
          noteRecord(reference, run);
          record(reference, run, totals[index]);
        } catch (const std::runtime_error& fault) {
          std::cerr << contestants[index].name << " on " << problem.name << ": " << fault.what()
                    << '\n';
          allPassed = false;
        }
      }
    }
    for (int index = 0; index < sizeOf(contestants); ++index) {
      const Totals& passed = totals[index];
      std::printf("| %3zu %-14s | %4d | %6d | %7d | %13d | %9.3f | %7.1f | %s |\n",
                  references.size(), set.c_str(), runs, runs - passed.runs, passed.atBest,
                  passed.over, passed.slowest, passed.megabytes, contestants[index].name.c_str());
    }
    std::fflush(stdout);
  }
  return allPassed;
}

}  // namespace antenas
