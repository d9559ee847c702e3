// The antenas command: solve, check and draw.
#include <csignal>
#include <cstdlib>
#include <exception>
#include <iomanip>
#include <ios>
#include <new>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "city/write.hpp"
#include "cli/draw/map.hpp"
#include "cli/files.hpp"
#include "cli/monitor.hpp"
#include "cli/options.hpp"
#include "solver/solve_and_prove.hpp"
#include "system/interrupts.hpp"
#include "verdict/answer.hpp"

namespace antenas {
namespace {

// Those of check are testlib's.
enum ExitCode { kSuccess = 0, kWrongAnswer = 1, kBadInput = 2, kCheckFailed = 3 };

ExitCode solveCommand(const Options& options) {
  const Case task = loadCase(options.files[0], options.origin);
  catchInterrupts();
  Monitor monitor;
  Limits limits = options.limits;
  limits.watcher = [&](Progress progress) {
    monitor.show(progress);
    return wasInterrupted();
  };
  Budget budget(limits);

  const Solution solution = solveAndProve(task.city, options.seed, budget);

  const bool wasCutShort = wasInterrupted();
  releaseInterrupts();
  monitor.finish();
  if (wasCutShort) printMessage("interrupted: this is the best cover so far");
  print(formatAnswer(solution.cover, task.origin));
  if (options.stats) {
    std::ostringstream stats;
    stats << "antennas: " << solution.cover.size() << "\nlower bound: " << solution.bound
          << "\noptimal: " << (sizeOf(solution.cover) == solution.bound ? "yes" : "not proved")
          << "\nsweep: " << solution.sweepCount << "\ncap: " << capOf(task.city)
          << "\nseconds: " << std::fixed << std::setprecision(3) << monitor.seconds() << '\n';
    printAside(stats.str());
  }
  return kSuccess;
}

std::optional<int> loadBestCount(const Options& options, const Case& task) {
  if (options.files.size() < 3) return std::nullopt;
  const Cover best = loadAnswer(options.files[2], task.origin).cover;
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
    answer = loadAnswer(options.files[1], task.origin);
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

bool wantsColour() {
  const auto variable = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string(value == nullptr ? "" : value);
  };
#ifdef _WIN32
  // The old console would show the colour codes as text.
  if (variable("WT_SESSION").empty() && variable("TERM").empty()) return false;
#endif
  return isTerminal(Stream::kOutput) && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

ExitCode drawCommand(const Options& options) {
  Case task = loadCase(options.files[0], options.origin);
  std::optional<Cover> answer;
  if (options.files.size() > 1) {
    answer = loadAnswer(options.files[1], task.origin).cover;
    if (const auto stray = findStray(task, *answer))
      throw InputError(options.files[1] + ": " + *stray);
  }
  const Map map = makeMap(std::move(task), std::move(answer));
  print(options.svg ? drawSvg(map) : drawText(map, wantsColour()));
  return kSuccess;
}

ExitCode run(const Options& options) {
  if (options.help || options.version) {
    print(options.help ? helpText() : "antenas " ANTENAS_VERSION "\n");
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
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);  // So that a closed pipe gets one of our exit codes.
#endif
  const std::vector<std::string> arguments(argv + 1, argv + argc);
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
