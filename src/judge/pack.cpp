#include "judge/pack.hpp"

#include <algorithm>
#include <set>
#include <string_view>

#include "judge/names.hpp"
#include "judge/tokens.hpp"

namespace antenas {
namespace {

struct Program {
  std::set<std::string> expandedFiles;
  std::set<std::string> standardIncludes;
  Tokens code;
};

void expand(const std::string& path, const Loader& load, Program& program) {
  constexpr std::string_view kOwnInclude = "#include \"";
  if (!program.expandedFiles.insert(path).second) return;
  for (const std::string& token : tokenize(load(path))) {
    if (token.rfind(kOwnInclude, 0) == 0) {
      expand(token.substr(kOwnInclude.size(), token.size() - kOwnInclude.size() - 1), load,
             program);
    } else if (token.rfind("#include ", 0) == 0) {
      program.standardIncludes.insert("#include" + token.substr(token.find('<')));
    } else if (token != "#pragma once") {
      program.code.push_back(token);
    }
  }
  program.standardIncludes.erase("#include<cassert>");
}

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
// programmer.
Tokens simplified(const Tokens& code) {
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
    } else if (*token == "assert" || startsWith(usingNamespace)) {
      token = std::find(token, code.end() - 1, ";");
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
        const Tokens borders = {";", "{", "}", ":"};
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

}  // namespace

std::string pack(const std::string& mainPath, const Loader& load) {
  Program program;
  expand(mainPath, load, program);
  return join({program.standardIncludes.begin(), program.standardIncludes.end()}) +
         join(withShortNames(withoutUnusedFunctions(simplified(program.code))));
}

}  // namespace antenas
