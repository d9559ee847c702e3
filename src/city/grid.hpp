// Works on a city cell by cell.
#pragma once

#include "city/cell_values.hpp"
#include "city/city.hpp"

namespace antenas {

// Visits the cells in reading order.
template <class Visitor>
void forEachCell(Box box, Visitor visit) {
  for (int row = box.top; row <= box.bottom; ++row) {
    for (int col = box.left; col <= box.right; ++col) visit(Cell{row, col});
  }
}

}  // namespace antenas
