// Branching against brute force. It gets no cuts, no reduction and next to no passes, so that the
// branches have to do the work.
#include "solver/bound/branching.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "support.hpp"

namespace antenas {
namespace {

struct Finding {
  Choice best;
  int branches = 0;
};

Finding searchBelow(int target, const Component& component, int passes) {
  Finding finding{Choice(component.positions.size())};
  std::iota(finding.best.begin(), finding.best.end(), 0);
  const Subproblem root = problemOf(component);
  Branching branching(component, root, target);
  Budget budget = stepBudget();
  for (; !branching.isDone() && sizeOf(finding.best) >= target; ++finding.branches) {
    const std::optional<Choice> cover = branching.step(passes, budget);
    if (cover && cover->size() < finding.best.size()) finding.best = *cover;
  }
  return finding;
}

// A branch that is lost or closed wrongly shows as a smallest cover that is not found. Returns
// whether finding it took more than the first branch.
bool expectOptimum(const Component& component, int passes) {
  const int optimum = bruteForce(component);
  const Finding found = searchBelow(optimum + 1, component, passes);
  EXPECT_TRUE(coversAll(component, found.best));
  EXPECT_EQ(found.best.size(), optimum);
  EXPECT_GE(searchBelow(optimum, component, passes).best.size(), optimum);  // And it ends.
  return found.branches > 1;
}

TEST(Branching, FindsTheOptimumOfSmallCities) {
  int branched = 0;
  for (int seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int rows = 4 + below(5, random);
    const int cols = 4 + below(5, random);
    const City city = randomCity(rows, cols, 1 + seed % 5 / 4, below(4, random), random);
    for (const Component& component : unreducedComponents(city)) {
      branched += expectOptimum(component, 3 + seed % 20) ? 1 : 0;
    }
  }
  EXPECT_GT(branched, 1500);
}

TEST(Branching, FindsTheOptimumWithALargeSide) {
  int branched = 0;
  for (int seed = 0; seed < 14 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    for (const Component& component : unreducedComponents(bandCity(seed)))
      branched += expectOptimum(component, 20) ? 1 : 0;
  }
  EXPECT_GT(branched, 7);
}

TEST(Branching, FindsTheOptimumOfSetCoversWithAWeakRelaxation) {
  int branched = 0;
  for (int seed = 0; seed < 2000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    branched += expectOptimum(smallComponent(seed), seed % 40) ? 1 : 0;
  }
  EXPECT_GT(branched, 1000);
}

}  // namespace
}  // namespace antenas
