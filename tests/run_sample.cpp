// run_sample [--source FILE] SAMPLE PROGRAM [ARGUMENT...]
//
// Gives SAMPLE.in to the program, under the local judge and with no time limit. The answer must
// have no more antennas than SAMPLE.out. FILE is the program's source, which may say that it counts
// from 0: the sample then does too.
#include <sstream>
#include <stdexcept>
#include <string>

#include "rules/run.hpp"
#include "system/streams.hpp"
#include "verdict/usual_origin.hpp"

namespace antenas {

bool succeeds(Launcher& launcher, CommandLine arguments) {
  const bool hasSource = arguments.size() > 2 && arguments[0] == "--source";
  const bool isFromZero = hasSource && usualOriginOf(bytesOf(arguments[1])) == 0;
  if (hasSource) arguments.erase(arguments.begin(), arguments.begin() + 2);
  if (arguments.size() < 2)
    throw std::invalid_argument("usage: [--source FILE] SAMPLE PROGRAM [ARGUMENT...]");

  std::istringstream input(bytesOf(arguments[0] + ".in"));
  std::istringstream output(bytesOf(arguments[0] + ".out"));
  Case task = readCase(input);
  const Cover expected = readAnswer(output, task.origin);
  if (const auto fault = findFault(task, expected))
    throw InputError(arguments[0] + ".out is no cover: " + *fault);
  if (isFromZero) task.origin = 0;

  const CommandLine command(arguments.begin() + 1, arguments.end());
  Run run = judgeRun(launcher, {command[0], command}, task, kNoLimit);
  applyCap(run, task.city, sizeOf(expected));
  failOnWarning(run, task.city, sizeOf(expected));
  if (!run.fault && run.antennas > sizeOf(expected)) {
    run.fault = {"poor", formatted("a cover of %d antennas, and the sample's answer has %d",
                                   run.antennas, sizeOf(expected))};
  }
  if (run.fault) printLineAside(run.fault->text());
  return !run.fault;
}

}  // namespace antenas
