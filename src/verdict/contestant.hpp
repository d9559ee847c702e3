// A program, as a user names it.
#pragma once

#include <cctype>
#include <stdexcept>
#include <string>
#include <utility>

#include "system/launcher.hpp"
#include "verdict/program_file.hpp"

namespace antenas {

constexpr int kContestSeconds = 1;
constexpr int kContestMegabytes = 64;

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
  Contestant(std::string itsName, const CommandLine& typed)
      : name(std::move(itsName)),
        command(withFullPaths(typed)),
        isNative(antenas::isNative(typed)) {}

  [[nodiscard]] Allowance allowance(double seconds) const {
    return {seconds, kContestMegabytes, isNative, !isNative};
  }

  std::string name;
  CommandLine command;
  bool isNative;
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

[[nodiscard]] inline std::string withMissingExe(const std::string& name) {
  return !isFile(name) && isFile(name + ".exe") ? name + ".exe" : name;
}

// A file, or else a command line such as "python3 mine.py".
[[nodiscard]] inline Contestant contestantOf(const std::string& name) {
  CommandLine command = isFile(withMissingExe(name)) ? CommandLine{name} : splitIntoWords(name);
  if (command.empty()) throw std::invalid_argument("a PROGRAM is empty");
  command[0] = withMissingExe(command[0]);
  requireRunnable(command[0]);
  return {name, command};
}

}  // namespace antenas
