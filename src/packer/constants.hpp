// Spells numbers shortly, and puts them in the place of their names.
#pragma once

#include <algorithm>
#include <regex>
#include <string>
#include <string_view>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// Each keeps its value and its type.
[[nodiscard]] inline Tokens withShortLiterals(const Tokens& code) {
  static const std::regex kSeparated(R"(\d[\w.]*'[\w.']*)");
  static const std::regex kHexadecimalInt("0x[0-9A-Fa-f]{1,7}");
  static const std::regex kLeadingZero(R"(^0\.(?=\d))");
  Tokens shorter;
  for (std::string token : code) {
    if (isAmong(token, {"true", "false"})) {
      shorter.insert(shorter.end(), {"!", token == "true" ? "0" : "1"});
      continue;
    }
    if (std::regex_match(token, kSeparated))
      token.erase(std::remove(token.begin(), token.end(), '\''), token.end());
    if (std::regex_match(token, kHexadecimalInt))
      token = std::to_string(std::stoi(token, nullptr, 16));
    shorter.push_back(std::regex_replace(token, kLeadingZero, "."));
  }
  return shorter;
}

// Whether the name stands where nothing can tell a number from a variable.
[[nodiscard]] inline bool isOperand(Place name) {
  constexpr std::string_view kSigns = " + - * / % < > <= >= == != ";
  if (isAccess(name) || name[-1] == "&" || name[1] == "=") return false;
  return isListed(name[-1], kSigns) || isListed(name[1], kSigns);
}

// Whether it is the first argument of a function of the program's own that takes a number by value.
[[nodiscard]] inline bool isPassedByValue(const Tokens& code, Place name) {
  if (name[-1] != "(" || !isAmong(name[1], {",", ")"})) return false;
  const std::string& callee = name[-2];
  if (!isIdentifier(callee) || isAccess(name - 2) || isIdentifier(name[-3])) return false;
  int definitions = 0;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token != callee) continue;
    if (token[1] != "(") return false;
    if (!isDefinition(token)) continue;
    if (!isAmong(token[2], {"int", "double"}) || !isIdentifier(token[3])) return false;
    ++definitions;
  }
  return definitions == 1;
}

[[nodiscard]] inline bool mayBeInPlace(const Tokens& code, Place declared) {
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (isDirectiveWith(*token, *declared)) return false;
    const bool isUse = *token == *declared && token != declared;
    if (isUse && !isOperand(token) && !isPassedByValue(code, token)) return false;
  }
  return true;
}

// After "constexpr int kName = 5;", or the like with a double, the number takes the name's place if
// that is shorter and nothing can tell.
[[nodiscard]] inline Tokens withConstantsInPlace(Tokens code) {
  static const std::regex kConstant(
      R"([;{}:](static )?constexpr (int k\w+=\d{1,10}|double k\w+=\d*\.\d+);\n)");
  constexpr int kTokensOfDefinition = 6;
  constexpr std::size_t kBytesOfDefinition = 14;
  for (auto start = code.begin(); code.end() - start >= kTokensOfDefinition; ++start) {
    if (*start != "constexpr") continue;
    const auto first = start[-1] == "static" ? start - 1 : start;
    const auto end = start + kTokensOfDefinition;
    if (!std::regex_match(join({first - 1, end}), kConstant)) continue;
    const std::string name = start[2];
    const std::string number = start[4];
    const std::size_t uses = std::count(code.begin(), code.end(), name) - 1;
    if (uses * (number.size() - 1) > kBytesOfDefinition || !mayBeInPlace(code, start + 2)) continue;
    start = code.erase(first, end) - 1;
    std::replace(code.begin(), code.end(), name, number);
  }
  return code;
}

}  // namespace antenas::packer
