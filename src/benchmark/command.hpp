// Runs the antenas command, which takes a time limit and a seed, and tells its bound.
#pragma once

#include <stdexcept>
#include <string>

#include "scoreboard/cases.hpp"
#include "verdict/run.hpp"

namespace antenas {

// Whether it is the antenas command, which takes limits and seeds. This is its first start.
[[nodiscard]] inline bool isTheCommand(Launcher& launcher, Contestant contestant) {
  const bool isOneWord = contestant.command.size() == 1;
  if (isOneWord) contestant.command.emplace_back("--version");
  return startOnce(launcher, contestant).rfind("antenas ", 0) == 0 && isOneWord;
}

// Throws if it fails.
[[nodiscard]] inline Run runCommand(Launcher& launcher, const std::string& program,
                                    const KnownCase& known, const std::string& limit, int seed) {
  const auto& [city, origin] = known.task;
  const Execution execution =
      launcher.run({program, "--stats", "--time-limit", limit, "--seed", std::to_string(seed),
                    "--origin", std::to_string(origin)},
                   formatCase(city, origin), {});
  Run run = judgeOutput(known.task, execution);
  if (!run.fault.empty()) throw std::runtime_error(known.name + ": " + run.fault);
  const auto statistic = [&](const std::string& label) {
    const std::size_t start = execution.err.find(label);
    if (start == std::string::npos)
      throw std::runtime_error(known.name + ": --stats gave no " + label);
    return std::stoi(execution.err.substr(start + label.size()));
  };
  run.bound = statistic("lower bound:");
  run.sweep = statistic("sweep:");
  return run;
}

}  // namespace antenas
