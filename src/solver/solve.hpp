// The whole pipeline.
#pragma once

#include <algorithm>
#include <deque>
#include <vector>

#include "city/city.hpp"
#include "solver/bound/bound.hpp"
#include "solver/budget.hpp"
#include "solver/component_solver.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/find_components.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/slide.hpp"
#include "solver/grid/sweep.hpp"
#include "solver/grid/tiling.hpp"
#include "solver/random.hpp"

namespace antenas {

struct Solution {
  Cover cover;
  int bound = 0;  // No cover is smaller.
  int sweepCount = 0;
};

[[nodiscard]] inline bool isOpen(const Solution& solution, Budget& budget) {
  budget.report({sizeOf(solution.cover), solution.bound});
  return sizeOf(solution.cover) > solution.bound;
}

// Slides until that stops paying. A larger city gets more patience, as all that follows takes
// longer.
inline void slideWhileItPays(const City& city, Slider& slider, Solution& best, Random& random,
                             Budget& budget) {
  constexpr int kCellsPerMiss = 50'000;
  for (int missesLeft = 3 + city.rows * city.cols / kCellsPerMiss;
       missesLeft >= 0 && isOpen(best, budget) && budget.takeStep();) {
    const int before = sizeOf(best.cover);
    slider.slide(best.cover, random);
    if (sizeOf(best.cover) == before) --missesLeft;
  }
}

// What can be had in the first millisecond: slides, the tiling if that is smaller, and a few trips.
// A trip takes less time the larger L is. With L = 3, reduction is quicker than one.
inline void searchGrid(const City& city, const CellSet& holes, Slider& slider, Solution& best,
                       Random& random, Budget& budget) {
  slideWhileItPays(city, slider, best, random, budget);
  const Cover tiled = tiling(city, holes);
  if (tiled.size() < best.cover.size()) best.cover = tiled;
  if (isOpen(best, budget)) slider.takeTrips(best.cover, city.reach - 1, random, budget);
}

[[nodiscard]] inline Cover joined(Cover cover, const Cover& more) {
  cover.insert(cover.end(), more.begin(), more.end());
  return cover;
}

// Drops the antennas that stand on `positions`, and returns them.
[[nodiscard]] inline Cover takeOut(CellSet& antennas, const std::vector<Cell>& positions) {
  Cover taken;
  for (const Cell position : positions) {
    if (antennas.contains(position)) taken.push_back(position);
  }
  for (const Cell antenna : taken) antennas.drop(only(antenna));
  return taken;
}

// Carries the cover over to what reduction left, and takes trips there. Returns it without
// the forced antennas.
inline Cover searchReduced(const City& city, const Reduced& reduced, Slider& slider, Solution& best,
                           Random& random, Budget& budget) {
  Cover rest = best.cover;
  slider.slide(rest, random);
  if (!rest.empty()) {
    const int trips = tripsBeforeDives(reduced.positions.countIn(wholeOf(city)), rest);
    slider.takeTrips(rest, trips, random, budget);
  }
  best.cover = joined(rest, reduced.forcedAntennas);
  return rest;
}

// Improves the cover one component at a time. Its antennas still need their stand-ins.
template <class Bound>
void searchComponents(const City& city, const Reduced& reduced, Solution& best, Random& random,
                      Budget& budget) {
  Slider slider(city, reduced.holes);
  Cover rest = searchReduced(city, reduced, slider, best, random, budget);
  if (!isOpen(best, budget)) return;
  Numbering numbering(city);
  const std::vector<Component> components =
      findComponents(city, reduced, numbering, random, budget);
  if (budget.timeIsUp()) return;
  CellSet antennas(city);
  for (const Cell antenna : rest) antennas.add(only(standIn(reduced, antenna, city.reach)));

  std::deque<ComponentSolver<Bound>> solvers;
  for (const Component& component : components) {
    if (budget.isSpent()) break;
    solvers.emplace_back(component, reduced, numbering, slider,
                         takeOut(antennas, component.positions), budget);
  }
  rest = antennas.members();  // Of any component that is too large to be searched.

  do {
    for (ComponentSolver<Bound>& solver : solvers) solver.takeTurn(random, budget);
    if (!rest.empty()) slider.takeTrips(rest, 1, random, budget);

    best.cover = joined(rest, reduced.forcedAntennas);
    int bound = sizeOf(reduced.forcedAntennas);
    for (const ComponentSolver<Bound>& solver : solvers) {
      for (const Cell antenna : solver.search.best()) best.cover.push_back(antenna);
      bound += solver.bound.value();
    }
    best.bound = std::max(best.bound, bound);
  } while (isOpen(best, budget) && !budget.isSpent());
}

// One cover is kept from the sweep on, and only ever gets smaller. With no time at all, it is the
// sweep's, and with any, it is no larger than the tiling. `Bound` is PlainBound, or CutBound for
// more proofs.
template <class Bound = PlainBound>
[[nodiscard]] Solution solve(const City& city, Random& random, Budget& budget) {
  const CellSet holes = findHoles(city);
  const Cover swept = sweep(city, holes);
  Solution best{swept, latticeBound(city, holes), sizeOf(swept)};
  if (budget.hadNoTime() || !isOpen(best, budget)) return best;

  Slider slider(city, holes);
  searchGrid(city, holes, slider, best, random, budget);
  if (isOpen(best, budget) && !budget.timeIsUp()) {
    const Reduced reduced = reduce(city, holes, budget);
    if (!budget.timeIsUp()) {
      searchComponents<Bound>(city, reduced, best, random, budget);
      for (Cell& antenna : best.cover) antenna = standIn(reduced, antenna, city.reach);
    }
  }
  slider.slide(best.cover, Direction{0, 0});  // A search cut short may leave redundant antennas.
  return best;
}

}  // namespace antenas
