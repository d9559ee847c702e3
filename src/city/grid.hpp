// Works on a city cell by cell.
#pragma once

#include <vector>

#include "city/city.hpp"

namespace antenas {

// One value for each cell.
template <class Value>
class Grid {
 public:
  Grid(int rows, int cols, const Value& value = {}) : cols_(cols), values_(rows * cols, value) {}

  Value& operator[](Cell cell) { return values_[cell.row * cols_ + cell.col]; }
  const Value& operator[](Cell cell) const { return values_[cell.row * cols_ + cell.col]; }

 private:
  int cols_;
  std::vector<Value> values_;
};

// Visits the cells in reading order.
template <class Visitor>
void forEachCell(Box box, Visitor visit) {
  for (int row = box.top; row <= box.bottom; ++row) {
    for (int col = box.left; col <= box.right; ++col) visit(Cell{row, col});
  }
}

}  // namespace antenas
