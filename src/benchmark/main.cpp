// antenas_benchmark: measures programs, one process at a time, and prints a table.
#ifdef _WIN32
#include <windows.h>
#endif

#include <algorithm>
#include <exception>
#include <filesystem>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/command.hpp"
#include "benchmark/large_table.hpp"
#include "benchmark/time_limit_table.hpp"
#include "cli/files.hpp"
#include "cli/options.hpp"
#include "scoreboard/contest_table.hpp"
#include "scoreboard/reference_file.hpp"

namespace antenas {
namespace {

using Arguments = std::vector<std::string>;

constexpr const char* kUsage =
    "usage: [--cases] [--origin 0|1] PROGRAM... FOLDER [RUNS], or ANTENAS FOLDER [SEEDS "
    "[LIMIT...]], or ANTENAS --large";

constexpr const char* kHelp = R"(Usage:
  antenas_benchmark [--cases] PROGRAM... FOLDER [RUNS]   Score programs as the contest does
  antenas_benchmark ANTENAS FOLDER [SEEDS [LIMIT...]]    The antenas command, at time limits
  antenas_benchmark ANTENAS --large                      The antenas command, on large cities

  PROGRAM   A file, or a command line such as "python3 mine.py"
  FOLDER    Holds NAME.in files, or folders of them. NAME.out and reference.tsv are optional
  RUNS      For each case, 1 by default. Further runs get its mirror images
  --cases   Also list each program's count on each case, beside the best
  --origin 0|1
            The number of the first row and column, in all cases and their mirror images

Exit code: 0 if no run failed, and else 1.
)";

bool isFolder(const std::string& name) {
  std::error_code isNoName;
  return std::filesystem::is_directory(std::filesystem::u8path(name), isNoName);
}

// The Tab key of PowerShell writes '.\my cases\'. Its last backslash then turns the closing quote
// into a plain one, and the folder arrives in one piece with that quote and all that follows.
Arguments withFoldersMended(const Arguments& arguments) {
  Arguments mended;
  for (const std::string& argument : arguments) {
    const std::size_t quote = argument.find('"');
    const bool isBroken =
        quote != std::string::npos && !isFolder(argument) && isFolder(argument.substr(0, quote));
    mended.push_back(isBroken ? argument.substr(0, quote) : argument);
    if (!isBroken) continue;
    for (const std::string& word : splitIntoWords(argument.substr(quote + 1)))
      mended.push_back(word);
  }
  return mended;
}

bool takeOption(Arguments& arguments, const std::string& option) {
  const auto rest = std::remove(arguments.begin(), arguments.end(), option);
  const bool isGiven = rest != arguments.end();
  arguments.erase(rest, arguments.end());
  return isGiven;
}

// As "--origin 0" or "--origin=0".
std::optional<int> takeOrigin(Arguments& arguments) {
  for (const std::string value : {"0", "1"}) {
    if (takeOption(arguments, "--origin=" + value)) return parseOrigin(value);
  }
  const auto option = std::find(arguments.begin(), arguments.end(), "--origin");
  if (option == arguments.end()) return std::nullopt;
  const int origin = parseOrigin(option + 1 == arguments.end() ? "" : option[1]);
  arguments.erase(option, option + 2);
  return origin;
}

// False if a run failed.
bool runOnFolder(Launcher& launcher, Arguments arguments) {
  const bool listsCases = takeOption(arguments, "--cases");
  const std::optional<int> origin = takeOrigin(arguments);
  for (const std::string& argument : arguments) {
    if (argument.rfind("--", 0) == 0)
      throw std::invalid_argument("unknown option '" + argument + "'; " + kUsage);
  }
  if (arguments.size() < 2) throw std::invalid_argument(kUsage);
  const auto folder = std::find_if(arguments.begin() + 1, arguments.end(), isFolder);
  if (folder == arguments.end())
    throw std::invalid_argument(std::string("no argument is a folder of cases; ") + kUsage);
  std::vector<Contestant> contestants;
  std::transform(arguments.begin(), folder, std::back_inserter(contestants), contestantOf);
  const Arguments rest(folder + 1, arguments.end());
  const int runs = rest.empty() ? 1 : wholeNumberIn(rest[0]).value_or(0);
  if (runs < 1) throw std::invalid_argument("RUNS or SEEDS must be a number, 1 or more");
  const std::vector<CaseSet> sets = loadSets(std::filesystem::u8path(*folder), origin);

  bool takesLimits = false;
  if (contestants.size() == 1 && !listsCases) {
    takesLimits = isTheCommand(launcher, contestants[0]);
  } else {
    for (const Contestant& contestant : contestants) startOnce(launcher, contestant);
  }
  if (!takesLimits && rest.size() > 1)
    throw std::invalid_argument("a LIMIT is for the antenas command alone");
  if (!takesLimits)
    return printContestTable(launcher, {contestants, runs, listsCases, origin}, sets);

  constexpr int kUsualSeeds = 3;
  Arguments limits = {"0", "0.01", "0.02", "0.04", "0.1", "0.8"};
  if (rest.size() > 1) limits.assign(rest.begin() + 1, rest.end());
  printTimeLimitTable(launcher, contestants[0].command[0], sets, rest.empty() ? kUsualSeeds : runs,
                      limits);
  return true;
}

bool benchmark(Arguments arguments) {
  if (takeOption(arguments, "--help")) {
    print(kHelp);
    return true;
  }
  Launcher launcher;
  if (arguments.size() != 2 || (arguments[1] != "--large" && arguments[1] != "--uniform"))
    return runOnFolder(launcher, withFoldersMended(arguments));
  const Contestant contestant = contestantOf(arguments[0]);
  if (!isTheCommand(launcher, contestant))
    throw std::invalid_argument("--large is for the antenas command");
  printLargeTable(launcher, contestant.command[0]);
  return true;
}

template <class Character>
int exitCodeOf(int argc, Character** argv) {
  const auto report = [](const std::string& fault) {
    printLineAside("antenas_benchmark: " + fault);
  };
  try {
    Arguments arguments;
    for (int index = 1; index < argc; ++index)
      arguments.push_back(std::filesystem::path(argv[index]).u8string());
    return benchmark(arguments) ? 0 : 1;
  } catch (const ClosedOutput&) {
    // As after `| head`, which is nothing to report.
  } catch (const BadFiles& bad) {
    std::for_each(bad.faults.begin(), bad.faults.end(), report);
  } catch (const std::exception& error) {
    report(error.what());
  }
  return 1;
}

}  // namespace
}  // namespace antenas

#ifdef _WIN32
// main() would get its arguments in a code page that lacks most letters. All our text is UTF-8.
int wmain(int argc, wchar_t** argv) {
  const UINT usersCodePage = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  const int exitCode = antenas::exitCodeOf(argc, argv);
  SetConsoleOutputCP(usersCodePage);
  return exitCode;
}
#else
int main(int argc, char** argv) {
  return antenas::exitCodeOf(argc, argv);
}
#endif
