// Finds each antenna's own holes, those that no other antenna serves, while the antennas move one
// after another.
//
// It counts no servers, so it is exact however many antennas stand on a hole. Going from the last
// antenna to the first, each claims the holes in its square that are still unclaimed. So its claim
// is what no later antenna serves. On its turn, its own holes are those of its claim that no
// earlier antenna, in its new place, serves either.
#pragma once

#include <utility>
#include <vector>

#include "city/city.hpp"
#include "solver/containers.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

class OwnHoles {
 public:
  OwnHoles(const City& city, CellSet holes)
      : reach_(city.reach),
        wordsPerClaim_(CellSet::wordsForSquare(sideOf(city))),
        holes_(std::move(holes)),
        served_(city) {}

  // From here on, only the holes that `cover` serves matter. The spares may help to serve those.
  void start(const Cover& cover, const Cover& spares) {
    for (const Cell spare : spares) served_.drop(square(spare, reach_));
    for (const Cell antenna : cover) served_.add(square(antenna, reach_));
  }

  // Takes the antennas of start(), or of the last call, in any order. Drops each that has no own
  // hole, and moves each other to `goalOf(antenna, box around its own holes)`. O(antennas * L).
  template <class GoalOf>
  [[nodiscard]] Cover moveInTurn(Cover antennas, GoalOf goalOf) {
    claims_.resize(antennas.size() * wordsPerClaim_);
    for (int turn = sizeOf(antennas) - 1; turn >= 0; --turn)
      served_.cut(square(antennas[turn], reach_), holes_, claimOf(turn));

    int kept = 0;
    for (int turn = 0; turn < sizeOf(antennas); ++turn) {
      const Box own = served_.boundsOfMissing(square(antennas[turn], reach_), claimOf(turn));
      if (isEmpty(own)) continue;
      const Cell goal = goalOf(antennas[turn], own);
      served_.add(square(goal, reach_));
      antennas[kept++] = goal;
    }
    antennas.resize(kept);
    return antennas;
  }

 private:
  [[nodiscard]] CellSet::Word* claimOf(int turn) { return &claims_[turn * wordsPerClaim_]; }

  int reach_;
  int wordsPerClaim_;
  CellSet holes_;
  CellSet served_;  // The claims empty it, and the moves fill it again.
  std::vector<CellSet::Word> claims_;
};

}  // namespace antenas
