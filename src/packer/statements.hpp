// Writes declarations and blocks with fewer tokens.
#pragma once

#include <algorithm>
#include <string>

#include "packer/brackets.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// The ";" that ends the statement at `start`, or the bracket or directive that comes before it.
template <class Iterator>
[[nodiscard]] Iterator statementEnd(Iterator start) {
  while (!isAmong(*start, {";", ")", "}"}) && !isDirective(*start)) start = closing(start) + 1;
  return start;
}

// The type of the variable that is declared here, if it is one word, or that and "const".
[[nodiscard]] inline Tokens typeOfVariable(Place start) {
  const auto word = *start == "const" ? start + 1 : start;
  const bool isType = isIdentifier(*word) || (isListed(*word, kBuiltInTypes) && *word != "auto");
  const auto name = word[1] == "&" && *start == "const" ? word + 2 : word + 1;
  if (!isType || !isIdentifier(*name) || !isAmong(name[1], {";", "=", "{"})) return {};
  return {start, word + 1};
}

// "int one; int other;" becomes "int one, other;".
[[nodiscard]] inline Tokens withJoinedDeclarations(Tokens code) {
  for (auto start = code.begin() + 1; start != code.end(); ++start) {
    if (*start == "(" && isAmong(start[-1], {"for", "if", "switch"})) start = closing(start);
    if (!isAmong(start[-1], {";", "{", "}"}) || *start == ";") continue;
    const Tokens type = typeOfVariable(start);
    if (type.empty()) continue;
    for (auto end = statementEnd(start); *end == ";" && typeOfVariable(end + 1) == type;) {
      *end = ",";
      end = statementEnd(code.erase(end + 1, end + 1 + static_cast<int>(type.size())));
    }
  }
  return code;
}

// Whether the block holds one statement, which has none inside it.
[[nodiscard]] inline bool holdsOneStatement(Place open) {
  const auto end = statementEnd(open + 1);
  return *end == ";" && end[1] == "}" &&
         !isAmong(open[1], {"{", "if", "for", "while", "do", "switch", "try", "[["}) &&
         open[2] != ":" && open[1] != "case";
}

[[nodiscard]] inline Tokens withoutNeedlessBraces(Tokens code) {
  for (auto keyword = code.begin(); keyword != code.end(); ++keyword) {
    const bool hasCondition = isAmong(*keyword, {"if", "for", "while"}) && keyword[1] == "(";
    if (!hasCondition && !isAmong(*keyword, {"else", "do"})) continue;
    const auto open = hasCondition ? closing(keyword + 1) + 1 : keyword + 1;
    if (*open != "{" || !holdsOneStatement(open)) continue;
    code.erase(closing(open));
    code.erase(open);
  }
  return code;
}

}  // namespace antenas::packer
