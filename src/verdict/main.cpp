// The judge's whole verdict on the packed file, for the target `verdict`. Its two parts that need
// no clock are also tests.
//
//   antenas_verdict PACKED SYMBOLS SOURCE LINE_TABLE SAMPLES UPLOAD... --checked CHECKED...
//   antenas_verdict --size PACKED
//   antenas_verdict --calls SYMBOLS
#include <algorithm>
#include <stdexcept>
#include <string>

#include "packer/upload_size.hpp"
#include "scoreboard/contest.hpp"
#include "verdict/calls.hpp"
#include "verdict/checked_runs.hpp"
#include "verdict/tally.hpp"
#include "verdict/usual_origin.hpp"

namespace antenas {
namespace {

std::string contentsOf(const std::string& file) {
  if (!isFile(file)) throw std::runtime_error(file + " is missing: run cmake --build build");
  return bytesOf(file);
}

// These two name each failure.
bool passesOnSize(int freeBytes) {
  if (freeBytes >= 0) return true;
  printLineAside("The upload is too large by " + counted(-freeBytes, "byte") +
                 ": see \"Room for an idea\" in README.md");
  return false;
}

bool passesOnCalls(const std::string& symbols) {
  const std::set<std::string> faults = forbiddenCallsIn(symbols);
  std::for_each(faults.begin(), faults.end(), printLineAside);
  return faults.empty();
}

bool hasWord(const std::string& source, const std::string& word) {
  const packer::Tokens tokens = packer::tokenize(source);
  return std::any_of(tokens.begin(), tokens.end(),
                     [&](const packer::Token& token) { return token.text == word; });
}

// Names each failure.
Tally runSamples(Launcher& launcher, const Contestant& upload, CheckedRuns checked,
                 const std::vector<KnownCase>& samples) {
  startOnce(launcher, upload);
  Meter meter(2 * sizeOf(samples));
  Tally tally;
  std::vector<Incident> failures;
  for (const KnownCase& sample : samples) {
    const Result result = play(launcher, {{upload}}, sample, meter);
    Run run = result.runs[0][0];
    failOnWarning(run, sample.task.city, result.best);
    const Check check = checked.check(launcher, sample, run, meter);
    tally.add(run, result.best, check);

    // What the checked build's fault does to the upload is chance, and would only hide the cause.
    if (!run.fault || check == Check::kFailed) continue;
    run.fault->cause = failedAssertIn(*run.fault).value_or(run.fault->cause);
    failures.push_back({{run.fault->text()}, sample.name});
  }
  for (const std::string& line : linesOn("The upload", failures)) meter.say(line);
  for (const std::string& line : checked.lines()) meter.say(line);
  return tally;
}

bool giveVerdict(Launcher& launcher, const CommandLine& arguments) {
  constexpr int kFiles = 5;
  const auto divider = std::find(arguments.begin(), arguments.end(), "--checked");
  if (divider - arguments.begin() <= kFiles || arguments.end() - divider < 2)
    throw std::invalid_argument("run it with cmake --build build --target verdict");
  const int freeBytes = packer::freeBytesIn(contentsOf(arguments[0]));
  const std::string symbols = contentsOf(arguments[1]);
  const std::string source = contentsOf(arguments[2]);
  const int origin = usualOriginOf(source);
  const LineTable table(bytesOf(arguments[3]));  // Only MinGW's build has that file.
  std::vector<CaseSet> sets = loadSets(fs::u8path(arguments[4]), std::nullopt);
  if (sets.empty()) return false;
  for (KnownCase& sample : sets[0].cases) sample.task.origin = origin;

  const bool fits = passesOnSize(freeBytes);
  const bool filePasses = passesOnCalls(symbols) && fits;
  Tally tally = runSamples(launcher, {"The upload", {arguments.begin() + kFiles, divider}},
                           {{divider + 1, arguments.end()}, table, hasWord(source, "afterSearch")},
                           sets[0].cases);
  tally.filePasses = filePasses;
  if (tally.ofUpload.failed > tally.cappedSamples && callsFreopen(symbols)) {
    printLineAside(
        "The upload calls freopen, but omegaUp has no files: read from cin and print to cout");
  }
  if (!std::string(ANTENAS_LACKING_CHECKS).empty())
    printLineAside(
        "note: the checked build has fewer checks, as this compiler has "
        "no " ANTENAS_LACKING_CHECKS);
  if (const auto note = noteOnTime(tally)) printLineAside(*note);
  if (const auto line = lineOnPoorerCovers(tally)) printLineAside(*line);
  print(lastLine(tally, freeBytes));
  return tally.isReady();
}

}  // namespace

bool succeeds(Launcher& launcher, CommandLine arguments) {
  if (arguments.size() == 2 && arguments[0] == "--size")
    return passesOnSize(packer::freeBytesIn(contentsOf(arguments[1])));
  if (arguments.size() == 2 && arguments[0] == "--calls")
    return passesOnCalls(contentsOf(arguments[1]));
  return giveVerdict(launcher, arguments);
}

}  // namespace antenas
