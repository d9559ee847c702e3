// Says the same in fewer statements and braces.
#pragma once

#include "packer/tokens.hpp"

namespace antenas {

// "int one; int two = 2;" becomes "int one, two = 2;".
[[nodiscard]] Tokens withJoinedDeclarations(const Tokens& code);

// "if (ready) { go(); }" becomes "if (ready) go();".
[[nodiscard]] Tokens withoutNeedlessBraces(const Tokens& code);

}  // namespace antenas
