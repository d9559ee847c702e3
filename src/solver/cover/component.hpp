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

// A link is a hole and a position that serves it. Both lists have every link.
struct Component {
  std::vector<Cell> positions;
  Lists holesOf;      // By position.
  Lists positionsOf;  // By hole.
  int side = 1;       // L.
};

// The search visits positions in this order. It needs them shuffled, or it oscillates, and by their
// number of holes, so that the lengths of its loops are predictable.
[[nodiscard]] inline std::vector<Cell> inSearchOrder(const City& city, const CellSet& holes,
                                                     std::vector<Cell> positions, Random& random) {
  for (int index = 0; index < sizeOf(positions); ++index)
    std::swap(positions[index], positions[below(index + 1, random)]);
  return sortedBy(positions, sideOf(city) * sideOf(city),
                  [&](Cell position) { return holes.countIn(square(position, city.reach)); });
}

// Of `positions`, and those of `holes` that they serve. `numberOf` must be 0 around them, and gets
// the number of each position. O(links).
[[nodiscard]] inline Component makeComponent(const City& city, const CellSet& holes,
                                             const std::vector<Cell>& positions,
                                             Grid<int>& numberOf) {
  Component component{positions, {}, {}, sideOf(city)};
  int holeCount = 0;
  for (const Cell position : positions) {
    holes.forEach(square(position, city.reach), [&](Cell hole) {
      if (numberOf[hole] == 0) numberOf[hole] = ++holeCount;
      component.holesOf.add(numberOf[hole] - 1);
    });
    component.holesOf.close();
  }
  component.positionsOf = component.holesOf.transposed(holeCount);
  for (int index = 0; index < sizeOf(positions); ++index) numberOf[positions[index]] = index;
  return component;
}

}  // namespace antenas
