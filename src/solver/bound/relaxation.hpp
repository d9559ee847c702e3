// The linear relaxation: a position may have any share of an antenna, and each constraint needs its
// demand in shares.
//
// Solved by the method of multipliers, as search/dive.hpp describes it, but with no discount.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/bound/floats.hpp"
#include "solver/bound/subproblem.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/tuning.hpp"

namespace antenas {

struct Pace {
  // How far a hole's bid rises with no share at all. More settles the shares sooner, less the
  // prices.
  float stiffness;
  // How far shares move, as a part of what would be best right now.
  float overshoot;
};

// With more overshoot, shares that start far off oscillate in wide open areas.
constexpr Pace kCarefulPace{0.1F, 0.75F};
constexpr Pace kPaceNearOptimum{0.04F, 0.9F};

// How low a component's prices are, against those with L = 3. Stiffness follows, as in a dive.
[[nodiscard]] inline float priceLevelOf(const Component& component) {
  return static_cast<float>(Tuning(component).forThisCity(1000)) / 1000;
}

// `Number` is float, or Floats for eight relaxations that differ a little.
template <class Number>
class Relaxation {
 public:
  Relaxation(const Lists& constraintsOf, const Estimate& start, Pace pace, float priceLevel)
      : constraintsOf_(constraintsOf),
        priceLevel_(priceLevel),
        shares_(start.shares.begin(), start.shares.end()) {
    pace.stiffness *= priceLevel;
    prices_.reserve(start.constraints.size());
    for (const Constraint constraint : start.constraints) {
      const auto demand = static_cast<float>(constraint.demand);
      stiffnesses_.push_back(pace.stiffness / std::max(2 * demand - 1, 1.0F));
      prices_.emplace_back(constraint.price);
    }
    bids_ = meanPrices_ = prices_;
    for (int index = 0; index < sizeOf(bids_); ++index)
      raiseBid(index, static_cast<float>(start.constraints[index].demand));

    profitFactors_.reserve(shares_.size());
    for (int position = 0; position < sizeOf(shares_); ++position) {
      for (const int constraint : constraintsOf[position])
        raiseBid(constraint, -start.shares[position]);
      profitFactors_.emplace_back(pace.overshoot /
                                  std::max(resistanceOf(position), pace.stiffness));
    }
  }

  // O(passes * links).
  void run(int passes, Budget& budget) {
    for (int pass = 0; pass < passes && budget.takeStep(); ++pass) {
      if (pass % kPassesPerReview == 0) {
        busy_.clear();
        for (int position = 0; position < sizeOf(shares_); ++position)
          if (moveShare(position)) busy_.push_back(position);
      } else {
        for (const int position : busy_) moveShare(position);
      }
      movePrices(2 / (static_cast<float>(pass) + 2));
    }
  }

  // Prices circle around the best ones, so their mean over the run proves far more than the last.
  [[nodiscard]] float price(int constraint, int lane) const {
    return inLane(meanPrices_[constraint], lane);
  }

  // As many prices as `estimate` has room for, and the shares.
  void copyTo(Estimate& estimate, int lane) const {
    for (int index = 0; index < sizeOf(estimate.constraints); ++index)
      estimate.constraints[index].price = price(index, lane);
    for (int position = 0; position < sizeOf(shares_); ++position)
      estimate.shares[position] = inLane(shares_[position], lane);
  }

  // The next two are for Floats.
  void raiseDemand(int constraint, int lane) {
    Floats more;
    more.set(lane, 1);
    raiseBid(constraint, more);
  }

  void close(int position, int lane) {
    Floats share;
    share.set(lane, inLane(shares_[position], lane));
    for (const int constraint : constraintsOf_[position]) raiseBid(constraint, share);
    shares_[position].set(lane, 0);
    profitFactors_[position].set(lane, 0);
  }

 private:
  // Between reviews, positions with no share that are this far from paying are left out.
  static constexpr int kPassesPerReview = 8;
  static constexpr float kNearlyPaying = 0.01F;
  static constexpr float kPriceOvershoot = 1.4F;

  void raiseBid(int constraint, Number lack) {
    bids_[constraint] = bids_[constraint] + lack * stiffnesses_[constraint];
  }

  // How fast the position's bids fall as its share grows.
  [[nodiscard]] float resistanceOf(int position) const {
    float resistance = 0;
    int previous = -1;
    float oddNumber = 0;  // Adding 1, 3, 5, ... for k repeats makes k * k.
    for (const int constraint : constraintsOf_[position]) {
      oddNumber = constraint == previous ? oddNumber + 2 : 1;
      previous = constraint;
      resistance += stiffnesses_[constraint] * oddNumber;
    }
    return resistance;
  }

  // Whether the position has a share, or is close to one.
  bool moveShare(int position) {
    const Lists::List constraints = constraintsOf_[position];
    // Two sums, so that one addition need not wait for the last.
    Number profit = -1;
    Number other = 0;
    for (const int constraint : constraints) {
      profit = profit + positivePart(bids_[constraint]);
      std::swap(profit, other);
    }
    profit = profit + other;
    const Number share = positivePart(shares_[position] + profit * profitFactors_[position]);
    const Number before = std::exchange(shares_[position], share);
    if (isAnyPositive(before + share)) {
      for (const int constraint : constraints) raiseBid(constraint, before - share);
    }
    return isAnyPositive(share + positivePart(profit + kNearlyPaying * priceLevel_));
  }

  void movePrices(float weightInMean) {
    for (int constraint = 0; constraint < sizeOf(bids_); ++constraint) {
      const Number change =
          (positivePart(bids_[constraint]) - prices_[constraint]) * kPriceOvershoot;
      prices_[constraint] = prices_[constraint] + change;
      bids_[constraint] = bids_[constraint] + change;
      Number& mean = meanPrices_[constraint];
      mean = mean + (prices_[constraint] - mean) * weightInMean;
    }
  }

  const Lists& constraintsOf_;
  float priceLevel_;
  std::vector<int> busy_;
  std::vector<Number> shares_;
  std::vector<Number> profitFactors_;
  std::vector<Number> prices_;
  std::vector<Number> meanPrices_;
  std::vector<Number> bids_;
  std::vector<float> stiffnesses_;
};

inline void refine(Estimate& estimate, const Lists& constraintsOf, float priceLevel, int passes,
                   Budget& budget) {
  Relaxation<float> relaxation(constraintsOf, estimate, kCarefulPace, priceLevel);
  relaxation.run(passes, budget);
  relaxation.copyTo(estimate, 0);
}

}  // namespace antenas
