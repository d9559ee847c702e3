// A command line as a user types it, made fit to run in another folder.
#pragma once

#include <cctype>
#include <stdexcept>
#include <string>

#include "system/launcher.hpp"

namespace antenas {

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

// A bare word that names a folder is no path, as it may as well be a mode or a class. Nor is the
// number in "timeout 2 ./mine", or the class in "./run-java.sh Main".
[[nodiscard]] inline bool isPath(const std::string& argument) {
  const auto hasOnly = [&](const char* characters) {
    return argument.find_first_not_of(characters) == std::string::npos;
  };
  if (isFolder(argument)) return hasOnly(".") || fs::u8path(argument).has_parent_path();
  return isFile(argument) && !hasOnly("0123456789") && !isFile(argument + ".class");
}

[[nodiscard]] inline bool isJava(const std::string& word) {
  return fs::u8path(word).stem() == "java";
}

// Where Java's class path starts in `argument`, or npos if it holds none.
[[nodiscard]] inline std::size_t startOfClassPath(const std::string& previous,
                                                  const std::string& argument) {
  if (previous == "-cp" || previous == "-classpath" || previous == "--class-path") return 0;
  for (const std::string start : {"--class-path=", "-Djava.class.path=", "CLASSPATH="}) {
    if (argument.rfind(start, 0) == 0) return start.size();
  }
  return std::string::npos;
}

// The program's file, each argument that is a path, and each entry of Java's class path get their
// full paths.
[[nodiscard]] inline CommandLine withFullPaths(const CommandLine& typed) {
  CommandLine command = {isFile(typed[0]) ? fullPathOf(typed[0]) : typed[0]};
  // Java's class is its first argument that is no option, and a file here may have that name too.
  bool awaitsClass = isJava(typed[0]);
  for (std::size_t index = 1; index < typed.size(); ++index) {
    const std::string& argument = typed[index];
    const std::size_t start = startOfClassPath(typed[index - 1], argument);
    if (start != std::string::npos) {
      command.push_back(argument.substr(0, start) + withFullEntries(argument.substr(start)));
      continue;
    }
    const bool isClass = awaitsClass && argument.find_first_of("./\\") == std::string::npos;
    command.push_back(isPath(argument) && !isClass ? fullPathOf(argument) : argument);
    if (argument.rfind('-', 0) != 0) awaitsClass = isJava(argument);
  }
  return command;
}

}  // namespace antenas
