// Tells the names of the language and its library from a program's own.
#pragma once

#include <string>

#include "packer/tokens.hpp"

namespace antenas {

// Not a keyword, and not of the library or the compiler.
[[nodiscard]] bool isOwnName(const std::string& token);

// Makes one token of each "std::name::name".
[[nodiscard]] Tokens withStandardNamesWhole(const Tokens& code);

// Drops "std::" from such tokens wherever "using namespace std" means the same.
[[nodiscard]] Tokens withoutStd(Tokens code);

}  // namespace antenas
