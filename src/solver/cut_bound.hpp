// The bound that, given time, meets the optimum. It adds cuts to the relaxation until they stall,
// then gains one antenna by branching, and so on.
#pragma once

#include <algorithm>
#include <optional>
#include <random>
#include <set>
#include <utility>

#include "solver/bound/bound.hpp"
#include "solver/bound/branching.hpp"
#include "solver/bound/certificate.hpp"
#include "solver/bound/cuts.hpp"
#include "solver/bound/relaxation.hpp"
#include "solver/bound/subproblem.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"

namespace antenas {

class CutBound {
 public:
  explicit CutBound(const Component& component) : component_(component), plain_(component) {}
  CutBound(const CutBound&) = delete;  // `branching_` points into this object.
  CutBound& operator=(const CutBound&) = delete;

  [[nodiscard]] int value() const { return std::max(value_, plain_.value()); }

  // Takes its turn after a dive of `divePasses`. Returns a cover below `bestCount`, if it meets
  // one.
  std::optional<Choice> tighten(int divePasses, int bestCount, Budget& budget) {
    // Cuts found any sooner would aim at shares that are still moving.
    if (!plain_.isSettled() || sizeOf(component_.holesOf.items) > kMostLinks)
      return plain_.tighten(divePasses, bestCount, budget);
    ++turns_;
    passesInHand_ += divePasses * passesPerDivePass(bestCount - value());
    while (passesInHand_ > 0 && value() < bestCount && !budget.isSpent()) {
      if (patience_ > 0) {
        cutAndResolve(budget);
      } else if (auto cover = branch(budget); cover && sizeOf(*cover) < bestCount) {
        return cover;
      }
    }
    return {};
  }

 private:
  static constexpr int kPassesPerRound = 100;
  static constexpr int kPassesPerBranch = 140;
  // The cuts have stalled when so many rounds together gain less than this.
  static constexpr int kPatience = 3;
  static constexpr double kLeastGain = 0.05;
  // Nothing of this size is ever proved, and trying would triple its memory.
  static constexpr int kMostLinks = 1'000'000;

  // A narrow gap is soon closed. With a wide one the cover needs the dives most, until they have
  // had about a second.
  [[nodiscard]] double passesPerDivePass(int gap) const {
    const bool divesHadTheirTime = turns_ > 40.0 * priceLevel_;
    constexpr int kWidestGap = 6;
    if (gap <= 1) return divesHadTheirTime ? 30 : 5 * priceLevel_;
    if (divesHadTheirTime && gap <= kWidestGap) return 1;
    return gap == 2 ? 0.3 : 0.01;
  }

  void cutAndResolve(Budget& budget) {
    if (root_.positionsOf.size() == 0) root_ = plain_.problem();
    const std::set<Cut> cuts = CutFinder(root_).find(random_, budget);
    dropIdleCuts();
    for (const Cut& cut : cuts) root_.add(cut.positions, {cut.demand, 0});
    refine(root_.estimate, root_.constraintsOf(), priceLevel_, kPassesPerRound, budget);
    passesInHand_ -= kPassesPerRound;

    const Certificate certificate(root_.positionsOf, root_.estimate);
    value_ = std::max(value_, certificate.bound());
    --patience_;
    if (certificate.fractionalBound() > milestone_ + kLeastGain * priceLevel_) {
      milestone_ = certificate.fractionalBound();
      patience_ = kPatience;
    }
  }

  void dropIdleCuts() {
    Subproblem kept{{}, {{}, std::move(root_.estimate.shares)}};
    for (int index = 0; index < root_.positionsOf.size(); ++index) {
      const Constraint constraint = root_.estimate.constraints[index];
      const bool isHole = index < component_.holeCount;
      if (isHole || constraint.price > 0) kept.add(root_.positionsOf[index], constraint);
    }
    root_ = std::move(kept);
  }

  std::optional<Choice> branch(Budget& budget) {
    if (!branching_) {
      dropIdleCuts();
      branching_.emplace(component_, root_, value() + 1);
    }
    std::optional<Choice> cover = branching_->step(kPassesPerBranch, budget);
    passesInHand_ -= kPassesPerBranch;
    if (branching_->isDone()) {
      value_ = value() + 1;
      branching_.reset();
      patience_ = kPatience;
    }
    return cover;
  }

  const Component& component_;
  float priceLevel_ = priceLevelOf(component_);
  PlainBound plain_;
  Subproblem root_;
  std::optional<Branching> branching_;
  std::minstd_rand random_;  // Its own, so that the dives are the same as with PlainBound.
  int turns_ = 0;
  double passesInHand_ = 0;
  int patience_ = kPatience;  // Rounds of cuts that are left before it branches.
  double milestone_ = 0;
  int value_ = 0;
};

}  // namespace antenas
