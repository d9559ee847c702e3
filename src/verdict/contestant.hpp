// A program, as a user names it.
#pragma once

#include <cctype>
#include <stdexcept>
#include <string>

#include "system/launcher.hpp"
#include "verdict/program_file.hpp"

namespace antenas {

struct Contestant {
  std::string name;
  CommandLine command;
  bool hasAddressCap = isNative(command);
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
  const bool hasFolder = name.find_first_of("/\\") != std::string::npos;
  CommandLine command = {hasFolder ? name : "./" + name};
  if (!isFile(withMissingExe(name))) command = splitIntoWords(name);
  if (command.empty()) throw std::invalid_argument("a PROGRAM is empty");
  command[0] = withMissingExe(command[0]);
  requireRunnable(command[0]);
  return {name, command};
}

}  // namespace antenas
