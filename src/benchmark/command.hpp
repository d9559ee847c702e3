// Runs the antenas command, which takes a time limit and a seed, and tells its bound.
#pragma once

#include <stdexcept>
#include <string>

#include "rules/run.hpp"
#include "scoreboard/committee.hpp"

namespace antenas {

constexpr const char* kOnlyForTheCommand = "a LIMIT or --large is for the antenas command alone";

// Throws if it fails.
[[nodiscard]] inline Run runCommand(Launcher& launcher, CommandLine command, const KnownCase& known,
                                    const std::string& limit, int seed, Meter& meter) {
  const auto& [city, origin] = known.task;
  command.insert(command.end(), {"--stats", "--time-limit", limit, "--seed", std::to_string(seed),
                                 "--origin", std::to_string(origin)});
  const Execution execution = launcher.run(command, formatCase(city, origin), {});
  Run run = judgeOutput(known.task, execution);
  if (run.fault) throw std::runtime_error(known.name + ": " + run.fault->text());
  const auto statistic = [&](const std::string& label) {
    const std::size_t start = execution.err.find(label);
    if (start == std::string::npos) throw std::invalid_argument(kOnlyForTheCommand);
    return std::stoi(execution.err.substr(start + label.size()));
  };
  run.bound = statistic("lower bound:");
  run.sweep = statistic("sweep:");
  meter.countRun();
  noteRecord(known, run, meter);
  return run;
}

}  // namespace antenas
