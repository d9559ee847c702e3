// What the standard containers lack.
#pragma once

namespace antenas {

// Indices and counts are int throughout.
template <class Container>
[[nodiscard]] int sizeOf(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace antenas
