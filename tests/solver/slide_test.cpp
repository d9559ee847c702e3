// Own holes, slides and trips.
#include "solver/grid/slide.hpp"

#include <gtest/gtest.h>

#include "benchmark/layouts.hpp"
#include "city/grid.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/own_holes.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/sweep.hpp"
#include "support.hpp"

namespace antenas {
namespace {

constexpr int kSlidCities = 400;

// Counts the servers of each hole, cell by cell.
class PlainCount {
 public:
  explicit PlainCount(const City& city)
      : city_(city), holes_(findHoles(city)), servers_(city.rows, city.cols) {}

  void change(Cell antenna, int by) {
    forEachCell(servedBy(antenna), [&](Cell cell) { servers_[cell] += by; });
  }

  [[nodiscard]] Box ownHolesOf(Cell antenna) const {
    Box own{city_.rows, city_.cols, -1, -1};
    forEachCell(servedBy(antenna), [&](Cell cell) {
      if (holes_.contains(cell) && servers_[cell] == 1) own = hull(own, only(cell));
    });
    return own;
  }

 private:
  [[nodiscard]] Box servedBy(Cell antenna) const {
    return intersection(square(antenna, city_.reach), wholeOf(city_));
  }

  const City& city_;
  CellSet holes_;
  Grid<int> servers_;
};

std::tuple<int, int, int, int> edgesOf(Box box) {
  return {box.top, box.left, box.bottom, box.right};
}

// Moves each antenna to a corner of its room, once with a plain count and once with OwnHoles.
void expectOwnHolesAsCounted(const City& city, const Cover& cover) {
  const auto goalFor = [&](Box own) {
    const Box room = intersection(reachingAll(own, city.reach), wholeOf(city));
    return Cell{room.top, room.right};
  };
  std::vector<std::tuple<int, int, int, int>> expected;
  PlainCount count(city);
  for (const Cell antenna : cover) count.change(antenna, 1);
  for (const Cell antenna : cover) {
    const Box own = count.ownHolesOf(antenna);
    count.change(antenna, -1);
    if (isEmpty(own)) continue;
    expected.push_back(edgesOf(own));
    count.change(goalFor(own), 1);
  }

  std::vector<std::tuple<int, int, int, int>> found;
  OwnHoles ownHoles(city, findHoles(city));
  ownHoles.start(cover, {});
  const Cover moved = ownHoles.moveInTurn(cover, [&](Cell /*antenna*/, Box own) {
    found.push_back(edgesOf(own));
    return goalFor(own);
  });
  EXPECT_EQ(found, expected);
  EXPECT_EQ(moved.size(), expected.size());
}

TEST(OwnHoles, AgreeWithPlainCountingUnderDeepStacksForEveryL) {
  for (int side = 1; side <= 99; side += 2) {
    SCOPED_TRACE(side);
    const City city = layOut(kDiamond, 3 * side + 8, side);
    Cover cover = sweep(city, findHoles(city));
    expectOwnHolesAsCounted(city, cover);
    Random random(side);
    cover.insert(cover.end(), 257 + side % 4, cover[below(sizeOf(cover), random)]);
    for (int extra = 0; extra < 40; ++extra)
      cover.push_back({below(city.rows, random), below(city.cols, random)});
    expectOwnHolesAsCounted(city, cover);
  }
}

TEST(Slide, CollectsSlackUntilAnAntennaIsRedundant) {
  const City row{1, 9, 1, {}};
  Cover cover = {{0, 0}, {0, 3}, {0, 5}, {0, 8}};
  ASSERT_FALSE(hasRedundantAntenna(row, cover));
  Random random(1);
  Slider slider(row, findHoles(row));
  for (int slide = 0; slide < 10; ++slide) slider.slide(cover, random);
  std::sort(cover.begin(), cover.end());
  EXPECT_EQ(cover, (Cover{{0, 1}, {0, 4}, {0, 7}}));
}

TEST(Slide, AndTripsKeepACoverACoverAndNeverAddAnAntenna) {
  for (int seed = 0; seed < kSlidCities; ++seed) {
    const City city = smallCity(seed);
    Random random(seed);
    Slider slider(city, findHoles(city));
    Cover cover = sweep(city, findHoles(city));
    for (int extra = seed % 4; extra > 0; --extra)
      cover.push_back({below(city.rows, random), below(city.cols, random)});
    for (int round = 0; round < 8; ++round) {
      const int before = sizeOf(cover);
      slider.slide(cover, random);
      slider.takeTrips(cover, round % 2, random, endless());
      ASSERT_TRUE(isCover(city, cover)) << seed;
      ASSERT_LE(sizeOf(cover), before) << seed;
    }
  }
}

TEST(Slide, WithNoDirectionOnlyDropsRedundantAntennas) {
  for (int seed = 0; seed < kSlidCities; ++seed) {
    const City city = smallCity(seed);
    Random random(seed);
    Cover start = sweep(city, findHoles(city));
    for (int extra = 0; extra < 20; ++extra)
      start.push_back({below(city.rows, random), below(city.cols, random)});
    Cover cover = start;
    Slider(city, findHoles(city)).slide(cover, Direction{0, 0});
    ASSERT_TRUE(isCover(city, cover)) << seed;
    ASSERT_FALSE(hasRedundantAntenna(city, cover)) << seed;
    for (const Cell antenna : cover)
      ASSERT_GT(std::count(start.begin(), start.end(), antenna), 0) << seed;
  }
}

TEST(Slide, CarriesACoverOverToWhatReductionLeaves) {
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const City city = randomCity(45, 45, 1 + seed % 2, 90 - seed % 2 * 60, random);
    Budget budget = seed % 3 == 0 ? budgetOfLooks(seed) : stepBudget();
    const Reduced reduced = reduce(city, findHoles(city), budget);
    Cover rest = sweep(city, findHoles(city));
    const int before = sizeOf(rest);
    Slider(city, reduced.holes).slide(rest, random);
    Cover cover = reduced.forcedAntennas;
    for (const Cell antenna : rest) {
      cover.push_back(standIn(reduced, antenna, city.reach));
      ASSERT_TRUE(reduced.positions.contains(cover.back())) << seed;
    }
    ASSERT_TRUE(isCover(city, cover)) << seed;
    ASSERT_LE(sizeOf(cover), before) << seed;
  }
}

TEST(Trips, GainWhereSlidesAreStuck) {
  const City city = layOut(kCircle, 100, 9);
  int afterSlides = 0;
  int afterTrips = 0;
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    Slider slider(city, findHoles(city));
    Cover slid = sweep(city, findHoles(city));
    Cover shaken = slid;
    for (int slide = 0; slide < 600; ++slide) slider.slide(slid, random);
    slider.takeTrips(shaken, 20, random, endless());
    afterSlides += sizeOf(slid);
    afterTrips += sizeOf(shaken);
  }
  EXPECT_LT(afterTrips, afterSlides);
}

// Two holes that no square holds together, but a spare for one can reach the other.
TEST(Trips, LeaveTheHolesOfAnotherComponentAlone) {
  const City city{1, 12, 2, {}};
  CellSet holes(city);
  holes.add(only({0, 2}));
  holes.add(only({0, 7}));
  Slider slider(city, holes);
  Random random(1);

  Cover right = {{0, 7}};
  for (int round = 0; round < 200; ++round) {
    slider.slide(right, random);
    Cover left = {{0, 3}, {0, 4}};
    slider.takeTrips(left, 1, random, endless());
    ASSERT_EQ(left.size(), 1) << round;
    ASSERT_TRUE(serves(city, left[0], {0, 2})) << round;
  }
}

}  // namespace
}  // namespace antenas
