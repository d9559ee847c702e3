// What a cover must meet, and how far the search for its relaxation's optimum has got.
#pragma once

#include <numeric>
#include <vector>

#include "solver/containers.hpp"
#include "solver/cover/component.hpp"

namespace antenas {

// For each number below `limit`, the lists that hold it, in rising order.
[[nodiscard]] inline Lists transposed(const Lists& lists, int limit) {
  Lists result{std::vector<int>(limit + 1), lists.items};
  for (const int item : lists.items) ++result.starts[item];
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
  for (int index = lists.size() - 1; index >= 0; --index) {
    for (const int item : lists[index]) result.items[--result.starts[item]] = index;
  }
  return result;
}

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
    positionsOf.endList();
    estimate.constraints.push_back(constraint);
  }

  // By position.
  [[nodiscard]] Lists constraintsOf() const {
    return transposed(positionsOf, sizeOf(estimate.shares));
  }
};

// Just the holes, with no price or share yet.
[[nodiscard]] inline Subproblem problemOf(const Component& component) {
  return {
      transposed(component.holesOf, component.holeCount),
      {std::vector<Constraint>(component.holeCount), std::vector<float>(component.holesOf.size())}};
}

}  // namespace antenas
