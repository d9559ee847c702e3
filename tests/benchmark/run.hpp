// One run of a program, as a whole process, with its answer checked.
#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

#include "city/read.hpp"
#include "cli/check/verdict.hpp"
#include "process/process.hpp"
#include "solver/containers.hpp"

namespace antenas {

struct Problem {
  std::string name;
  std::string text;
};

struct Run {
  int antennas;
  double seconds;
  double megabytes;
  int bound = 0;  // Only the command tells these two.
  int sweep = 0;
};

// Throws what is wrong with the answer.
[[nodiscard]] inline Run checked(const Problem& problem, const Outcome& outcome) {
  if (outcome.exitCode != 0) {
    throw std::runtime_error(outcome.exitCode == -1
                                 ? "crashed"
                                 : "crashed: exit code " + std::to_string(outcome.exitCode));
  }
  std::istringstream input(problem.text);
  std::istringstream output(outcome.out);
  const Case task = readCase(input);
  try {
    const Cover cover = readAnswer(output, task.origin);
    if (const auto fault = findFault(task, cover)) throw InputError(*fault);
    return {sizeOf(cover), outcome.seconds, outcome.megabytes};
  } catch (const InputError& error) {
    throw std::runtime_error(std::string("wrong: ") + error.what());
  }
}

// Of the antenas command.
[[nodiscard]] inline Run runChecked(const std::string& program, const Problem& problem,
                                    const std::string& limit, int seed) {
  const Outcome outcome = runProcess(
      {program, "--stats", "--time-limit", limit, "--seed", std::to_string(seed)}, problem.text);
  const auto statistic = [&](const std::string& label) {
    const std::size_t start = outcome.err.find(label);
    if (start == std::string::npos) throw std::runtime_error("--stats gave no " + label);
    return std::stoi(outcome.err.substr(start + label.size()));
  };
  try {
    Run run = checked(problem, outcome);
    run.bound = statistic("lower bound:");
    run.sweep = statistic("sweep:");
    return run;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(problem.name + ": " + error.what());
  }
}

}  // namespace antenas
