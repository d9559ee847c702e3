// Numbers of antennas that no cover can go below.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/bound/certificate.hpp"
#include "solver/bound/relaxation.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// No antenna serves two cells of a lattice with spacing L, so each hole on one needs its own.
// Weak, but there at once, and exact for an empty city. O(area).
[[nodiscard]] inline int latticeBound(const City& city, const CellSet& holes) {
  const int side = sideOf(city);
  Grid<int> holesOnLattice(city.rows, city.cols);
  int most = 0;
  holes.forEach(wholeOf(city), [&](Cell hole) {
    most = std::max(most, ++holesOnLattice[{hole.row % side, hole.col % side}]);
  });
  return most;
}

// The linear relaxation of one component, rounded up.
class PlainBound {
 public:
  explicit PlainBound(const Component& component) : component_(component) {}

  [[nodiscard]] int value() const { return value_; }
  [[nodiscard]] bool isSettled() const { return passesLeft_ <= 0; }
  [[nodiscard]] const Subproblem& problem() const { return problem_; }

  // Takes its turn after a dive of `divePasses`. This bound never finds a cover below `bestCount`.
  std::optional<Choice> tighten(int divePasses, int bestCount, Budget& budget) {
    if (value_ >= bestCount || isSettled() || budget.isSpent()) return {};
    if (problem_.positionsOf.size() == 0) problem_ = problemOf(component_);
    if (budget.timeIsUp()) return {};
    const int passes =
        static_cast<int>(static_cast<float>(divePasses) * kPassesPerDivePass / priceLevel_) + 1;
    refine(problem_.estimate, component_.holesOf, priceLevel_, passes, budget);
    passesLeft_ -= passes;
    value_ = std::max(value_, Certificate(problem_.positionsOf, problem_.estimate).bound());
    return {};
  }

 private:
  // A bound only ends a run early, whereas a dive scores: so dives get most of the time. Where
  // prices are low, a dive has few passes and many slides.
  static constexpr float kPassesPerDivePass = 0.35F;

  const Component& component_;
  float priceLevel_ = priceLevelOf(component_);
  Subproblem problem_;
  // More would gain next to nothing. Low prices take longer to get there.
  int passesLeft_ = static_cast<int>(500 / std::sqrt(priceLevel_));
  int value_ = 1;
};

}  // namespace antenas
