// The local search that removes redundant antennas.
//
// An antenna's own holes are those that no other antenna serves. With none, it is redundant.
// Otherwise it may stand wherever it still serves them. A slide takes the antennas in order along a
// direction and moves each as far that way as it may. Each move frees those ahead to move further,
// so slack collects until some antenna has no hole of its own.
#pragma once

#include <utility>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/random.hpp"

namespace antenas {

// A diagonal, with 1 or -1 in each part. Along {0, 0}, a slide only drops what is redundant.
using Direction = Cell;

class Slider {
 public:
  // Antennas end up on `positions`, among which any square's holes must have one that serves all.
  Slider(const City& city, const CellSet& holes, CellSet positions)
      : whole_(wholeOf(city)),
        reach_(city.reach),
        positions_(std::move(positions)),
        servers_(city.rows, city.cols) {
    forEachCell(whole_, [&](Cell cell) { servers_[cell] = holes.contains(cell) ? 0 : 1; });
  }

  // A quarter turn from the last slide, left or right at random. That gains faster than any other
  // rule that was measured: always the same turn, or any new direction.
  void slide(Cover& cover, Random& random) {
    (random() % 2 == 0 ? direction_.row : direction_.col) *= -1;
    slide(cover, direction_);
  }

  // Every hole that `cover` served stays served. O(antennas * L^2 + rows + cols).
  void slide(Cover& cover, Direction direction) {
    for (const Cell antenna : cover) addServers(antenna, 1);
    const int furthest = whole_.bottom + whole_.right;
    const Cover hindmostFirst = sortedBy(
        cover, 2 * furthest, [&](Cell antenna) { return furthest + along(direction, antenna); });
    cover.clear();
    for (const Cell antenna : hindmostFirst) {
      const Box own = ownHolesOf(antenna);
      if (!isEmpty(own)) {
        Cell target = antenna;
        positions_.forEach(reachingAll(own, reach_), [&](Cell position) {
          if (along(direction, position) > along(direction, target) || !positions_.contains(target))
            target = position;
        });
        cover.push_back(target);
        if (holds(only(antenna), target)) continue;  // Most stay where they are.
        addServers(target, 1);
      }
      addServers(antenna, -1);
    }
    for (const Cell antenna : cover) addServers(antenna, -1);
  }

 private:
  [[nodiscard]] static int along(Direction direction, Cell cell) {
    return direction.row * cell.row + direction.col * cell.col;
  }

  void addServers(Cell antenna, int count) {
    forEachCell(intersection(square(antenna, reach_), whole_),
                [&](Cell cell) { servers_[cell] += count; });
  }

  // The box around the holes that only this antenna serves.
  [[nodiscard]] Box ownHolesOf(Cell antenna) {
    Box own{whole_.bottom, whole_.right, -1, -1};
    forEachCell(intersection(square(antenna, reach_), whole_), [&](Cell cell) {
      if (servers_[cell] == 1) own = hull(own, only(cell));
    });
    return own;
  }

  Direction direction_{1, 1};  // At first, the sweep's.
  Box whole_;
  int reach_;
  CellSet positions_;
  Grid<int> servers_;  // Between slides, 0 for a hole and 1 for any other cell.
};

}  // namespace antenas
