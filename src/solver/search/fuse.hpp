// Takes the best of two covers, place by place.
//
// A hole that no antenna of both covers serves is an edge between a server in one and a server in
// the other. Any vertex cover of that bipartite graph, with the common antennas, covers all holes,
// and a maximum matching gives the smallest (Konig's theorem). So the result is no larger than
// either.
#pragma once

#include <vector>

#include "solver/containers.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"

namespace antenas {

class Fusion {
 public:
  // Where a cover has several servers for a hole, any of them will do for its edge.
  Fusion(const Component& component, const Choice& kept, const Choice& offered)
      : holesOf_(component.holesOf), antennas_(holesOf_.size()), edges_(component.holeCount) {
    for (const int antenna : kept) {
      antennas_[antenna].isKept = true;
      for (const int hole : holesOf_[antenna]) edges_[hole].kept = antenna;
    }
    for (const int antenna : offered) {
      if (antennas_[antenna].isOffered) continue;  // A slide may leave two in one place.
      antennas_[antenna].isOffered = true;
      const bool isCommon = antennas_[antenna].isKept;
      if (isCommon) {
        common_.push_back(antenna);
      } else {
        newcomers_.push_back(antenna);
      }
      for (const int hole : holesOf_[antenna]) {
        edges_[hole].offered = antenna;
        if (isCommon) edges_[hole].kept = kNone;
      }
    }
  }

  [[nodiscard]] Choice run() {
    for (const int newcomer : newcomers_) match(newcomer);
    // One of each pair: the kept antenna if it stays reached, and else the newcomer.
    Choice fused = common_;
    for (const int newcomer : newcomers_) {
      const int partner = antennas_[newcomer].partner;
      if (partner != kNone)
        fused.push_back(antennas_[partner].reachedFrom == kNone ? newcomer : partner);
    }
    return fused;
  }

 private:
  static constexpr int kNone = -1;

  struct Antenna {
    bool isKept = false;
    bool isOffered = false;
    int partner = kNone;
    int reachedFrom = kNone;
  };

  struct Edge {
    int kept = kNone;
    int offered = kNone;
  };

  // Looks, breadth first, for an alternating path to a kept antenna without a partner. If there is
  // none, those that it reached stay so: they do the work of their partners and of the newcomer.
  void match(int newcomer) {
    const int first = sizeOf(reached_);
    reachFrom(newcomer);
    for (int next = first; next < sizeOf(reached_); ++next) {
      const int partner = antennas_[reached_[next]].partner;
      if (partner != kNone) {
        reachFrom(partner);
        continue;
      }
      pairUpPathTo(reached_[next]);
      for (int index = first; index < sizeOf(reached_); ++index)
        antennas_[reached_[index]].reachedFrom = kNone;
      reached_.resize(first);
    }
  }

  void reachFrom(int newcomer) {
    for (const int hole : holesOf_[newcomer]) {
      const auto [kept, offered] = edges_[hole];
      if (offered != newcomer || kept == kNone || antennas_[kept].reachedFrom != kNone) continue;
      antennas_[kept].reachedFrom = newcomer;
      reached_.push_back(kept);
    }
  }

  void pairUpPathTo(int kept) {
    while (kept != kNone) {
      const int newcomer = antennas_[kept].reachedFrom;
      const int formerPartner = antennas_[newcomer].partner;
      antennas_[kept].partner = newcomer;
      antennas_[newcomer].partner = kept;
      kept = formerPartner;
    }
  }

  const Lists& holesOf_;
  std::vector<Antenna> antennas_;  // By position.
  std::vector<Edge> edges_;        // By hole.
  Choice common_;
  Choice newcomers_;  // Offered, and not kept.
  Choice reached_;    // Kept.
};

// Ties go to `offered`, so that a search keeps moving.
[[nodiscard]] inline Choice fuse(const Component& component, const Choice& kept,
                                 const Choice& offered) {
  return Fusion(component, kept, offered).run();
}

}  // namespace antenas
