// Spells a program in as few bytes as it can, so that its sources never have to be terse.
#pragma once

#include <algorithm>
#include <regex>
#include <string>

#include "packer/const_locals.hpp"
#include "packer/constants.hpp"
#include "packer/namespaces.hpp"
#include "packer/needless.hpp"
#include "packer/scopes.hpp"
#include "packer/shorten.hpp"
#include "packer/statements.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {

// A source, split after its last include, which no macro of ours may reach.
struct Halves {
  Tokens opening;
  Tokens code;
};

[[nodiscard]] inline Halves splitAtIncludes(const std::string& source) {
  // In every library, <iostream> and <random> bring these.
  static const std::regex kNeedlessInclude(
      "#include <(cstdint|istream|numeric|string|utility|vector)>");
  const bool hasBoth = std::regex_search(source, std::regex("<iostream>(\n#.*)*<random>"));
  Halves halves;
  for (const std::string& token : tokenize(source)) {
    if (!startsWith(token, "#include <")) {
      halves.code.push_back(token);
    } else if (!hasBoth || !std::regex_match(token, kNeedlessInclude)) {
      halves.opening.insert(halves.opening.end(), halves.code.begin(), halves.code.end());
      halves.opening.push_back("#include" + token.substr(token.find('<')));
      halves.code.clear();
    }
  }
  return halves;
}

// `source` is one file that keeps to rules.hpp. Each seed gives another spelling, of about the same
// size.
[[nodiscard]] inline std::string pack(const std::string& source, int seed = 1) {
  auto [opening, code] = splitAtIncludes(source);
  code.insert(code.begin(), kMargin, ";");
  code.insert(code.end(), kMargin, ";");
  code = withoutIdleFunctions(withoutNeedlessWords(code));
  code = withConstantsInPlace(withShortLiterals(code));
  code = withoutNeedlessExplicit(withoutAccessLabels(code));
  code = ConstDropper(code).run();

  ScopeFinder finder(code);
  const bool mayMixNamespaces =
      finder.isSelfContained() && std::all_of(opening.begin(), opening.end(), isDirective);
  const Rivals rivals = finder.markOwnNames();
  // ScopeFinder would miss the names after a comma, so this comes after it.
  code = withoutNeedlessBraces(withJoinedDeclarations(code));
  if (mayMixNamespaces) code = usingNamespaceStd(withoutOwnNamespace(code));
  code = {code.begin() + kMargin, code.end() - kMargin};
  return join(opening) + join(shortened(code, rivals, seed));
}

}  // namespace antenas::packer
