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

#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/tuning.hpp"
#include "solver/random.hpp"
#include "solver/search/costs.hpp"
#include "solver/search/discounts.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

// Old versions of Clang lack the pragma that unrolls loops, and unroll without it.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunknown-pragmas"

class Diver {
  // Positions in a row that have equally many holes.
  struct Run {
    Lanes profitFactor;  // How far a share moves for its profit.
    Lanes rebate;        // Of the toll, for having fewer holes than the mean.
    int holeCount;       // Of each position.
    int start;
    int count;
  };

 public:
  // Every lane starts from `cover`. If the time runs out, it is unfinished and must not be used.
  Diver(const Component& component, const Choice& cover, Budget& budget)
      : holesOf_(component.holesOf), tuning_(component), costs_(component) {
    // A first guess: the holes of a typical position pay for it in equal parts.
    const int price = kCost / (tuning_.meanHoles + 1);
    prices_.reserve(component.holeCount);
    bids_.reserve(component.holeCount);
    for (int hole = 0; hole < component.holeCount && !budget.timeWasUp(); ++hole) {
      prices_.emplace_back(price);
      bids_.emplace_back(price + wholeShare_);
    }
    shares_.reserve(holesOf_.size());
    for (int position = 0; position < holesOf_.size() && !budget.timeWasUp(); ++position) {
      shares_.emplace_back();
      const int holeCount = holesOf_[position].size();
      if (runs_.empty() || runs_.back().holeCount != holeCount)
        runs_.push_back({profitFactorFor(holeCount), Lanes(), holeCount, position, 0});
      ++runs_.back().count;
    }
    for (const int position : cover) {
      if (budget.timeWasUp()) break;
      for (int lane = 0; lane < kLanes; ++lane) setShare(position, lane, wholeShare_);
    }
  }

  // The lane's next dive melts this cover. Its prices stay, as they suit any good cover.
  void startFrom(const Choice& cover, int lane) {
    std::vector<Lane> wanted(shares_.size());
    for (const int position : cover) wanted[position] = wholeShare_;
    for (int position = 0; position < sizeOf(shares_); ++position)
      setShare(position, lane, wanted[position]);
  }

  // O(passes * links).
  void dive(int passes, Random& random, Budget& budget) {
    costs_.draw(random);
    for (int lane = 0; lane < kLanes; ++lane) {
      const int toll = below(kMostToll, random);
      for (Run& run : runs_)
        run.rebate.values[lane] = Lane(toll - toll * run.holeCount / tuning_.meanHoles);
    }
    Discounts discounts(random);
    for (int done = 0; done < passes && budget.takeStep(); ++done) {
      discounts_ = discounts.factors;
      pass();
      discounts.steer(unsettled_, done, passes);
    }
  }

  // From 0 to 1.
  [[nodiscard]] double share(int position, int lane) const {
    return shares_[position].values[lane] / double(wholeShare_);
  }

 private:
  // Up to this much of the cost goes by a position's number of holes, so that serving a hole twice
  // is not free. Else loose covers beat tight ones, as they have more cheap positions to pick from.
  static constexpr int kMostToll = 1200;

  // A share moves further than would be best right now. A little more, and it oscillates.
  [[nodiscard]] static Lanes profitFactorFor(int holeCount) {
    constexpr double kShareOvershoot = 1.37;
    constexpr int kFewestHoles = 3;  // Keeps the factor below 1/2.
    return Lanes(factor(kShareOvershoot / std::max(holeCount, kFewestHoles)));
  }

  void setShare(int position, int lane, Lane share) {
    const auto givenUp = static_cast<Lane>(shares_[position].values[lane] - share);
    if (givenUp == 0) return;
    shares_[position].values[lane] = share;
    for (const int hole : holesOf_[position]) bids_[hole].values[lane] += givenUp;
  }

  void pass() {
#if __SSE2__ && __linux__
    const auto passWide = [&]() __attribute__((target("avx2"), flatten)) {
      passOver<Wide>(0);
    };
    if (__builtin_cpu_supports("avx2")) return passWide();
#endif
    for (const int lane : {0, kNarrowLanes}) passOver<Narrow>(lane);
  }

  template <class Register>
  [[gnu::always_inline]] void passOver(int lane) {
    for (Run& run : runs_) moveRun<Register>(lane, run);
    movePrices<Register>(lane);
    measureUnsettled<Register>(lane);
  }

  // A count that the compiler knows unrolls the loops. With L = 3, none is above 9.
  template <class Register, int kHoles = 9>
  [[gnu::always_inline]] void moveRun(int lane, Run& run) {
    if (run.holeCount == kHoles) return moveShares<Register>(lane, run, kHoles);
    if constexpr (kHoles > 4) return moveRun<Register, kHoles - 1>(lane, run);
    moveShares<Register>(lane, run, run.holeCount);
  }

  // Most of the solver's time is spent here. Members are copied first, or each store would make the
  // compiler read them again.
  //
  // A profit wraps if a position's bids add up to five times its cost, which takes far more holes
  // than the mean. At worst, the dive then rounds to a poor cover, and fusion ignores it.
  template <class Register>
  [[gnu::always_inline]] void moveShares(int lane, Run& run, int holeCount) {
    const Register profitFactor = run.profitFactor.from<Register>(lane);
    const Register rebate = run.rebate.from<Register>(lane);
    const Register discount = discounts_.from<Register>(lane);
    const int count = run.count;
    const Lane fullShare = wholeShare_;
    const Lane toFourCosts = toFourCosts_;
    Lanes* const bids = bids_.data();
    Lanes* const costs = costs_.table.data();
    Lanes* const shares = &shares_[run.start];
    const int* const entries = &costs_.entries[run.start];
    const int* holes = holesOf_[run.start].begin();
    for (int position = 0; position < count; ++position) {
      auto& share = shares[position].from<Register>(lane);
      Register profit = share * toFourCosts;
      scaleBy(profit, discount);
      profit += rebate - costs[entries[position]].from<Register>(lane);
#pragma GCC unroll 9
      for (int index = 0; index < holeCount; ++index)
        addPositive(profit, bids[holes[index]].from<Register>(lane));
      scaleBy(profit, profitFactor);

      // It gives up what it has and takes what it wants, between none and a whole one.
      Register givenUp = share;
      Register takenOn{};
      addPositive(takenOn, share + profit);
      addPositive(givenUp, share + profit - fullShare);
      givenUp -= takenOn;
#pragma GCC unroll 9
      for (int index = 0; index < holeCount; ++index)
        bids[holes[index]].from<Register>(lane) += givenUp;
      share -= givenUp;
      holes += holeCount;
    }
  }

  // A price moves to its bid, or to 0, and overshoots by a quarter. What the bid adds for a lack of
  // shares stays.
  template <class Register>
  [[gnu::always_inline]] void movePrices(int lane) {
    Lanes* bids = bids_.data();
    for (Lanes& prices : prices_) {
      auto& bid = bids->from<Register>(lane);
      auto& price = prices.from<Register>(lane);
      Register change = -price;
      addPositive(change, bid);
      addQuarter(change);
      price += change;
      bid += change;
      ++bids;
    }
  }

  // Adds up how far some of the shares are from 0 or 1. Half a share counts just under 64, so that
  // the sum fits into a lane.
  template <class Register>
  [[gnu::always_inline]] void measureUnsettled(int lane) {
    constexpr int kSamples = 512;
    constexpr int kDroppedBits = 8;
    Register sum{};
    for (int index = 0; index < sizeOf(shares_); index += sizeOf(shares_) / kSamples + 1) {
      const Register share = shares_[index].from<Register>(lane);
      Register twicePastHalf{};
      addPositive(twicePastHalf, 2 * share - wholeShare_);
      const Register distance = share - twicePastHalf;  // min(share, whole - share).
      sum += (distance * toFourCosts_) >> kDroppedBits;
    }
    unsettled_.from<Register>(lane) = sum;
  }

  Lanes discounts_;
  Lanes unsettled_;
  const Lists& holesOf_;
  Tuning tuning_;
  // Shares are stored in units of the stiffness, so that they can be taken straight off the bids.
  Lane wholeShare_ = Lane(tuning_.stiffness);
  Lane toFourCosts_ = (4 * kCost - 1) / wholeShare_;  // Turns a share into four times its cost.
  Costs costs_;
  std::vector<Run> runs_;
  std::vector<Lanes> shares_;
  std::vector<Lanes> prices_;
  std::vector<Lanes> bids_;
};

#pragma GCC diagnostic pop

}  // namespace antenas
