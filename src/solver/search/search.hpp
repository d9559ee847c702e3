// The search for a small cover of one component. It dives again and again from the covers that it
// keeps, and fuses what each dive finds into them.
#pragma once

#include <algorithm>
#include <array>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/grid/slide.hpp"
#include "solver/random.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"
#include "solver/stop_rule.hpp"

namespace antenas {

class Search {
 public:
  // `first` is a cover on the component's positions, and `slider` keeps antennas on those.
  Search(const Component& component, const Grid<int>& numberOf, Slider& slider, const Cover& first)
      : component_(component),
        numberOf_(numberOf),
        slider_(slider),
        diver_(component),
        best_(choiceOf(first)) {
    lineages_.fill(best_);
    for (int lane = 0; lane < kLanes; ++lane) diver_.startFrom(best_, lane);
  }

  [[nodiscard]] Cover best() const { return coverOf(best_); }

  // Dives once, and returns for how many passes. The first lane is used even if the dive is cut
  // short.
  int improve(Random& random, const StopRule& mustStop) {
    passes_ = std::clamp(passes_ + passes_ / 2, kFirstPasses, kMostPasses);
    diver_.dive(passes_, random, mustStop);
    for (int lane = 0; lane < kLanes; ++lane) {
      Choice& lineage = lineages_[lane / kLanesPerLineage];
      absorb(lineage,
             roundShares(component_, [&](int position) { return diver_.share(position, lane); }),
             random);
      diver_.startFrom(lane % 2 == 0 ? lineage : best_, lane);
      const bool isLate = mustStop();
      if (isLate || (lane + 1) % kLanesPerLineage == 0) offer(lineage, random);
      if (isLate) break;
    }
    return passes_;
  }

  // The best cover ends no larger than `offered`.
  void offer(const Choice& offered, Random& random) { absorb(best_, offered, random); }

 private:
  // Short dives give a good cover soon, long ones a better one. Beyond the most they gain nothing.
  static constexpr int kFirstPasses = 80;
  static constexpr int kMostPasses = 600;
  static constexpr int kLanesPerLineage = 4;

  // A slide first, as it lines the antennas up in a new way for the fusion.
  void absorb(Choice& kept, const Choice& offered, Random& random) {
    Cover cover = coverOf(kept);
    slider_.slide(cover, random);
    kept = fuse(component_, choiceOf(cover), offered);
  }

  [[nodiscard]] Cover coverOf(const Choice& choice) const {
    Cover cover;
    for (const int position : choice) cover.push_back(component_.positions[position]);
    return cover;
  }

  [[nodiscard]] Choice choiceOf(const Cover& cover) const {
    Choice choice;
    for (const Cell antenna : cover) choice.push_back(numberOf_[antenna]);
    return choice;
  }

  const Component& component_;
  const Grid<int>& numberOf_;
  Slider& slider_;
  Diver diver_;
  int passes_ = 0;
  Choice best_;
  // Rivals of `best_`. They collect good regions that only pay together, which it would refuse.
  std::array<Choice, kLanes / kLanesPerLineage> lineages_;
};

}  // namespace antenas
