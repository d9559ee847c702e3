// Turns fractional covers into whole ones, eight at a time.
//
// It is the method of relaxation.hpp with a discount: the more of an antenna a position has, the
// less a further share costs there. As the discount grows, every share drifts to 0 or 1 while the
// prices keep the holes covered. Each lane sees slightly different costs, and so ends in another
// cover.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/budget.hpp"
#include "solver/cover/components.hpp"
#include "solver/cover/lists.hpp"
#include "solver/random.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

class Diver {
 public:
  explicit Diver(const Component& component)
      : holesOf_(component.holesOf),
        positions_(holesOf_.size()),
        prices_(component.positionsOf.size()),
        bids_(prices_.size(), inEveryLane(kWholeShare)) {
    for (int position = 0; position < holesOf_.size(); ++position) {
      positions_[position].stride = factor(kOvershoot / std::max(holesOf_[position].size(), 3));
    }
  }

  // Starts where the last dive ended: the small discount at first melts that cover again, while the
  // prices stay good. False if the budget ran out on the way. O(passes * links).
  [[nodiscard]] bool dive(int passes, Random& random, Budget& budget) {
    drawCosts(random);
    for (int pass = 0; pass < passes; ++pass) {
      if (!budget.takeStep()) return false;
      moveShares(discountAt(pass, passes));
      movePrices();
    }
    return true;
  }

  // From 0 to 1.
  [[nodiscard]] double share(int position, int lane) const {
    return positions_[position].share[lane] / kWholeShare;
  }

 private:
  // The fixed-point cost of one antenna. It leaves room for sums of up to four times as much.
  static constexpr double kCost = 8192;
  // How far a bid rises for a hole with no share at all. More settles sooner, in worse covers.
  static constexpr double kStiffness = 0.115;
  // Shares are stored times the stiffness, so that they can be taken straight off the bids.
  static constexpr double kWholeShare = kStiffness * kCost;
  // Shares and prices move further than would be best right now. Much more and they oscillate.
  static constexpr double kOvershoot = 1.4;
  static constexpr double kPriceOvershoot = 0.2;
  // Lane by lane, how far costs stray. More explores more, but solves a problem less like ours.
  static constexpr double kLeastNoise = 0.02;
  static constexpr double kNoisePerLane = 0.008;
  // A tiny component has too few costs for small strays to add up to another cover.
  static constexpr double kNoiseWhenTiny = 2;

  // All that a position can have when L is 3. More copies gain nothing.
  static constexpr int kMostUnrolledHoles = 9;

  struct Position {
    Lanes share;
    Lanes cost;
    Lanes stride;
  };

  // Slow through the range where the cover takes shape, then steep to settle what is left. A short
  // dive starts higher, as it has no time to melt all of the last cover.
  [[nodiscard]] static double discountAt(double pass, double passes) {
    constexpr double kHeadStart = 3;
    constexpr double kSlowRise = 0.13;
    constexpr double kSteepRise = 0.09;
    static_assert(kSlowRise + kSteepRise < 2 * kStiffness, "factor() cannot hold it");
    const double start = std::min(kHeadStart / passes, kSlowRise / 2);
    const double depth = pass / passes;
    const double fourthPower = depth * depth * depth * depth;
    return start + (kSlowRise - start) * depth + kSteepRise * fourthPower * fourthPower;
  }

  void drawCosts(Random& random) {
    const double noisePerLane = kNoisePerLane + kNoiseWhenTiny / (sizeOf(positions_) + 10);
    for (Position& position : positions_) {
      std::uint64_t bytes = random();
      for (int lane = 0; lane < kLanes; ++lane, bytes >>= 8) {
        const double stray = static_cast<std::int8_t>(bytes) / 256.0;
        const double noise = kLeastNoise + noisePerLane * lane;
        position.cost[lane] = static_cast<std::uint16_t>(kCost * (1 + noise * stray));
      }
    }
  }

  void moveShares(double discount) {
    const Lanes quarterDiscount = factor(discount / kStiffness / 4);
    Lanes* const bids = bids_.data();
    int index = 0;
    for (Position& position : positions_) {
      moveShare<kMostUnrolledHoles>(position, holesOf_[index++], bids, quarterDiscount);
    }
  }

  // Most of the solver's time is spent here, so each small number of holes gets a copy with its
  // loops unrolled. The copy for 0 takes any number.
  template <int kHoles>
  [[gnu::always_inline]] static void moveShare(Position& position, Lists::List holes, Lanes* bids,
                                               Lanes quarterDiscount) {
    if constexpr (kHoles > 0) {
      if (holes.size() != kHoles) {
        return moveShare<kHoles - 1>(position, holes, bids, quarterDiscount);
      }
      holes.pastBack = holes.front + kHoles;  // No change, but now the compiler knows the length.
    }
    Lanes profit = scaled(position.share * 4, quarterDiscount) - position.cost;
#pragma GCC unroll 9
    for (const int hole : holes) profit += positivePart(bids[hole]);
    const Lanes wanted = position.share + scaled(profit, position.stride);
    const Lanes change = clamped(wanted, inEveryLane(kWholeShare)) - position.share;
    position.share += change;
#pragma GCC unroll 9
    for (const int hole : holes) bids[hole] -= change;
  }

  void movePrices() {
    Lanes* bid = bids_.data();
    for (Lanes& price : prices_) {
      Lanes change = positivePart(*bid) - price;
      change += scaled(change, factor(kPriceOvershoot));
      price += change;
      *bid++ += change;
    }
  }

  const Lists& holesOf_;
  std::vector<Position> positions_;
  std::vector<Lanes> prices_;
  std::vector<Lanes> bids_;
};

}  // namespace antenas
