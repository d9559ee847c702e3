// Turns prices, however good or bad, into a number of antennas that no cover goes below.
// src/README.md has the argument. Every proof rests on this sum, so it is taken in integers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/bound/subproblem.hpp"
#include "solver/containers.hpp"

namespace antenas {

class Certificate {
 public:
  // O(links).
  Certificate(const Lists& positionsOf, const Estimate& estimate)
      : incomes_(estimate.shares.size()) {
    for (int index = 0; index < positionsOf.size(); ++index) {
      const Constraint constraint = estimate.constraints[index];
      if (!(constraint.price > 0)) continue;  // Even if it is not a number.
      const auto price = static_cast<std::int64_t>(std::min(constraint.price, 1.0F) * kCost);
      total_ += constraint.demand * price;
      for (const int position : positionsOf[index]) incomes_[position] += price;
    }
    for (const std::int64_t income : incomes_) total_ -= std::max(income, kCost) - kCost;
  }

  [[nodiscard]] int bound() const { return roundedUp(total_); }

  // For covers with an antenna here, which also pay whatever its income lacks.
  [[nodiscard]] int boundWith(int position) const {
    return roundedUp(total_ + kCost - std::min(incomes_[position], kCost));
  }

  // Before rounding. Only to judge progress by.
  [[nodiscard]] double fractionalBound() const { return static_cast<double>(total_) / kCost; }

 private:
  static constexpr std::int64_t kCost = 1 << 24;  // Of an antenna.

  [[nodiscard]] static int roundedUp(std::int64_t total) {
    return static_cast<int>((std::max<std::int64_t>(total, 0) + kCost - 1) / kCost);
  }

  std::vector<std::int64_t> incomes_;
  std::int64_t total_ = 0;
};

}  // namespace antenas
