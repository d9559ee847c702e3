// Runs the checked build, as a run that leaves its arrays may survive at home and crash at the
// judge. A run passes only if it ends normally. It is up to a hundred times slower than the upload,
// so our limits and its own assert() show no fault, but leave the sample unchecked. Any other end
// fails.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checked/signs.hpp"
#include "rules/run.hpp"
#include "scoreboard/cases.hpp"
#include "scoreboard/meter.hpp"
#include "verdict/incidents.hpp"

namespace antenas {

constexpr int kCheckedSeconds = 60;
constexpr int kCheckedMegabytes = 2048;

[[nodiscard]] inline bool hasSign(const Execution& execution, const char* sign) {
  return execution.out.find(sign) != std::string::npos;
}

// What ended a checked run early and what to do about it, if that shows no fault.
[[nodiscard]] inline std::optional<Report> stopOf(const Execution& execution,
                                                  const LineTable& table) {
  if (hasSign(execution, antenas_checked::kFaultSign)) return std::nullopt;
  const auto stop = [](std::string cause, const std::string& remedy, std::vector<int> lines = {}) {
    return Report{std::move(cause), std::move(lines),
                  ". The upload itself passed, but the rest is unchecked: " + remedy};
  };
  if (execution.ending == Ending::kStopped) {
    if (execution.floods())
      return stop(formatted("it printed over %d MB", kMostOutputMegabytes), "remove debug output");
    if (execution.megabytes > kCheckedMegabytes)
      return stop(formatted("it held over %d MB", kCheckedMegabytes), "allocate less");
    return stop(formatted("it took over %d s", kCheckedSeconds), "end long loops by the clock");
  }
  const std::vector<int> lines = reportOf(execution, "", table).lines;
  if (execution.code == antenas_checked::kOwnAssertFailed)
    return stop("your assert failed", "look for an unset variable, or drop an assert on time",
                lines);
  if (execution.code != antenas_checked::kOutOfStack) return std::nullopt;
  // The line at which a stack ends is chance, so it is only text and makes no cause of its own.
  return stop(Report{"it ran out of stack, or an index is far outside a local array", lines}.text(),
              "recurse less deep, or check that index");
}

enum class Check { kPassed, kUnfinished, kFailed };

class CheckedRuns {
 public:
  // `hasSearch`: the source has an afterSearch, whose time the checked build would halve.
  CheckedRuns(const CommandLine& command, LineTable table, bool hasSearch)
      : command_(withFullPaths(command)), table_(std::move(table)), hasSearch_(hasSearch) {}

  // `upload` is the upload's run on that sample.
  Check check(Launcher& launcher, const KnownCase& sample, const Run& upload, Meter& meter) {
    const std::optional<Execution> execution = runWithChecks(launcher, sample, upload);
    meter.countRun();
    if (!execution) return Check::kUnfinished;
    hasHalvedSearch_ |= hasSign(*execution, antenas_checked::kHalfTimeSign);

    if (execution->ending == Ending::kExited && execution->code == 0) {
      hasPassedOnce_ |= isValid(upload);
      return Check::kPassed;
    }
    const std::optional<Report> stop = stopOf(*execution, table_);
    if (!stop) {
      incidents_.push_back({reportOf(*execution, nameOfEnding(*execution), table_), sample.name});
      return Check::kFailed;
    }
    if (isValid(upload)) {
      incidents_.push_back({*stop, sample.name});
    } else if (execution->code == antenas_checked::kOwnAssertFailed) {
      incidents_.push_back({{stop->cause, stop->lines}, sample.name});
      if (failedAssertIn(*upload.fault)) return Check::kFailed;
    }
    return Check::kUnfinished;
  }

  // One for each cause, and one for each check that was lost.
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> lines = linesOn("The checked build", incidents_);
    if (obstacle_) {
      lines.push_back("The checked build cannot start here, whatever main.cpp does (" + *obstacle_ +
                      "). Remove that cause, or delete the build folder and configure again");
    } else if (hasSearch_ && hasPassedOnce_ && !hasHalvedSearch_) {
      lines.emplace_back(
          "note: an idea with little time may have gone unchecked: for that, the checked build "
          "needs deadlineSeconds to be set before a call of afterSearch");
    }
    return lines;
  }

 private:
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

  CommandLine command_;
  LineTable table_;
  bool hasSearch_;
  std::vector<Incident> incidents_;
  std::optional<std::string> obstacle_;  // To the start of the checks.
  bool hasPassedOnce_ = false;           // In both builds.
  bool hasHalvedSearch_ = false;
};

}  // namespace antenas
