// Keeps track of the holes that just one antenna serves, as antennas come and go.
//
// Each hole's servers are counted in binary, with a set for each digit, so that one step counts for
// a whole row of a square. Two digits are enough: a hole with five servers is rare, and to take it
// for a hole with one only holds an antenna back.
#pragma once

#include <utility>

#include "city/city.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

class OwnHoles {
 public:
  OwnHoles(const City& city, CellSet holes)
      : reach_(city.reach), holes_(std::move(holes)), ones_(city), twos_(city), own_(city) {}

  // An antenna comes for a `change` of 1, and goes for -1. O(L).
  void track(Cell antenna, int change) {
    holes_.forEachWord(square(antenna, reach_), [&](int index, CellSet::Word served) {
      const auto ones = ones_[index] ^= served;
      // A 1 carries on the way up, and a 0 borrows on the way down.
      const auto twos = twos_[index] ^= served & (change > 0 ? ~ones : ones);
      own_[index] = holes_[index] & ones & ~twos;
    });
  }

  // The box around the own holes of an antenna that is counted. O(L).
  [[nodiscard]] Box of(Cell antenna) const { return own_.bounds(square(antenna, reach_)); }

 private:
  int reach_;
  CellSet holes_;
  CellSet ones_;
  CellSet twos_;
  CellSet own_;
};

}  // namespace antenas
