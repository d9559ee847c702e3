// The contest program's stages, one by one. It is a test program of its own, as it holds all of
// the contest program's names.
#include "judge/stages.hpp"

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <string>

#include "city/read.hpp"

namespace {

TEST(ContestStages, SlidesTakeUpAllSlackInEachDirection) {
  // One hole, at row 5 and column 6.
  enter({11, 13, 2, {}});
  isHole = Grid();
  isHole[{5, 6}] = 1;
  for (const int down : {-1, 0, 1}) {
    for (const int right : {-1, 0, 1}) {
      Cover cover = {{4, 7}, {10, 0}};
      countServers(cover);
      slide(cover, down, right);
      ASSERT_EQ(sizeOf(cover), 1);
      EXPECT_EQ(cover[0].row, down == 0 ? 4 : 5 + 2 * down);
      EXPECT_EQ(cover[0].col, right == 0 ? 7 : 6 + 2 * right);
      const Grid keptUp = serverCount;
      countServers(cover);
      EXPECT_EQ(keptUp.cellValues, serverCount.cellValues);
    }
  }
}

TEST(ContestStages, TripsGainWhereSlidesAreStuck) {
  int gained = 0;
  for (const int itsSide : {7, 9, 11, 13}) {
    const antenas::City city = layOut(antenas::kDiamond, 100, itsSide);
    enter(city);
    const Cover stuck = afterSlides(sweep(isHole), 200);
    allowLooks(1000);
    const Cover shaken = afterTrips(stuck, 100);
    EXPECT_TRUE(covers(city, shaken));
    EXPECT_LE(shaken.size(), stuck.size());
    gained += sizeOf(stuck) - sizeOf(shaken);
  }
  EXPECT_GE(gained, 3);
}

TEST(ContestStages, WanderingSlidesEvenWithNoTripAndEndsOnPositions) {
  enterReduced(layOut(antenas::kRandom, 100, 3));
  const Cover swept = sweep(isHole);
  const Cover wandered = afterWandering(swept, 0);
  EXPECT_LT(wandered.size(), swept.size());
  for (const Cell antenna : wandered) ASSERT_EQ(isPosition[antenna], 1);
}

TEST(ContestStages, TheSearchSlidesARoundEvenWithNoTimeLeft) {
  enterReduced(layOut(antenas::kRandom, 200, 3));
  const Cover swept = sweep(isHole);
  allowLooks(1);
  EXPECT_LT(afterSearch(swept).size(), afterSlides(swept, 3).size());
}

std::vector<antenas::Cell> membersOf(Grid& grid) {
  std::vector<antenas::Cell> members;
  forEachCell(wholeCity(), [&](Cell cell) {
    if (grid[cell] != 0) members.push_back({cell.row, cell.col});
  });
  return members;
}

TEST(ContestStages, ReductionKeepsTheOptimumWhereverItStops) {
  for (int seed = 0; seed < 100; ++seed) {
    const antenas::City city = antenas::smallCity(seed);
    enterReduced(city, 1 + seed % 50);
    EXPECT_EQ(sizeOf(forcedAntennas) + bruteForce(city, membersOf(isHole), membersOf(isPosition)),
              bruteForce(city))
        << seed;
  }
}

// Whether one of `cells` has all of its neighbours among `others` in common with another.
bool hasDominance(const antenas::City& city, const std::vector<antenas::Cell>& cells,
                  const std::vector<antenas::Cell>& others) {
  std::vector<std::set<antenas::Cell>> neighbours;
  for (const antenas::Cell centre : cells) {
    std::set<antenas::Cell>& nearby = neighbours.emplace_back();
    std::copy_if(others.begin(), others.end(), std::inserter(nearby, nearby.end()),
                 [&](antenas::Cell other) { return serves(city, centre, other); });
  }
  for (const auto& one : neighbours) {
    for (const auto& other : neighbours) {
      if (&one != &other && std::includes(one.begin(), one.end(), other.begin(), other.end()))
        return true;
    }
  }
  return false;
}

TEST(ContestStages, ReductionLeavesNoPositionOrHoleThatAnotherOutdoes) {
  int holesLeft = 0;
  for (int seed = 0; seed < 9; ++seed) {
    const antenas::City city = mediumCity(seed);
    enterReduced(city);
    EXPECT_FALSE(hasDominance(city, membersOf(isPosition), membersOf(isHole))) << seed;
    EXPECT_FALSE(hasDominance(city, membersOf(isHole), membersOf(isPosition))) << seed;
    holesLeft += countIn(isHole, wholeCity());
  }
  EXPECT_GT(holesLeft, 0);
}

TEST(ContestStages, ReductionAloneSolvesAnEmptyCity) {
  const antenas::City city{100, 100, 1, {}};
  enterReduced(city);
  EXPECT_EQ(sizeOf(forcedAntennas), 34 * 34);
  EXPECT_TRUE(covers(city, forcedAntennas));
}

// Tries every choice of kept antennas, and adds the offered ones whose holes that leaves.
int smallestMixture(const Cover& kept, const Cover& offered) {
  Grid keptServer = serversIn(kept);
  Grid offeredServer = serversIn(offered);
  int smallest = sizeOf(kept);
  for (unsigned choice = 0; choice < 1U << kept.size(); ++choice) {
    const std::bitset<32> isChosen(choice);
    std::bitset<32> isAdded;
    forEachCell(wholeCity(), [&](Cell cell) {
      if (isHole[cell] != 0 && !isChosen[keptServer[cell]]) isAdded.set(offeredServer[cell]);
    });
    smallest = std::min(smallest, static_cast<int>(isChosen.count() + isAdded.count()));
  }
  return smallest;
}

TEST(ContestStages, FusionFindsTheSmallestMixture) {
  int belowBoth = 0;
  for (int seed = 0; seed < 400; ++seed) {
    antenas::Random random(seed);
    const antenas::City city = antenas::randomCity(7, 10, 1, 7, random);
    enter(city);
    randomBits.seed(seed);
    const Cover kept = withoutRedundant(sweep(isHole, anyCells(20)));
    const Cover offered = withoutRedundant(sweep(isHole, anyCells(20)));
    const Cover fused = fuse(kept, offered);
    ASSERT_TRUE(covers(city, fused)) << seed;
    ASSERT_EQ(sizeOf(fused), smallestMixture(kept, offered)) << seed;
    belowBoth += fused.size() < std::min(kept.size(), offered.size()) ? 1 : 0;
  }
  EXPECT_GT(belowBoth, 20);
}

TEST(ContestStages, FusionGivesTiesToTheOfferedCover) {
  enter({1, 2, 1, {}});
  EXPECT_EQ(fuse({{0, 0}}, {{0, 1}})[0].col, 1);
}

// In one row, each offered antenna takes the kept one to its left, and the last to come has to move
// all of them on. Each cover has a spare, so only a mixture is smallest.
TEST(ContestStages, FusionFitsTheStackOnTheLongestChain) {
  for (const int length : {11'999, 300'000}) {
    enter({1, 3 * length - 1, 1, {}});
    Cover kept = {{0, 1}};
    Cover offered = {{0, 0}};
    for (int index = 0; index < length; ++index) {
      kept.push_back({0, 3 * index + 1});
      offered.push_back({0, 3 * (length - 1 - index)});
    }
    const Cover fused = fuse(kept, offered);
    EXPECT_EQ(sweep(isHole, fused).size(), fused.size());
    EXPECT_EQ(sizeOf(fused), length < 12'000 ? length : length + 1);
  }
}

void prepareAllLanes(const Cover& cover) {
  openMarket();
  for (int lane = 0; lane < kLanes; ++lane) prepareLane(lane, cover, side);
}

std::vector<Lane> sharesInLane(int lane) {
  std::vector<Lane> shares;
  shares.reserve(allPositions.size());
  for (const Position& position : allPositions) shares.push_back(position.share[lane]);
  return shares;
}

bool hasWideRegisters() {
#if __SSE2__ && __linux__
  return __builtin_cpu_supports("avx2");
#else
  return false;
#endif
}

TEST(ContestStages, NarrowAndWideRegistersDiveAlikeInEveryLane) {
  if (!hasWideRegisters()) GTEST_SKIP() << "only narrow registers are used here";
  const auto sharesAfterDive = [](int itsSide, bool isWide) {
    enterReduced(layOut(antenas::kCircle, 100, itsSide));
    prepareAllLanes(onPositions(sweep(isHole)));
    mayUseAvx2 = isWide;
    std::vector<std::vector<Lane>> byLane(kLanes);
    for (int lane = 0; lane < kLanes; ++lane) byLane[lane] = sharesInLane(lane);
    dive(30);
    for (int lane = 0; lane < kLanes; ++lane) {
      EXPECT_NE(byLane[lane], sharesInLane(lane)) << "lane " << lane << " did not move";
      byLane[lane] = sharesInLane(lane);
    }
    return byLane;
  };
  for (const int itsSide : {3, 5, 9}) {
    const auto narrow = sharesAfterDive(itsSide, false);
    EXPECT_TRUE(narrow == sharesAfterDive(itsSide, true)) << itsSide;
  }
}

// The counting clock stands still in a loop that never looks at it, so this watches the work.
TEST(ContestStages, DoNoWorkAfterTheDeadline) {
  const antenas::City city = layOut(antenas::kRandom, 100, 3);
  enter(city);
  deadlineSeconds = 0;
  reduceCity();
  EXPECT_EQ(countIn(isPosition, wholeCity()), city.rows * city.cols);

  enterReduced(city);
  const Cover swept = onPositions(sweep(isHole));
  prepareAllLanes(swept);
  const std::vector<Lane> sharesBefore = sharesInLane(0);
  deadlineSeconds = 0;
  dive(30);
  EXPECT_TRUE(sharesInLane(0) == sharesBefore);
  EXPECT_EQ(afterTrips(swept, 30).size(), swept.size());
}

TEST(ContestStages, DivesSettleInCoversThatDifferAndBeatTheirStart) {
  enterReduced(layOut(antenas::kRandom, 100, 3));
  const Cover start = afterWandering(afterSlides(sweep(isHole), 20), 0);
  prepareAllLanes(start);
  dive(300);
  std::set<std::vector<antenas::Cell>> found;
  for (int lane = 0; lane < kLanes; ++lane) {
    const Cover cover = coverOfLane(lane);
    EXPECT_LT(cover.size(), start.size()) << lane;
    found.insert(converted<antenas::Cell>(cover));
  }
  EXPECT_EQ(found.size(), kLanes);
}

// After one short dive, each lane is best in other regions. Without the fusions into the lineages,
// or without those into the best cover, the mean is 9042.
TEST(ContestStages, TheSearchFusesWhatItsLanesFind) {
  constexpr int kRuns = 6;
  enterReduced(layOut(antenas::kRandom, 300, 3));
  int sum = 0;
  for (int run = 0; run < kRuns; ++run) {
    const Cover start = afterWandering(afterSlides(sweep(isHole), 20), 0);
    allowLooks(80);
    sum += sizeOf(withForced(afterDives(start)));
  }
  EXPECT_LE(sum, kRuns * 9038);
}

// Antennas in pinwheels leave single holes, and one corner is open. With no reduction, a position
// there has over ten times the mean number of holes.
TEST(ContestStages, DivesLoseNothingWhereTheirSumsOverflow) {
  antenas::City city{100, 100, 4, {}};
  forEachCell(wholeOf(city), [&](antenas::Cell cell) {
    const bool isOpen = cell.row > 78 && cell.col > 78;
    if ((9 * cell.row + cell.col) % 82 == 0 && !isOpen) city.antennas.push_back(cell);
  });
  enter(city);
  const Cover start = afterSlides(sweep(isHole), 100);

  // A position that is bid far more than it costs gets no share: its profit has wrapped around.
  // That depends on the order of the pass, which each library shuffles in its own way.
  int wrapped = 0;
  for (int order = 0; order < 30; ++order) {
    prepareAllLanes(start);
    for (Position& position : allPositions) {
      int profit = -position.cost[0];
      for (const Lanes* bid : position.itsBids) profit += std::max<int>(std::int16_t((*bid)[0]), 0);
      moveShares<Narrow>(&position, &position + 1, 0);
      wrapped += profit > INT16_MAX && position.share[0] == 0 ? 1 : 0;
    }
  }
  ASSERT_GT(wrapped, 0);

  allowLooks(500);
  const Cover cover = afterDives(start);
  EXPECT_TRUE(covers(city, cover));
  EXPECT_LE(cover.size(), start.size());
  EXPECT_NE(holePrices.front()[0], holePrices.back()[0]) << "there was no pass";
}

// So the last step hides no fault of ours.
TEST(ContestStages, TheSearchLeavesNothingToMendWhereverTimeRunsOut) {
  int searched = 0;
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    const antenas::City city = mediumCity(seed);
    enterReduced(city, seed % 4 == 0 ? 1 + 3 * seed : 100'000);
    if (sweep(isHole).empty()) continue;
    ++searched;
    allowLooks(1 + seed * seed / 10);
    const Cover found = afterSearch(sweep(isHole));
    EXPECT_TRUE(covers(city, withForced(found)));
    EXPECT_LE(afterLastStep(city, found).size(), withForced(found).size());
  }
  EXPECT_GT(searched, 30);
}

Cover afterAnyStage(const Cover& cover) {
  allowLooks(1 + randomBelow(60));
  switch (randomBelow(6)) {
    case 0:
      return afterSlides(cover, randomBelow(10));
    case 1:
      return afterTrips(cover, 2);
    case 2:
      return fuse(cover, sweep(isHole));
    case 3:
      return fuse(afterSlides(cover, 3), cover);
    case 4:
      return afterDives(cover);
    default:
      return afterSearch(cover);
  }
}

TEST(ContestStages, RunAgainInAnyOrderAndTheLastStepLosesNothing) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    const antenas::City city = seed % 4 == 0 ? antenas::smallCity(seed) : mediumCity(seed);
    enterReduced(city);
    randomBits.seed(seed);
    Cover cover = sweep(isHole);
    for (int step = 0; step < 6; ++step) {
      const Cover next = afterAnyStage(cover);
      ASSERT_LE(next.size(), cover.size());
      cover = next;
    }
    const Cover answer = afterLastStep(city, cover);
    EXPECT_TRUE(covers(city, answer));
    EXPECT_LE(answer.size(), withForced(cover).size());
  }
}

struct Shape {
  int rows;
  int cols;
  int side;
  int oldAntennas;
  int antennasAtIdea;
  int forced;
};

// Fails the test if reduction leaves nothing, as an idea then never runs.
Shape shapeOf(const std::string& sample) {
  std::ifstream file(std::filesystem::u8path(ANTENAS_SAMPLES "/idea-" + sample + ".in"));
  const antenas::City city = antenas::readCase(file).city;
  enterReduced(city);
  EXPECT_FALSE(sweep(isHole).empty()) << sample;
  allowLooks(100);
  const Cover cover = afterSearch(sweep(isHole));
  return {cityRows, cityCols, side, ::sizeOf(city.antennas), sizeOf(cover), sizeOf(forcedAntennas)};
}

TEST(ContestStages, SamplesOfEveryShapeReachTheIdea) {
  const Shape tall = shapeOf("tall");
  EXPECT_GE(tall.rows, 2 * tall.cols);
  EXPECT_EQ(tall.side, 3);
  const Shape wide = shapeOf("wide");
  EXPECT_GE(wide.cols, 2 * wide.rows);
  EXPECT_EQ(wide.side, 13);
  const Shape few = shapeOf("few");
  EXPECT_EQ(few.antennasAtIdea, 2);
  EXPECT_EQ(few.forced, 0);
  EXPECT_GT(shapeOf("many").antennasAtIdea, 900);
  const Shape largest = shapeOf("large-side");
  EXPECT_EQ(largest.side, 19);
  EXPECT_EQ(largest.oldAntennas, 500);
}

// As an idea may make one that knows nothing of reduction.
TEST(ContestStages, TheLastStepLosesNothingOfACoverOfTheWholeCity) {
  for (int seed = 0; seed < 60; ++seed) {
    const antenas::City city = mediumCity(seed);
    enter(city);
    const Cover whole = afterSlides(sweep(isHole), 300);
    enterReduced(city);
    EXPECT_LE(afterLastStep(city, whole).size(), whole.size()) << seed;
  }
}

TEST(ContestStages, TakeAnyListAndTheLastStepMakesATightCoverOfIt) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const antenas::City city = seed % 2 == 0 ? antenas::smallCity(seed) : mediumCity(seed);
    enterReduced(city);
    randomBits.seed(seed);
    Cover cells = anyCells(seed % 5 * 40);
    if (seed % 3 == 0) cells = afterAnyStage(cells);
    const Cover answer = afterLastStep(city, cells);
    EXPECT_TRUE(covers(city, answer));
    EXPECT_FALSE(hasRedundantAntenna(city, converted<antenas::Cell>(answer)));
  }
}

}  // namespace
