// The search for a small cover of one component. It dives again and again from the covers that it
// keeps, and fuses what each dive finds into them.
#pragma once

#include <algorithm>
#include <array>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/tuning.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/slide.hpp"
#include "solver/random.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"
#include "solver/stop_rule.hpp"

namespace antenas {

class Search {
 public:
  // `first` covers the component, and each of its antennas serves some hole there.
  Search(const Component& component, const Reduced& reduced, const Grid<int>& numberOf,
         Slider& slider, const Cover& first)
      : component_(component),
        reduced_(reduced),
        numberOf_(numberOf),
        slider_(slider),
        tuning_(component),
        diver_(component),
        best_(choiceOf(first)) {
    lineages_.fill(best_);
    for (int lane = 0; lane < kLanes; ++lane) diver_.startFrom(best_, lane);
  }

  [[nodiscard]] Cover best() const { return coverOf(best_); }

  // Dives once, and returns for how many passes. The first lane is used even if the dive is cut
  // short.
  int improve(Random& random, const StopRule& mustStop) {
    passes_ = std::clamp(passes_ + passes_ / 2, tuning_.firstPasses, tuning_.mostPasses);
    diver_.dive(passes_, random, mustStop);
    for (int lane = 0; lane < kLanes; ++lane) {
      const Choice found =
          roundShares(component_, [&](int position) { return diver_.share(position, lane); });
      Choice& lineage = lineages_[lane / kLanesPerLineage];
      lineage = wander(lineage, random, mustStop);
      lineage = fuse(component_, lineage, wander(found, random, mustStop));
      diver_.startFrom(lane % 2 == 0 ? lineage : best_, lane);
      const bool isLate = mustStop();
      if (isLate || (lane + 1) % kLanesPerLineage == 0) offer(lineage, random, mustStop);
      if (isLate) break;
    }
    return passes_;
  }

  // The best cover ends no larger than `offered`.
  void offer(const Choice& offered, Random& random, const StopRule& mustStop) {
    best_ = fuse(component_, wander(best_, random, mustStop), offered);
  }

 private:
  static constexpr int kLanesPerLineage = 4;

  // Another cover that is no larger, lined up in a new way for a fusion.
  [[nodiscard]] Choice wander(const Choice& start, Random& random, const StopRule& mustStop) {
    Cover cover = coverOf(start);
    slider_.slide(cover, random);
    slider_.takeTrips(cover, tuning_.trips, random, mustStop);
    return choiceOf(cover);
  }

  [[nodiscard]] Cover coverOf(const Choice& choice) const {
    Cover cover;
    for (const int position : choice) cover.push_back(component_.positions[position]);
    return cover;
  }

  [[nodiscard]] Choice choiceOf(const Cover& cover) const {
    Choice choice;
    for (const Cell antenna : cover)
      choice.push_back(numberOf_[standIn(reduced_, antenna, component_.side / 2)]);
    return choice;
  }

  const Component& component_;
  const Reduced& reduced_;
  const Grid<int>& numberOf_;
  Slider& slider_;
  Tuning tuning_;
  Diver diver_;
  int passes_ = 0;
  Choice best_;
  // Rivals of `best_`. They collect good regions that only pay together, which it would refuse.
  std::array<Choice, kLanes / kLanesPerLineage> lineages_;
};

}  // namespace antenas
