// Settles whether some cover has fewer antennas than a target, by branch and bound.
//
// Each branch tries four splits, both sides of each, in the eight lanes of one relaxation. It is
// then divided by the split that raised both sides most (strong branching).
//
// No step loses a cover of B antennas, one below the target. "The sum" is that of certificate.hpp.
//   1. Split the positions of a hole by a line. A cover has an antenna before it, or has none.
//   2. Close a position if the sum, plus what its income lacks of 1, is more than B.
//   3. Close a branch if a hole has no position left, or if the sum is more than B.
// Each split leaves its hole fewer positions, so every branch ends. Depth-first order keeps memory
// from growing.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "solver/bound/certificate.hpp"
#include "solver/bound/floats.hpp"
#include "solver/bound/relaxation.hpp"
#include "solver/bound/splits.hpp"
#include "solver/bound/subproblem.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"

namespace antenas {

class Branching {
 public:
  // Every cover of the component meets the constraints of `root`.
  Branching(const Component& component, const Subproblem& root, int target)
      : component_(component), root_(root), target_(target), chooser_(component) {
    open_.push_back({std::vector<bool>(component.positions.size()), {}, root.estimate});
  }

  // Then no cover is below the target.
  [[nodiscard]] bool isDone() const { return open_.empty(); }

  // Closes or divides one branch, and returns the cover that its shares round to. Depth first, so
  // memory grows with the depth alone.
  std::optional<Choice> step(int passes, Budget& budget) {
    Branch branch = std::move(open_.back());
    open_.pop_back();
    reduce(branch);
    Subproblem problem = subproblemOf(branch);
    for (int hole = 0; hole < component_.holeCount; ++hole) {
      if (problem.positionsOf[hole].size() == 0) return {};
    }
    const std::vector<Split> splits = chooser_.choose(problem, Floats::kCount / 2);
    const auto shareOf = [&](int position) { return branch.estimate.shares[position]; };
    Choice cover = splits.empty() ? onlyCoverOf(problem) : roundShares(component_, shareOf);
    if (sizeOf(cover) < target_) {
      open_.push_back(std::move(branch));  // So that it is never done.
    } else if (!splits.empty()) {
      keepStrongest(splits, tryOut(splits, branch, std::move(problem), passes, budget));
    }
    return cover;
  }

 private:
  struct Branch {
    std::vector<bool> isClosed;                // By position: no antenna may stand there.
    std::map<int, std::vector<int>> narrowed;  // Holes that only these positions may serve.
    Estimate estimate;
  };

  // A cut with less adds next to nothing, and is long.
  static constexpr float kIdlePrice = 0.01F;

  // With an antenna before a split's line, and without.
  using Sides = std::array<Branch, 2>;

  [[nodiscard]] Subproblem subproblemOf(const Branch& branch) const {
    Subproblem problem{{}, branch.estimate};
    const auto addOpen = [&](const auto& positions) {
      for (const int position : positions) {
        if (!branch.isClosed[position]) problem.positionsOf.add(position);
      }
    };
    for (int index = 0; index < root_.positionsOf.size(); ++index) {
      if (branch.narrowed.count(index) > 0) {
        addOpen(branch.narrowed.at(index));
      } else if (branch.estimate.constraints[index].demand > 0) {
        addOpen(root_.positionsOf[index]);
      }
      problem.positionsOf.endList();
    }
    return problem;
  }

  [[nodiscard]] Certificate certificateOf(const Branch& branch) const {
    return {subproblemOf(branch).positionsOf, branch.estimate};
  }

  // Closes the positions that no cover below the target uses, and gives up the cuts that are idle.
  void reduce(Branch& branch) const {
    const Certificate certificate = certificateOf(branch);
    for (int position = 0; position < sizeOf(branch.isClosed); ++position) {
      if (certificate.boundWith(position) >= target_) branch.isClosed[position] = true;
    }
    for (int cut = component_.holeCount; cut < root_.positionsOf.size(); ++cut) {
      if (branch.estimate.constraints[cut].price < kIdlePrice * priceLevel_)
        branch.estimate.constraints[cut] = {0, 0};
    }
  }

  // For when each hole has just one position left.
  [[nodiscard]] Choice onlyCoverOf(const Subproblem& problem) const {
    std::set<int> forced;
    for (int hole = 0; hole < component_.holeCount; ++hole)
      forced.insert(*problem.positionsOf[hole].begin());
    return {forced.begin(), forced.end()};
  }

  // Each split gets a constraint on the positions before its line, which demands nothing but in
  // the split's first lane. In its second lane, those positions are closed.
  [[nodiscard]] std::vector<Sides> tryOut(const std::vector<Split>& splits, const Branch& branch,
                                          Subproblem problem, int passes, Budget& budget) const {
    const int firstSplit = problem.positionsOf.size();
    for (const Split& split : splits) problem.add(split.before, {0, 0});
    const Lists constraintsOf = problem.constraintsOf();
    Relaxation<Floats> relaxation(constraintsOf, problem.estimate, kPaceNearOptimum, priceLevel_);
    for (int index = 0; index < sizeOf(splits); ++index) {
      relaxation.raiseDemand(firstSplit + index, 2 * index);
      for (const int position : splits[index].before) relaxation.close(position, 2 * index + 1);
    }
    relaxation.run(passes, budget);

    std::vector<Sides> trials(splits.size(), {branch, branch});
    for (int index = 0; index < sizeOf(splits); ++index) {
      const Split& split = splits[index];
      auto& [with, without] = trials[index];
      relaxation.copyTo(with.estimate, 2 * index);
      with.narrowed[split.hole] = split.before;
      with.estimate.constraints[split.hole].price +=
          relaxation.price(firstSplit + index, 2 * index);
      relaxation.copyTo(without.estimate, 2 * index + 1);
      for (const int position : split.before) without.isClosed[position] = true;
    }
    return trials;
  }

  // By the product of what its two sides gain over the weakest of all sides.
  void keepStrongest(const std::vector<Split>& splits, std::vector<Sides> trials) {
    constexpr double kLeastGain = 0.01;
    std::vector<double> bounds;
    for (const Sides& sides : trials) {
      for (const Branch& side : sides)
        bounds.push_back(std::min(certificateOf(side).fractionalBound(), 1.0 * target_));
    }
    const double base = *std::min_element(bounds.begin(), bounds.end()) - kLeastGain;
    std::pair<double, int> strongest{0, 0};
    for (int index = 0; index < sizeOf(splits); ++index) {
      const double gain = (bounds[2 * index] - base) * (bounds[2 * index + 1] - base);
      chooser_.remember(splits[index], gain);
      strongest = std::max(strongest, {gain, index});
    }

    const int index = strongest.second;
    Sides& sides = trials[index];
    // The likelier to hold a small cover goes on top.
    if (bounds[2 * index] < bounds[2 * index + 1]) std::swap(sides[0], sides[1]);
    for (Branch& side : sides) {
      if (certificateOf(side).bound() < target_) open_.push_back(std::move(side));
    }
  }

  const Component& component_;
  const Subproblem& root_;
  int target_;
  float priceLevel_ = priceLevelOf(component_);
  SplitChooser chooser_;
  std::vector<Branch> open_;
};

}  // namespace antenas
