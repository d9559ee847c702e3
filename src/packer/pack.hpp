// Spells a program in as few bytes as it can, so that its sources never have to be terse.
#pragma once

#include <algorithm>
#include <regex>
#include <string>

#include "packer/brackets.hpp"
#include "packer/macros.hpp"
#include "packer/names.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// Drops what only serves warnings or a program of several files, and what `struct` says by itself.
[[nodiscard]] inline Tokens withoutNeedlessWords(const Tokens& code) {
  Tokens kept;
  Brackets brackets;
  const auto endsWith = [&](unsigned back, const Tokens& words) {
    return kept.size() >= back && std::equal(words.begin(), words.end(), kept.end() - back);
  };
  for (const std::string& token : code) {
    if (!startsWith(token, "#pragma GCC diagnostic")) kept.push_back(token);
    if (endsWith(3, {"[[", "nodiscard", "]]"})) kept.resize(kept.size() - 3);
    if (endsWith(2, {"inline"}) && token != "namespace" && brackets.inNamespace())
      kept.erase(kept.end() - 2);
    if (endsWith(5, {"class"}) && endsWith(3, {"{", "public", ":"})) {
      kept.end()[-5] = "struct";
      kept.resize(kept.size() - 2);
    }
    brackets.pass(token);
  }
  return kept;
}

// After "constexpr int kName = 5;", or the like with a double, the number takes the name's place if
// that is shorter. Only if each use is an operand, where nothing can tell a number from a variable.
[[nodiscard]] inline Tokens withConstantsInPlace(Tokens code) {
  static const std::regex kConstant(
      R"([;{}:](static )?constexpr (int k\w+=([\d']+|0x\w{1,7})|double k\w+=\d*\.\d+);\n)");
  constexpr std::size_t kBytesOfDefinition = 14;
  constexpr std::string_view kSigns = " + - * / % < > <= >= == != ";
  code.insert(code.begin(), 2, ";");
  for (auto start = code.begin(); code.end() - start >= 6; ++start) {
    const auto end = start + 6;
    const auto first = *start == "constexpr" && start[-1] == "static" ? start - 1 : start;
    if (*start != "constexpr" || !std::regex_match(join({first - 1, end}), kConstant)) continue;
    const std::string name = start[2];
    const std::string number = start[4];
    const auto canTell = [&](const std::string& use) {
      if (use != name) return use[0] == '#' && use.find(name) != std::string::npos;
      return isAmong((&use)[-1], {".", "->", "::", "&"}) || (&use)[1] == "=" ||
             !(isListed((&use)[-1], kSigns) || isListed((&use)[1], kSigns));
    };
    const std::size_t uses = std::count(code.begin(), code.end(), name) - 1;
    if (uses * (number.size() - 1) > kBytesOfDefinition ||
        std::any_of(code.begin(), start, canTell) || std::any_of(end, code.end(), canTell))
      continue;
    start = code.erase(first, end) - 1;
    std::replace(code.begin(), code.end(), name, number);
  }
  return {code.begin() + 2, code.end()};
}

// Drops comments and spaces, shortens names, and defines macros for what repeats. `source` is one
// file that keeps to rules.hpp.
[[nodiscard]] inline std::string pack(const std::string& source) {
  static const std::regex kLeadingZero(R"(^0\.(?=\d))");
  // In every library, <iostream> and <random> bring these.
  static const std::regex kNeedlessInclude("#include <(cstdint|istream|string|utility|vector)>");
  const bool hasBoth = std::regex_search(source, std::regex("<iostream>(\n#.*)*<random>"));
  Tokens opening;  // Up to the last include, which no macro of ours may reach.
  Tokens code;
  for (const std::string& token : tokenize(source)) {
    if (!startsWith(token, "#include <")) {
      code.push_back(std::regex_replace(token, kLeadingZero, "."));
    } else if (!hasBoth || !std::regex_match(token, kNeedlessInclude)) {
      opening.insert(opening.end(), code.begin(), code.end());
      opening.push_back("#include" + token.substr(token.find('<')));
      code.clear();
    }
  }
  code = Numbering(withConstantsInPlace(withoutNeedlessWords(code))).run();
  return join(opening) + join(withShortNames(withMacros(code)));
}

}  // namespace antenas::packer
