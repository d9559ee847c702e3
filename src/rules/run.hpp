// The verdict on one run of a program, as omegaUp would give it. The sample tests, the target
// `verdict` and the scoreboard have no other.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>

#include "city/read.hpp"
#include "city/write.hpp"
#include "rules/answer.hpp"
#include "rules/contestant.hpp"
#include "rules/last_words.hpp"
#include "solver/containers.hpp"
#include "system/launcher.hpp"

namespace antenas {

// Why a run gets no points.
struct Fault {
  [[nodiscard]] std::string text() const { return kind + ": " + cause; }

  std::string kind;
  std::string cause;
};

struct Run {
  std::optional<Fault> fault;
  int antennas = 0;
  double seconds = 0;
  double megabytes = 0;
  std::string warning{};  // Why it may get none at the judge all the same.
  int bound = 0;          // Only the command tells these two.
  int sweep = 0;
  bool wasStopped = false;
};

constexpr const char* kAboveCap = "above the cap";

// It kept every rule, but perhaps the cap.
[[nodiscard]] inline bool isValid(const Run& run) {
  return !run.fault || run.fault->kind == kAboveCap;
}

[[nodiscard]] inline bool hasCrashed(const Usage& usage) {
  return usage.ending == Ending::kCrashed || (usage.ending == Ending::kExited && usage.code != 0);
}

[[nodiscard]] inline std::string warningOn(const Execution& execution) {
  constexpr int kMostBytes = 10'240;
  for (const auto& [text, stream] :
       {std::pair(&execution.err, "stderr"), std::pair(&execution.out, "stdout")}) {
    const int bytes = sizeOf(*text);
    if (bytes > kMostBytes)
      return formatted("%d bytes on %s, and omegaUp may allow only %d", bytes, stream, kMostBytes);
  }
  return "";
}

// The reader lets a saved file have a byte-order mark, be in UTF-16 or end in Ctrl-Z. A run may
// not.
[[nodiscard]] inline std::optional<std::string> nameOddByte(const std::string& output) {
  const std::size_t place = output.find_first_not_of("0123456789+- \t\r\n");
  if (place == std::string::npos) return std::nullopt;
  return "it printed the byte " + inAscii({output[place]}) +
         ": print only whole numbers and white space, with no byte-order mark, UTF-16 or Ctrl-Z";
}

// Whatever time and memory it took.
[[nodiscard]] inline Run judgeOutput(const Case& task, const Execution& execution) {
  const auto wrong = [](const std::string& cause) { return Run{Fault{"wrong", cause}}; };
  if (execution.floods()) return wrong(formatted("it printed over %d MB", kMostOutputMegabytes));
  if (hasCrashed(execution))
    return {Fault{"crashed", withWords(nameOfEnding(execution), lastWordsIn(execution.err))}};
  if (execution.out.find_first_not_of(" \t\r\n") == std::string::npos)
    return wrong("it printed nothing");
  try {
    std::istringstream output(execution.out);
    const auto [cover, strayText] = readPrintedAnswer(output, task.origin);
    if (strayText) return wrong(*strayText);
    if (const auto oddByte = nameOddByte(execution.out)) return wrong(*oddByte);
    if (const auto fault = findFault(task, cover)) return wrong(*fault);
    return {{}, sizeOf(cover), execution.seconds, execution.megabytes, warningOn(execution)};
  } catch (const InputError& error) {
    return wrong(error.what());
  }
}

// A program that is refused memory may die in any way, even before main(). Unless it says so, the
// cap gets the blame if the program ends otherwise without it and alike with it, twice in a row.
// Worst case: a crash that comes by chance is taken for that, once in 16 times.
[[nodiscard]] inline bool isDueToCap(const Execution& crash, Launcher& launcher,
                                     const CommandLine& command, const std::string& input,
                                     Allowance allowance) {
  for (const char* words : {"std::bad_alloc", "Out of memory"}) {
    if (lastWordsIn(crash.err).find(words) != std::string::npos) return true;
  }
  for (const bool capsAddresses : {false, true, false, true}) {
    allowance.capsAddresses = capsAddresses;
    const Execution again = launcher.run(command, input, allowance);
    const bool endsAlike = again.ending == crash.ending && again.code == crash.code;
    if (endsAlike != capsAddresses) return false;
  }
  return true;
}

// A virus scanner may hold up a program's first start, so that is not scored.
inline void startOnce(Launcher& launcher, const Contestant& contestant) {
  constexpr int kPatientSeconds = 10;
  std::ignore = launcher.run(contestant.command, "10 10 7 3\n8 3\n5 7\n2 3\n",
                             contestant.allowance(kPatientSeconds));
}

// A run that was late with processor time to spare may have been held up by the machine.
[[nodiscard]] inline bool deservesAnotherRun(const Usage& usage, double mostSeconds) {
  return usage.seconds > mostSeconds && usage.processorSeconds <= mostSeconds;
}

// The program gets the case in the statement's plain form. `mostSeconds` may be kNoLimit.
[[nodiscard]] inline Run judgeRun(Launcher& launcher, const Contestant& contestant,
                                  const Case& task, double mostSeconds) {
  // With twice the time, a late program can be told by how much.
  const Allowance allowance = contestant.allowance(2 * mostSeconds);
  const std::string input = formatCase(task.city, task.origin);
  Execution execution = launcher.run(contestant.command, input, allowance);
  if (deservesAnotherRun(execution, mostSeconds))
    execution = launcher.run(contestant.command, input, allowance);

  Run run = judgeOutput(task, execution);
  run.seconds = execution.seconds;
  run.wasStopped = execution.ending == Ending::kStopped;
  if (execution.megabytes > kContestMegabytes) {
    run.fault = {"too large", formatted("%.0f MB of memory, with its stack, and the limit is %d",
                                        std::ceil(execution.megabytes), kContestMegabytes)};
  } else if (execution.seconds > mostSeconds && !execution.floods()) {
    const std::string clock = run.wasStopped
                                  ? formatted("stopped after %.0f s", allowance.seconds)
                                  : formatted("%.0f ms", std::ceil(execution.seconds * 1000));
    run.fault = {"late", clock + formatted(" by the clock, with %.0f ms of processor time",
                                           execution.processorSeconds * 1000)};
  } else if (execution.ending == Ending::kOutOfAddresses ||
             (allowance.capsAddresses && hasCrashed(execution) &&
              isDueToCap(execution, launcher, contestant.command, input, allowance))) {
    run.fault = {"too large",
                 formatted("it asks for over %d MB of memory, which counts even if unused",
                           kAddressMegabytes)};
  }
  return run;
}

// The last part of the verdict, as it needs the smallest known count.
inline void applyCap(Run& run, const City& city, int best) {
  if (run.fault || !breaksCap(city, run.antennas, best)) return;
  run.fault = {kAboveCap, formatted("%d antennas, and M*N/L^2 = %d", run.antennas, capOf(city))};
}

// The upload is held to what the judge may do, and not only to what it is known to do. But the
// statement gives no points above the cap, so a poor cover loses no more by being too long to
// print.
inline void failOnWarning(Run& run, const City& city, int best) {
  if (!isValid(run) || run.warning.empty()) return;
  if (run.warning.find("stdout") != std::string::npos && run.antennas > std::max(best, capOf(city)))
    applyCap(run, city, capOf(city));
  else
    run.fault = {"too much output", run.warning};
}

}  // namespace antenas
