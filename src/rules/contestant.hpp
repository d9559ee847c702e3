// A program as a user names it, and what kind of program it is.
#pragma once

#include <algorithm>
#include <regex>
#include <stdexcept>
#include <string>

#include "rules/command_line.hpp"
#include "system/launcher.hpp"

namespace antenas {

constexpr int kContestSeconds = 1;
constexpr int kContestMegabytes = 64;

// Throws if it is a source, which the system would refuse, or run as a shell script.
inline void requireRunnable(const std::string& name) {
  if (!isFile(name) || bytesOf(name).rfind("#!", 0) == 0) return;
  const std::string ending = endingOf(fs::u8path(name));
  if (std::regex_match(ending, std::regex(R"(\.(c|cc|cpp|cxx|c\+\+|cs|go|java|kt|pas|rs))")))
    throw std::invalid_argument(name + " is a source: compile it, and name the program");
  if (std::regex_match(ending, std::regex(R"(\.(py|js|rb|jar|class))")))
    throw std::invalid_argument(name + " needs its interpreter, as in \"python3 mine.py\"");
}

// Whether the judge's cap on address space and its read-only folder are fair to it. An interpreter
// reserves far more than it holds, and so does the runtime of a sanitizer or of Go.
[[nodiscard]] inline bool isNative(const CommandLine& command) {
  // An interpreter or a wrapper is a compiled file too. But it has arguments, and is installed or
  // is given a file.
  const bool isInstalled = fs::u8path(command[0]).parent_path().filename() == "bin";
  if (command.size() > 1 &&
      (isInstalled || std::any_of(command.begin() + 1, command.end(), isFile)))
    return false;
  const std::string bytes = bytesOf(command[0]);
  for (const char* runtime : {"san_init", "__ubsan_", "Go buildinf"}) {
    if (bytes.find(runtime) != std::string::npos) return false;
  }
  return bytes.rfind("\177ELF", 0) == 0 || bytes.rfind("MZ", 0) == 0;
}

struct Contestant {
  [[nodiscard]] Allowance allowance(double seconds) const {
    return {seconds, kContestMegabytes, /*capsAddresses=*/isNative, /*mayWrite=*/!isNative,
            /*limitsStack=*/!isNative};
  }

  std::string name;
  CommandLine typed;
  CommandLine command = withFullPaths(typed);
  bool isNative = antenas::isNative(typed);
};

// A file, or else a command line such as "python3 mine.py". The .exe may be left out.
[[nodiscard]] inline Contestant contestantOf(const std::string& name) {
  CommandLine command =
      isFile(name) || isFile(name + ".exe") ? CommandLine{name} : splitIntoWords(name);
  if (command.empty()) throw std::invalid_argument("a PROGRAM is empty");
  if (!isFile(command[0]) && isFile(command[0] + ".exe")) command[0] += ".exe";
  requireRunnable(command[0]);
  return {name, command};
}

}  // namespace antenas
