// For a city with a component too large to hold in memory, far beyond the contest's sizes: solves
// one tile of it at a time, as a small city in which the antennas around it already stand.
#pragma once

#include <algorithm>
#include <limits>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/cover/components.hpp"
#include "solver/grid/holes.hpp"
#include "solver/grid/prune.hpp"
#include "solver/random.hpp"
#include "solver/solve.hpp"

namespace antenas {

// Replaces the antennas that serve nothing outside `tile`, unless that takes more of them.
inline void improveTile(const City& city, Box tile, Cover& cover, Random& random, Budget& budget) {
  // One dive and its turn at the bound. More would delay the tiles that still have only the sweep.
  constexpr int kStepsPerTile = 150;

  const auto moved = [&](Cell cell, int sign) {
    return Cell{cell.row + sign * tile.top, cell.col + sign * tile.left};
  };
  const auto freed = std::stable_partition(cover.begin(), cover.end(), [&](Cell antenna) {
    const Box served = intersection(square(antenna, city.reach), wholeOf(city));
    return !holds(tile, {served.top, served.left}) || !holds(tile, {served.bottom, served.right});
  });

  City part{tile.bottom - tile.top + 1, tile.right - tile.left + 1, city.reach, {}};
  const auto addIfNear = [&](Cell antenna) {
    if (holds(grown(tile, city.reach), antenna)) part.antennas.push_back(moved(antenna, -1));
  };
  std::for_each(city.antennas.begin(), city.antennas.end(), addIfNear);
  std::for_each(cover.begin(), freed, addIfNear);

  constexpr double kForever = std::numeric_limits<double>::infinity();
  Budget share({kForever, kStepsPerTile, [&](Progress) { return budget.timeIsUp(); }});
  const Cover found = solve(part, random, share).cover;
  if (sizeOf(found) > cover.end() - freed) return;
  cover.erase(freed, cover.end());
  for (const Cell antenna : found) cover.push_back(moved(antenna, 1));
}

// Spends whatever solve() left of the budget without meeting its bound. A tile counts as one step.
inline void improveByTiles(const City& city, Solution& solution, Random& random, Budget& budget) {
  // Larger tiles leave fewer seams, but their links grow with L squared.
  const int side = std::min(16 * sideOf(city), 80 + 3 * sideOf(city));
  const auto isDone = [&] { return sizeOf(solution.cover) == solution.bound || budget.isSpent(); };
  if (isDone()) return;

  do {
    // Each round lays the tiles elsewhere, across the seams of the last.
    const int firstTop = -below(side, random);
    const int firstLeft = -below(side, random);
    for (int top = firstTop; top < city.rows; top += side) {
      for (int left = firstLeft; left < city.cols && budget.takeStep(); left += side) {
        const Box tile = intersection({top, left, top + side - 1, left + side - 1}, wholeOf(city));
        improveTile(city, tile, solution.cover, random, budget);
        budget.report({sizeOf(solution.cover), solution.bound});
      }
    }
  } while (!isDone());
  solution.cover = prune(city, findHoles(city), solution.cover);
}

}  // namespace antenas
