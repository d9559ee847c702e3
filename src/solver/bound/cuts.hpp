// Finds constraints that every cover meets but the relaxation's shares do not: {0, 1/2} cuts
// (Caprara and Fischetti, 1996), by elimination modulo 2 (Koster, Zymolka and Kutschka, 2009).
//
// Add some constraints whose demands have an odd sum, halve, and round everything up. The demand
// gains 1/2. The shares gain half of: the constraints' slack, plus the shares of the positions that
// were added an odd number of times. So the cut is violated if that total, its excess, is below 1.
#pragma once

#include <algorithm>
#include <bitset>
#include <cmath>
#include <random>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "solver/bound/subproblem.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/random.hpp"

namespace antenas {

struct Cut {
  std::vector<int> positions;  // Sorted; one that counts k-fold is listed k times.
  int demand = 0;

  bool operator<(const Cut& other) const {
    return std::tie(positions, demand) < std::tie(other.positions, other.demand);
  }
};

// Valid for any `members`. Soundness rests on this function alone: the rest only picks them.
[[nodiscard]] inline Cut halfOfSum(const Lists& positionsOf,
                                   const std::vector<Constraint>& constraints,
                                   const std::vector<int>& members) {
  std::vector<int> sum;
  int demand = 0;
  for (const int member : members) {
    sum.insert(sum.end(), positionsOf[member].begin(), positionsOf[member].end());
    demand += constraints[member].demand;
  }
  std::sort(sum.begin(), sum.end());
  Cut cut{{}, (demand + 1) / 2};
  for (int index = 0; index < sizeOf(sum); ++index) {
    cut.positions.push_back(sum[index]);
    if (index + 1 < sizeOf(sum) && sum[index + 1] == sum[index]) ++index;
  }
  return cut;
}

class CutFinder {
 public:
  explicit CutFinder(const Subproblem& problem)
      : positionsOf_(problem.positionsOf),
        constraints_(problem.estimate.constraints),
        shares_(problem.estimate.shares),
        columnOf_(shares_.size()) {
    for (int constraint = 0; constraint < positionsOf_.size(); ++constraint) measure(constraint);
    tightAt_ = transposed(oddPositionsOf_, sizeOf(shares_));
  }

  // Looks at one small region after another, which keeps the cuts short and the work linear.
  [[nodiscard]] std::set<Cut> find(std::minstd_rand& random, Budget& budget) {
    std::set<Cut> cuts;
    const int count = positionsOf_.size();
    std::vector<bool> visited(count);
    for (int attempt = 0; attempt < count; ++attempt) {
      const int start = below(count, random);
      if (visited[start] || oddPositionsOf_[start].size() == 0) continue;
      if (budget.timeIsUp()) break;
      const Region region = regionAround(start);
      for (const int constraint : region.constraints) visited[constraint] = true;
      const int wanted = sizeOf(cuts) + kCutsPerRegion;
      for (const Candidate& candidate : eliminate(region)) {
        cuts.insert(halfOfSum(positionsOf_, constraints_, membersOf(candidate.members, region)));
        if (sizeOf(cuts) == wanted) break;
      }
    }
    return cuts;
  }

 private:
  // Larger values find more cuts, which take longer to find and slow every later pass.
  static constexpr int kRegionConstraints = 128;
  static constexpr int kRegionPositions = 256;
  static constexpr int kCutsPerRegion = 3;
  static constexpr int kMostDemand = 60;
  static constexpr float kMostSlack = 0.05F;
  static constexpr float kMostExcess = 0.85F;
  // The shares are not exact: less than this is taken for none.
  static constexpr float kLeastShare = 0.02F;
  // Added to the slack of each constraint, so that short sums win ties.
  static constexpr float kLengthPenalty = 0.002F;

  using Members = std::bitset<kRegionConstraints>;

  struct Region {
    std::vector<int> constraints;
    std::vector<int> positions;  // Largest share first.
  };

  // A sum of the region's constraints, modulo 2.
  struct Sum {
    Members members;
    std::bitset<kRegionPositions> oddPositions;
    bool oddDemand = false;
    bool wasPivot = false;
    float slack = 0;  // An upper estimate.
  };

  struct Candidate {
    float strength;
    int number;  // Breaks ties, so that every library sorts alike.
    Members members;
  };

  // A constraint with too much slack gets no odd positions, which keeps it out of every region.
  void measure(int constraint) {
    auto slack = static_cast<float>(-constraints_[constraint].demand);
    std::vector<int> odd;
    for (const int position : positionsOf_[constraint]) {
      slack += shares_[position];
      if (!odd.empty() && odd.back() == position) {
        odd.pop_back();
      } else if (shares_[position] > kLeastShare) {
        odd.push_back(position);
      }
    }
    if (slack < kMostSlack && sizeOf(odd) <= kRegionPositions) {
      for (const int position : odd) oddPositionsOf_.add(position);
    }
    oddPositionsOf_.endList();
    slacks_.push_back(std::max(slack, 0.0F));
  }

  // Breadth first, until the region is full.
  [[nodiscard]] Region regionAround(int start) const {
    Region region{{start}, {}};
    int taken = 0;
    for (; taken < sizeOf(region.constraints); ++taken) {
      const Lists::List odd = oddPositionsOf_[region.constraints[taken]];
      if (sizeOf(region.positions) + odd.size() > kRegionPositions) break;
      for (const int position : odd) {
        if (!addOnce(region.positions, position)) continue;
        for (const int neighbour : tightAt_[position]) {
          if (sizeOf(region.constraints) < kRegionConstraints)
            addOnce(region.constraints, neighbour);
        }
      }
    }
    region.constraints.resize(taken);
    std::sort(region.positions.begin(), region.positions.end(), [&](int one, int other) {
      return std::pair(shares_[one], one) > std::pair(shares_[other], other);
    });
    return region;
  }

  static bool addOnce(std::vector<int>& items, int item) {
    if (std::find(items.rbegin(), items.rend(), item) != items.rend()) return false;
    items.push_back(item);
    return true;
  }

  [[nodiscard]] std::vector<Sum> singleSums(const Region& region) {
    for (int column = 0; column < sizeOf(region.positions); ++column) {
      columnOf_[region.positions[column]] = column;
    }
    std::vector<Sum> sums;
    for (const int constraint : region.constraints) {
      Sum sum;
      sum.members.set(sums.size());
      for (const int position : oddPositionsOf_[constraint])
        sum.oddPositions.set(columnOf_[position]);
      sum.oddDemand = constraints_[constraint].demand % 2 == 1;
      sum.slack = slacks_[constraint] + kLengthPenalty;
      sums.push_back(sum);
    }
    return sums;
  }

  // Gauss-Jordan, largest shares first as they add most excess. Every sum on the way is a
  // candidate.
  [[nodiscard]] std::vector<Candidate> eliminate(const Region& region) {
    std::vector<Sum> sums = singleSums(region);
    std::vector<Candidate> candidates;
    for (int column = 0; column < sizeOf(region.positions); ++column) {
      Sum* const pivot = choosePivot(sums, column);
      if (pivot == nullptr) continue;
      pivot->wasPivot = true;
      for (Sum& sum : sums) {
        if (&sum == pivot || !sum.oddPositions[column]) continue;
        sum.members ^= pivot->members;
        sum.oddPositions ^= pivot->oddPositions;
        sum.oddDemand = sum.oddDemand != pivot->oddDemand;
        sum.slack += pivot->slack;
        const float strength = strengthOf(sum, region);
        if (strength > 0) candidates.push_back({strength, sizeOf(candidates), sum.members});
      }
    }
    std::sort(candidates.begin(), candidates.end(), [](const auto& one, const auto& other) {
      return std::pair(one.strength, other.number) > std::pair(other.strength, one.number);
    });
    return candidates;
  }

  [[nodiscard]] static Sum* choosePivot(std::vector<Sum>& sums, int column) {
    Sum* pivot = nullptr;
    for (Sum& sum : sums) {
      if (sum.wasPivot || !sum.oddPositions[column]) continue;
      if (pivot == nullptr || sum.slack < pivot->slack) pivot = &sum;
    }
    return pivot;
  }

  // The violation for its size, or 0 if the sum makes no cut worth having.
  [[nodiscard]] float strengthOf(const Sum& sum, const Region& region) const {
    if (!sum.oddDemand) return 0;
    float excess = 0;
    for (int column = 0; column < sizeOf(region.positions); ++column) {
      if (sum.oddPositions[column]) excess += shares_[region.positions[column]];
      if (excess > kMostExcess) return 0;
    }
    int demand = 0;
    for (const int member : membersOf(sum.members, region)) {
      excess += slacks_[member];
      demand += constraints_[member].demand;
    }
    if (excess > kMostExcess || demand > kMostDemand) return 0;
    return (1 - excess) / std::sqrt(static_cast<float>(demand));
  }

  [[nodiscard]] static std::vector<int> membersOf(const Members& members, const Region& region) {
    std::vector<int> constraints;
    for (int index = 0; index < sizeOf(region.constraints); ++index) {
      if (members[index]) constraints.push_back(region.constraints[index]);
    }
    return constraints;
  }

  const Lists& positionsOf_;
  const std::vector<Constraint>& constraints_;
  const std::vector<float>& shares_;
  std::vector<float> slacks_;
  Lists oddPositionsOf_;  // By constraint.
  Lists tightAt_;         // By position.
  std::vector<int> columnOf_;
};

}  // namespace antenas
