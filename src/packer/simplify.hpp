// Rewrites a whole program in fewer tokens, without changing what it does.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// The standard names of `code` are whole.
[[nodiscard]] Tokens simplified(Tokens code);

}  // namespace antenas
