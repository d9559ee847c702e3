// The whole pipeline.
#pragma once

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "solver/bound/bound.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/components.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"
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
  Part(const Component& component, Commons& commons)
      : search(component, commons), bound(component) {}

  // A dive, then some work on the bound, unless they have met.
  void takeTurn(Random& random, Budget& budget) {
    if (sizeOf(search.best()) == bound.value() || budget.isSpent()) return;
    search.improve(bound.value(), random, budget);
    bound.tighten(search.lastPasses(), search.best(), budget);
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

// Carries the cover over to what reduction leaves, and improves it part by part.
template <class Bound>
void searchParts(const City& city, const Reduced& reduced, Solution& best, Random& random,
                 Budget& budget) {
  const std::vector<Component> components = findComponents(city, reduced, random, budget);
  if (budget.timeIsUp()) return;
  Commons commons{{city, reduced.holes, reduced.positions}, CellSet(city), {city.rows, city.cols}};
  Cover rest = best.cover;
  commons.slider.slide(rest, kNowhere);
  for (const Cell antenna : rest) commons.unclaimed.insert(only(antenna));

  std::deque<Part<Bound>> parts;
  for (const Component& component : components) {
    if (!budget.isSpent()) parts.emplace_back(component, commons);
  }
  rest = commons.unclaimed.members();  // Of any component too large to be a part.

  do {
    for (Part<Bound>& part : parts) part.takeTurn(random, budget);
    if (!rest.empty() && budget.takeStep()) commons.slider.slide(rest, random);

    best.cover = rest;
    for (const Cell antenna : reduced.placed) best.cover.push_back(antenna);
    int bound = sizeOf(reduced.placed);
    for (const Part<Bound>& part : parts) {
      part.search.appendBestTo(best.cover);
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
  Solution best{swept, Bound::atOnce(city, holes), sizeOf(swept)};
  if (budget.hadNoTime() || !isOpen(best, budget)) return best;

  CellSet anywhere(city);
  anywhere.insert(wholeOf(city));
  Slider slider(city, holes, anywhere);
  slideWhileItPays(city, slider, best, random, budget);
  if (isOpen(best, budget) && !budget.timeIsUp())
    searchParts<Bound>(city, reduce(city, holes, budget), best, random, budget);
  slider.slide(best.cover, kNowhere);
  return best;
}

}  // namespace antenas
