// Drops the functions that a program never names.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// Also those that only dropped ones named. `code` has no namespaces.
[[nodiscard]] Tokens withoutUnused(Tokens code);

}  // namespace antenas
