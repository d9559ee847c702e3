// Drops the redundant antennas that a search leaves when it is cut short.
#pragma once

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// Each antenna that stays has a hole of its own. O(area + antennas * L^2).
[[nodiscard]] inline Cover pruned(const City& city, const CellSet& holes, const Cover& cover) {
  Grid<int> servers(city.rows, city.cols);
  for (const Cell antenna : cover)
    holes.forEach(square(antenna, city.reach), [&](Cell hole) { ++servers[hole]; });
  Cover needed;
  for (const Cell antenna : cover) {
    const Box served = square(antenna, city.reach);
    bool isNeeded = false;
    holes.forEach(served, [&](Cell hole) { isNeeded = isNeeded || servers[hole] == 1; });
    if (isNeeded) {
      needed.push_back(antenna);
    } else {
      holes.forEach(served, [&](Cell hole) { --servers[hole]; });
    }
  }
  return needed;
}

}  // namespace antenas
