// What a cover must meet, and how far the search for its relaxation's optimum has got.
#pragma once

#include <vector>

#include "solver/lists.hpp"

namespace antenas {

// Its positions must hold `demand` antennas among them. A hole is a constraint with demand 1.
struct Constraint {
  int demand = 1;
  float price = 0;
};

// Any values will do: they are only where the iteration starts.
struct Estimate {
  std::vector<Constraint> constraints;
  std::vector<float> shares;  // By position.
};

struct Subproblem {
  // By constraint: the holes, then the cuts. A position that counts k-fold is there k times in a
  // row.
  Lists positionsOf;
  Estimate estimate;

  template <class Positions>
  void add(const Positions& positions, Constraint constraint) {
    for (const int position : positions) positionsOf.add(position);
    positionsOf.close();
    estimate.constraints.push_back(constraint);
  }

  // By position.
  [[nodiscard]] Lists constraintsOf() const {
    return positionsOf.transposed(sizeOf(estimate.shares));
  }
};

}  // namespace antenas
