// Finds which of a program's own names can meet, and so must be spelled differently.
#pragma once

#include <map>
#include <set>
#include <string>

#include "packer/tokens.hpp"

namespace antenas {

// The top level is a scope, as are the members of each struct there, and each function.
using Scopes = std::set<int>;

struct ScopedCode {
  Tokens code;                           // The locals of each function have names of their own.
  std::map<std::string, Scopes> scopes;  // Of every own name. Two meet if they have one in common.
};

// `code` has no namespaces, its classes are structs, and its standard names are whole.
[[nodiscard]] ScopedCode findScopes(Tokens code);

}  // namespace antenas
