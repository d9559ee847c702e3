// The linear relaxation: a position may have any share of an antenna, and each constraint needs its
// demand in shares. A hole is a constraint with demand 1.
//
// Solved by the method of multipliers, one position at a time. A constraint bids its price, plus
// something for the share that it lacks. A position grows if its bids exceed the cost of an
// antenna, and shrinks if not. After each pass the bids become the prices.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/lists.hpp"

namespace antenas {

struct Constraint {
  int demand = 1;
  float price = 0;
};

class Relaxation {
 public:
  // `constraintsOf` lists a constraint k times in a row where the position counts k-fold in it.
  // The prices and shares given are only where the iteration starts.
  Relaxation(const Lists& constraintsOf, std::vector<Constraint> constraints,
             std::vector<float> shares)
      : constraintsOf_(&constraintsOf),
        constraints_(std::move(constraints)),
        shares_(std::move(shares)) {
    for (const Constraint constraint : constraints_) {
      const auto demand = static_cast<float>(constraint.demand);
      const float stiffness = kStiffness / (2 * demand - 1);
      bids_.push_back({constraint.price + stiffness * demand, stiffness});
    }
    for (int position = 0; position < sizeOf(shares_); ++position) {
      float resistance = 0;
      int previous = -1;
      float oddNumber = 0;  // Adding 1, 3, 5, ... for k repeats makes k * k.
      for (const int constraint : constraintsOf[position]) {
        Bid& bid = bids_[constraint];
        bid.amount -= bid.stiffness * shares_[position];
        oddNumber = constraint == previous ? oddNumber + 2 : 1;
        resistance += bid.stiffness * oddNumber;
        previous = constraint;
      }
      strides_.push_back(kDamping / std::max(resistance, kStiffness));
    }
  }

  [[nodiscard]] const std::vector<Constraint>& constraints() const { return constraints_; }
  [[nodiscard]] const std::vector<float>& shares() const { return shares_; }

  // O(links).
  void pass() {
    for (int position = 0; position < sizeOf(shares_); ++position) {
      const Lists::List constraints = (*constraintsOf_)[position];
      float profit = -1;
      for (const int constraint : constraints) profit += positivePart(bids_[constraint].amount);
      const float change = std::max(-shares_[position], profit * strides_[position]);
      if (change == 0) continue;
      shares_[position] += change;
      for (const int constraint : constraints) {
        bids_[constraint].amount -= change * bids_[constraint].stiffness;
      }
    }
    for (int constraint = 0; constraint < sizeOf(bids_); ++constraint) {
      float& amount = bids_[constraint].amount;
      const float price = positivePart(amount);
      amount += price - std::exchange(constraints_[constraint].price, price);
    }
  }

  // No cover is smaller, however good or bad the prices are: src/README.md has the argument. The
  // sum is in integers, so that no rounding error can make a false proof.
  [[nodiscard]] int bound() const {
    constexpr std::int64_t kCost = 1 << 24;
    const auto priceOf = [](Constraint constraint) {
      return constraint.price < 1 ? static_cast<std::int64_t>(constraint.price * kCost) : kCost;
    };
    std::int64_t total = 0;
    for (const Constraint constraint : constraints_)
      total += constraint.demand * priceOf(constraint);
    for (int position = 0; position < sizeOf(shares_); ++position) {
      std::int64_t income = 0;
      for (const int constraint : (*constraintsOf_)[position]) {
        income += priceOf(constraints_[constraint]);
      }
      total -= std::max(income, kCost) - kCost;
    }
    return static_cast<int>((total + kCost - 1) / kCost);
  }

 private:
  // How far a hole's bid rises with no share at all. More settles the shares sooner, less the
  // prices.
  static constexpr float kStiffness = 0.15F;
  // Shares move less than would be best right now. At 1 they oscillate in wide open areas.
  static constexpr float kDamping = 0.8F;

  struct Bid {
    float amount;
    float stiffness;
  };

  // std::max would be a branch here, and an unpredictable one.
  [[nodiscard]] static float positivePart(float value) { return (value + std::abs(value)) / 2; }

  const Lists* constraintsOf_;
  std::vector<Constraint> constraints_;
  std::vector<float> shares_;
  std::vector<Bid> bids_;
  std::vector<float> strides_;
};

}  // namespace antenas
