// Joins a program and its headers into one file that can be read from top to bottom.
#pragma once

#include <algorithm>
#include <functional>
#include <regex>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "packer/tokens.hpp"

namespace antenas::packer {

// The text of a file, by the path that an #include "..." gives.
using Loader = std::function<std::string(const std::string& path)>;
using Lines = std::vector<std::string>;

// However an editor saved them.
[[nodiscard]] inline Lines linesOf(std::string text) {
  if (startsWith(text, "\xEF\xBB\xBF")) text.erase(0, 3);
  text.erase(std::remove(text.begin(), text.end(), '\r'), text.end());
  std::istringstream stream(text);
  Lines lines;
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

[[nodiscard]] inline bool isRemark(const std::string& line) {
  return line.empty() || startsWith(line, "//");
}

struct Program {
  std::set<std::string> paths;
  std::set<std::string> standardIncludes;
  Lines code;
};

inline void add(const std::string& path, const Lines& lines, const Loader& load, Program& program) {
  constexpr std::size_t kWidth = 100;
  const std::string banner = ("// ==== " + path + " " + std::string(kWidth, '=')).substr(0, kWidth);
  const Lines heading = {"", banner};
  Lines own = heading;
  for (const std::string& line : lines) {
    if (!startsWith(line, "#include")) {
      if (!startsWith(line, "#pragma once")) own.push_back(line);
      continue;
    }
    // A comment straight above an include is about that.
    while (own.size() > heading.size() && startsWith(own.back(), "//")) own.pop_back();
    const std::size_t start = line.find_first_of("<\"") + 1;
    const std::string name = line.substr(start, line.find_first_of(">\"", start) - start);
    if (line[start - 1] == '<') {
      program.standardIncludes.insert("#include <" + name + ">");
    } else if (program.paths.insert(name).second) {
      if (!std::all_of(own.begin(), own.end(), isRemark)) {  // Code above it stays above it.
        program.code.insert(program.code.end(), own.begin(), own.end());
        own = heading;
      }
      add(name, linesOf(load(name)), load, program);
    }
  }
  program.code.insert(program.code.end(), own.begin(), own.end());
}

// Where a namespace is closed only to be opened again, it stays open.
inline void joinNamespaces(Lines& code) {
  std::string* previous = nullptr;
  for (std::string& line : code) {
    if (isRemark(line)) continue;
    const bool opensNamespace = startsWith(line, "namespace ") && line.back() == '{';
    const std::string heading = line.substr(0, line.rfind(" {"));
    if (opensNamespace && previous != nullptr && *previous == "}  // " + heading) {
      previous->clear();
      line.clear();
    }
    previous = &line;
  }
}

// What the main file has above its includes, `notice`, the standard includes, and then each file
// under a banner, after those that it includes.
[[nodiscard]] inline std::string expand(const std::string& mainPath, const std::string& notice,
                                        const Loader& load) {
  const Lines main = linesOf(load(mainPath));
  const auto pastOpening = std::find_if(main.begin(), main.end(),
                                        [](auto& line) { return startsWith(line, "#include"); });
  Program program;
  add(mainPath, {pastOpening, main.end()}, load, program);
  joinNamespaces(program.code);

  Lines lines(main.begin(), pastOpening);
  lines.push_back(notice);
  lines.insert(lines.end(), program.standardIncludes.begin(), program.standardIncludes.end());
  lines.insert(lines.end(), program.code.begin(), program.code.end());
  std::string text;
  for (const std::string& line : lines) text += line + '\n';
  return std::regex_replace(text, std::regex("\n{3,}"), "\n\n");
}

}  // namespace antenas::packer
