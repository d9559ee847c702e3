// Gives a program's own names one or two letters each.
#pragma once

#include <string>

#include "packer/tokens.hpp"

namespace antenas {

// A stand-in for a name that has no spelling yet. It is no name of the language or its library.
[[nodiscard]] std::string placeholder(int number);
[[nodiscard]] bool isPlaceholder(const std::string& token);

// Replaces each own name by a placeholder, which names share if they never meet.
// `code` has no namespaces, its classes are structs, and its standard names are whole.
[[nodiscard]] Tokens withPlaceholders(const Tokens& code);

// Spells the placeholders: the most used get the shortest names.
[[nodiscard]] Tokens withShortNames(const Tokens& code);

}  // namespace antenas
