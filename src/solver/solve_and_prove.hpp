// The solver as our own programs run it. It is compiled once for all of them.
#pragma once

#include <cstdint>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/solve.hpp"

namespace antenas {

[[nodiscard]] Solution solveAndProve(const City& city, std::uint64_t seed, Budget& budget);

}  // namespace antenas
