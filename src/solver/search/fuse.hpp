// Takes the best of two covers, place by place.
//
// A hole that no antenna of both covers serves is an edge between a server in one and a server in
// the other. Any vertex cover of that bipartite graph, with the common antennas, covers all holes,
// and a maximum matching gives the smallest (Konig's theorem). So the result is no larger than
// either.
#pragma once

#include <utility>
#include <vector>

#include "solver/cover/choice.hpp"
#include "solver/cover/components.hpp"
#include "solver/cover/lists.hpp"

namespace antenas {

constexpr int kNone = -1;

struct Edge {
  int kept = kNone;
  int offered = kNone;
  bool isNeeded = true;
};

// By hole. Where a cover has several servers for one, any of them will do.
[[nodiscard]] inline std::vector<Edge> edgesBetween(const Component& component, const Choice& kept,
                                                    const Choice& offered) {
  std::vector<Edge> edges(component.positionsOf.size());
  for (int position = 0; position < sizeOf(kept); ++position) {
    if ((kept[position] | offered[position]) == 0) continue;
    for (const int hole : component.holesOf[position]) {
      (kept[position] == 0 ? edges[hole].offered : edges[hole].kept) = position;
      edges[hole].isNeeded &= kept[position] != offered[position];
    }
  }
  return edges;
}

// Ties go to `offered`, so that a search keeps moving. An empty `kept` stands for no cover yet.
[[nodiscard]] inline Choice fuse(const Component& component, const Choice& kept,
                                 const Choice& offered) {
  const std::vector<Edge> edges = edgesBetween(component, kept, offered);
  Choice fused = offered;
  std::vector<int> partner(kept.size(), kNone);
  std::vector<int> reachedFrom = partner;
  std::vector<int> reached;  // Kept antennas, by alternating paths from the newcomer.
  const auto reachFrom = [&](int antenna) {
    for (const int hole : component.holesOf[antenna]) {
      const Edge edge = edges[hole];
      if (!edge.isNeeded || edge.offered != antenna || reachedFrom[edge.kept] != kNone) continue;
      reachedFrom[edge.kept] = antenna;
      reached.push_back(edge.kept);
    }
  };
  for (int newcomer = 0; newcomer < sizeOf(kept); ++newcomer) {
    if (offered[newcomer] <= kept[newcomer]) continue;
    reached.clear();
    reachFrom(newcomer);
    int next = 0;
    while (next < sizeOf(reached) && partner[reached[next]] != kNone) {
      reachFrom(partner[reached[next++]]);
    }

    if (next == sizeOf(reached)) {
      // No path to an unmatched antenna: those reached do the work of their partners and one more.
      fused[newcomer] = 0;
      for (const int antenna : reached) std::swap(fused[antenna], fused[partner[antenna]]);
      continue;
    }
    // Each antenna on that path takes the one it was reached from as its partner.
    for (int antenna = reached[next]; antenna != kNone;) {
      partner[antenna] = reachedFrom[antenna];
      std::swap(antenna, partner[partner[antenna]]);
    }
    for (const int antenna : reached) reachedFrom[antenna] = kNone;
  }
  return fused;
}

}  // namespace antenas
