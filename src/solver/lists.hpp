// Many short lists of numbers in one array (compressed sparse rows).
#pragma once

#include <numeric>
#include <vector>

#include "solver/containers.hpp"

namespace antenas {

class Lists {
 public:
  struct List {
    const int* front;
    const int* pastBack;

    [[nodiscard]] const int* begin() const { return front; }
    [[nodiscard]] const int* end() const { return pastBack; }
    [[nodiscard]] int size() const { return static_cast<int>(pastBack - front); }
  };

  [[nodiscard]] int size() const { return sizeOf(starts_) - 1; }
  [[nodiscard]] int itemCount() const { return sizeOf(items_); }

  List operator[](int index) const {
    return {items_.data() + starts_[index], items_.data() + starts_[index + 1]};
  }

  // A list is built by adding its items, then closing it.
  void add(int item) { items_.push_back(item); }
  void close() { starts_.push_back(itemCount()); }

  // For each number below `limit`, the lists that hold it, in rising order.
  [[nodiscard]] Lists transposed(int limit) const {
    Lists result;
    result.items_ = items_;
    result.starts_.resize(limit + 1);
    for (const int item : items_) ++result.starts_[item];
    std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
    for (int index = size() - 1; index >= 0; --index) {
      for (const int item : (*this)[index]) result.items_[--result.starts_[item]] = index;
    }
    return result;
  }

 private:
  std::vector<int> starts_{0};
  std::vector<int> items_;
};

}  // namespace antenas
