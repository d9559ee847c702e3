// A cover of one component, and how to make one from shares. O(links).
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/cover/components.hpp"
#include "solver/cover/lists.hpp"

namespace antenas {

// For each position, 1 if it has an antenna.
using Choice = std::vector<std::uint8_t>;

// Takes every position with more than half an antenna, gives each hole that is left its largest
// share, then drops the redundant antennas, the last taken first.
template <class ShareOf>
[[nodiscard]] Choice roundShares(const Component& component, ShareOf shareOf) {
  std::vector<int> taken;
  std::vector<int> servers(component.positionsOf.size());
  const auto take = [&](int position) {
    taken.push_back(position);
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

  Choice choice(component.holesOf.size());
  for (; !taken.empty(); taken.pop_back()) {
    const Lists::List holes = component.holesOf[taken.back()];
    if (std::any_of(holes.begin(), holes.end(), [&](int hole) { return servers[hole] == 1; })) {
      choice[taken.back()] = 1;
    } else {
      for (const int hole : holes) --servers[hole];
    }
  }
  return choice;
}

}  // namespace antenas
