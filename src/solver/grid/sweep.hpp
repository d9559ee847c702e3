// The greedy cover, so that a valid answer is at hand whenever time runs out.
#pragma once

#include "city/city.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// Covers the topmost-leftmost hole with an antenna as far down and right as still reaches it, until
// no hole is left. Optimal for a single row or an empty city.
[[nodiscard]] inline Cover sweep(const City& city, CellSet holes) {
  Cover cover;
  for (int row = 0; row < city.rows; ++row) {
    holes.forEach({row, 0, row, city.cols - 1}, [&](Cell hole) {
      const Box positions = intersection(square(hole, city.reach), wholeOf(city));
      cover.push_back({positions.bottom, positions.right});
      holes.drop(square(cover.back(), city.reach));
    });
  }
  return cover;
}

}  // namespace antenas
