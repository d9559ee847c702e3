// Small problems, and slow but plain answers about them that owe nothing to the solver.
#pragma once

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <limits>
#include <ostream>
#include <set>
#include <tuple>
#include <unordered_set>
#include <vector>

#include "city/city.hpp"
#include "solver/bound/subproblem.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/find_components.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/random.hpp"

namespace antenas {

inline bool operator==(Cell one, Cell other) {
  return one.row == other.row && one.col == other.col;
}

inline bool operator<(Cell one, Cell other) {
  return std::tie(one.row, one.col) < std::tie(other.row, other.col);
}

inline std::ostream& operator<<(std::ostream& stream, Cell cell) {
  return stream << '(' << cell.row << ", " << cell.col << ')';
}

// Only steps end it, so the machine's speed does not matter.
inline Budget stepBudget(std::int64_t steps = INT64_MAX) {
  return Budget({std::numeric_limits<double>::infinity(), steps, {}});
}

// Its time is up at the given look at the clock.
inline Budget budgetOfLooks(int looks) {
  return Budget({std::numeric_limits<double>::infinity(), INT64_MAX,
                 [looks](Progress) mutable { return looks-- <= 0; }});
}

inline Budget& endless() {
  static Budget budget = stepBudget();
  return budget;
}

inline City randomCity(int rows, int cols, int reach, int antennas, Random& random) {
  City city{rows, cols, reach, {}};
  while (antennas-- > 0) city.antennas.push_back({below(rows, random), below(cols, random)});
  return city;
}

// Small enough for brute force.
inline City smallCity(int seed) {
  Random random(seed);
  const int rows = 1 + below(13, random);
  const int cols = 1 + below(13, random);
  const int reach = seed % 2 == 0 ? 1 : below(4, random);
  return randomCity(rows, cols, reach, below(8, random), random);
}

inline bool serves(const City& city, Cell antenna, Cell cell) {
  return std::abs(antenna.row - cell.row) <= city.reach &&
         std::abs(antenna.col - cell.col) <= city.reach;
}

inline std::vector<Cell> cellsOf(const City& city) {
  std::vector<Cell> cells;
  for (int row = 0; row < city.rows; ++row) {
    for (int col = 0; col < city.cols; ++col) cells.push_back({row, col});
  }
  return cells;
}

inline std::vector<Cell> membersOf(const City& city, const CellSet& set) {
  std::vector<Cell> members;
  for (const Cell cell : cellsOf(city)) {
    if (set.contains(cell)) members.push_back(cell);
  }
  return members;
}

inline std::vector<Cell> holesLeft(const City& city, const Cover& cover = {}) {
  std::vector<Cell> holes;
  for (const Cell cell : cellsOf(city)) {
    const auto servesCell = [&](Cell antenna) { return serves(city, antenna, cell); };
    if (std::none_of(cover.begin(), cover.end(), servesCell) &&
        std::none_of(city.antennas.begin(), city.antennas.end(), servesCell)) {
      holes.push_back(cell);
    }
  }
  return holes;
}

inline bool isCover(const City& city, const Cover& cover) {
  const auto isInside = [&](Cell cell) {
    return cell.row >= 0 && cell.col >= 0 && cell.row < city.rows && cell.col < city.cols;
  };
  return std::all_of(cover.begin(), cover.end(), isInside) && holesLeft(city, cover).empty();
}

inline bool hasRedundantAntenna(const City& city, const Cover& cover) {
  std::set<Cell> needed;
  for (const Cell hole : holesLeft(city)) {
    const auto servesHole = [&](Cell antenna) { return serves(city, antenna, hole); };
    if (std::count_if(cover.begin(), cover.end(), servesHole) == 1) {
      needed.insert(*std::find_if(cover.begin(), cover.end(), servesHole));
    }
  }
  return needed.size() < cover.size();
}

using Covered = std::bitset<256>;

// Each way to cover `hole` next, but for those that another way outdoes.
inline void addOutcomes(const Covered& covered, int hole, const std::vector<Covered>& choices,
                        std::unordered_set<Covered>& next) {
  std::vector<Covered> outcomes;
  for (const Covered& choice : choices) {
    if (choice[hole]) outcomes.push_back(covered | choice);
  }
  for (const Covered& outcome : outcomes) {
    const auto coversMore = [&](const Covered& other) {
      return other != outcome && (other & outcome) == outcome;
    };
    if (std::none_of(outcomes.begin(), outcomes.end(), coversMore)) next.insert(outcome);
  }
}

// The smallest cover's size, breadth first over the sets of covered holes: the first hole that is
// not covered takes each of its positions in turn.
inline int bruteForce(const std::vector<std::vector<int>>& holesOf, int holeCount) {
  std::vector<Covered> choices(holesOf.size());
  for (std::size_t position = 0; position < holesOf.size(); ++position) {
    for (const int hole : holesOf[position]) choices[position].set(hole);
  }
  std::unordered_set<Covered> level = {Covered()};
  for (int count = 0; !level.empty(); ++count) {
    std::unordered_set<Covered> next;
    for (const Covered& covered : level) {
      int hole = 0;
      while (hole < holeCount && covered[hole]) ++hole;
      if (hole == holeCount) return count;
      addOutcomes(covered, hole, choices, next);
    }
    level = std::move(next);
  }
  return -1;
}

inline int bruteForce(const City& city, const std::vector<Cell>& holes,
                      const std::vector<Cell>& positions) {
  std::vector<std::vector<int>> holesOf;
  for (const Cell position : positions) {
    holesOf.emplace_back();
    for (int hole = 0; hole < sizeOf(holes); ++hole) {
      if (serves(city, position, holes[hole])) holesOf.back().push_back(hole);
    }
  }
  return bruteForce(holesOf, sizeOf(holes));
}

inline int bruteForce(const City& city) {
  return bruteForce(city, holesLeft(city), cellsOf(city));
}

inline int bruteForce(const Component& component) {
  std::vector<std::vector<int>> holesOf;
  holesOf.reserve(component.positions.size());
  for (int position = 0; position < component.holesOf.size(); ++position) {
    holesOf.emplace_back(component.holesOf[position].begin(), component.holesOf[position].end());
  }
  return bruteForce(holesOf, component.holeCount);
}

// L from 7 to 19, around a thin slanted band of at most 256 holes. Unreduced, it has dozens of
// holes per position, and is still small enough for brute force.
inline City bandCity(int seed) {
  Random random(seed);
  const int reach = 3 + seed % 7;
  const int rows = 2 * reach + 4 + below(8, random);
  City city{rows, rows + below(6, random), reach, {}};
  const int gap = 2 * reach + 2 + below(3, random);
  for (int row = -2 * rows; row < 3 * rows; ++row) {
    city.antennas.push_back({row, row + gap + below(2, random)});
    city.antennas.push_back({row, row - gap - below(2, random)});
  }
  return city;
}

// How many seeds of smallComponent() a test tries.
constexpr int kComponents = 300;

// Reduction solves nearly every city that brute force can, so the later stages are tested on plain
// set cover. With few positions to a hole it is full of odd cycles, and its relaxation is weak.
inline Component smallComponent(int seed) {
  Random random(seed);
  const int positionCount = 5 + below(10, random);
  Lists positionsOf;
  for (int hole = 10 + below(25, random); hole > 0; --hole) {
    std::set<int> positions;
    for (int draw = 2 + below(3, random); draw > 0; --draw)
      positions.insert(below(positionCount, random));
    for (const int position : positions) positionsOf.add(position);
    positionsOf.endList();
  }
  Component component{{}, transposed(positionsOf, positionCount), positionsOf.size()};
  for (int position = 0; position < positionCount; ++position)
    component.positions.push_back({0, position});
  return component;
}

inline std::vector<Component> componentsOf(const City& city, const Reduced& reduced) {
  Numbering numbering(city);
  Random random(1);
  return findComponents(city, reduced, numbering, random, endless());
}

// All of a city's holes and the positions that serve any, with nothing reduced.
inline std::vector<Component> unreducedComponents(const City& city) {
  Reduced whole{CellSet(city), CellSet(city), {}};
  for (const Cell hole : holesLeft(city)) {
    whole.holes.add(only(hole));
    whole.positions.add(square(hole, city.reach));
  }
  return componentsOf(city, whole);
}

inline bool coversAll(const Component& component, const Choice& choice) {
  std::set<int> served;
  for (const int position : choice)
    served.insert(component.holesOf[position].begin(), component.holesOf[position].end());
  return sizeOf(served) == component.holeCount;
}

}  // namespace antenas
