// The search and the bound of one component, which take turns.
#pragma once

#include "solver/budget.hpp"
#include "solver/random.hpp"
#include "solver/search/search.hpp"

namespace antenas {

template <class Bound>
struct ComponentSolver {
  ComponentSolver(const Component& component, const Reduced& reduced, const Numbering& numbering,
                  Slider& slider, const Cover& first, Budget& budget)
      : search(component, reduced, numbering, slider, first, budget), bound(component) {}

  // A dive, then some work on the bound, unless they have met. The bound waits while the first,
  // short dives still gain.
  void takeTurn(Random& random, Budget& budget) {
    constexpr int kShortDivePasses = 120;
    const int before = search.bestCount();
    if (before == bound.value() || budget.isSpent()) return;
    const int passes = search.improve(random, budget);
    const int after = search.bestCount();
    if (passes <= kShortDivePasses && after < before) return;
    if (const auto smaller = bound.tighten(passes, after, budget))
      search.offer(*smaller, random, budget);
  }

  Search search;
  Bound bound;
};

}  // namespace antenas
