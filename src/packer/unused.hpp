// Drops the functions and structs that a program never names.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// Also those that only dropped ones named. `code` has no namespaces, and its classes are structs.
[[nodiscard]] Tokens withoutUnused(Tokens code);

}  // namespace antenas
