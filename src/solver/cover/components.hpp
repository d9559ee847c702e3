// Splits what reduction left into parts that share no hole, and numbers their holes and
// positions. From here on the task is plain set cover.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/lists.hpp"
#include "solver/random.hpp"

namespace antenas {

struct Component {
  std::vector<Cell> positions;
  Lists holesOf;      // By position.
  Lists positionsOf;  // By hole.
  int side = 1;       // L.
};

// A link is a hole and a position that serves it. This many keep a run under 160 MB.
constexpr std::int64_t kMaxLinks = 4'000'000;

// The next stages visit positions in this order. They need it shuffled, or they oscillate; by
// number of holes, so that loop lengths are predictable; and band by band, for the cache.
inline void orderForPasses(std::vector<Cell>& positions, const City& city,
                           const Grid<int>& holeCounts, Random& random) {
  for (int index = 0; index < sizeOf(positions); ++index)
    std::swap(positions[index], positions[below(index + 1, random)]);
  constexpr int kRowsPerBand = 128;
  const int keysPerBand = sideOf(city) * sideOf(city);
  positions = sortedBy(positions, (city.rows / kRowsPerBand + 1) * keysPerBand, [&](Cell position) {
    return position.row / kRowsPerBand * keysPerBand + holeCounts[position];
  });
}

// Leaves out the components that the time or `linksLeft` does not allow.
[[nodiscard]] inline std::vector<Component> findComponents(const City& city, const Reduced& reduced,
                                                           Random& random, Budget& budget,
                                                           std::int64_t linksLeft = kMaxLinks) {
  std::vector<Component> components;
  if (budget.timeIsUp()) return components;

  std::vector<Cell> holes = reduced.holes.members();
  const Grid<int> holeCounts = countSquares(city, holes);
  Grid<int> numberOf(city.rows, city.cols);
  CellSet unseenHoles = reduced.holes;
  CellSet unseenPositions = reduced.positions;

  unseenHoles.forEach(wholeOf(city), [&](Cell start) {
    Component component;
    component.side = sideOf(city);
    std::int64_t links = 0;
    holes = {start};
    unseenHoles.erase(only(start));
    for (int next = 0; next < sizeOf(holes) && !budget.timeWasUp(); ++next) {
      unseenPositions.forEach(square(holes[next], city.reach), [&](Cell position) {
        unseenPositions.erase(only(position));
        component.positions.push_back(position);
        links += holeCounts[position];
        unseenHoles.forEach(square(position, city.reach), [&](Cell hole) {
          unseenHoles.erase(only(hole));
          holes.push_back(hole);
        });
      });
    }
    if (links > linksLeft || budget.timeWasUp()) return;
    linksLeft -= links;

    orderForPasses(component.positions, city, holeCounts, random);
    int positionCount = 0;
    for (const Cell position : component.positions) numberOf[position] = positionCount++;
    for (const Cell hole : holes) {
      if (budget.timeWasUp()) return;
      reduced.positions.forEach(square(hole, city.reach), [&](Cell position) {
        component.positionsOf.add(numberOf[position]);
      });
      component.positionsOf.close();
    }
    component.holesOf = component.positionsOf.transposed(positionCount);
    components.push_back(std::move(component));
  });
  return components;
}

}  // namespace antenas
