// antenas_benchmark: measures programs, one process at a time, and prints a table.
#include <algorithm>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/command.hpp"
#include "benchmark/large_table.hpp"
#include "benchmark/time_limit_table.hpp"
#include "scoreboard/contest_table.hpp"

namespace antenas {
namespace {

constexpr const char* kHelp = R"(Usage:
  antenas_benchmark [--cases] PROGRAM... FOLDER [RUNS]   Give each program 0 to 100 points
  antenas_benchmark ANTENAS FOLDER SEEDS LIMIT...        The antenas command, at time limits
  antenas_benchmark ANTENAS --large                      The antenas command, on large cities

  PROGRAM   A file, or a command line such as "python3 mine.py"
  FOLDER    Holds NAME.in files, or folders of them. NAME.out and reference.tsv are optional
  RUNS      For each case, 1 by default. Further runs get its mirror images
  --cases   Also list each program's count on each case, beside the best
  --origin 0|1
            The number of the first row and column, in all cases and their mirror images

The limits are the contest's. The formula for the points, waiving a cap that no known cover meets,
and failing an antenna outside the city are our own rules.

Exit code: 0 if no run failed, and else 1.
)";

// The Tab key of PowerShell writes '.\my cases\'. Its last backslash then turns the closing quote
// into a plain one, and the folder arrives in one piece with that quote and all that follows.
CommandLine withFoldersMended(const CommandLine& arguments) {
  CommandLine mended;
  for (const std::string& argument : arguments) {
    const std::size_t quote = argument.find('"');
    const bool isBroken =
        quote != std::string::npos && !isFolder(argument) && isFolder(argument.substr(0, quote));
    mended.push_back(isBroken ? argument.substr(0, quote) : argument);
    const CommandLine rest = splitIntoWords(isBroken ? argument.substr(quote + 1) : "");
    mended.insert(mended.end(), rest.begin(), rest.end());
  }
  return mended;
}

bool takeOption(CommandLine& arguments, const std::string& option) {
  const auto rest = std::remove(arguments.begin(), arguments.end(), option);
  const bool isGiven = rest != arguments.end();
  arguments.erase(rest, arguments.end());
  return isGiven;
}

// As "--origin 0" or "--origin=0".
std::optional<int> takeOrigin(CommandLine& arguments) {
  for (const std::string value : {"0", "1"}) {
    if (takeOption(arguments, "--origin=" + value)) return parseOrigin(value);
  }
  const auto option = std::find(arguments.begin(), arguments.end(), "--origin");
  if (option == arguments.end()) return std::nullopt;
  const int origin = parseOrigin(option + 1 == arguments.end() ? "" : option[1]);
  arguments.erase(option, option + 2);
  return origin;
}

// FOLDER is the last folder before RUNS, which may be the name of one too. So an earlier folder
// counts as a PROGRAM, and is refused as that.
std::size_t placeOfFolder(const CommandLine& arguments) {
  std::size_t folder = 0;
  for (std::size_t place = 1; place < arguments.size(); ++place) {
    const bool isNumber = wholeNumberIn<int>(arguments[place]).has_value();
    if (isNumber && folder > 0) break;
    if (isFolder(arguments[place])) folder = place;
  }
  if (folder > 0) return folder;
  throw std::invalid_argument("no argument is a folder of cases; usage: PROGRAM... FOLDER [RUNS]");
}

// False if a run failed.
bool runOnFolder(Launcher& launcher, CommandLine arguments) {
  const bool listsCases = takeOption(arguments, "--cases");
  const std::optional<int> origin = takeOrigin(arguments);
  for (const std::string& argument : arguments) {
    if (argument.rfind("--", 0) == 0)
      throw std::invalid_argument("unknown option '" + argument +
                                  "'; see antenas_benchmark --help");
  }
  const auto folder = arguments.begin() + static_cast<std::ptrdiff_t>(placeOfFolder(arguments));
  std::vector<Contestant> contestants;
  std::transform(arguments.begin(), folder, std::back_inserter(contestants), contestantOf);
  const CommandLine rest(folder + 1, arguments.end());
  const int runs = rest.empty() ? 1 : wholeNumberIn<int>(rest[0]).value_or(0);
  if (runs < 1) throw std::invalid_argument("RUNS or SEEDS must be a number, 1 or more");
  const bool hasLimits = rest.size() > 1;
  if (hasLimits && (contestants.size() > 1 || listsCases))
    throw std::invalid_argument(kOnlyForTheCommand);

  const std::vector<CaseSet> sets = loadSets(fs::u8path(*folder), origin);
  if (sets.empty()) return false;
  if (!hasLimits) return printContestTable(launcher, {contestants, runs, origin}, sets, listsCases);
  printTimeLimitTable(launcher, contestants[0].command, sets, runs, {rest.begin() + 1, rest.end()});
  return true;
}

}  // namespace

bool succeeds(Launcher& launcher, CommandLine arguments) {
  if (takeOption(arguments, "--help")) {
    print(kHelp);
  } else if (arguments.size() == 2 && arguments[1] == "--large") {
    printLargeTable(launcher, contestantOf(arguments[0]).command);
  } else {
    return runOnFolder(launcher, withFoldersMended(arguments));
  }
  return true;
}

}  // namespace antenas
