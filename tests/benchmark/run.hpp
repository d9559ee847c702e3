// One run of the command, as a whole process, with its answer checked.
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
  int bound;
  int sweep;
  double seconds;
  double megabytes;
};

[[nodiscard]] inline Run runChecked(const std::string& program, const Problem& problem,
                                    const std::string& limit, int seed) {
  const Outcome outcome = runProcess(
      {program, "--stats", "--time-limit", limit, "--seed", std::to_string(seed)}, problem.text);
  if (outcome.exitCode != 0) throw std::runtime_error("the solver failed on " + problem.name);

  std::istringstream input(problem.text);
  std::istringstream output(outcome.out);
  const Case task = readCase(input);
  const Cover cover = readAnswer(output, task.origin);
  if (const auto fault = findFault(task, cover))
    throw std::runtime_error(problem.name + ": " + *fault);

  const auto statistic = [&](const std::string& label) {
    const std::size_t start = outcome.err.find(label);
    if (start == std::string::npos) throw std::runtime_error("--stats gave no " + label);
    return std::stoi(outcome.err.substr(start + label.size()));
  };
  return {sizeOf(cover), statistic("lower bound:"), statistic("sweep:"), outcome.seconds,
          outcome.megabytes};
}

}  // namespace antenas
