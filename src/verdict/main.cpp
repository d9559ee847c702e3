// The judge's whole verdict on the packed file, for the target `verdict`. Its two parts that need
// no clock are also tests.
//
//   antenas_verdict PACKED SYMBOLS SOURCE SAMPLES PROGRAM...
//   antenas_verdict --size PACKED
//   antenas_verdict --calls SYMBOLS
#include <algorithm>
#include <stdexcept>
#include <string>

#include "packer/upload_size.hpp"
#include "scoreboard/contest.hpp"
#include "scoreboard/points.hpp"
#include "verdict/calls.hpp"
#include "verdict/usual_origin.hpp"

namespace antenas {
namespace {

std::string contentsOf(const std::string& file) {
  if (!isFile(file)) throw std::runtime_error(file + " is missing: run cmake --build build");
  return bytesOf(file);
}

// These two name each failure, and count them.
int checkSize(int freeBytes) {
  if (freeBytes >= 0) return 0;
  printLineAside("The upload is too large by " + counted(-freeBytes, "byte") +
                 ": see \"Room for an idea\" in README.md");
  return 1;
}

int checkCalls(const std::string& symbols) {
  const std::vector<std::string> faults = forbiddenCallsIn(symbols);
  std::for_each(faults.begin(), faults.end(), printLineAside);
  return sizeOf(faults);
}

}  // namespace

bool succeeds(Launcher& launcher, CommandLine arguments) {
  if (arguments.size() == 2 && arguments[0] == "--size")
    return checkSize(packer::freeBytesIn(contentsOf(arguments[1]))) == 0;
  if (arguments.size() == 2 && arguments[0] == "--calls")
    return checkCalls(contentsOf(arguments[1])) == 0;
  if (arguments.size() < 5)
    throw std::invalid_argument("run it with cmake --build build --target verdict");

  const int freeBytes = packer::freeBytesIn(contentsOf(arguments[0]));
  int failures = checkSize(freeBytes);
  failures += checkCalls(contentsOf(arguments[1]));

  Contest contest{{{"The upload", {arguments.begin() + 4, arguments.end()}}}};
  contest.failsOnWarning = true;
  const int origin = usualOriginOf(contentsOf(arguments[2]));
  const std::vector<CaseSet> sets = loadSets(fs::u8path(arguments[3]), std::nullopt);
  if (sets.empty()) return false;
  startOnce(launcher, contest.contestants[0]);
  Meter meter(sizeOf(sets[0].cases));
  Totals totals;
  double slowest = 0;  // Of the failed runs too.
  for (KnownCase known : sets[0].cases) {
    known.task.origin = origin;
    const Result result = play(launcher, contest, known, meter);
    totals.add(result.runs[0][0], result.best);
    slowest = std::max(slowest, result.runs[0][0].seconds);
  }

  failures += totals.failed;
  const std::string advice =
      failures == 0 ? "Ready to upload" : "Do not upload (" + counted(failures, "failure") + ")";
  meter.print(advice + formatted(": %.3f points on %s, slowest run %.3f s, %d bytes free.\n",
                                 totals.meanPoints(), counted(totals.runs, "sample").c_str(),
                                 slowest, std::max(freeBytes, 0)));
  return failures == 0;
}

}  // namespace antenas
