// Defines a macro for each run of tokens that is repeated often enough to pay for one.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// Greedy: the run that saves most comes first, and later runs may hold earlier macros. The macros'
// names are placeholders, as those of `code` must be.
[[nodiscard]] Tokens withMacros(Tokens code);

}  // namespace antenas
