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
#include "solver/lists.hpp"

namespace antenas {

struct Pace {
  // How far a hole's bid rises with no share at all. More settles the shares sooner, less the
  // prices.
  float stiffness;
  // How far shares move, as a part of what would be best right now.
  float stride;
};

// With longer strides, shares that start far off oscillate in wide open areas.
constexpr Pace kCarefulPace{0.15F, 0.8F};
constexpr Pace kPaceNearOptimum{0.07F, 1.1F};

// `Number` is float, or Floats for eight relaxations that differ a little.
template <class Number>
class Relaxation {
 public:
  Relaxation(const Lists& constraintsOf, const Estimate& start, Pace pace)
      : constraintsOf_(constraintsOf), shares_(start.shares.begin(), start.shares.end()) {
    prices_.reserve(start.constraints.size());
    for (const Constraint constraint : start.constraints) {
      const auto demand = static_cast<float>(constraint.demand);
      stiffnesses_.push_back(pace.stiffness / std::max(2 * demand - 1, 1.0F));
      prices_.emplace_back(constraint.price);
    }
    bids_ = prices_;
    for (int index = 0; index < sizeOf(bids_); ++index)
      raiseBid(index, static_cast<float>(start.constraints[index].demand));

    strides_.reserve(shares_.size());
    for (int position = 0; position < sizeOf(shares_); ++position) {
      for (const int constraint : constraintsOf[position])
        raiseBid(constraint, -start.shares[position]);
      strides_.emplace_back(pace.stride / std::max(resistanceOf(position), pace.stiffness));
    }
  }

  // O(passes * links).
  void run(int passes, Budget& budget) {
    for (int pass = 0; pass < passes && budget.takeStep(); ++pass) {
      moveShares();
      movePrices();
    }
  }

  [[nodiscard]] float price(int constraint, int lane) const {
    return inLane(prices_[constraint], lane);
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
    strides_[position].set(lane, 0);
  }

 private:
  void raiseBid(int constraint, Number lack) {
    bids_[constraint] = bids_[constraint] + lack * stiffnesses_[constraint];
  }

  // How fast the position's bids fall as its share grows.
  [[nodiscard]] float resistanceOf(int position) const {
    float resistance = 0;
    int previous = -1;
    float oddNumber = 0;  // Adding 1, 3, 5, ... for k repeats makes k * k.
    for (const int constraint : constraintsOf_[position]) {
      oddNumber = constraint == std::exchange(previous, constraint) ? oddNumber + 2 : 1;
      resistance += stiffnesses_[constraint] * oddNumber;
    }
    return resistance;
  }

  void moveShares() {
    for (int position = 0; position < sizeOf(shares_); ++position) {
      const Lists::List constraints = constraintsOf_[position];
      Number profit = -1;
      for (const int constraint : constraints) profit = profit + positivePart(bids_[constraint]);
      const Number share = positivePart(shares_[position] + profit * strides_[position]);
      const Number release = std::exchange(shares_[position], share) - share;
      for (const int constraint : constraints) raiseBid(constraint, release);
    }
  }

  void movePrices() {
    for (int constraint = 0; constraint < sizeOf(bids_); ++constraint) {
      const Number price = positivePart(bids_[constraint]);
      bids_[constraint] = bids_[constraint] + (price - std::exchange(prices_[constraint], price));
    }
  }

  const Lists& constraintsOf_;
  std::vector<Number> shares_;
  std::vector<Number> strides_;
  std::vector<Number> prices_;
  std::vector<Number> bids_;
  std::vector<float> stiffnesses_;
};

inline void refine(Estimate& estimate, const Lists& constraintsOf, int passes, Budget& budget) {
  Relaxation<float> relaxation(constraintsOf, estimate, kCarefulPace);
  relaxation.run(passes, budget);
  relaxation.copyTo(estimate, 0);
}

}  // namespace antenas
