#include "packer/statements.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "packer/standard.hpp"

namespace antenas {
namespace {

// The type, if a variable is declared here that is no pointer or reference. Else nothing.
Tokens declaredType(Place start, const Tokens& code) {
  const auto end = std::find_if(start, code.end(), [](const std::string& token) {
    return !isName(token) && token.rfind("std::", 0) != 0 && token != "<" && token != ">";
  });
  const std::set<std::string> noTypes = {"auto", "do", "else", "return", "using"};
  if (end - start < 2 || end == code.end() || (*end != "=" && *end != ";") || !isOwnName(end[-1]) ||
      noTypes.count(*start) > 0) {
    return {};
  }
  return {start, end - 1};
}

// Whether the braces at `opener` hold one statement of an if or a loop, and can go. Any "else" in
// or after them could change its "if".
bool isNeedlessBlock(Place opener, const Tokens& code) {
  if (*opener != "{" || opener == code.begin() || opener[-1] != ")") return false;
  auto keyword = opener - 1;
  for (int depth = -1; depth < 0;) depth += nesting(*--keyword);
  if (keyword == code.begin()) return false;
  if (keyword[-1] != "if" && keyword[-1] != "for" && keyword[-1] != "while") return false;

  const auto closer = pastCloser(opener, code.end()) - 1;
  if (closer + 1 != code.end() && closer[1] == "else") return false;
  for (auto token = opener + 1; token < closer;) {
    if (*token == "else" || token->front() == '#') return false;
    const bool mayEndStatement = *token == ";" || *token == "{";
    token = nesting(*token) > 0 ? pastCloser(token, closer) : token + 1;
    if (mayEndStatement && (token == closer || *token != ";")) return token == closer;
  }
  return false;
}

}  // namespace

Tokens withJoinedDeclarations(const Tokens& code) {
  Tokens joined;
  Tokens type;  // Of the statement so far.
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (joined.empty() || joined.back() == ";" || joined.back() == "{" || joined.back() == "}") {
      const Tokens former = std::exchange(type, declaredType(token, code));
      if (!type.empty() && type == former && joined.back() == ";") {
        joined.back() = ",";
        token += static_cast<std::ptrdiff_t>(type.size());
      }
    }
    joined.push_back(*token);
  }
  return joined;
}

Tokens withoutNeedlessBraces(const Tokens& code) {
  std::set<Place> closers;
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (isNeedlessBlock(token, code)) {
      closers.insert(pastCloser(token, code.end()) - 1);
    } else if (closers.count(token) == 0) {
      kept.push_back(*token);
    }
  }
  return kept;
}

}  // namespace antenas
