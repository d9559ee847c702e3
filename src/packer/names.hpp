// Gives a program's names one or two letters each.
#pragma once

#include <string>

#include "packer/tokens.hpp"

namespace antenas {

// Not a keyword, and not of the library or the compiler.
[[nodiscard]] bool isOwnName(const std::string& token);

// Renames the program's own names, and starts it with a #define for each standard name that is used
// often enough to pay for one. `code` has no namespaces of its own.
[[nodiscard]] Tokens withShortNames(const Tokens& code);

}  // namespace antenas
