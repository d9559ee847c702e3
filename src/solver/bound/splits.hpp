// Chooses where to branch. A split draws a line through the positions that serve a hole: either an
// antenna stands before the line, or none does.
#pragma once

#include <algorithm>
#include <array>
#include <random>
#include <tuple>
#include <utility>
#include <vector>

#include "city/city.hpp"
#include "solver/bound/relaxation.hpp"
#include "solver/bound/subproblem.hpp"
#include "solver/cover/component.hpp"
#include "solver/random.hpp"

namespace antenas {

struct Split {
  int hole;
  int axis;                 // 0 for a line between rows, 1 between columns.
  std::vector<int> before;  // Some of the hole's positions, and never all.
  float promise;            // From 0 to 1: most if the shares leave the question wide open.
};

class SplitChooser {
 public:
  explicit SplitChooser(const Component& component)
      : cells_(component.positions),
        leastPrice_(0.05F * priceLevelOf(component)),
        gains_(component.holeCount) {}

  // Up to `count` splits: half that have paid before, and half promising ones at random. None
  // only if no hole has two positions.
  [[nodiscard]] std::vector<Split> choose(const Subproblem& problem, int count) {
    std::vector<Split> splits;
    for (int hole = 0; hole < sizeOf(gains_); ++hole) {
      if (problem.positionsOf[hole].size() < 2) continue;
      for (const int axis : {0, 1}) splits.push_back(evenestSplit(problem, hole, axis));
    }
    std::vector<Split> chosen;
    while (sizeOf(chosen) < count && !splits.empty()) {
      std::swap(splits[best(splits, 2 * sizeOf(chosen) < count)], splits.back());
      chosen.push_back(std::move(splits.back()));
      splits.pop_back();
    }
    return chosen;
  }

  void remember(const Split& split, double gain) { gains_[split.hole][split.axis] = gain; }

 private:
  static constexpr float kLeastPromise = 0.3F;

  [[nodiscard]] Split evenestSplit(const Subproblem& problem, int hole, int axis) const {
    const auto lineOf = [&](int position) {
      return axis == 0 ? cells_[position].row : cells_[position].col;
    };
    std::vector<int> positions(problem.positionsOf[hole].begin(), problem.positionsOf[hole].end());
    std::sort(positions.begin(), positions.end(), [&](int one, int other) {
      return std::pair(lineOf(one), one) < std::pair(lineOf(other), other);
    });
    int count = 1;
    float promise = 0;
    float share = 0;
    for (int index = 1; index < sizeOf(positions); ++index) {
      share += problem.estimate.shares[positions[index - 1]];
      const float evenness = 4 * share * (1 - share);
      if (evenness > promise && lineOf(positions[index - 1]) < lineOf(positions[index])) {
        promise = evenness;
        count = index;
      }
    }
    positions.resize(count);
    if (problem.estimate.constraints[hole].price < leastPrice_) promise *= kLeastPromise;
    return {hole, axis, std::move(positions), promise};
  }

  [[nodiscard]] int best(const std::vector<Split>& splits, bool byGain) {
    std::tuple<double, float, int> best{-1, 0, 0};
    for (int index = 0; index < sizeOf(splits); ++index) {
      const Split& split = splits[index];
      const double gain =
          byGain && split.promise > kLeastPromise ? gains_[split.hole][split.axis] : 0;
      const auto luck = static_cast<float>(1000 + below(1000, random_));
      best = std::max(best, {gain, split.promise * luck, index});
    }
    return std::get<2>(best);
  }

  const std::vector<Cell>& cells_;
  // A hole with a lower price is served twice at no cost, so its splits change little.
  float leastPrice_;
  std::vector<std::array<double, 2>> gains_;  // By hole and axis: what its last trial gained.
  std::minstd_rand random_;
};

}  // namespace antenas
