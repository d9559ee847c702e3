// Writes a program without its own namespace, and without most of its "std::".
#pragma once

#include <algorithm>
#include <set>
#include <string>

#include "packer/brackets.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// If all but main() stands in one namespace, which main() uses, and nothing else names it.
[[nodiscard]] inline Tokens withoutOwnNamespace(Tokens code) {
  const auto opening = code.begin() + kMargin;
  if (*opening != "namespace" || opening[2] != "{") return code;
  const auto end = closing(opening + 2);
  const Tokens mainStart = {"int", "main", "(", ")", "{", "using", "namespace", opening[1], ";"};
  const auto [unmatched, pastUsing] =
      std::mismatch(mainStart.begin(), mainStart.end(), end + 1, code.end());
  if (unmatched != mainStart.end() || std::count(code.begin(), code.end(), opening[1]) > 2 ||
      closing(end + 5)[1] != ";")
    return code;
  code.erase(pastUsing - 4, pastUsing);
  code.erase(end);
  code.erase(opening, opening + 3);
  return code;
}

[[nodiscard]] inline Tokens usingNamespaceStd(const Tokens& code) {
  constexpr int kUsesThatPay = 8;
  if (std::count(code.begin(), code.end(), "std") < kUsesThatPay) return code;
  // Clang warns of these without their "std::". Any other that stands alone could hide its twin.
  std::set<std::string> staysQualified = {"move", "forward"};
  for (auto token = code.begin() + 1; token != code.end(); ++token) {
    if (!isAccess(token)) staysQualified.insert(*token);
  }
  Tokens shorter;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token == "std" && !isAccess(token) && token[1] == "::" &&
        staysQualified.count(token[2]) == 0)
      token += 2;
    shorter.push_back(*token);
  }
  shorter.insert(shorter.begin() + kMargin, {"using", "namespace", "std", ";"});
  return shorter;
}

}  // namespace antenas::packer
