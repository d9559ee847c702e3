// The whole pipeline.
#pragma once

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "solver/bound/bound.hpp"
#include "solver/budget.hpp"
#include "solver/cover/components.hpp"
#include "solver/cover/lists.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/prune.hpp"
#include "solver/grid/reduce.hpp"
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
  explicit Part(const Component& component) : search(component), bound(component) {}

  Search search;
  Bound bound;
};

// Gives a turn to each part that has not met its bound: a dive, then some work on the bound.
// False if none took one.
template <class Bound>
[[nodiscard]] bool takeTurns(std::deque<Part<Bound>>& parts, Random& random, Budget& budget) {
  bool anyTurn = false;
  for (auto& [search, bound] : parts) {
    if (search.count() == bound.value() || budget.isSpent()) continue;
    const int passes = search.passes();
    search.improve(bound.value(), random, budget);
    bound.tighten(passes, search.count(), budget);
    anyTurn = true;
  }
  return anyTurn;
}

// The cover is always valid and no larger than the sweep's; with no time at all, it is the sweep's.
// `Bound` is PlainBound, or CutBound for more proofs.
template <class Bound = PlainBound>
[[nodiscard]] Solution solve(const City& city, Random& random, Budget& budget) {
  const CellSet holes = findHoles(city);
  const Cover swept = sweep(city, holes);
  Solution best{swept, latticeBound(city, holes), sizeOf(swept)};
  if (budget.hadNoTime() || best.bound == best.sweepCount) return best;
  budget.report({best.sweepCount, best.bound});

  const Reduced reduced = reduce(city, holes, budget);
  const std::vector<Component> components = findComponents(city, reduced, random, budget);
  std::deque<Part<Bound>> parts;
  for (const Component& component : components) {
    if (!budget.isSpent()) parts.emplace_back(component);
  }

  do {
    Cover cover = reduced.placed;
    int bound = sizeOf(cover);
    for (const Part<Bound>& part : parts) {
      part.search.appendBestTo(cover);
      bound += part.bound.value();
    }
    cover = sweep(city, holes, std::move(cover));  // For any component that has no cover yet.
    if (cover.size() < best.cover.size()) best.cover = std::move(cover);
    best.bound = std::max(best.bound, bound);
    budget.report({sizeOf(best.cover), best.bound});
  } while (sizeOf(best.cover) > best.bound && takeTurns(parts, random, budget));

  best.cover = prune(city, holes, best.cover);
  return best;
}

}  // namespace antenas
