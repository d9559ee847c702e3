// The search and the bound of one component, which take turns.
#pragma once

#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/random.hpp"
#include "solver/search/search.hpp"
#include "solver/stop_rule.hpp"

namespace antenas {

// Takes a step each time that it is asked.
[[nodiscard]] inline StopRule bySteps(Budget& budget) {
  return [&budget] { return !budget.takeStep(); };
}

template <class Bound>
struct Part {
  Part(const Component& component, const Reduced& reduced, const Grid<int>& numberOf,
       Slider& slider, const Cover& first)
      : search(component, reduced, numberOf, slider, first), bound(component) {}

  // A dive, then some work on the bound, unless they have met. The bound waits while the first,
  // short dives still gain.
  void takeTurn(Random& random, Budget& budget) {
    constexpr int kShortDivePasses = 120;
    const int before = sizeOf(search.best());
    if (before == bound.value() || budget.isSpent()) return;
    const int passes = search.improve(random, bySteps(budget));
    const int after = sizeOf(search.best());
    if (passes <= kShortDivePasses && after < before) return;
    if (const auto smaller = bound.tighten(passes, after, budget))
      search.offer(*smaller, random, bySteps(budget));
  }

  Search search;
  Bound bound;
};

}  // namespace antenas
