// Steers each lane's discount, so that its shares have settled when the dive ends.
//
// A discount rises while the shares settle too slowly to be done in time, and else falls. So a dive
// lingers wherever the cover takes shape, which differs from city to city.
#pragma once

#include <algorithm>

#include "solver/random.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

class Discounts {
 public:
  // A lane that starts low melts the whole of its cover, and one that starts high only the weak
  // spots.
  explicit Discounts(Random& random) {
    for (Lane& discount : factors.values) {
      const int percent = below(100, random);
      discount = factorOf(kLeast + percent * kStartRange / 100);
    }
  }

  // After `done` of a dive's `passes`. `unsettled` is how far each lane's shares are from 0 or 1.
  void steer(const Lanes& unsettled, double done, int passes) {
    const double timeLeft = (kSettledAt - done / passes) / (kSettledAt - kMeltedAt);
    if (timeLeft >= 1) {
      melted_ = unsettled;
      return;
    }
    for (int lane = 0; lane < kLanes; ++lane) {
      Lane& discount = factors.values[lane];
      const bool isBehind = unsettled.values[lane] >= melted_.values[lane] * timeLeft;
      const int step =
          isBehind ? factorOf(kFastestRise / passes) : -factorOf(kFastestFall / passes);
      // In a short dive, one step down is more than the least discount.
      discount = Lane(std::clamp<int>(discount + step, factorOf(kLeast), factorOf(kMost)));
    }
  }

  // For scaleBy(), whose factors are below 1/2: so each is a quarter of the discount, and applies
  // to four times the cost of a share.
  Lanes factors;

 private:
  // As parts of the cost.
  static constexpr double kLeast = 0.015;
  static constexpr double kStartRange = 0.075;
  static constexpr double kMost = 0.35;
  // How far a discount could move in a whole dive.
  static constexpr double kFastestRise = 1.5;
  static constexpr double kFastestFall = 0.7;
  // As parts of a dive's length.
  static constexpr double kMeltedAt = 0.15;
  static constexpr double kSettledAt = 0.97;

  [[nodiscard]] static Lane factorOf(double part) { return factor(part / 4); }

  Lanes melted_;  // How unsettled each lane was when it had melted.
};

}  // namespace antenas
