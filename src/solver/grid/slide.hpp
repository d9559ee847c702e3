// The local search that removes redundant antennas.
//
// An antenna's own holes are those that no other antenna serves. With none, it is redundant.
// Otherwise it may stand wherever it still serves them. A slide takes the antennas in order along a
// direction and moves each as far that way as it may. Each move frees those ahead to move further,
// so slack collects until some antenna has no hole of its own.
#pragma once

#include <algorithm>
#include <utility>

#include "city/city.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/own_holes.hpp"
#include "solver/random.hpp"

namespace antenas {

// So many rows and so many columns, either way.
using Direction = Cell;

class Slider {
 public:
  // Antennas end up on `positions`, among which any square's holes must have one that serves all.
  Slider(const City& city, const CellSet& holes, CellSet positions)
      : reach_(city.reach),
        furthest_(std::max(city.rows, city.cols) * kSteps),
        positions_(std::move(positions)),
        ownHoles_(city, holes) {}

  // Every hole that `cover` served stays served. A slide is O(antennas * L + rows + cols), plus the
  // positions that antennas are free to take.
  void slide(Cover& cover, Random& random, int slides = 1) {
    for (const Cell antenna : cover) ownHoles_.track(antenna, 1);
    while (slides-- > 0) slideAlong(turn(random), cover);
    for (const Cell antenna : cover) ownHoles_.track(antenna, -1);
  }

 private:
  static constexpr int kSteps = 8;  // A direction's rows and columns together.

  [[nodiscard]] static int along(Direction direction, Cell cell) {
    return direction.row * cell.row + direction.col * cell.col;
  }

  // Into the next quadrant, left or right at random, which gains faster than into any. The slope is
  // random too: with diagonals alone, a cover goes round among too few others.
  [[nodiscard]] Direction turn(Random& random) {
    (below(2, random) == 0 ? quadrant_.row : quadrant_.col) *= -1;
    const int rows = below(kSteps + 1, random);
    return {quadrant_.row * rows, quadrant_.col * (kSteps - rows)};
  }

  void slideAlong(Direction direction, Cover& cover) {
    const int grain = 4 * reach_ + 1;  // A rough order is as good, and sooner sorted.
    const Cover hindmostFirst = sortedBy(cover, 2 * furthest_ / grain, [&](Cell antenna) {
      return (furthest_ + along(direction, antenna)) / grain;
    });
    cover.clear();
    for (const Cell antenna : hindmostFirst) {
      const Box own = ownHoles_.of(antenna);
      if (!isEmpty(own)) {
        Cell goal = antenna;
        positions_.forEach(reachingAll(own, reach_), [&](Cell position) {
          if (along(direction, position) > along(direction, goal) || !positions_.contains(goal))
            goal = position;
        });
        cover.push_back(goal);
        if (holds(only(antenna), goal)) continue;  // Most stay where they are.
        ownHoles_.track(goal, 1);
      }
      ownHoles_.track(antenna, -1);
    }
  }

  Cell quadrant_{1, 1};  // At first, the sweep's.
  int reach_;
  int furthest_;  // Along any direction.
  CellSet positions_;
  OwnHoles ownHoles_;  // Between calls, no antenna is counted.
};

}  // namespace antenas
