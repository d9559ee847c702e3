#include "packer/simplify.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "city/characters.hpp"
#include "packer/standard.hpp"

namespace antenas {
namespace {

// Just past the bracket that closes the one at `opener`.
Place pastCloser(Place opener, Place end) {
  int depth = 0;
  do {
    depth += nesting(*opener++);
  } while (depth > 0 && opener != end);
  return opener;
}

// As in "const int count = ...". A reference or a pointer keeps its const, which can matter.
bool isConstOfValue(Place token, const Tokens& code) {
  if (*token != "const" || (token != code.begin() && token[-1] == "static")) return false;
  const Tokens stops = {"=", ":", "&", "*", "{", ";", "(", ")"};
  const auto next = std::find_first_of(token, code.end(), stops.begin(), stops.end());
  return next != code.end() && (*next == "=" || *next == ":");
}

// Drops what means nothing to a program of one file: namespaces, and words that only guard the
// programmer. A static_cast<T>(x) becomes T(x).
Tokens withoutGuards(const Tokens& code) {
  const Tokens nodiscard = tokenize("[[nodiscard]]");
  const Tokens usingNamespace = tokenize("using namespace");
  Tokens kept;
  int depth = 0;  // Without namespaces, so a brace that would take it below 0 closes one.
  for (auto token = code.begin(); token < code.end(); ++token) {
    const auto startsWith = [&](const Tokens& phrase) {
      return std::mismatch(phrase.begin(), phrase.end(), token, code.end()).first == phrase.end();
    };
    if (startsWith(nodiscard)) {
      token += static_cast<std::ptrdiff_t>(nodiscard.size()) - 1;
    } else if (*token == "assert" || *token == "static_assert" || startsWith(usingNamespace)) {
      token = std::find(token, code.end() - 1, ";");
    } else if (*token == "static_cast") {
      const auto typeEnd = std::find(token, code.end() - 1, ">");
      kept.insert(kept.end(), token + 2, typeEnd);
      token = typeEnd;
    } else if (*token == "namespace") {
      token = std::find(token, code.end() - 1, "{");
    } else if (*token != "inline" && *token != "explicit" && !isConstOfValue(token, code) &&
               depth + nesting(*token) >= 0) {
      depth += nesting(*token);
      kept.push_back(*token);
    }
  }
  return kept;
}

// Drops each function whose name stands nowhere but in its definition.
Tokens withoutUnusedFunctions(const Tokens& code) {
  Tokens kept;
  for (auto token = code.begin(); token != code.end();) {
    if (isOwnName(*token) && std::count(code.begin(), code.end(), *token) == 1 &&
        token + 1 != code.end() && token[1] == "(") {
      auto body = pastCloser(token + 1, code.end());
      if (body != code.end() && *body == "const") ++body;
      if (body != code.end() && *body == "{") {
        const Tokens borders = {";", "{", "}"};
        kept.erase(
            std::find_first_of(kept.rbegin(), kept.rend(), borders.begin(), borders.end()).base(),
            kept.end());
        token = pastCloser(body, code.end());
        continue;
      }
    }
    kept.push_back(*token++);
  }
  return kept;
}

bool isDefinedOnce(const std::string& name, const Tokens& code) {
  const Tokens definition = {name, "="};
  const auto first = std::search(code.begin(), code.end(), definition.begin(), definition.end());
  return std::search(first + 1, code.end(), definition.begin(), definition.end()) == code.end();
}

// `literal` as a value of `type`: with a cast, unless it has that type already.
Tokens valueOf(const std::string& type, const std::string& literal) {
  std::string ownType = literal.find('.') == std::string::npos ? "int" : "double";
  if (literal.back() == 'F') ownType = "float";
  return type == ownType ? Tokens{literal} : Tokens{type, "(", literal, ")"};
}

// With "constexpr T name = 5;" and no other constant of that name, each use becomes the value,
// where that is shorter.
Tokens withConstantsInPlace(const Tokens& code) {
  constexpr int kDefinitionLength = 6;
  constexpr std::size_t kDefinitionBytes = 16;
  std::map<std::string, Tokens> values;
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token == "constexpr" && code.end() - token >= kDefinitionLength && token[3] == "=" &&
        token[5] == ";" && isDigit(token[4][0])) {
      const Tokens value = valueOf(token[1], token[4]);
      const std::size_t uses = std::count(code.begin(), code.end(), token[2]) - 1;
      if (isDefinedOnce(token[2], code) &&
          uses * join(value).size() < kDefinitionBytes + 3 * uses) {
        values[token[2]] = value;
        if (!kept.empty() && kept.back() == "static") kept.pop_back();
        token += kDefinitionLength - 1;
        continue;
      }
    }
    kept.push_back(*token);
  }
  return replaced(kept, values);  // Only now, as a class may use a constant above its definition.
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

// 0.5 becomes .5, and 1'000 becomes 1000.
Tokens withShortNumbers(Tokens code) {
  for (std::string& token : code) {
    if (!isDigit(token[0])) continue;
    token.erase(std::remove(token.begin(), token.end(), '\''), token.end());
    if (token.size() > 2 && token.rfind("0.", 0) == 0) token.erase(0, 1);
  }
  return code;
}

// Every class becomes a struct, with no "public:" or "private:".
Tokens withAllPublic(const Tokens& code) {
  Tokens kept;
  for (const std::string& token : code) {
    const std::string previous = kept.empty() ? "" : kept.back();
    if (token == ":" && (previous == "public" || previous == "private")) {
      kept.pop_back();
    } else {
      const bool isTemplateParameter = previous == "<" || previous == ",";
      kept.push_back(token == "class" && !isTemplateParameter ? "struct" : token);
    }
  }
  return kept;
}

}  // namespace

Tokens simplified(const Tokens& code) {
  const Tokens used = withoutUnusedFunctions(withAllPublic(withoutGuards(code)));
  return withShortNumbers(withoutNeedlessBraces(withConstantsInPlace(used)));
}

}  // namespace antenas
