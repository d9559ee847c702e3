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

// Many short lists of numbers in one array (compressed sparse rows).
struct Lists {
  struct List {
    const int* front;
    const int* pastBack;

    [[nodiscard]] const int* begin() const { return front; }
    [[nodiscard]] const int* end() const { return pastBack; }
    [[nodiscard]] int size() const { return int(pastBack - front); }
  };

  [[nodiscard]] int size() const { return sizeOf(starts) - 1; }

  List operator[](int index) const {
    return {items.data() + starts[index], items.data() + starts[index + 1]};
  }

  // A list is built by adding its items, then ending it.
  void add(int item) { items.push_back(item); }
  void endList() { starts.push_back(sizeOf(items)); }

  std::vector<int> starts{0};
  std::vector<int> items;
};

}  // namespace antenas
