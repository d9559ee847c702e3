// Square cities of several kinds, at any size, for the tests and the benchmark. They are made in
// integers, so they are the same on every machine.
#pragma once

#include <array>
#include <cstdlib>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/random.hpp"

namespace antenas {

struct Layout {
  const char* name;
  bool (*hasAntenna)(Cell cell, int size, int side, Random& random);
};

// Antennas that could serve a quarter of the city.
inline bool isAtRandom(Cell /*cell*/, int /*size*/, int side, Random& random) {
  return below(4 * side * side, random) == 0;
}

// Each row of the lattice is shifted against the last.
inline bool isOnLattice(Cell cell, int /*size*/, int side, Random& /*random*/) {
  const int down = 2 * side - 1;
  const int across = 2 * side + 1;
  return cell.row % down == 0 && (cell.col + cell.row / down * (side - 1)) % across == 0;
}

// Along its edges, the sweep stacks up to L antennas on a hole.
inline bool isOnDiamond(Cell cell, int size, int /*side*/, Random& /*random*/) {
  return std::abs(2 * cell.row + 1 - size) + std::abs(2 * cell.col + 1 - size) == size / 2 * 2;
}

inline bool isOnCircle(Cell cell, int size, int /*side*/, Random& /*random*/) {
  const int down = cell.row - size / 2;
  const int right = cell.col - size / 2;
  const int radius = size * 11 / 20;
  return std::abs(down * down + right * right - radius * radius) < radius;
}

constexpr Layout kRandom{"random", isAtRandom};
constexpr Layout kLattice{"lattice", isOnLattice};
constexpr Layout kDiamond{"diamond", isOnDiamond};
constexpr Layout kCircle{"circle", isOnCircle};
inline constexpr std::array kLayouts = {kRandom, kLattice, kDiamond, kCircle};

inline City layOut(Layout layout, int size, int side) {
  City city{size, size, side / 2, {}};
  Random random(kDefaultSeed);
  forEachCell(wholeOf(city), [&](Cell cell) {
    if (layout.hasAntenna(cell, size, side, random)) city.antennas.push_back(cell);
  });
  return city;
}

}  // namespace antenas
