// One value for each cell of a city.
#pragma once

#include <vector>

#include "city/city.hpp"

namespace antenas {

template <class Value>
class Grid {
 public:
  Grid(int rows, int cols) : cols_(cols), values_(rows * cols) {}

  Value& operator[](Cell cell) { return values_[cell.row * cols_ + cell.col]; }
  const Value& operator[](Cell cell) const { return values_[cell.row * cols_ + cell.col]; }

 private:
  int cols_;
  std::vector<Value> values_;
};

}  // namespace antenas
