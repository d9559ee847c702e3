// Splits what reduction left into components that share no hole. Each can be proved, and then left
// alone.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/random.hpp"

namespace antenas {

// A link is a hole and a position that serves it. A case of the contest's size has up to about half
// a million, and this many keep a run under 160 MB. Components beyond that get only trips.
constexpr std::int64_t kMaxLinks = 4'000'000;

// The positions of each component, by flood fill. Leaves out those that the time or `linksLeft`
// does not allow.
[[nodiscard]] inline std::vector<std::vector<Cell>> connectedPositions(
    const City& city, const Reduced& reduced, Budget& budget, std::int64_t linksLeft = kMaxLinks) {
  std::vector<std::vector<Cell>> groups;
  CellSet unseenHoles = reduced.holes;
  CellSet unseenPositions = reduced.positions;

  unseenPositions.forEach(wholeOf(city), [&](Cell start) {
    std::vector<Cell> group = {start};
    unseenPositions.drop(only(start));
    std::int64_t links = 0;
    for (int next = 0; next < sizeOf(group) && !budget.timeWasUp(); ++next) {
      if (links <= linksLeft) links += reduced.holes.countIn(square(group[next], city.reach));
      unseenHoles.forEach(square(group[next], city.reach), [&](Cell hole) {
        unseenHoles.drop(only(hole));
        unseenPositions.forEach(square(hole, city.reach), [&](Cell position) {
          unseenPositions.drop(only(position));
          group.push_back(position);
        });
      });
    }
    if (links == 0 || links > linksLeft || budget.timeWasUp()) return;
    linksLeft -= links;
    groups.push_back(std::move(group));
  });
  return groups;
}

// As many as the time allows.
[[nodiscard]] inline std::vector<Component> findComponents(const City& city, const Reduced& reduced,
                                                           Numbering& numbering, Random& random,
                                                           Budget& budget) {
  std::vector<Component> components;
  for (const std::vector<Cell>& group : connectedPositions(city, reduced, budget)) {
    if (budget.timeIsUp()) break;
    std::vector<Cell> positions = inSearchOrder(city, reduced.holes, group, random, budget);
    Component component =
        makeComponent(city, reduced.holes, std::move(positions), numbering, budget);
    if (budget.timeIsUp()) break;
    components.push_back(std::move(component));
  }
  return components;
}

}  // namespace antenas
