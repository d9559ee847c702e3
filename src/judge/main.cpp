// Antenas, a task of the Mexican Olympiad in Informatics (OMI)
//
// A city is a grid of M x N cells, and an antenna serves the L x L square around it. Some antennas
// stand already. Add as few as possible so that every cell is served, in 1 second and 64 MB.
//
//   1. Mark the holes: the cells that no antenna serves. Then drop those that cannot matter.
//   2. Sweep: cover the first hole from as far away as possible, and repeat.
//   3. Improve by local search: slide antennas until some become redundant, shake the cover up with
//      spare antennas, and mix in the best regions of other covers, until the time is up.
#include <chrono>
#include <iostream>

// In the order of the steps, which the single file keeps.
#include "city/city.hpp"

#include "solver/grid/holes.hpp"
#include "solver/grid/reduce.hpp"

#include "solver/grid/sweep.hpp"

#include "solver/grid/slide.hpp"
#include "solver/search/search.hpp"

#include "city/origin.hpp"
#include "city/write.hpp"
#include "judge/lenient_read.hpp"

namespace antenas {

// Whether dives fit into 64 MB. A cell takes up to 200 bytes, and a link up to 6. A position has at
// most L * L links, so every city of the contest's size fits.
[[nodiscard]] inline bool hasRoomForDives(const City& city, int positions) {
  constexpr int kMostCells = 100'000;
  constexpr int kMostLinks = 4'000'000;
  return city.rows * city.cols <= kMostCells &&
         positions <= kMostLinks / sideOf(city) / sideOf(city);
}

// Improves a cover of what reduction left, until the time is up.
inline void improve(Cover& cover, const City& city, const Reduced& reduced,
                    const StopRule& timeIsUp) {
  Random random(kDefaultSeed);
  Slider slider(city, reduced.holes);
  slider.slide(cover, random);
  const int positions = reduced.positions.countIn(wholeOf(city));
  slider.takeTrips(cover, tripsBeforeDives(positions, cover), random, timeIsUp);
  if (!hasRoomForDives(city, positions)) {
    while (!timeIsUp()) slider.takeTrips(cover, 1, random, timeIsUp);
    return;
  }
  Grid<int> numberOf(city.rows, city.cols);
  const Component component = makeComponent(
      city, reduced.holes, inSearchOrder(city, reduced.holes, reduced.positions.members(), random),
      numberOf);
  Search search(component, reduced, numberOf, slider, cover);
  while (!timeIsUp()) search.improve(random, timeIsUp);
  cover = search.best();
}

[[nodiscard]] inline Cover findCover(const City& city) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::duration<double>(kDefaultSeconds);
  const StopRule timeIsUp = [&] { return Clock::now() > deadline; };

  // 1. Mark the holes.
  const Reduced reduced = reduce(city, findHoles(city), timeIsUp);
  // 2. Sweep.
  Cover cover = sweep(city, reduced.holes);
  // 3. Improve by local search, unless reduction has solved the case.
  if (!cover.empty()) improve(cover, city, reduced, timeIsUp);
  // Only from the positions that are left does it serve the dropped holes too.
  Cover all = reduced.placed;
  for (const Cell antenna : cover) all.push_back(standIn(reduced, antenna, city.reach));
  return all;
}

}  // namespace antenas

int main() {
  using namespace antenas;
  City city = readLeniently(std::cin);
  const int origin = guessOrigin(city);
  city.antennas = shifted(city.antennas, -origin);
  std::cout << formatAnswer(findCover(city), origin);
}
