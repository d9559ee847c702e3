// The antenas command: solve, check and draw.
#include <exception>
#include <ios>
#include <new>
#include <optional>
#include <string>

#include "city/write.hpp"
#include "cli/check.hpp"
#include "cli/draw/map.hpp"
#include "cli/files.hpp"
#include "cli/options.hpp"
#include "solver/solve_and_prove.hpp"
#include "system/interrupts.hpp"
#include "system/status_line.hpp"

namespace antenas {
namespace {

// Those of check are testlib's.
enum ExitCode { kSuccess = 0, kWrongAnswer = 1, kBadInput = 2, kCheckFailed = 3 };

ExitCode solveCommand(const Options& options) {
  constexpr double kQuietSeconds = 2;
  constexpr double kSecondsPerUpdate = 0.1;
  const Case task = loadCase(options.files[0], options.origin);
  catchInterrupts();
  StatusLine line;
  double nextUpdate = kQuietSeconds;
  Limits limits = options.limits;
  limits.watcher = [&](Progress progress) {
    if (line.isVisible() && line.seconds() >= nextUpdate) {
      nextUpdate = line.seconds() + kSecondsPerUpdate;
      line.show(formatted("%.1f s, antennas: %d, lower bound: %d", line.seconds(),
                          progress.antennas, progress.bound));
    }
    return wasInterrupted();
  };
  Budget budget(limits);

  const Solution solution = solveAndProve(task.city, options.seed, budget);

  const bool wasCutShort = wasInterrupted();
  releaseInterrupts();
  line.erase();
  if (wasCutShort) printMessage("interrupted: this is the best cover so far");
  print(formatAnswer(solution.cover, task.origin));
  if (options.stats) {
    const int antennas = sizeOf(solution.cover);
    printAside(
        formatted("antennas: %d\nlower bound: %d\noptimal: %s\nsweep: %d\ncap: %d\nseconds: %.3f\n",
                  antennas, solution.bound, antennas == solution.bound ? "yes" : "not proved",
                  solution.sweepCount, capOf(task.city), line.seconds()));
  }
  return kSuccess;
}

std::optional<int> loadBestCount(const Options& options, const Case& task) {
  if (options.files.size() < 3) return std::nullopt;
  const Cover best = load(readAnswer, options.files[2], task.origin);
  if (const auto fault = findFault(task, best)) {
    throw InputError(options.files[2] + ": BEST is no cover: " + *fault);
  }
  return sizeOf(best);
}

ExitCode refuseAnswer(const std::string& cause) {
  printMessage("malformed answer: " + cause);
  return kBadInput;
}

ExitCode checkCommand(const Options& options) {
  const Case task = loadCase(options.files[0], options.origin);
  const std::optional<int> best = loadBestCount(options, task);
  PrintedAnswer answer;
  try {
    answer = load(readPrintedAnswer, options.files[1], task.origin);
  } catch (const InputError& error) {
    return refuseAnswer(error.what());
  }

  Verdict verdict{false, findFault(task, answer.cover).value_or("")};
  if (verdict.text.empty()) {
    Budget budget(options.limits);
    const Solution found = solveAndProve(task.city, options.seed, budget);
    verdict = judgeCount(task.city, sizeOf(answer.cover), {sizeOf(found.cover), found.bound}, best);
  }
  // A wrong answer is that, whatever its form.
  if (verdict.accepted && answer.strayText) return refuseAnswer(*answer.strayText);
  print((verdict.accepted ? "accepted: " : "wrong answer: ") + verdict.text + "\n");
  return verdict.accepted ? kSuccess : kWrongAnswer;
}

ExitCode drawCommand(const Options& options) {
  const Case task = loadCase(options.files[0], options.origin);
  const bool hasAnswer = options.files.size() > 1;
  const Cover answer = hasAnswer ? load(readAnswer, options.files[1], task.origin) : Cover{};
  if (nameStray(task, answer)) throw InputError(options.files[1] + ": " + *findFault(task, answer));
  const Map map{task, answer, hasAnswer};
  print(options.svg ? drawSvg(map) : drawText(map, outputTakesColour()));
  return kSuccess;
}

ExitCode run(const Options& options) {
  if (options.help || options.version) {
    print(options.help ? kHelp : "antenas " ANTENAS_VERSION "\n");
    return kSuccess;
  }
  if (options.command == Command::kCheck) return checkCommand(options);
  return options.command == Command::kDraw ? drawCommand(options) : solveCommand(options);
}

void reportLackOfMemory(Command command) {
  printMessage(command == Command::kDraw
                   ? "out of memory: a smaller city needs less, and text less than --svg"
                   : "out of memory: a smaller city needs less, and so does --time-limit 0");
}

}  // namespace
}  // namespace antenas

int main(int argc, char** argv) {
  using namespace antenas;
  surviveClosedPipes();
  const Arguments arguments(argv + 1, argv + argc);
  try {
    return run(parseOptions(arguments));
  } catch (const ClosedOutput&) {
    // As after `| head`, which is nothing to report.
  } catch (const std::bad_alloc&) {
    reportLackOfMemory(commandOf(arguments));
  } catch (const std::ios_base::failure&) {
    reportLackOfMemory(commandOf(arguments));  // As libc++'s string streams tell of it.
  } catch (const std::exception& error) {
    printMessage(error.what());
  }
  return commandOf(arguments) == Command::kCheck ? kCheckFailed : kBadInput;
}
