// Drops the functions and structs that a program never names, and the calls of methods that do no
// work.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// Also drops what only dropped code named. `code` has no namespaces.
[[nodiscard]] Tokens withoutUnused(Tokens code);

}  // namespace antenas
