// A cover of one component, and how to make one from shares.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/lists.hpp"

namespace antenas {

// The numbers of the positions that have an antenna, each once.
using Choice = std::vector<int>;

// Takes every position with more than half an antenna, then gives each hole that is left its
// largest share. Some antennas may be redundant. O(links).
template <class ShareOf>
[[nodiscard]] Choice roundShares(const Component& component, ShareOf shareOf) {
  Choice choice;
  std::vector<int> servers(component.positionsOf.size());
  const auto take = [&](int position) {
    choice.push_back(position);
    for (const int hole : component.holesOf[position]) ++servers[hole];
  };
  for (int position = 0; position < component.holesOf.size(); ++position) {
    if (shareOf(position) > 0.5) take(position);
  }
  for (int hole = 0; hole < sizeOf(servers); ++hole) {
    if (servers[hole] > 0) continue;
    const Lists::List positions = component.positionsOf[hole];
    take(*std::max_element(positions.begin(), positions.end(),
                           [&](int one, int other) { return shareOf(one) < shareOf(other); }));
  }
  return choice;
}

}  // namespace antenas
