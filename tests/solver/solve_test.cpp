// The whole pipeline, and its stopping rule.
#include "solver/solve.hpp"

#include <gtest/gtest.h>

#include <climits>
#include <fstream>

#include "benchmark/layouts.hpp"
#include "city/read.hpp"
#include "rules/answer.hpp"
#include "solver/cut_bound.hpp"
#include "support.hpp"

namespace antenas {
namespace {

Solution solveWithin(const City& city, Budget budget, int seed = 1) {
  Random random(seed);
  return solve<CutBound>(city, random, budget);
}

City benchmarkCity(const std::string& name) {
  std::ifstream file(ANTENAS_SAMPLES "/benchmark/" + name + ".in");
  return readCase(file).city;
}

// Reduction leaves much of it.
City hardCity() {
  Random random(3);
  return randomCity(70, 70, 1, 170, random);
}

TEST(Solve, ReachesAndProvesTheOptimumOfSmallCities) {
  for (int seed = 0; seed < 600; ++seed) {
    const City city = smallCity(seed);
    const Solution solution = solveWithin(city, stepBudget(10'000));
    ASSERT_TRUE(isCover(city, solution.cover)) << seed;
    ASSERT_EQ(solution.cover.size(), bruteForce(city)) << seed;
    ASSERT_EQ(solution.bound, solution.cover.size()) << seed;
  }
}

TEST(Solve, MeetsItsBoundOnMediumCitiesWhicheverWayTheyAreTurned) {
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const int reach = 1 + seed % 2;
    const City city = randomCity(45, 50, reach, reach == 1 ? 110 : 40, random);
    City turned{city.cols, city.rows, reach, {}};
    for (const Cell cell : city.antennas)
      turned.antennas.push_back({cell.col, city.rows - 1 - cell.row});

    const Solution solution = solveWithin(city, stepBudget(50'000));
    ASSERT_TRUE(isCover(city, solution.cover)) << seed;
    ASSERT_EQ(solution.cover.size(), solution.bound) << seed;
    ASSERT_EQ(solveWithin(turned, stepBudget(50'000)).cover.size(), solution.bound) << seed;
  }
}

// Cuts alone level off short of these.
TEST(Solve, ProvesByBranchingWhatCutsCannot) {
  for (const auto& [name, optimum] :
       {std::pair("tilted-93x98-L07-A056", 179), std::pair("ring-93x98-L05-A090", 352)}) {
    const City city = benchmarkCity(std::string("hard/") + name);
    const Solution solution = solveWithin(city, stepBudget(200'000));
    EXPECT_TRUE(isCover(city, solution.cover)) << name;
    EXPECT_EQ(solution.cover.size(), optimum) << name;
    EXPECT_EQ(solution.bound, optimum) << name;
  }
}

TEST(Solve, FindsTheOptimumOfADrawnCityWithALargeSide) {
  const City city = benchmarkCity("drawn-stubborn/diamond-100x100-L13-A156-5105");
  for (int seed = 1; seed <= 5; ++seed) {
    const Solution solution = solveWithin(city, stepBudget(1000), seed);
    EXPECT_TRUE(isCover(city, solution.cover)) << seed;
    EXPECT_EQ(solution.cover.size(), 51) << seed;
  }
}

TEST(Solve, ProvesTheOptimumOfADrawnCityWithALargeSide) {
  const Solution solution =
      solveWithin(benchmarkCity("drawn-open/diamond-100x100-L13-A092-1189"), stepBudget(3000));
  EXPECT_EQ(solution.cover.size(), 53);
  EXPECT_EQ(solution.bound, 53);
}

TEST(Solve, WithNoTimeGivesThePlainSweep) {
  const City city = hardCity();
  EXPECT_EQ(solveWithin(city, Budget({0, INT64_MAX, {}})).cover, sweep(city, findHoles(city)));
}

TEST(Solve, WithAnyTimeIsNeverAboveThePlainTiling) {
  int sweepsAbove = 0;
  for (int seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const int side = 3 + 2 * below(10, random);
    const City city = layOut(kLayouts[seed % kLayouts.size()], 20 + below(60, random), side);
    const int tilesAcross = (city.rows + side - 1) / side;
    for (const Budget& budget : {Budget({1e-12, INT64_MAX, {}}), budgetOfLooks(seed % 9),
                                 stepBudget(seed % 5), stepBudget(40)}) {
      const Solution solution = solveWithin(city, budget);
      ASSERT_TRUE(isCover(city, solution.cover)) << seed;
      ASSERT_LE(sizeOf(solution.cover), tilesAcross * tilesAcross) << seed;
      if (solution.sweepCount > tilesAcross * tilesAcross) ++sweepsAbove;
    }
  }
  EXPECT_GT(sweepsAbove, 100);
}

TEST(Solve, IsSoundWhereverTimeRunsOut) {
  const City city = hardCity();
  const int smallest = sizeOf(solveWithin(city, stepBudget(3000)).cover);
  for (int looks = 0; looks < 3000; looks += 1 + looks / 4) {
    const Solution solution = solveWithin(city, budgetOfLooks(looks));
    ASSERT_TRUE(isCover(city, solution.cover)) << looks;
    ASSERT_FALSE(hasRedundantAntenna(city, solution.cover)) << looks;
    ASSERT_LE(solution.cover.size(), solution.sweepCount) << looks;
    ASSERT_LE(solution.bound, smallest) << looks;
  }
}

// Slides and trips may stand where reduction allows no antenna, and there miss the holes it
// dropped.
TEST(Solve, IsSoundAtEveryStepBetweenReductionAndTheFirstDive) {
  for (const Layout layout : kLayouts) {
    for (const int side : {5, 9, 13}) {
      const City city = layOut(layout, 70, side);
      for (int count = 0; count < 200; count += 3) {
        ASSERT_TRUE(isCover(city, solveWithin(city, stepBudget(count / 3)).cover)) << count;
        ASSERT_TRUE(isCover(city, solveWithin(city, budgetOfLooks(count)).cover)) << count;
      }
    }
  }
}

// With so many links, building them and taking up a dive break off as soon as the time is up.
TEST(Solve, IsSoundWhereverTimeRunsOutInALargeComponent) {
  Random random(1);
  const City city = randomCity(220, 220, 1, 1200, random);
  int allLooks = 0;
  const auto count = [&](Progress) { return ++allLooks < 0; };
  const int smallest = sizeOf(solveWithin(city, Budget({1e9, 120, count})).cover);
  // Closely through the last looks, which are those after the first dive.
  for (int looks = allLooks; looks > 100; looks -= looks > allLooks - 60 ? 5 : allLooks / 20) {
    const Cover cover = solveWithin(city, budgetOfLooks(looks)).cover;
    ASSERT_EQ(findFault({city}, cover), std::nullopt) << looks;
    ASSERT_LE(sizeOf(cover), smallest * 102 / 100) << looks;
  }
}

TEST(Solve, BuildsNoMoreLinksOnceTheTimeIsUp) {
  const City city{200, 200, 1, {}};
  const CellSet holes = findHoles(city);
  Random random(1);
  Numbering numbering(city);
  Budget spent = budgetOfLooks(0);
  EXPECT_LT(makeComponent(city, holes, holes.members(), numbering, spent).holesOf.size(), 1000);
  EXPECT_TRUE(inSearchOrder(city, holes, holes.members(), random, spent).empty());
}

TEST(Solve, ASeedAndAStepCountFixTheAnswer) {
  const City city = hardCity();
  const Cover cover = solveWithin(city, stepBudget(400), 7).cover;
  EXPECT_EQ(solveWithin(city, stepBudget(400), 7).cover, cover);
  EXPECT_NE(solveWithin(city, stepBudget(400), 8).cover, cover);
}

TEST(Solve, ReportsProgressThatOnlyImproves) {
  std::vector<Progress> seen;
  const auto record = [&](Progress progress) {
    seen.push_back(progress);
    return false;
  };
  const Solution solution = solveWithin(hardCity(), Budget({1e9, 1000, record}));
  ASSERT_FALSE(seen.empty());
  EXPECT_EQ(seen.front().antennas, solution.sweepCount);
  EXPECT_LT(seen.back().antennas, solution.sweepCount);
  EXPECT_TRUE(std::is_sorted(seen.begin(), seen.end(), [](Progress later, Progress earlier) {
    return later.antennas > earlier.antennas || later.bound < earlier.bound;
  }));
}

TEST(Solve, HasMostOfItsGainAfterAFewSlides) {
  Random random(2);
  const City city = randomCity(110, 120, 1, 500, random);
  const int bound = solveWithin(city, stepBudget(1000)).bound;
  const Solution solution = solveWithin(city, stepBudget(16));
  EXPECT_TRUE(isCover(city, solution.cover));
  EXPECT_LT(sizeOf(solution.cover) - bound, (solution.sweepCount - bound) / 4);
}

TEST(Solve, KeepsWhatAnInterruptedDiveHasFound) {
  const City city = hardCity();
  int previous = INT_MAX;
  for (const int steps : {0, 30, 110}) {  // The sweep, the slides, and most of the first dive.
    const int count = sizeOf(solveWithin(city, stepBudget(steps)).cover);
    EXPECT_LT(count, std::exchange(previous, count)) << steps;
  }
}

TEST(Budget, GivesExactlyItsSteps) {
  Budget budget = stepBudget(2);
  EXPECT_TRUE(budget.takeStep());
  EXPECT_TRUE(budget.takeStep());
  EXPECT_FALSE(budget.takeStep());
  EXPECT_TRUE(budget.isSpent());
  EXPECT_FALSE(budget.timeIsUp());
}

}  // namespace
}  // namespace antenas
