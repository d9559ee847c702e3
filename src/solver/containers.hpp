// What the standard containers and algorithms lack.
#pragma once

#include <numeric>
#include <vector>

namespace antenas {

// Indices and counts are int throughout.
template <class Container>
[[nodiscard]] int sizeOf(const Container& container) {
  return int(container.size());
}

// A counting sort, for keys from 0 to `largestKey`. O(items + largestKey).
template <class Items, class KeyOf>
[[nodiscard]] Items sortedBy(const Items& items, int largestKey, KeyOf keyOf) {
  std::vector<int> ends(largestKey + 1);
  for (const auto item : items) ++ends[keyOf(item)];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  Items sorted = items;
  for (const auto item : items) sorted[--ends[keyOf(item)]] = item;
  return sorted;
}

}  // namespace antenas
