// A stronger bound: the relaxation with cuts added, round after round. It proves more covers
// optimal and never finds one, so the judge's file goes without it.
#pragma once

#include <algorithm>
#include <optional>
#include <random>
#include <set>
#include <utility>
#include <vector>

#include "solver/bound/bound.hpp"
#include "solver/bound/cuts.hpp"
#include "solver/bound/relaxation.hpp"
#include "solver/budget.hpp"
#include "solver/cover/components.hpp"
#include "solver/lists.hpp"

namespace antenas {

class CutBound {
 public:
  explicit CutBound(const Component& component) : component_(component), plain_(component) {}
  CutBound(const CutBound&) = delete;  // `relaxation_` points into this object.
  CutBound& operator=(const CutBound&) = delete;

  static constexpr auto atOnce = latticeBound;

  [[nodiscard]] int value() const { return std::max(value_, plain_.value()); }

  // Takes its turn after a dive of `divePasses`, when the best cover has `count` antennas.
  void tighten(int divePasses, int count, Budget& budget) {
    if (value() >= count) return;
    if (plain_.passesDone() < kPlainPasses || component_.holesOf.itemCount() > kMostLinks) {
      plain_.tighten(divePasses, count, budget);
    } else if (count - value() <= kClosableGap || ++skippedTurns_ % kTurnsPerHopelessRound == 0) {
      cutAndResolve(budget);
    }
  }

 private:
  // Cuts found any sooner aim at shares that are still moving.
  static constexpr int kPlainPasses = 250;
  static constexpr int kPassesPerRound = 150;
  // A wider gap is seldom closed within a second, and its cover needs the dives most.
  static constexpr int kClosableGap = 2;
  static constexpr int kTurnsPerHopelessRound = 12;
  // Cuts prove nothing of this size, and would triple its memory.
  static constexpr int kMostLinks = 200'000;

  void cutAndResolve(Budget& budget) {
    if (budget.isSpent()) return;
    if (!relaxation_) {
      relaxation_ = plain_.relaxation();
      positionsOf_ = component_.positionsOf;
    }
    replaceCuts(CutFinder(positionsOf_, *relaxation_).find(random_, budget));
    for (int pass = 0; pass < kPassesPerRound && budget.takeStep(); ++pass) relaxation_->pass();
    value_ = std::max(value_, relaxation_->bound());
  }

  // Keeps the holes and the cuts that still have a price, and adds the new ones.
  void replaceCuts(const std::set<Cut>& cuts) {
    Lists positionsOf;
    std::vector<Constraint> constraints;
    const auto add = [&](const auto& positions, Constraint constraint) {
      for (const int position : positions) positionsOf.add(position);
      positionsOf.close();
      constraints.push_back(constraint);
    };
    for (int index = 0; index < positionsOf_.size(); ++index) {
      const Constraint constraint = relaxation_->constraints()[index];
      const bool isHole = index < component_.positionsOf.size();
      if (isHole || constraint.price > 0) add(positionsOf_[index], constraint);
    }
    for (const Cut& cut : cuts) add(cut.positions, {cut.demand, 0});

    positionsOf_ = std::move(positionsOf);
    constraintsOf_ = positionsOf_.transposed(component_.holesOf.size());
    relaxation_ = Relaxation(constraintsOf_, std::move(constraints), relaxation_->shares());
  }

  const Component& component_;
  PlainBound plain_;
  Lists positionsOf_;    // By constraint: the holes, then the cuts.
  Lists constraintsOf_;  // By position.
  std::optional<Relaxation> relaxation_;
  std::minstd_rand random_;  // Its own, so that the dives are the same as with PlainBound.
  int skippedTurns_ = 0;
  int value_ = 0;
};

}  // namespace antenas
