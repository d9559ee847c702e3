// The stages that work on the grid: holes, sweep, tiling, reduction and components.
#include <gtest/gtest.h>

#include "solver/cover/find_components.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/sweep.hpp"
#include "solver/grid/tiling.hpp"
#include "support.hpp"

namespace antenas {
namespace {

constexpr int kCities = 400;

TEST(CellSet, AgreesWithAPlainSetAcrossWordsAndBorders) {
  Random random(1);
  const City city{7, 200, 0, {}};
  const auto randomBox = [&] {
    const Cell corner{below(11, random) - 3, below(230, random) - 20};
    return Box{corner.row, corner.col, corner.row + below(5, random) - 1,
               corner.col + below(140, random) - 1};
  };
  CellSet set(city);
  std::set<Cell> plain;
  for (int round = 0; round < 500; ++round) {
    const Box box = randomBox();
    if (round % 3 == 0) {
      set.add(box);
      forEachCell(intersection(box, wholeOf(city)), [&](Cell cell) { plain.insert(cell); });
    } else {
      set.drop(box);
      forEachCell(box, [&](Cell cell) { plain.erase(cell); });
    }

    const Box window = randomBox();
    std::set<Cell> expected;
    Box around{99, 999, -1, -1};
    for (const Cell cell : plain) {
      if (!holds(window, cell)) continue;
      expected.insert(cell);
      around = {std::min(around.top, cell.row), std::min(around.left, cell.col), cell.row,
                std::max(around.right, cell.col)};
    }
    std::set<Cell> visited;
    set.forEach(window, [&](Cell cell) { visited.insert(cell); });
    ASSERT_EQ(visited, expected);
    const Box bounds = set.bounds(window);
    ASSERT_EQ(isEmpty(bounds), expected.empty());
    if (expected.empty()) continue;
    ASSERT_EQ(std::tie(bounds.top, bounds.left, bounds.bottom, bounds.right),
              std::tie(around.top, around.left, around.bottom, around.right));
  }
}

TEST(Holes, AreTheCellsThatNoAntennaServes) {
  for (int seed = 0; seed < kCities; ++seed) {
    City city = smallCity(seed);
    city.antennas.insert(city.antennas.end(), {{-1, 2}, {3, city.cols}, {-50, -50}});
    ASSERT_EQ(membersOf(city, findHoles(city)), holesLeft(city)) << seed;
  }
}

TEST(Sweep, StandsDownAndRightOfEachFirstHoleButInsideTheCity) {
  const City city{4, 5, 1, {}};
  EXPECT_EQ(sweep(city, findHoles(city)), (Cover{{1, 1}, {1, 4}, {3, 1}, {3, 4}}));
}

TEST(Sweep, AlwaysCovers) {
  for (int seed = 0; seed < kCities; ++seed) {
    const City city = smallCity(seed);
    ASSERT_TRUE(isCover(city, sweep(city, findHoles(city)))) << seed;
  }
}

TEST(Tiling, LeavesOutSquaresWithoutAHoleAndStaysInsideTheCity) {
  const City city{4, 7, 1, {{1, 4}}};
  EXPECT_EQ(tiling(city, findHoles(city)), (Cover{{1, 1}, {1, 6}, {3, 1}, {3, 4}, {3, 6}}));
}

TEST(Reduce, KeepsTheOptimumWhereverItStops) {
  for (int seed = 0; seed < kCities; ++seed) {
    const City city = smallCity(seed);
    const int optimum = bruteForce(city);
    for (const int checks : {0, 1, 2, 1000}) {
      Budget budget = budgetOfLooks(checks);
      const Reduced reduced = reduce(city, findHoles(city), budget);
      const int rest =
          bruteForce(city, membersOf(city, reduced.holes), membersOf(city, reduced.positions));
      ASSERT_EQ(sizeOf(reduced.forcedAntennas) + rest, optimum) << seed << " after " << checks;
    }
  }
}

TEST(Reduce, SolvesAnEmptyCityAlone) {
  const City city{100, 100, 1, {}};
  const Reduced reduced = reduce(city, findHoles(city), endless());
  EXPECT_EQ(reduced.forcedAntennas.size(), 34 * 34);
  EXPECT_TRUE(isCover(city, reduced.forcedAntennas));
}

// Whether any list holds all of another.
bool hasSubset(const Lists& lists) {
  for (int one = 0; one < lists.size(); ++one) {
    const std::set<int> items(lists[one].begin(), lists[one].end());
    const auto isItem = [&](int item) { return items.count(item) > 0; };
    for (int other = 0; other < lists.size(); ++other) {
      if (one != other && std::all_of(lists[other].begin(), lists[other].end(), isItem))
        return true;
    }
  }
  return false;
}

class Components : public testing::Test {
 protected:
  Random random_{5};
  City city_ = randomCity(90, 90, 1, 900, random_);
  Budget budget_ = stepBudget();
  Reduced reduced_ = reduce(city_, findHoles(city_), endless());
};

TEST_F(Components, ShareOutEveryHoleAndPositionThatIsLeft) {
  const std::vector<Component> components = componentsOf(city_, reduced_);
  ASSERT_GT(components.size(), 1);
  const std::vector<Cell> holes = membersOf(city_, reduced_.holes);
  std::vector<Cell> positions;
  int holeCount = 0;
  for (const Component& component : components) {
    holeCount += component.holeCount;
    for (int index = 0; index < sizeOf(component.positions); ++index) {
      positions.push_back(component.positions[index]);
      const auto isServed = [&](Cell hole) { return serves(city_, positions.back(), hole); };
      ASSERT_EQ(component.holesOf[index].size(),
                std::count_if(holes.begin(), holes.end(), isServed));
    }
  }
  std::sort(positions.begin(), positions.end());
  EXPECT_EQ(positions, membersOf(city_, reduced_.positions));
  EXPECT_EQ(holeCount, holes.size());
}

TEST_F(Components, HaveNothingLeftToReduce) {
  for (const Component& component : componentsOf(city_, reduced_)) {
    EXPECT_FALSE(hasSubset(component.holesOf));
    EXPECT_FALSE(hasSubset(problemOf(component).positionsOf));
  }
}

TEST_F(Components, AreLeftOutBeyondTheLinkLimit) {
  const std::vector<Component> components = componentsOf(city_, reduced_);
  int links = 0;
  for (const Component& component : components) links += sizeOf(component.holesOf.items);
  EXPECT_EQ(connectedPositions(city_, reduced_, budget_, links).size(), components.size());
  EXPECT_EQ(connectedPositions(city_, reduced_, budget_, links - 1).size(), components.size() - 1);
}

}  // namespace
}  // namespace antenas
