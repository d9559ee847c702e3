// Drops the holes and positions that cannot matter, and places the antennas that are
// forced. The optimum stays the same after every single change, so it may stop at any point.
#pragma once

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// `forcedAntennas`, with a smallest cover of `holes` from `positions`, is a smallest cover of the
// city. From other positions, a cover of `holes` may miss a hole that was dropped: see standIn().
struct Reduced {
  CellSet holes;
  CellSet positions;
  Cover forcedAntennas;
};

// A position that is left, and serves every hole left that `antenna` serves. A position is only
// ever dropped for another like this, so there is always one. An antenna that serves none stays.
[[nodiscard]] inline Cell standIn(const Reduced& reduced, Cell antenna, int reach) {
  if (reduced.positions.contains(antenna)) return antenna;
  const Box served = reduced.holes.bounds(square(antenna, reach));
  if (isEmpty(served)) return antenna;
  reduced.positions.forEach(reachingAll(served, reach), [&](Cell position) { antenna = position; });
  return antenna;
}

class Reducer {
 public:
  Reducer(const City& city, const CellSet& holes, Budget& budget)
      : budget_(budget),
        whole_(wholeOf(city)),
        reach_(city.reach),
        live_{holes, CellSet(city), {}},
        holesToCheck_(holes),
        positionsToCheck_(city) {
    live_.positions.add(whole_);
    positionsToCheck_.add(whole_);
  }

  // Applies the rules until nothing changes, each only near the last changes.
  [[nodiscard]] Reduced run() {
    while (!isEmpty(positionsToCheck_.bounds(whole_)) && !budget_.timeIsUp()) {
      checkAll(positionsToCheck_, live_.positions, [&](Cell cell) { checkPosition(cell); });
      checkAll(holesToCheck_, live_.holes, [&](Cell cell) { checkHole(cell); });
    }
    return live_;
  }

 private:
  template <class Check>
  void checkAll(CellSet& toCheck, const CellSet& live, Check check) {
    toCheck.forEach(whole_, [&](Cell cell) {
      if (live.contains(cell)) check(cell);
      if (budget_.timeWasUp()) toCheck.drop(whole_);
    });
    toCheck.drop(whole_);
  }

  // A position is needless if another one serves all of its holes.
  void checkPosition(Cell position) {
    const Box served = live_.holes.bounds(square(position, reach_));
    if (isEmpty(served) || live_.positions.hasSeveral(reachingAll(served, reach_))) {
      live_.positions.drop(only(position));
      holesToCheck_.add(served);
    }
  }

  // Whichever position serves this hole, some other holes are served with it: those are needless.
  // If there is just one such position, it gets an antenna.
  void checkHole(Cell hole) {
    const Box servers = live_.positions.bounds(square(hole, reach_));
    const Box servedWithIt = reachingAll(servers, reach_);
    if (live_.holes.hasSeveral(servedWithIt)) {
      positionsToCheck_.add(grown(live_.holes.bounds(servedWithIt), reach_));
      live_.holes.drop(servedWithIt);
      live_.holes.add(only(hole));
    }
    if (isOneCell(servers)) {
      live_.forcedAntennas.push_back({servers.top, servers.left});
      live_.positions.drop(servers);
      live_.holes.drop(servedWithIt);
    }
  }

  Budget& budget_;
  Box whole_;
  int reach_;
  Reduced live_;
  CellSet holesToCheck_;
  CellSet positionsToCheck_;
};

[[nodiscard]] inline Reduced reduce(const City& city, const CellSet& holes, Budget& budget) {
  return Reducer(city, holes, budget).run();
}

}  // namespace antenas
