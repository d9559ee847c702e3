// The numbers that depend on the component. All follow from how many holes a position has in the
// mean: at most 9 with L = 3, and up to about 200 with L = 19, where a single one may have 361.
#pragma once

#include <algorithm>

#include "solver/containers.hpp"
#include "solver/cover/component.hpp"

namespace antenas {

struct Tuning {
  explicit Tuning(const Component& component)
      : meanHoles(sizeOf(component.holesOf.items) / component.holesOf.size()) {}

  // `amount` times the price level, which is 1 with few holes and falls from there.
  [[nodiscard]] int forThisCity(int amount) const {
    constexpr int kFewHoles = 9;
    constexpr int kHolesToHalve = 20;
    return amount * kHolesToHalve / (kHolesToHalve + std::max(meanHoles - kFewHoles, 0));
  }

  int meanHoles;
  // How far a bid rises for a hole with no share at all: more settles sooner, in worse covers. The
  // more holes pay for an antenna, the lower their prices, which the rise must not dwarf.
  int stiffness = forThisCity(1050);
  // Short dives give a good cover soon, long ones a better one. A pass costs more with every hole,
  // and a slide hardly does: so the time goes from passes to trips.
  int firstPasses = forThisCity(65) + 15;
  int mostPasses = forThisCity(500) + 100;
  int trips = meanHoles / 12;
};

}  // namespace antenas
