// A cover of one component, and how to make one from shares.
#pragma once

#include <vector>

#include "solver/cover/component.hpp"

namespace antenas {

// The numbers of the positions that have an antenna.
using Choice = std::vector<int>;

// Takes the positions with more than half an antenna, and then those with less and less, each if it
// serves a hole that is left. Some antennas may be redundant. O(links).
template <class ShareOf>
[[nodiscard]] Choice roundShares(const Component& component, ShareOf shareOf) {
  constexpr double kStepDown = 0.2;
  Choice choice;
  std::vector<int> isServed(component.holeCount);  // A number, so that the count needs no branch.
  int holesLeft = component.holeCount;
  for (double least = 0.5; holesLeft > 0; least -= kStepDown) {
    for (int position = 0; position < component.holesOf.size(); ++position) {
      if (shareOf(position) <= least) continue;
      const int before = holesLeft;
      for (const int hole : component.holesOf[position]) {
        holesLeft -= 1 - isServed[hole];
        isServed[hole] = 1;
      }
      if (holesLeft < before) choice.push_back(position);
    }
  }
  return choice;
}

}  // namespace antenas
