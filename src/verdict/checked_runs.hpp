// Runs the checked build. A run that leaves its arrays may survive at home and crash at the judge,
// so this one looks for memory faults. It is up to a hundred times slower than the upload, so
// nothing else about it counts.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "rules/run.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/meter.hpp"
#include "verdict/memory_fault.hpp"

namespace antenas {

class CheckedRuns {
 public:
  CheckedRuns(const CommandLine& command, LineTable table)
      : command_(withFullPaths(command)), table_(std::move(table)) {}

  // `upload` is the upload's run on that sample.
  bool findsFault(Launcher& launcher, const KnownCase& sample, const Run& upload, Meter& meter) {
    constexpr double kGenerousSeconds = 60;
    constexpr double kGenerousMegabytes = 2048;
    // An endless loop is not worth a minute, but an index out of range may be what caused it.
    const double seconds =
        upload.seconds > kContestSeconds ? 2 * kContestSeconds : kGenerousSeconds;
    const Execution execution =
        launcher.run(command_, formatCase(sample.task.city, sample.task.origin),
                     {seconds, kGenerousMegabytes, /*capsAddresses=*/false, /*mayWrite=*/false});
    meter.countRun();
    if (execution.ending == Ending::kExited && execution.code == 0) return false;

    if (const std::optional<MemoryFault> fault = memoryFaultIn(execution.err, table_)) {
      add(*fault, sample.name);
      return true;
    }
    if (!upload.fault)
      meter.say("note: the checked build did not get to the end of " + sample.name);
    return false;
  }

  // One for each fault, however many samples had it.
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> lines;
    for (const auto& [fault, firstSample, otherSamples] : findings_) {
      lines.push_back("The checked build on " + firstSample +
                      (otherSamples == 0 ? "" : " and " + counted(otherSamples, "other sample")) +
                      ": " + fault.text());
    }
    return lines;
  }

 private:
  struct Finding {
    MemoryFault fault;
    std::string firstSample;
    int otherSamples = 0;
  };

  void add(const MemoryFault& fault, const std::string& sample) {
    const auto isSame = [&](const Finding& finding) { return finding.fault.isSameAs(fault); };
    const auto known = std::find_if(findings_.begin(), findings_.end(), isSame);
    if (known == findings_.end()) {
      findings_.push_back({fault, sample});
    } else {
      ++known->otherSamples;
    }
  }

  CommandLine command_;
  LineTable table_;
  std::vector<Finding> findings_;
};

}  // namespace antenas
