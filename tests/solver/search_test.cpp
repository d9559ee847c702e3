// The parts of the search. The whole of it is tested through solve().
#include <gtest/gtest.h>

#include "solver/cover/choice.hpp"
#include "solver/grid/holes.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"
#include "support.hpp"

namespace antenas {
namespace {

Choice randomChoice(const Component& component, Random& random) {
  std::vector<double> shares(component.positions.size());
  for (double& share : shares) share = below(100, random) / 100.0;
  return roundShares(component, [&](int position) { return shares[position]; });
}

// Each hole has two positions, one even and one odd: all even and all odd are two covers.
Component bipartiteComponent(int seed) {
  constexpr int kPairs = 8;
  Random random(seed);
  Lists positionsOf;
  for (int hole = 0; hole < 5 + seed % 12; ++hole) {
    positionsOf.add(2 * below(kPairs, random));
    positionsOf.add(2 * below(kPairs, random) + 1);
    positionsOf.endList();
  }
  return {{}, transposed(positionsOf, 2 * kPairs), positionsOf.size()};
}

TEST(Lanes, AgreeWithPlainArithmetic) {
  for (int value = INT16_MIN; value <= INT16_MAX; value += 37) {
    Narrow term = Lanes(static_cast<Lane>(value)).from<Narrow>(0);
    Narrow sum{};
    addPositive(sum, term);
    ASSERT_EQ(sum[3], std::max(value, 0));
    scaleBy(term, Lanes(factor(0.375)).from<Narrow>(0));
    ASSERT_EQ(static_cast<std::int16_t>(term[3]), std::floor(value * 0.375));
  }
}

TEST(Lanes, ScaleByASignedFactorOnEveryProcessor) {
  Narrow term = Lanes(1000).from<Narrow>(0);
  scaleBy(term, Lanes(-16384).from<Narrow>(0));
  EXPECT_EQ(static_cast<std::int16_t>(term[3]), -250);
}

TEST(Discounts, StayInTheirRangeHoweverShortTheDive) {
  for (int passes = 15; passes <= 600; ++passes) {
    for (const int unsettled : {0, 1000}) {  // Far ahead of time, and far behind.
      Random random(passes);
      Discounts discounts(random);
      discounts.steer(Lanes(1000), 0, passes);
      for (int done = passes / 5; done < passes; ++done) {
        discounts.steer(Lanes(unsettled), done, passes);
        const auto& factors = discounts.factors.values;
        ASSERT_GE(*std::min_element(factors.begin(), factors.end()), factor(0.015 / 4)) << passes;
        ASSERT_LE(*std::max_element(factors.begin(), factors.end()), factor(0.35 / 4)) << passes;
      }
    }
  }
}

TEST(RoundShares, GivesACoverWithEachPositionOnce) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    const Choice choice = randomChoice(component, random);
    ASSERT_TRUE(coversAll(component, choice)) << seed;
    ASSERT_EQ(std::set<int>(choice.begin(), choice.end()).size(), choice.size()) << seed;
  }
}

TEST(RoundShares, GivesACoverEvenWithNoShareAtAll) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    ASSERT_TRUE(coversAll(component, roundShares(component, [](int) { return 0.0; }))) << seed;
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
    ASSERT_LE(fused.size(), std::min(kept.size(), offered.size())) << seed;
  }
}

TEST(Fuse, TakesCoversWithSeveralAntennasInOnePlace) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    const Choice other = randomChoice(component, random);
    const Choice once = randomChoice(component, random);
    Choice twice = once;
    twice.insert(twice.end(), once.begin(), once.end());
    ASSERT_EQ(fuse(component, other, twice), fuse(component, other, once)) << seed;
    ASSERT_EQ(fuse(component, twice, other), fuse(component, once, other)) << seed;
  }
}

TEST(Fuse, IsOptimalWhenEachHoleHasOneServerInEachCover) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = bipartiteComponent(seed);
    Choice even;
    Choice odd;
    for (int position = 0; position < component.holesOf.size(); ++position) {
      (position % 2 == 0 ? even : odd).push_back(position);
    }
    const Choice fused = fuse(component, even, odd);
    ASSERT_TRUE(coversAll(component, fused)) << seed;
    ASSERT_EQ(fused.size(), bruteForce(component)) << seed;
  }
}

TEST(Diver, EndsWithNearlyEveryShareWhole) {
  Random random(1);
  const City city = randomCity(70, 70, 1, 170, random);
  int shares = 0;
  int fractional = 0;
  for (const Component& component : componentsOf(city, reduce(city, findHoles(city), endless()))) {
    Diver diver(component, {}, endless());
    diver.dive(300, random, endless());
    for (int position = 0; position < component.holesOf.size(); ++position, ++shares) {
      if (std::abs(diver.share(position, position % kLanes) - 0.5) < 0.3) ++fractional;
    }
  }
  ASSERT_GT(shares, 500);
  EXPECT_LT(fractional, shares / 10);
}

constexpr int kLonely = 400;

// Position 0 serves all of the crowded holes, and 1 to 4 a quarter each. The rest have one hole.
Component crowdedComponent(int crowdedHoles) {
  Lists positionsOf;
  for (int hole = 0; hole < crowdedHoles; ++hole) {
    positionsOf.add(0);
    positionsOf.add(1 + hole % 4);
    positionsOf.endList();
  }
  for (int hole = 0; hole < kLonely; ++hole) {
    positionsOf.add(5 + hole);
    positionsOf.endList();
  }
  return {std::vector<Cell>(5 + kLonely), transposed(positionsOf, 5 + kLonely), positionsOf.size()};
}

// What each lane of a dive rounds to. Every share must be in range, and those of the lonely whole.
std::vector<Choice> divedCovers(const Component& component) {
  Random random(1);
  Diver diver(component, {}, endless());
  diver.dive(100, random, endless());
  std::vector<Choice> covers;
  for (int lane = 0; lane < kLanes; ++lane) {
    const auto shareOf = [&](int position) { return diver.share(position, lane); };
    for (int position = 0; position < component.holesOf.size(); ++position) {
      EXPECT_GE(shareOf(position), position < 5 ? 0 : 0.9) << lane << ' ' << position;
      EXPECT_LE(shareOf(position), 1) << lane << ' ' << position;
    }
    covers.push_back(roundShares(component, shareOf));
  }
  return covers;
}

// With 360 crowded holes, the first prices overflow the sums of the five positions many times over.
TEST(Diver, IsPoorOnlyWhereItsSumsOverflowAndFusionIgnoresThat) {
  const std::vector<Choice> withoutOverflow = divedCovers(crowdedComponent(4));
  for (const Choice& found : withoutOverflow) EXPECT_EQ(found.size(), kLonely + 1);

  const Component component = crowdedComponent(360);
  int poorLanes = 0;
  for (const Choice& found : divedCovers(component)) {
    if (found.size() > kLonely + 1) ++poorLanes;
    EXPECT_EQ(fuse(component, withoutOverflow[0], found).size(), kLonely + 1);
  }
  EXPECT_GT(poorLanes, 0);
}

TEST(Diver, StartsEachLaneFromItsOwnCover) {
  for (int seed = 0; seed < kComponents; ++seed) {
    const Component component = smallComponent(seed);
    Random random(seed);
    const Choice cover = randomChoice(component, random);
    const int lane = seed % (kLanes - 1);
    Diver diver(component, {}, endless());
    diver.dive(20, random, endless());
    const Diver before = diver;
    diver.startFrom(cover, lane);
    for (int position = 0; position < component.holesOf.size(); ++position) {
      ASSERT_EQ(diver.share(position, lane), std::count(cover.begin(), cover.end(), position));
      ASSERT_EQ(diver.share(position, lane + 1), before.share(position, lane + 1));
    }
  }
}

}  // namespace
}  // namespace antenas
