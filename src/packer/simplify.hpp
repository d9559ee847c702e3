// Rewrites a whole program in fewer tokens, without changing what it does.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

[[nodiscard]] Tokens simplified(const Tokens& code);

}  // namespace antenas
