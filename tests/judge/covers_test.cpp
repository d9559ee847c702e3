// The contest program's covers, against the library's proofs and plain counting.
#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <tuple>
#include <utility>

#include "judge/counted.hpp"
#include "quality.hpp"
#include "rules/answer.hpp"
#include "solver/cut_bound.hpp"
#include "solver/solve.hpp"
#include "support.hpp"

namespace antenas {
namespace {

class ContestProgram : public Counted {
 protected:
  static void expectSoundWhereverTimeRunsOut(const City& city) {
    const int tiles = sizeOf(tiling(city, findHoles(city)));
    for (int looks = 1; looks < 2000; looks = 3 * looks + city.reach % 3) {
      SCOPED_TRACE(testing::Message() << city.rows << " x " << city.cols << ", L = " << sideOf(city)
                                      << ", " << looks << " looks");
      const Cover cover = coverOf(city, looks);
      ASSERT_TRUE(isCover(city, cover));
      ASSERT_FALSE(hasRedundantAntenna(city, cover));
      ASSERT_LE(sizeOf(cover), tiles);
    }
  }

  static void expectTheProvedOptimum(const City& city, int looks) {
    Random random(kDefaultSeed);
    Budget budget = stepBudget(50'000);
    const Solution proved = solve<CutBound>(city, random, budget);
    ASSERT_EQ(sizeOf(proved.cover), proved.bound);
    const Cover cover = coverOf(city, looks);
    EXPECT_TRUE(isCover(city, cover));
    EXPECT_EQ(sizeOf(cover), proved.bound);
  }
};

TEST_F(ContestProgram, IsSoundWhereverTimeRunsOut) {
  for (const Layout layout : kLayouts) {
    for (const int side : {3, 5, 9, 19})
      expectSoundWhereverTimeRunsOut(layOut(layout, 40 + 2 * side, side));
  }
}

TEST_F(ContestProgram, IsSoundInOddShapes) {
  Random random(1);
  for (const auto& [rows, cols, side, antennas] :
       {std::tuple(1, 1, 1, 0), std::tuple(1, 1, 99, 1), std::tuple(1, 1000, 3, 90),
        std::tuple(1000, 1, 7, 30), std::tuple(2, 700, 5, 60), std::tuple(600, 7, 3, 200),
        std::tuple(30, 40, 1, 300), std::tuple(9, 400, 99, 2), std::tuple(20, 20, 19, 1)})
    expectSoundWhereverTimeRunsOut(randomCity(rows, cols, side / 2, antennas, random));
}

TEST_F(ContestProgram, ReachesTheProvedOptimumOfSmallCities) {
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    expectTheProvedOptimum(smallCity(seed), 1000);
  }
}

// Reduction alone solves few of these.
TEST_F(ContestProgram, ReachesTheProvedOptimumOfMediumCities) {
  for (int seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int reach = 1 + seed % 3;
    expectTheProvedOptimum(randomCity(50, 55, reach, 110 / reach / reach, random), 4000);
  }
}

TEST_F(ContestProgram, IsWithinTwoPercentAndAnAntennaOnEveryKindOfCity) {
  expectGoodCoversOfEveryKindOfCity([](const City& city) { return coverOf(city, 200); });
}

// Too large for dives, and with the same holes: antennas serve all that is added.
City widened(City city) {
  const int firstNewCol = city.cols;
  city.cols = 100'000 / city.rows + 1;
  for (int top = 0; top < city.rows; top += sideOf(city)) {
    for (int left = firstNewCol; left < city.cols; left += sideOf(city))
      city.antennas.push_back({top + city.reach, left + city.reach});
  }
  return city;
}

City benchmarkCity(const std::string& set, const std::string& name) {
  std::istringstream text(contentsOf(ANTENAS_SAMPLES "/benchmark/" + set + "/" + name + ".in"));
  return readCase(text).city;
}

// With no trips, each of these ends an antenna above its best known count.
TEST_F(ContestProgram, TakesTripsWithAndWithoutDives) {
  int overWithDives = 0;
  int overWithout = 0;
  for (const auto& [name, best] : {std::pair("diamond-100x100-L07-A056-4268", 205),
                                   std::pair("diamond-100x100-L09-A164-4016", 115),
                                   std::pair("diamond-100x100-L09-A192-1414", 117),
                                   std::pair("diamond-100x100-L15-A144-2575", 41),
                                   std::pair("diamond-100x100-L17-A140-1343", 33),
                                   std::pair("diamond-95x89-L07-A112-0127", 164),
                                   std::pair("polygon-100x100-L07-A237-4539", 189),
                                   std::pair("polygon-60x75-L07-A180-2397", 81)}) {
    const City city = benchmarkCity("drawn-stubborn", name);
    overWithDives += sizeOf(coverOf(city, 500)) - best;
    overWithout += sizeOf(coverOf(widened(city), 500)) - best;
  }
  EXPECT_LE(overWithDives, 3);
  EXPECT_LE(overWithout, 3);
}

// With no dives, these end 15 antennas above their best known counts.
TEST_F(ContestProgram, DivesWhereTripsAreStuck) {
  int over = 0;
  for (const auto& [name, best] :
       {std::pair("grid-100x100-L03-A350", 1055), std::pair("grid-71x98-L03-A252", 729)})
    over += sizeOf(coverOf(benchmarkCity("regular", name), 3000)) - best;
  EXPECT_LE(over, 6);
}

TEST_F(ContestProgram, AnswersAtOnceWhereReductionIsEnough) {
  EXPECT_EQ(sizeOf(coverOf({100, 100, 3, {}}, 100'000)), 15 * 15);
  EXPECT_LT(std::stod(contentsOf("seconds")), 0.3);
}

// The sweep stacks antennas along its edges, and it has no room for dives.
TEST_F(ContestProgram, CoversALargeDiamondWell) {
  const City city = layOut(kDiamond, 300, 19);
  const Cover cover = coverOf(city, 1000);
  EXPECT_TRUE(isCover(city, cover));
  EXPECT_LE(sizeOf(cover), 222);
}

TEST_F(ContestProgram, CoversTheLargestCitiesOfTheCommand) {
  Random random(1);
  for (const City& city : {randomCity(1000, 1000, 2, 5000, random), layOut(kDiamond, 1000, 99),
                           layOut(kDiamond, 1000, 5)}) {
    const Cover cover = coverOf(city, 4);
    EXPECT_EQ(findFault({city}, cover), std::nullopt);
    EXPECT_LE(cover.size(), tiling(city, findHoles(city)).size());
  }
}

}  // namespace
}  // namespace antenas
