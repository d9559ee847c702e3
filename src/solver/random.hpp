// Randomness that is the same in every standard library, as distributions and std::shuffle are not.
#pragma once

#include <cstdint>
#include <random>

namespace antenas {

using Random = std::mt19937_64;

constexpr std::uint64_t kDefaultSeed = 1;

template <class Generator>
[[nodiscard]] int below(int limit, Generator& random) {
  return int(random() % limit);
}

}  // namespace antenas
