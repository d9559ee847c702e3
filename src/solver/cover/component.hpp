// Holes, and the positions that serve them, by number. From here on the task is plain set cover.
#pragma once

#include <utility>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/lists.hpp"
#include "solver/random.hpp"

namespace antenas {

// A link is a hole and a position that serves it.
struct Component {
  std::vector<Cell> positions;
  Lists holesOf;  // By position.
  int holeCount = 0;
  int side = 1;  // L.
};

// The search visits positions in this order. It needs them shuffled, or it oscillates. It is faster
// band by band, for the cache, and by their number of holes, so that its loops are predictable.
[[nodiscard]] inline std::vector<Cell> inSearchOrder(const City& city, const CellSet& holes,
                                                     std::vector<Cell> positions, Random& random) {
  for (int index = 0; index < sizeOf(positions); ++index)
    std::swap(positions[index], positions[below(index + 1, random)]);
  const int area = sideOf(city) * sideOf(city);
  const int bandHeight = 4 * sideOf(city);
  return sortedBy(positions, (city.rows / bandHeight + 1) * area, [&](Cell position) {
    return position.row / bandHeight * area + holes.countIn(square(position, city.reach));
  });
}

// Of `positions`, and those of `holes` that they serve. `numberOf` must be 0 around them, and gets
// the number of each position. O(links).
[[nodiscard]] inline Component makeComponent(const City& city, const CellSet& holes,
                                             const std::vector<Cell>& positions,
                                             Grid<int>& numberOf) {
  Component component{positions, {}, 0, sideOf(city)};
  for (const Cell position : positions) {
    holes.forEach(square(position, city.reach), [&](Cell hole) {
      if (numberOf[hole] == 0) numberOf[hole] = ++component.holeCount;
      component.holesOf.add(numberOf[hole] - 1);
    });
    component.holesOf.endList();
  }
  for (int index = 0; index < sizeOf(positions); ++index) numberOf[positions[index]] = index;
  return component;
}

}  // namespace antenas
