// Squares laid side by side, with no thought at all. Along a slanted edge the sweep does far worse.
#pragma once

#include <algorithm>

#include "city/city.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// The squares that have a hole: at most ceil(M / L) * ceil(N / L).
[[nodiscard]] inline Cover tiling(const City& city, const CellSet& holes) {
  Cover cover;
  for (int top = 0; top < city.rows; top += sideOf(city)) {
    for (int left = 0; left < city.cols; left += sideOf(city)) {
      const Cell centre{top + city.reach, left + city.reach};
      if (isEmpty(holes.bounds(square(centre, city.reach)))) continue;
      cover.push_back({std::min(centre.row, city.rows - 1), std::min(centre.col, city.cols - 1)});
    }
  }
  return cover;
}

}  // namespace antenas
