// The parts of the search, on plain set cover.
#include "solver/search/search.hpp"

#include <gtest/gtest.h>

#include "solver/cover/choice.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"
#include "support.hpp"

namespace antenas {
namespace {

constexpr int kComponents = 300;

int countOf(const Choice& choice) {
  return static_cast<int>(std::count(choice.begin(), choice.end(), 1));
}

Choice randomChoice(const Component& component, Random& random) {
  std::vector<double> shares(component.positions.size());
  for (double& share : shares) share = below(100, random) / 100.0;
  return roundShares(component, [&](int position) { return shares[position]; });
}

// Each hole has two positions, one even and one odd: all even and all odd are two covers.
Component bipartiteComponent(int seed) {
  constexpr int kPairs = 8;
  Random random(seed);
  Component component;
  for (int hole = 0; hole < 5 + seed % 12; ++hole) {
    component.positionsOf.add(2 * below(kPairs, random));
    component.positionsOf.add(2 * below(kPairs, random) + 1);
    component.positionsOf.close();
  }
  component.holesOf = component.positionsOf.transposed(2 * kPairs);
  return component;
}

TEST(Lanes, AgreeWithPlainArithmetic) {
  for (int value = INT16_MIN; value <= INT16_MAX; value += 37) {
    Lanes lanes{};
    lanes[3] = static_cast<std::uint16_t>(value);
    ASSERT_EQ(positivePart(lanes)[3], std::max(value, 0));
    ASSERT_EQ(clamped(lanes, inEveryLane(900))[3], std::clamp(value, 0, 900));
    ASSERT_EQ(SignedLanes(scaled(lanes, factor(0.375)))[3], std::floor(value * 0.375));
  }
}

TEST(RoundShares, GivesACoverWithNoRedundantAntenna) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    Choice choice = randomChoice(component, random);
    ASSERT_TRUE(coversAll(component, choice)) << seed;
    for (std::uint8_t& hasAntenna : choice) {
      if (hasAntenna == 0) continue;
      hasAntenna = 0;
      ASSERT_FALSE(coversAll(component, choice)) << seed;
      hasAntenna = 1;
    }
  }
}

TEST(Fuse, GivesACoverNoLargerThanEither) {
  for (int seed = 0; seed < 10 * kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    const Choice kept = randomChoice(component, random);
    const Choice offered = randomChoice(component, random);
    const Choice fused = fuse(component, kept, offered);
    ASSERT_TRUE(coversAll(component, fused)) << seed;
    ASSERT_LE(countOf(fused), std::min(countOf(kept), countOf(offered))) << seed;
    ASSERT_EQ(fuse(component, {}, offered), offered);
  }
}

TEST(Fuse, IsOptimalWhenEachHoleHasOneServerInEachCover) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = bipartiteComponent(seed);
    Choice even;
    Choice odd;
    for (int position = 0; position < component.holesOf.size(); ++position) {
      even.push_back(position % 2 == 0 ? 1 : 0);
      odd.push_back(position % 2 == 0 ? 0 : 1);
    }
    const Choice fused = fuse(component, even, odd);
    ASSERT_TRUE(coversAll(component, fused)) << seed;
    ASSERT_EQ(countOf(fused), bruteForce(component)) << seed;
  }
}

TEST(Diver, EndsWithNearlyEveryShareWhole) {
  Random random(1);
  const City city = randomCity(70, 70, 1, 170, random);
  Budget budget = stepBudget();
  int shares = 0;
  int fractional = 0;
  for (const Component& component :
       findComponents(city, reduce(city, findHoles(city), budget), random, budget)) {
    Diver diver(component);
    ASSERT_TRUE(diver.dive(300, random, budget));
    for (int position = 0; position < component.holesOf.size(); ++position, ++shares) {
      if (std::abs(diver.share(position, position % kLanes) - 0.5) < 0.3) ++fractional;
    }
  }
  ASSERT_GT(shares, 500);
  EXPECT_LT(fractional, shares / 10);
}

TEST(Search, ReachesTheOptimum) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    const int optimum = bruteForce(component);
    Random random(seed);
    Budget budget = stepBudget(20'000);
    Search search(component);
    while (search.count() > optimum && !budget.isSpent()) search.improve(optimum, random, budget);
    ASSERT_EQ(search.count(), optimum) << seed;
  }
}

}  // namespace
}  // namespace antenas
