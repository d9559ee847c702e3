// Runs the checked build, as a run that leaves its arrays may survive at home and crash at the
// judge. Once the checks have started, a run passes if it ends normally. It is up to a hundred
// times slower than the upload, so our limits and its own assert() give only a note. Any other end
// fails.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checked/signs.hpp"
#include "rules/run.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/meter.hpp"
#include "verdict/report.hpp"

namespace antenas {

constexpr int kCheckedSeconds = 60;
constexpr int kCheckedMegabytes = 2048;

[[nodiscard]] inline bool hasSign(const Execution& execution, const char* sign) {
  return execution.out.find(sign) != std::string::npos;
}

// What ended a checked run early, if that shows no fault.
[[nodiscard]] inline std::optional<std::string> excuseOf(const Execution& execution) {
  if (hasSign(execution, antenas_checked::kFaultSign)) return std::nullopt;
  if (execution.ending == Ending::kStopped) {
    if (execution.floods()) return formatted("it printed over %d MB", kMostOutputMegabytes);
    if (execution.megabytes > kCheckedMegabytes)
      return formatted("it held over %d MB", kCheckedMegabytes);
    return formatted("it took over %d s", kCheckedSeconds);
  }
  if (execution.code == antenas_checked::kOwnAssertFailed)
    return "your assert failed, at " + lastWordsIn(execution.err);
  if (execution.code == antenas_checked::kOutOfStack) return "it ran out of stack";
  return std::nullopt;
}

class CheckedRuns {
 public:
  CheckedRuns(const CommandLine& command, LineTable table)
      : command_(withFullPaths(command)), table_(std::move(table)) {}

  // `upload` is the upload's run on that sample.
  bool findsFault(Launcher& launcher, const KnownCase& sample, const Run& upload, Meter& meter) {
    const std::optional<Execution> execution = runWithChecks(launcher, sample, upload);
    meter.countRun();
    if (!execution) return false;
    hasHalvedSearch_ |= hasSign(*execution, antenas_checked::kHalfTimeSign);

    if (execution->ending == Ending::kExited && execution->code == 0) {
      hasPassedOnce_ |= !upload.fault;
      return false;
    }
    if (const std::optional<std::string> excuse = excuseOf(*execution)) {
      if (!upload.fault)
        meter.say("note: the checked build did not get to the end of " + sample.name + ": " +
                  *excuse);
      return false;
    }
    add(reportOf(*execution, nameOfEnding(*execution), table_), sample.name);
    return true;
  }

  [[nodiscard]] bool haveAllStarted() const { return !obstacle_; }

  // One for each fault, however many samples had it, and one for each check that was lost.
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> lines;
    for (const auto& [report, firstSample, otherSamples] : findings_) {
      lines.push_back("The checked build on " + firstSample +
                      (otherSamples == 0 ? "" : " and " + counted(otherSamples, "other sample")) +
                      ": " + report.text());
    }
    if (obstacle_) {
      lines.push_back("The checked build cannot start here, whatever main.cpp does (" + *obstacle_ +
                      "). Remove that cause, or delete the build folder and configure again");
    } else if (hasPassedOnce_ && !hasHalvedSearch_) {
      lines.emplace_back(
          "note: an idea with little time may have gone unchecked: for that, the checked build "
          "needs deadlineSeconds to be set before a call of afterSearch");
    }
    return lines;
  }

 private:
  struct Finding {
    Report report;
    std::string firstSample;
    int otherSamples = 0;
  };

  // Nothing if the checks do not start. They are not tried again then, as they may hang.
  std::optional<Execution> runWithChecks(Launcher& launcher, const KnownCase& sample,
                                         const Run& upload) {
    if (obstacle_) return std::nullopt;
    // An endless loop is not worth a minute, but an index out of range may be what caused it.
    const bool mayBeEndless = upload.wasStopped || upload.seconds > kContestSeconds;
    const double seconds = mayBeEndless ? 2 * kContestSeconds : kCheckedSeconds;
    Execution execution =
        launcher.run(command_, formatCase(sample.task.city, sample.task.origin),
                     {seconds, kCheckedMegabytes, /*capsAddresses=*/false, /*mayWrite=*/false,
                      /*limitsStack=*/true, /*isChecked=*/true});
    if (hasSign(execution, antenas_checked::kStartSign)) return execution;
    obstacle_ = withWords(nameOfEnding(execution), excerptOf(execution.err));
    return std::nullopt;
  }

  void add(const Report& report, const std::string& sample) {
    const auto isSame = [&](const Finding& finding) { return finding.report.isSameAs(report); };
    const auto known = std::find_if(findings_.begin(), findings_.end(), isSame);
    if (known == findings_.end()) {
      findings_.push_back({report, sample});
    } else {
      ++known->otherSamples;
    }
  }

  CommandLine command_;
  LineTable table_;
  std::vector<Finding> findings_;
  std::optional<std::string> obstacle_;  // To the start of the checks.
  bool hasPassedOnce_ = false;           // In both builds.
  bool hasHalvedSearch_ = false;
};

}  // namespace antenas
