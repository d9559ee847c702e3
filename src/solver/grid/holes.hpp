// Which cells have no service. O(area + antennas), whatever the size of a square.
#pragma once

#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// How many of the squares around `centres` hold each cell. A centre may lie outside the city.
// Each square marks only its four corners; sums along the rows and down the columns fill it in.
[[nodiscard]] inline Grid<int> countSquares(const City& city, const std::vector<Cell>& centres) {
  Grid<int> counts(city.rows + 1, city.cols + 1);
  for (const Cell centre : centres) {
    const Box box = intersection(square(centre, city.reach), wholeOf(city));
    if (isEmpty(box)) continue;
    ++counts[{box.top, box.left}];
    --counts[{box.top, box.right + 1}];
    --counts[{box.bottom + 1, box.left}];
    ++counts[{box.bottom + 1, box.right + 1}];
  }
  forEachCell(wholeOf(city), [&](Cell cell) { counts[{cell.row, cell.col + 1}] += counts[cell]; });
  forEachCell(wholeOf(city), [&](Cell cell) { counts[{cell.row + 1, cell.col}] += counts[cell]; });
  return counts;
}

[[nodiscard]] inline CellSet findHoles(const City& city) {
  const Grid<int> servers = countSquares(city, city.antennas);
  CellSet holes(city);
  forEachCell(wholeOf(city), [&](Cell cell) {
    if (servers[cell] == 0) holes.insert(only(cell));
  });
  return holes;
}

}  // namespace antenas
