#include "packer/simplify.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "packer/names.hpp"

namespace antenas {
namespace {

using Place = Tokens::const_iterator;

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

// With "constexpr T name = 5;" and one use of the name, that use becomes T(5).
Tokens withConstantsInPlace(const Tokens& code) {
  constexpr int kDefinitionLength = 6;
  std::map<std::string, Tokens> values;
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token == "constexpr" && code.end() - token >= kDefinitionLength && token[3] == "=" &&
        token[5] == ";" && !isName(token[4]) &&
        std::count(code.begin(), code.end(), token[2]) == 2) {
      values[token[2]] = {token[1], "(", token[4], ")"};
      if (!kept.empty() && kept.back() == "static") kept.pop_back();
      token += kDefinitionLength - 1;
    } else {
      kept.push_back(*token);
    }
  }
  // Only now, as a class may use a constant above its definition.
  Tokens result;
  for (const std::string& token : kept) {
    const Tokens pieces = values.count(token) > 0 ? values[token] : Tokens{token};
    result.insert(result.end(), pieces.begin(), pieces.end());
  }
  return result;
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
  return withConstantsInPlace(withoutUnusedFunctions(withAllPublic(withoutGuards(code))));
}

}  // namespace antenas
