#include "packer/simplify.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "city/characters.hpp"
#include "packer/standard.hpp"
#include "packer/statements.hpp"
#include "packer/unused.hpp"

namespace antenas {
namespace {

// As in "const int count = ...". A reference or a pointer keeps its const, which can matter.
bool isConstOfValue(Place token, const Tokens& code) {
  if (*token != "const" || (token != code.begin() && token[-1] == "static")) return false;
  const Tokens stops = {"=", ":", "&", "*", "{", ";", "(", ")"};
  const auto next = std::find_first_of(token, code.end(), stops.begin(), stops.end());
  return next != code.end() && (*next == "=" || *next == ":");
}

// Drops what means nothing to a program of one file: namespaces, and words that only guard the
// programmer. A static_cast<T>(x) becomes T(x), and a reinterpret_cast (T)(x).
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
    } else if (*token == "reinterpret_cast") {
      const auto typeEnd = std::find(token, code.end() - 1, ">");
      kept.emplace_back("(");
      kept.insert(kept.end(), token + 2, typeEnd);
      kept.emplace_back(")");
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

bool isDefinedOnce(const std::string& name, const Tokens& code) {
  const Tokens definition = {name, "="};
  const auto first = std::search(code.begin(), code.end(), definition.begin(), definition.end());
  return std::search(first + 1, code.end(), definition.begin(), definition.end()) == code.end();
}

// `literal` as a value of `type`: with a cast, unless it has that type already.
Tokens valueOf(const std::string& type, const std::string& literal) {
  std::string ownType = literal.find('.') == std::string::npos ? "int" : "double";
  if (ownType == "double" && literal.back() == 'F') ownType = "float";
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

// 0.5 becomes .5, 1'000 becomes 1000, 0xFF becomes 255, and truth values become numbers.
Tokens withShortLiterals(Tokens code) {
  for (std::string& token : code) {
    if (!isDigit(token[0])) continue;
    token.erase(std::remove(token.begin(), token.end(), '\''), token.end());
    if (token.size() > 2 && token.rfind("0.", 0) == 0) token.erase(0, 1);
    if (token.size() <= 6 && token.rfind("0x", 0) == 0)
      token = std::to_string(std::stoi(token, nullptr, 16));
  }
  return replaced(code, {{"bool", {"int"}}, {"false", {"0"}}, {"true", {"1"}}});
}

// "16 / 2" becomes "8", and likewise a product, where no neighbour binds as tightly.
Tokens withProductsWorkedOut(const Tokens& code) {
  const auto isSmallNumber = [](const std::string& token) {
    return token.size() <= 4 && token[0] != '0' && std::all_of(token.begin(), token.end(), isDigit);
  };
  const std::set<std::string> looser = {"(", ",", "<", "="};
  Tokens kept;
  for (const std::string& token : code) {
    const auto end = kept.end();
    if (kept.size() < 3 || looser.count(end[-3]) == 0 || !isSmallNumber(end[-2]) ||
        (end[-1] != "*" && end[-1] != "/") || !isSmallNumber(token)) {
      kept.push_back(token);
      continue;
    }
    const int left = std::stoi(end[-2]);
    end[-2] = std::to_string(end[-1] == "*" ? left * std::stoi(token) : left / std::stoi(token));
    kept.pop_back();
  }
  return kept;
}

// A copy does what a move does.
Tokens withoutMoves(Tokens code) {
  for (auto token = code.cbegin(); token != code.cend(); ++token) {
    if (*token != "std::move") continue;
    code.erase(pastCloser(token + 1, code.cend()) - 1);
    token = code.erase(token, token + 2);
  }
  return code;
}

// With "using Name = Other;", each use of the name becomes the other.
Tokens withoutSynonyms(const Tokens& code) {
  constexpr int kDefinitionLength = 5;
  std::map<std::string, Tokens> meanings;
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token == "using" && code.end() - token >= kDefinitionLength && token[4] == ";" &&
        isOwnName(token[3])) {
      meanings[token[1]] = {token[3]};
      token += kDefinitionLength - 1;
    } else {
      kept.push_back(*token);
    }
  }
  return replaced(kept, meanings);
}

// Only a static member needs the longer word.
Tokens withConstForConstexpr(Tokens code) {
  for (std::size_t index = 0; index < code.size(); ++index) {
    if (code[index] == "constexpr" && (index == 0 || code[index - 1] != "static"))
      code[index] = "const";
  }
  return code;
}

// "static" only matters to a method that is called on its type.
Tokens withoutStaticMethods(const Tokens& code) {
  const Tokens stops = {"(", "=", ";", "{"};
  Tokens kept;
  for (auto token = code.begin(); token != code.end(); ++token) {
    if (*token == "static") {
      const auto stop = std::find_first_of(token, code.end() - 1, stops.begin(), stops.end());
      const Tokens call = {"::", stop[-1]};
      if (*stop == "(" &&
          std::search(code.begin(), code.end(), call.begin(), call.end()) == code.end())
        continue;
    }
    kept.push_back(*token);
  }
  return kept;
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

Tokens simplified(Tokens code) {
  code = withoutStaticMethods(withoutUnused(withAllPublic(withoutGuards(code))));
  code = withConstForConstexpr(withConstantsInPlace(withoutSynonyms(withoutMoves(code))));
  return withoutNeedlessBraces(
      withJoinedDeclarations(withProductsWorkedOut(withShortLiterals(code))));
}

}  // namespace antenas
