// Melts covers into fractional ones and lets them settle again, sixteen at a time.
//
// A position may have any share of an antenna, and each hole has a price. A hole bids its price,
// plus something for the share that it lacks. A position grows if its holes' bids exceed its cost,
// and shrinks if not. After each pass the bids become the prices (the method of multipliers).
//
// A dive adds a discount: the more of an antenna a position has, the less a further share costs
// there. With a small one, the weak spots of a cover melt. As it grows, every share drifts to 0 or
// 1 while the prices keep the holes covered.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/containers.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/random.hpp"
#include "solver/search/costs.hpp"
#include "solver/search/lanes.hpp"
#include "solver/stop_rule.hpp"

// Old versions of Clang lack the pragma that unrolls loops, and unroll without it.
#pragma GCC diagnostic ignored "-Wunknown-pragmas"

namespace antenas {

class Diver {
 public:
  explicit Diver(const Component& component)
      : holesOf_(component.holesOf),
        costs_(component),
        shares_(holesOf_.size()),
        meanLength_(sizeOf(holesOf_.items) / holesOf_.size()),
        // A first guess: the holes of a typical position pay for it in equal parts.
        prices_(component.holeCount, Lanes(static_cast<Lane>(kCost / (meanLength_ + 1)))),
        bids_(prices_.size(), Lanes(prices_[0].values[0] + kWholeShare)) {
    for (int position = 0; position < sizeOf(shares_); ++position) {
      const int length = holesOf_[position].size();
      if (runs_.empty() || runs_.back().length != length)
        runs_.push_back(
            {Lanes(factor(kOvershoot / std::max(length, 3))), Lanes(), length, position, 0});
      ++runs_.back().count;
    }
  }

  // The lane's next dive melts this cover. Its prices stay, as they suit any good cover.
  void startFrom(const Choice& cover, int lane) {
    std::vector<Lane> wanted(shares_.size());
    for (const int position : cover) wanted[position] = kWholeShare;
    for (int position = 0; position < sizeOf(shares_); ++position) {
      const Lane release = shares_[position].values[lane] - wanted[position];
      if (release == 0) continue;
      shares_[position].values[lane] = wanted[position];
      for (const int hole : holesOf_[position]) bids_[hole].values[lane] += release;
    }
  }

  // O(passes * links).
  void dive(int passes, Random& random, const StopRule& mustStop) {
    costs_.draw(random);
    for (int lane = 0; lane < kLanes; ++lane) {
      discounts_.values[lane] = discountOf(kLeastStart + below(100, random) * kStartRange / 100);
      const int toll = below(kMostToll, random);
      for (Run& run : runs_)
        run.rebate.values[lane] = static_cast<Lane>(toll - toll * run.length / meanLength_);
    }
    for (double done = 0; done < passes && !mustStop(); ++done) {
      pass();
      steerDiscounts((kSettledAt - done / passes) / (kSettledAt - kMeltedAt), passes);
    }
  }

  // From 0 to 1.
  [[nodiscard]] double share(int position, int lane) const {
    return shares_[position].values[lane] / double{kWholeShare};
  }

 private:
  // How far a bid rises for a hole with no share at all: more settles sooner, in worse covers.
  // Shares are stored in this unit, so that they can be taken straight off the bids.
  static constexpr int kWholeShare = 1050;
  // Shares and prices move further than would be best right now. A little more and they oscillate.
  static constexpr double kOvershoot = 1.37;
  // Up to this much of the cost goes by a position's number of holes, so that serving a hole twice
  // is not free. Else loose covers beat tight ones, as they have more cheap positions to pick from.
  static constexpr int kMostToll = 1200;

  // Discounts, as parts of the cost. A lane that starts low melts the whole of its cover, and one
  // that starts high only the weak spots.
  static constexpr double kLeastStart = 0.015;
  static constexpr double kStartRange = 0.075;
  static constexpr double kMostDiscount = 0.35;
  // How far a discount could move in a whole dive.
  static constexpr double kFastestRise = 1.5;
  static constexpr double kFastestFall = 0.7;
  // As parts of a dive's length.
  static constexpr double kMeltedAt = 0.15;
  static constexpr double kSettledAt = 0.97;

  // Positions in a row that have equally many holes.
  struct Run {
    Lanes stride;
    Lanes rebate;  // Of the toll, for having fewer holes than the mean.
    int length;
    int start;
    int count;
  };

  // What scale() turns eight times a share into its discount with.
  [[nodiscard]] static Lane discountOf(double part) {
    return factor(part * kCost / kWholeShare / 8);
  }

  // Raises a lane's discount while its shares settle too slowly to be done in time, and else lowers
  // it. So a dive lingers wherever the cover takes shape, which differs from city to city.
  void steerDiscounts(double timeLeft, int passes) {
    if (timeLeft >= 1) {
      melted_ = unsettled_;
      return;
    }
    for (int lane = 0; lane < kLanes; ++lane) {
      Lane& discount = discounts_.values[lane];
      if (unsettled_.values[lane] >= melted_.values[lane] * timeLeft) {
        if (discount < discountOf(kMostDiscount)) discount += discountOf(kFastestRise / passes);
      } else if (discount > discountOf(kLeastStart)) {
        discount -= discountOf(kFastestFall / passes);
      }
    }
  }

  void pass() {
#if __SSE2__ && __linux__
    if (__builtin_cpu_supports("avx2")) return passWide();
#endif
    for (const int lane : {0, kLanes / 2}) passOver<Narrow>(lane);
  }

#if __SSE2__ && __linux__
  [[gnu::target("avx2"), gnu::flatten]] void passWide() {
    passOver<Wide>(0);
  }
#endif

  template <class Register>
  [[gnu::always_inline]] void passOver(int lane) {
    for (Run& run : runs_) moveRun<Register>(lane, run);
    movePrices<Register>(lane);
    measureUnsettled<Register>(lane);
  }

  // A length that the compiler knows unrolls the loops. With L = 3, none is above 9.
  template <class Register, int kLength = 9>
  [[gnu::always_inline]] void moveRun(int lane, Run& run) {
    if (run.length == kLength) return moveShares<Register>(lane, run, kLength);
    if constexpr (kLength > 4) return moveRun<Register, kLength - 1>(lane, run);
    moveShares<Register>(lane, run, run.length);
  }

  // Most of the solver's time is spent here. Members are copied first, or each store would make the
  // compiler read them again.
  template <class Register>
  [[gnu::always_inline]] void moveShares(int lane, Run& run, int length) {
    const Register stride = run.stride.from<Register>(lane);
    const Register rebate = run.rebate.from<Register>(lane);
    const Register discount = discounts_.from<Register>(lane);
    Lanes* const bids = bids_.data();
    Lanes* const costs = costs_.table.data();
    Lanes* shares = &shares_[run.start];
    const int* entry = &costs_.entries[run.start];
    const int* holes = holesOf_[run.start].begin();
    for (int left = run.count; left > 0; --left, holes += length) {
      auto& share = shares++->from<Register>(lane);
      Register profit = share * 8;
      scale(profit, discount);
      profit += rebate - costs[*entry++].from<Register>(lane);
#pragma GCC unroll 9
      for (int index = 0; index < length; ++index)
        addPositivePart(profit, bids[holes[index]].from<Register>(lane));
      scale(profit, stride);

      // It gives up what it has and takes what it wants, between none and a whole one.
      Register release = share;
      Register wanted{};
      addPositivePart(wanted, share + profit);
      addPositivePart(release, share + profit - kWholeShare);
      release -= wanted;
#pragma GCC unroll 9
      for (int index = 0; index < length; ++index)
        bids[holes[index]].from<Register>(lane) += release;
      share -= release;
    }
  }

  template <class Register>
  [[gnu::always_inline]] void movePrices(int lane) {
    Lanes* bids = bids_.data();
    for (Lanes& prices : prices_) {
      auto& bid = bids++->from<Register>(lane);
      auto& price = prices.from<Register>(lane);
      Register change = -price;
      addPositivePart(change, bid);
      change += Register(decltype(bid < price)(change) >> 2);
      price += change;
      bid += change;
    }
  }

  // Adds up how far some of the shares are from 0 or 1, scaled to fit.
  template <class Register>
  [[gnu::always_inline]] void measureUnsettled(int lane) {
    constexpr int kSamples = 512;
    Register sum{};
    for (int index = 0; index < sizeOf(shares_); index += sizeOf(shares_) / kSamples + 1) {
      const Register share = shares_[index].from<Register>(lane);
      Register pastHalf{};
      addPositivePart(pastHalf, 2 * share - kWholeShare);
      sum += (share - pastHalf) >> 4;
    }
    unsettled_.from<Register>(lane) = sum;
  }

  Lanes discounts_;
  Lanes unsettled_;
  Lanes melted_;  // How unsettled each lane was when it had melted.
  const Lists& holesOf_;
  Costs costs_;
  std::vector<Run> runs_;
  std::vector<Lanes> shares_;
  int meanLength_;  // Holes per position.
  std::vector<Lanes> prices_;
  std::vector<Lanes> bids_;
};

}  // namespace antenas
