// The local search that removes redundant antennas.
//
// An antenna's own holes are those that no other antenna serves. With none, it is redundant.
// Otherwise it may stand wherever it still serves them. A slide takes the antennas in order along a
// direction and moves each as far that way as it may. Each move frees those ahead to move further,
// so slack collects until some antenna has no hole of its own.
//
// Slides alone get stuck. A trip gives every antenna a spare beside it, so that all have room, and
// slides until they have thinned out again. It counts if no more are left than there were.
#pragma once

#include <algorithm>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/own_holes.hpp"
#include "solver/random.hpp"

namespace antenas {

// So many rows and so many columns, either way.
using Direction = Cell;

// Every hole that a cover served stays served, and no cover grows.
class Slider {
 public:
  Slider(const City& city, const CellSet& holes)
      : whole_(wholeOf(city)),
        reach_(city.reach),
        furthest_((std::max(city.rows, city.cols) + reach_) * kSteps),
        ownHoles_(city, holes) {}

  // O(antennas * L + rows + cols).
  void slide(Cover& cover, Random& random) { slide(cover, turn(random)); }

  // In the direction {0, 0} nothing moves, and each antenna that stays has a hole of its own.
  void slide(Cover& cover, Direction direction) {
    ownHoles_.start(cover, {});
    cover = slid(cover, direction);
  }

  void takeTrips(Cover& cover, int trips, Random& random, Budget& budget) {
    for (int trip = 0; trip < trips && budget.takeStep(); ++trip) {
      if (sizeOf(cover) > kMostForTrip) {
        slide(cover, random);
      } else {
        takeTrip(cover, random);
      }
    }
  }

 private:
  static constexpr int kSteps = 8;  // A direction's rows and columns together.
  static constexpr int kSlidesPerTrip = 30;
  // With more antennas, a trip nearly always loses more in some places than it gains in others.
  static constexpr int kMostForTrip = 1000;

  [[nodiscard]] static int along(Direction direction, Cell cell) {
    return direction.row * cell.row + direction.col * cell.col;
  }

  // The spares are a shifted copy of the cover, so that they line up as well as it does.
  void takeTrip(Cover& cover, Random& random) {
    const int down = below(2 * reach_ + 1, random) - reach_;
    const int right = below(2 * reach_ + 1, random) - reach_;
    Cover loose = cover;
    for (const Cell antenna : cover) loose.push_back({antenna.row + down, antenna.col + right});
    ownHoles_.start(cover, loose);
    for (int done = 0; done < kSlidesPerTrip; ++done) loose = slid(loose, turn(random));
    if (loose.size() <= cover.size()) cover = loose;
  }

  // Into the next quadrant, left or right at random, which gains faster than into any. The slope is
  // random too: with diagonals alone, a cover goes round among too few others.
  [[nodiscard]] Direction turn(Random& random) {
    int& reversed = below(2, random) == 0 ? quadrant_.row : quadrant_.col;
    reversed = -reversed;
    const int rows = below(kSteps + 1, random);
    return {quadrant_.row * rows, quadrant_.col * (kSteps - rows)};
  }

  [[nodiscard]] Cover slid(const Cover& cover, Direction direction) {
    const int grain = 4 * reach_ + 1;  // A rough order is as good, and sooner sorted.
    const Cover hindmostFirst = sortedBy(cover, 2 * furthest_ / grain, [&](Cell antenna) {
      return (furthest_ + along(direction, antenna)) / grain;
    });
    return ownHoles_.moveInTurn(hindmostFirst, [&](Cell antenna, Box own) {
      const Box room = intersection(reachingAll(own, reach_), whole_);
      const Cell farAhead{antenna.row + direction.row * furthest_,
                          antenna.col + direction.col * furthest_};
      return Cell{std::clamp(farAhead.row, room.top, room.bottom),
                  std::clamp(farAhead.col, room.left, room.right)};
    });
  }

  Cell quadrant_{1, 1};  // At first, the sweep's.
  Box whole_;
  int reach_;
  int furthest_;  // Along any direction, for a spare beyond the border too.
  OwnHoles ownHoles_;
};

// Trips that take about half as long as a first dive over so many positions.
[[nodiscard]] inline int tripsBeforeDives(int positions, const Cover& cover) {
  // With L = 3 an antenna has fewer positions to itself, and dives gain faster than any trip.
  constexpr int kFewPositions = 8;
  return positions / sizeOf(cover) - kFewPositions;
}

}  // namespace antenas
