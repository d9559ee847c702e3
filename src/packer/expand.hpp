// Joins a program and its headers into one file that can be read from top to bottom.
#pragma once

#include <algorithm>
#include <functional>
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

struct Program {
  std::set<std::string> paths;
  std::set<std::string> standardIncludes;
  Lines code;
};

inline void add(const std::string& path, const Lines& lines, const Loader& load, Program& program) {
  Lines own;
  for (const std::string& line : lines) {
    if (!startsWith(line, "#include")) {
      if (!startsWith(line, "#pragma once")) own.push_back(line);
      continue;
    }
    // A comment straight above an include is about that.
    while (!own.empty() && startsWith(own.back(), "//")) own.pop_back();
    const std::size_t start = line.find_first_of("<\"") + 1;
    const std::string name = line.substr(start, line.find_first_of(">\"", start) - start);
    if (line[start - 1] == '<') {
      program.standardIncludes.insert("#include <" + name + ">");
    } else if (program.paths.insert(name).second) {
      add(name, linesOf(load(name)), load, program);
    }
  }
  constexpr std::size_t kBannerWidth = 100;
  std::string banner = "// ==== " + path + " ";
  banner.resize(std::max(banner.size(), kBannerWidth), '=');
  program.code.insert(program.code.end(), {"", banner});
  program.code.insert(program.code.end(), own.begin(), own.end());
}

// Where a namespace is closed only to be opened again, it stays open.
inline void joinNamespaces(Lines& code) {
  std::string* previous = nullptr;
  for (std::string& line : code) {
    if (line.empty() || startsWith(line, "//")) continue;
    if (previous != nullptr && *previous + " {" == "}  // " + line) *previous = line = "";
    previous = &line;
  }
}

// The main file's opening comment, `notice`, the standard includes, and then each file under a
// banner, after those that it includes.
[[nodiscard]] inline std::string expand(const std::string& mainPath, const std::string& notice,
                                        const Loader& load) {
  const Lines main = linesOf(load(mainPath));
  const auto pastOpening =
      std::find_if(main.begin(), main.end(), [](auto& line) { return line[0] != '/'; });
  Program program;
  add(mainPath, {pastOpening, main.end()}, load, program);
  joinNamespaces(program.code);

  Lines lines(main.begin(), pastOpening);
  lines.push_back(notice);
  lines.insert(lines.end(), program.standardIncludes.begin(), program.standardIncludes.end());
  lines.insert(lines.end(), program.code.begin(), program.code.end());
  const auto areBlank = [](const auto& one, const auto& next) { return (one + next).empty(); };
  lines.erase(std::unique(lines.begin(), lines.end(), areBlank), lines.end());
  std::string text;
  for (const std::string& line : lines) text += line + '\n';
  return text;
}

}  // namespace antenas::packer
