// Holes, and the positions that serve them, by number. From here on the task is plain set cover.
#pragma once

#include <utility>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/random.hpp"

namespace antenas {

// A link is a hole and a position that serves it.
struct Component {
  std::vector<Cell> positions;
  Lists holesOf;  // By position.
  int holeCount = 0;
  int side = 1;  // L.
};

// The number that each hole and each position has in its component.
struct Numbering {
  static constexpr int kNone = -1;

  explicit Numbering(const City& city)
      : ofHole(city.rows, city.cols, kNone), ofPosition(city.rows, city.cols, kNone) {}

  Grid<int> ofHole;
  Grid<int> ofPosition;
};

// The search visits positions in this order. It needs them shuffled, or it oscillates. It is faster
// band by band, for the cache, and by their number of holes, so that its loops are predictable.
// Empty if the time runs out.
[[nodiscard]] inline std::vector<Cell> inSearchOrder(const City& city, const CellSet& holes,
                                                     std::vector<Cell> positions, Random& random,
                                                     Budget& budget) {
  struct Ranked {
    Cell position;
    int rank;
  };
  for (int index = 0; index < sizeOf(positions); ++index)
    std::swap(positions[index], positions[below(index + 1, random)]);
  const int bandHeight = 4 * sideOf(city);
  const int bands = city.rows / bandHeight + 1;
  const int mostHoles = sideOf(city) * sideOf(city);
  std::vector<Ranked> ranked;
  ranked.reserve(positions.size());
  for (const Cell position : positions) {
    if (budget.timeWasUp()) return {};
    const int band = position.row / bandHeight;
    ranked.push_back({position, band * mostHoles + holes.countIn(square(position, city.reach))});
  }
  ranked = sortedBy(ranked, bands * mostHoles, [](Ranked one) { return one.rank; });
  for (int index = 0; index < sizeOf(ranked); ++index) positions[index] = ranked[index].position;
  return positions;
}

// Of `positions`, and those of `holes` that they serve, which must have no number yet. Unfinished
// if the time runs out. O(links).
[[nodiscard]] inline Component makeComponent(const City& city, const CellSet& holes,
                                             std::vector<Cell> positions, Numbering& numbering,
                                             Budget& budget) {
  Component component{std::move(positions), {}, 0, sideOf(city)};
  for (int index = 0; index < sizeOf(component.positions) && !budget.timeWasUp(); ++index) {
    const Cell position = component.positions[index];
    numbering.ofPosition[position] = index;
    holes.forEach(square(position, city.reach), [&](Cell hole) {
      int& number = numbering.ofHole[hole];
      if (number == Numbering::kNone) number = component.holeCount++;
      component.holesOf.add(number);
    });
    component.holesOf.endList();
  }
  return component;
}

}  // namespace antenas
