// Drops every antenna whose holes all have another one. O(antennas * L^2).
#pragma once

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"

namespace antenas {

[[nodiscard]] inline Cover prune(const City& city, const CellSet& holes, const Cover& cover) {
  Grid<int> servers = countSquares(city, cover);
  Cover kept;
  for (const Cell antenna : cover) {
    const Box served = square(antenna, city.reach);
    bool needed = false;
    holes.forEach(served, [&](Cell hole) { needed |= servers[hole] == 1; });
    if (needed) {
      kept.push_back(antenna);
    } else {
      holes.forEach(served, [&](Cell hole) { --servers[hole]; });
    }
  }
  return kept;
}

}  // namespace antenas
