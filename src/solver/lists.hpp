// Many short lists of numbers in one array (compressed sparse rows).
#pragma once

#include <vector>

#include "solver/containers.hpp"

namespace antenas {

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
