// Which cells a list of antennas serves, for the verdict and the maps. It shares no code with the
// solver, so that a fault there cannot hide here.
#pragma once

#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"

namespace antenas {

enum class Ground : char { kHole, kFilledHole, kServed };

// Each square is marked at its corners alone, and prefix sums count the squares over each cell. So
// it is O(area + antennas). Every antenna stands inside the city.
inline void markServed(const City& city, const std::vector<Cell>& antennas, Ground mark,
                       Grid<Ground>& ground) {
  Grid<int> squares(city.rows + 1, city.cols + 1);
  for (const Cell antenna : antennas) {
    const auto [top, left, bottom, right] =
        intersection(square(antenna, city.reach), wholeOf(city));
    ++squares[{top, left}];
    --squares[{top, right + 1}];
    --squares[{bottom + 1, left}];
    ++squares[{bottom + 1, right + 1}];
  }
  forEachCell(wholeOf(city), [&](Cell cell) {
    squares[{cell.row, cell.col + 1}] += squares[cell];
  });
  forEachCell(wholeOf(city), [&](Cell cell) {
    squares[{cell.row + 1, cell.col}] += squares[cell];
    if (squares[cell] > 0) ground[cell] = mark;
  });
}

struct Coverage {
  Coverage(const City& city, const Cover& answer) : ground(city.rows, city.cols, Ground::kHole) {
    markServed(city, answer, Ground::kFilledHole, ground);
    markServed(city, city.antennas, Ground::kServed, ground);
    forEachCell(wholeOf(city), [&](Cell cell) {
      if (ground[cell] == Ground::kHole && holes++ == 0) firstHole = cell;
    });
  }

  Grid<Ground> ground;
  int holes = 0;  // That the answer leaves.
  Cell firstHole{};
};

}  // namespace antenas
