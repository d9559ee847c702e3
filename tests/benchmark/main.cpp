// Measures programs, one process at a time, and prints a table.
#include <algorithm>
#include <cstdlib>
#include <exception>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "benchmark/contest_table.hpp"
#include "benchmark/large_table.hpp"
#include "benchmark/reference_table.hpp"
#include "cli/files.hpp"

namespace antenas {
namespace {

constexpr const char* kUsage =
    "usage: PROGRAM... FOLDER [RUNS], or ANTENAS FOLDER [SEEDS [LIMIT...]], or ANTENAS --large";

// A file, or else a command line such as "python3 mine.py".
Contestant contestantOf(const std::string& name) {
  const bool hasFolder = name.find_first_of("/\\") != std::string::npos;
  for (const std::string& file : {name, name + ".exe"}) {
    if (std::ifstream(file)) return {name, {hasFolder ? file : "./" + file}};
  }
  Contestant contestant{name, {}};
  std::istringstream words(name);
  for (std::string word; words >> std::quoted(word, '\'', '\0');)
    contestant.command.push_back(word);
  if (contestant.command.empty()) throw std::invalid_argument(kUsage);
  return contestant;
}

// Whether it is the antenas command, which takes limits and seeds. Throws if it cannot be run.
bool isTheCommand(const Contestant& contestant) {
  constexpr int kNotStarted = 127;
  std::vector<std::string> command = contestant.command;
  command.emplace_back("--version");
  const Outcome outcome = runProcess(command, "1 1 1 0\n", kSecondsUntilKilled);
  if (outcome.exitCode == kNotStarted) throw std::runtime_error("cannot start " + contestant.name);
  return contestant.command.size() == 1 && outcome.out.rfind("antenas ", 0) == 0;
}

// False if a run failed.
bool benchmark(const std::vector<std::string>& arguments) {
  if (arguments.size() < 2) throw std::invalid_argument(kUsage);
  if (arguments.size() == 2 && (arguments[1] == "--large" || arguments[1] == "--uniform")) {
    const Contestant contestant = contestantOf(arguments[0]);
    if (!isTheCommand(contestant))
      throw std::invalid_argument("--large is for the antenas command");
    printLargeTable(contestant.command[0]);
    return true;
  }
  const auto folder = std::find_if(arguments.begin() + 1, arguments.end(), isFolder);
  if (folder == arguments.end())
    throw std::invalid_argument(std::string("no argument is a folder of cases; ") + kUsage);
  std::vector<Contestant> contestants;
  std::transform(arguments.begin(), folder, std::back_inserter(contestants), contestantOf);
  const bool takesLimits =
      std::count_if(contestants.begin(), contestants.end(), isTheCommand) == 1 &&
      contestants.size() == 1;

  const std::vector<std::string> rest(folder + 1, arguments.end());
  const int usualRuns = takesLimits ? 3 : 1;
  const int runs = rest.empty() ? usualRuns : std::atoi(rest[0].c_str());
  if (runs < 1) throw std::invalid_argument("RUNS or SEEDS must be a number, 1 or more");
  if (!takesLimits) {
    if (rest.size() > 1) throw std::invalid_argument("a LIMIT is for the antenas command alone");
    return printContestTable(contestants, *folder, runs);
  }
  std::vector<std::string> limits = {"0", "0.01", "0.02", "0.04", "0.1", "0.8"};
  if (rest.size() > 1) limits.assign(rest.begin() + 1, rest.end());
  printReferenceTable(contestants[0].command[0], *folder, runs, limits);
  return true;
}

}  // namespace
}  // namespace antenas

int main(int argc, char** argv) {
  try {
    return antenas::benchmark({argv + 1, argv + argc}) ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << "antenas_benchmark: " << error.what() << '\n';
    return 1;
  }
}
