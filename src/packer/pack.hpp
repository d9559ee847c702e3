// Spells a program in as few bytes as it can, so that its sources never have to be terse.
#pragma once

#include <algorithm>
#include <regex>
#include <string>

#include "packer/macros.hpp"
#include "packer/names.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// Drops the words that change nothing in a program of one file which compiles with them: those
// that only guard the programmer, and `inline`.
[[nodiscard]] inline Tokens withoutGuards(const Tokens& code) {
  Tokens kept;
  for (const std::string& token : code) {
    const std::string previous = kept.empty() ? "" : kept.back();
    if (token == ":" && isAmong(previous, {"public", "private"})) {
      kept.pop_back();
    } else if (token == "]]" && previous == "nodiscard" && kept.end()[-2] == "[[") {
      kept.resize(kept.size() - 2);
    } else if (token == "class" && !isAmong(previous, {"<", ","})) {
      kept.emplace_back("struct");
    } else if (token != "explicit" && (token != "inline" || previous == "static")) {
      kept.push_back(token);
    }
  }
  return kept;
}

// After "constexpr int kName = 5;", or the like with a double, the number takes the name's place.
// Not if that is longer, if the name is defined again, or if its address may be taken.
[[nodiscard]] inline Tokens withConstantsInPlace(Tokens code) {
  static const std::regex kConstant(
      R"(constexpr (int k[A-Z]\w*=([\d']+|0x[\dA-F]{1,7})|double k[A-Z]\w*=\d*\.\d+);\n)");
  constexpr int kLength = 6;
  constexpr std::size_t kBytesOfDefinition = 16;
  for (auto start = code.begin(); code.end() - start >= kLength; ++start) {
    const auto end = start + kLength;
    if (*start != "constexpr" || !std::regex_match(join({start, end}), kConstant)) continue;
    const std::string name = start[2];
    const std::string number = start[4];
    const auto isSpecialUse = [&](const std::string& token, const std::string& next) {
      return (token == name && isAmong(next, {"=", "{", "("})) ||
             (isAmong(token, {".", "->", "::", "&"}) && next == name);
    };
    const std::size_t uses = std::count(code.begin(), code.end(), name) - 1;
    if (uses * (number.size() - 1) > kBytesOfDefinition ||
        std::adjacent_find(code.begin(), start, isSpecialUse) != start ||
        std::adjacent_find(end, code.end(), isSpecialUse) != code.end())
      continue;
    code.erase(start != code.begin() && start[-1] == "static" ? start - 1 : start, end);
    std::replace(code.begin(), code.end(), name, number);
    return withConstantsInPlace(code);
  }
  return code;
}

// Drops comments and spaces, shortens names, and defines macros for what repeats. `source` is one
// file that keeps to rules.hpp.
[[nodiscard]] inline std::string pack(const std::string& source) {
  static const std::regex kLeadingZero(R"(^0\.(?=\d))");
  // In every library, <iostream> and <random> bring these.
  static const std::regex kNeedlessInclude("#include <(cstdint|istream|string|utility|vector)>");
  const bool hasBoth = std::regex_search(source, std::regex("<iostream>(\n#.*)*<random>"));
  Tokens includes;
  Tokens code;
  for (const std::string& token : tokenize(source)) {
    if (!startsWith(token, "#include <")) {
      code.push_back(std::regex_replace(token, kLeadingZero, "."));
    } else if (!hasBoth || !std::regex_match(token, kNeedlessInclude)) {
      includes.push_back("#include" + token.substr(token.find('<')));
    }
  }
  return join(includes) + join(withShortNames(withMacros(
                              Numbering(withConstantsInPlace(withoutGuards(code))).run())));
}

}  // namespace antenas::packer
