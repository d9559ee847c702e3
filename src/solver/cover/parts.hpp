// Splits what reduction left into parts that share no hole. Each can be proved, and then left
// alone.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/random.hpp"

namespace antenas {

// This many links keep a run under 160 MB.
constexpr std::int64_t kMaxLinks = 4'000'000;

// The positions of each part, by flood fill. Leaves out the parts that the time or `linksLeft` does
// not allow.
[[nodiscard]] inline std::vector<std::vector<Cell>> findParts(const City& city,
                                                              const Reduced& reduced,
                                                              Budget& budget,
                                                              std::int64_t linksLeft = kMaxLinks) {
  std::vector<std::vector<Cell>> parts;
  CellSet unseenHoles = reduced.holes;
  CellSet unseenPositions = reduced.positions;

  unseenPositions.forEach(wholeOf(city), [&](Cell start) {
    std::vector<Cell> part = {start};
    unseenPositions.drop(only(start));
    std::int64_t links = 0;
    for (int next = 0; next < sizeOf(part) && !budget.timeWasUp(); ++next) {
      if (links <= linksLeft) links += reduced.holes.countIn(square(part[next], city.reach));
      unseenHoles.forEach(square(part[next], city.reach), [&](Cell hole) {
        unseenHoles.drop(only(hole));
        unseenPositions.forEach(square(hole, city.reach), [&](Cell position) {
          unseenPositions.drop(only(position));
          part.push_back(position);
        });
      });
    }
    if (links == 0 || links > linksLeft || budget.timeWasUp()) return;
    linksLeft -= links;
    parts.push_back(std::move(part));
  });
  return parts;
}

// A component for each part, as far as the time allows.
[[nodiscard]] inline std::vector<Component> findComponents(const City& city, const Reduced& reduced,
                                                           Grid<int>& numberOf, Random& random,
                                                           Budget& budget) {
  std::vector<Component> components;
  for (const std::vector<Cell>& part : findParts(city, reduced, budget)) {
    if (budget.timeIsUp()) break;
    const std::vector<Cell> positions = inSearchOrder(city, reduced.holes, part, random);
    if (budget.timeIsUp()) break;
    components.push_back(makeComponent(city, reduced.holes, positions, numberOf));
  }
  return components;
}

}  // namespace antenas
