// One run of a program, as a whole process, with its answer checked.
#pragma once

#include <limits>
#include <sstream>
#include <stdexcept>
#include <string>

#include "benchmark/cases.hpp"
#include "benchmark/launch/launcher.hpp"
#include "city/read.hpp"
#include "cli/check/verdict.hpp"
#include "solver/containers.hpp"

namespace antenas {

struct Run {
  std::string fault;  // Why it gets no points, as "kind: cause". Empty if it gets some.
  int antennas = 0;
  double seconds = 0;
  double megabytes = 0;
  int bound = 0;  // Only the command tells these two.
  int sweep = 0;
};

[[nodiscard]] inline std::string lastLineOf(std::string text) {
  constexpr std::size_t kMostShown = 300;
  text.erase(text.find_last_not_of(" \t\r\n") + 1);
  text.erase(0, text.find_last_of("\r\n") + 1);
  text.erase(0, text.find_first_not_of(" \t"));
  return text.size() > kMostShown ? text.substr(0, kMostShown) + "..." : text;
}

[[nodiscard]] inline Run checked(const Problem& problem, const Execution& execution) {
  if (execution.ending == Ending::kOutOfSpace)
    return {"wrong: it printed over " + std::to_string(kMostOutputMegabytes) + " MB"};
  if (execution.ending != Ending::kExited || execution.exitCode != 0) {
    std::string fault = "crashed";
    if (execution.ending == Ending::kExited)
      fault += ": exit code " + std::to_string(execution.exitCode);
    const std::string lastWords = lastLineOf(execution.err);
    return {lastWords.empty() ? fault : fault + ": " + lastWords};
  }
  try {
    std::istringstream output(execution.out);
    const Cover cover = readAnswer(output, problem.task.origin);
    if (const auto fault = findFault(problem.task, cover)) return {"wrong: " + *fault};
    return {"", sizeOf(cover), execution.seconds, execution.megabytes};
  } catch (const InputError& error) {
    return {std::string("wrong: ") + error.what()};
  }
}

constexpr int kSecondsUntilStopped = 2;

[[nodiscard]] inline Run runInContest(Launcher& launcher, const CommandLine& command,
                                      const Problem& problem) {
  constexpr double kMostSeconds = 1;
  constexpr double kMostMegabytes = 64;
  const Execution execution = launcher.run(command, problem.text, kSecondsUntilStopped);
  if (execution.ending == Ending::kOutOfTime)
    return {"late: stopped after " + std::to_string(kSecondsUntilStopped) + " s"};
  if (execution.seconds > kMostSeconds && execution.ending != Ending::kOutOfSpace)
    return {"late: " + std::to_string(static_cast<int>(execution.seconds * 1000)) + " ms"};
  if (execution.megabytes > kMostMegabytes)
    return {"too large: " + std::to_string(static_cast<int>(execution.megabytes)) + " MB"};
  return checked(problem, execution);
}

// Of the antenas command. Throws if it fails.
[[nodiscard]] inline Run runCommand(Launcher& launcher, const std::string& program,
                                    const Problem& problem, const std::string& limit, int seed) {
  const Execution execution =
      launcher.run({program, "--stats", "--time-limit", limit, "--seed", std::to_string(seed)},
                   problem.text, std::numeric_limits<double>::infinity());
  Run run = checked(problem, execution);
  if (!run.fault.empty()) throw std::runtime_error(problem.name + ": " + run.fault);
  const auto statistic = [&](const std::string& label) {
    const std::size_t start = execution.err.find(label);
    if (start == std::string::npos)
      throw std::runtime_error(problem.name + ": --stats gave no " + label);
    return std::stoi(execution.err.substr(start + label.size()));
  };
  run.bound = statistic("lower bound:");
  run.sweep = statistic("sweep:");
  return run;
}

}  // namespace antenas
