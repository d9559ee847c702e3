// Covers of one component: making one from shares, and taking the best of two. Both O(links).
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/components.hpp"
#include "solver/lists.hpp"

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

// Partition crossover (Whitley, Hains and Howe, 2009). Where two covers differ, they do so in
// regions that share no hole but those that common antennas serve. `kept` takes each region of
// `offered` that is no larger than its own, so it ends no larger than either. An empty `kept` takes
// it all.
inline void merge(const Component& component, Choice& kept, const Choice& offered) {
  if (kept.empty()) kept = offered;
  std::vector<std::uint8_t> holeIsDone(component.positionsOf.size());
  Choice differs(kept.size());
  for (int position = 0; position < sizeOf(kept); ++position) {
    differs[position] = kept[position] ^ offered[position];
    if ((kept[position] & offered[position]) == 0) continue;
    for (const int hole : component.holesOf[position]) holeIsDone[hole] = 1;
  }

  std::vector<int> region;
  int growth = 0;
  const auto join = [&](int position) {
    if (differs[position] == 0) return;
    differs[position] = 0;
    region.push_back(position);
    growth += offered[position] - kept[position];
  };
  for (int start = 0; start < sizeOf(kept); ++start, region.clear(), growth = 0) {
    join(start);
    for (int next = 0; next < sizeOf(region); ++next) {
      for (const int hole : component.holesOf[region[next]]) {
        if (holeIsDone[hole] != 0) continue;
        holeIsDone[hole] = 1;
        for (const int position : component.positionsOf[hole]) join(position);
      }
    }
    if (growth > 0) continue;
    for (const int position : region) kept[position] = offered[position];
  }
}

}  // namespace antenas
