// A program as a user names it, and what kind of program it is.
#pragma once

#include <algorithm>
#include <cctype>
#include <regex>
#include <stdexcept>
#include <string>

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

// For a program that runs in another folder. An argument that names a file or folder here gets its
// full path, but for the number in "timeout 2 ./mine" and the class in "java Main".
[[nodiscard]] inline CommandLine withFullPaths(CommandLine command) {
  for (std::string& word : command) {
    const bool isNumber = word.find_first_not_of("0123456789") == std::string::npos;
    const bool isPath = &word == command.data()
                            ? isFile(word)
                            : fs::exists(statusOf(word)) && !isNumber && !isFile(word + ".class");
    if (isPath) word = fs::absolute(fs::u8path(word)).u8string();
  }
  return command;
}

struct Contestant {
  [[nodiscard]] Allowance allowance(double seconds) const {
    return {seconds, kContestMegabytes, isNative, !isNative};
  }

  std::string name;
  CommandLine typed;
  CommandLine command = withFullPaths(typed);
  bool isNative = antenas::isNative(typed);
};

// Quotes of either kind keep a word together. They open only at its start or after =, so O'Brien
// needs none. A backslash is a plain character, as in the paths of Windows.
[[nodiscard]] inline CommandLine splitIntoWords(const std::string& line) {
  CommandLine words;
  bool isInWord = false;
  for (std::size_t place = 0; place < line.size(); ++place) {
    const char character = line[place];
    if (std::isspace(static_cast<unsigned char>(character)) != 0) {
      isInWord = false;
      continue;
    }
    const bool opensQuote =
        (character == '"' || character == '\'') && (!isInWord || line[place - 1] == '=');
    if (!isInWord) words.emplace_back();
    isInWord = true;
    if (!opensQuote) {
      words.back() += character;
      continue;
    }
    const std::size_t closing = line.find(character, place + 1);
    if (closing == std::string::npos)
      throw std::invalid_argument("a quote is not closed in " + line);
    words.back() += line.substr(place + 1, closing - place - 1);
    place = closing;
  }
  return words;
}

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
