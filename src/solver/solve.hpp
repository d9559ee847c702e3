// The whole pipeline.
#pragma once

#include <algorithm>
#include <deque>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/bound/bound.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/parts.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/prune.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/slide.hpp"
#include "solver/grid/sweep.hpp"
#include "solver/random.hpp"
#include "solver/search/search.hpp"

namespace antenas {

struct Solution {
  Cover cover;
  int bound = 0;  // No cover is smaller.
  int sweepCount = 0;
};

// The search and the bound of one component.
template <class Bound>
struct Part {
  Part(const Component& component, const Grid<int>& numberOf, Slider& slider, const Cover& first)
      : search(component, numberOf, slider, first), bound(component) {}

  // A dive, then some work on the bound, unless they have met. The bound waits while the first,
  // short dives still gain.
  void takeTurn(Random& random, Budget& budget) {
    constexpr int kShortDivePasses = 120;
    const int before = sizeOf(search.best());
    if (before == bound.value() || budget.isSpent()) return;
    const StopRule mustStop = [&] { return !budget.takeStep(); };
    const int passes = search.improve(random, mustStop);
    const int after = sizeOf(search.best());
    if (passes <= kShortDivePasses && after < before) return;
    if (const auto smaller = bound.tighten(passes, after, budget))
      search.offer(*smaller, random, mustStop);
  }

  Search search;
  Bound bound;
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

// Drops the antennas that stand on `positions`, and returns them.
[[nodiscard]] inline Cover takeOut(CellSet& antennas, const std::vector<Cell>& positions) {
  Cover taken;
  for (const Cell position : positions) {
    if (antennas.contains(position)) taken.push_back(position);
  }
  for (const Cell antenna : taken) antennas.drop(only(antenna));
  return taken;
}

// Carries the cover over to what reduction leaves, and improves it part by part.
template <class Bound>
void searchParts(const City& city, const Reduced& reduced, Solution& best, Random& random,
                 Budget& budget) {
  Grid<int> numberOf(city.rows, city.cols);
  const std::vector<Component> components = findComponents(city, reduced, numberOf, random, budget);
  if (budget.timeIsUp()) return;
  Slider slider(city, reduced.holes, reduced.positions);
  Cover rest = best.cover;
  slider.slide(rest, random);  // Onto the positions that are left.
  CellSet antennas(city);
  for (const Cell antenna : rest) antennas.add(only(antenna));

  std::deque<Part<Bound>> parts;
  for (const Component& component : components) {
    if (budget.isSpent()) break;
    parts.emplace_back(component, numberOf, slider, takeOut(antennas, component.positions));
  }
  rest = antennas.members();  // Of any part that is too large to be searched.

  do {
    for (Part<Bound>& part : parts) part.takeTurn(random, budget);
    if (!rest.empty() && budget.takeStep()) slider.slide(rest, random);

    best.cover = rest;
    best.cover.insert(best.cover.end(), reduced.placed.begin(), reduced.placed.end());
    int bound = sizeOf(reduced.placed);
    for (const Part<Bound>& part : parts) {
      for (const Cell antenna : part.search.best()) best.cover.push_back(antenna);
      bound += part.bound.value();
    }
    best.bound = std::max(best.bound, bound);
  } while (isOpen(best, budget) && !budget.isSpent());
}

// One cover is kept from the sweep on, and only ever gets smaller. With no time at all, it is the
// sweep's. `Bound` is PlainBound, or CutBound for more proofs.
template <class Bound = PlainBound>
[[nodiscard]] Solution solve(const City& city, Random& random, Budget& budget) {
  const CellSet holes = findHoles(city);
  const Cover swept = sweep(city, holes);
  Solution best{swept, latticeBound(city, holes), sizeOf(swept)};
  if (budget.hadNoTime() || !isOpen(best, budget)) return best;

  CellSet anywhere(city);
  anywhere.add(wholeOf(city));
  Slider slider(city, holes, anywhere);
  slideWhileItPays(city, slider, best, random, budget);
  if (isOpen(best, budget) && !budget.timeIsUp()) {
    const Reduced reduced = reduce(city, holes, [&] { return budget.timeIsUp(); });
    searchParts<Bound>(city, reduced, best, random, budget);
  }
  best.cover = pruned(city, holes, best.cover);
  return best;
}

}  // namespace antenas
