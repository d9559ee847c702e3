// The search for a small cover of one component. It dives again and again, and fuses what
// each dive finds into the best cover so far.
#pragma once

#include <algorithm>
#include <array>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/components.hpp"
#include "solver/random.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

class Search {
 public:
  explicit Search(const Component& component)
      : component_(component),
        diver_(component),
        passes_(std::min(kFirstPasses, kFirstLinkVisits / component.holesOf.itemCount() + 1)),
        count_(component.holesOf.size()) {}

  // The length of the next dive.
  [[nodiscard]] int passes() const { return passes_; }

  // Antennas in the best cover. Before there is one, the number of positions.
  [[nodiscard]] int count() const { return count_; }

  // One dive, of which the lanes are fused only until the count meets `bound`.
  void improve(int bound, Random& random, Budget& budget) {
    if (!diver_.dive(passes_, random, budget)) return;
    const bool isFirstDive = best_.empty();
    for (int lane = 0; lane < kLanes && count_ > bound && !budget.timeIsUp(); ++lane) {
      const Choice found =
          roundShares(component_, [&](int position) { return diver_.share(position, lane); });
      best_ = fuse(component_, best_, found);
      if (!isFirstDive) {
        bestOfLane_[lane] = fuse(component_, bestOfLane_[lane], found);
        best_ = fuse(component_, best_, bestOfLane_[lane]);
      }
      count_ = static_cast<int>(std::count(best_.begin(), best_.end(), 1));
    }
    passes_ = std::min(passes_ + passes_ / 3 + 1, kMostPasses);
  }

  void appendBestTo(Cover& cover) const {
    for (int position = 0; position < sizeOf(best_); ++position) {
      if (best_[position] != 0) cover.push_back(component_.positions[position]);
    }
  }

 private:
  // Short dives give a good cover soon, long ones a better one. Beyond the most they gain nothing.
  static constexpr int kFirstPasses = 100;
  static constexpr int kMostPasses = 500;
  // Shortens the first dive of a huge component, so that it too ends within the default limit.
  static constexpr int kFirstLinkVisits = 100'000'000;

  const Component& component_;
  Diver diver_;
  int passes_;
  int count_;
  Choice best_;
  // Rival lineages. They collect good regions that only pay together, which `best_` would refuse.
  std::array<Choice, kLanes> bestOfLane_;
};

}  // namespace antenas
