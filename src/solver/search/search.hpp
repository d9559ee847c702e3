// The search for a small cover of one component. It dives again and again from the covers that it
// keeps, and fuses what each dive finds into them.
#pragma once

#include <algorithm>
#include <array>

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/component.hpp"
#include "solver/cover/tuning.hpp"
#include "solver/grid/reduce.hpp"
#include "solver/grid/slide.hpp"
#include "solver/random.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

class Search {
 public:
  // `first` covers the component, and each of its antennas serves some hole there.
  Search(const Component& component, const Reduced& reduced, const Numbering& numbering,
         Slider& slider, const Cover& first, Budget& budget)
      : component_(component),
        reduced_(reduced),
        numbering_(numbering),
        slider_(slider),
        tuning_(component),
        best_(choiceOf(first)),
        diver_(component, best_, budget) {
    lineages_.fill(best_);
  }

  [[nodiscard]] Cover best() const { return coverOf(best_); }
  [[nodiscard]] int bestCount() const { return sizeOf(best_); }

  // Dives once, and returns for how many passes. The first lane is used even if the dive is cut
  // short, unless that would take too long.
  int improve(Random& random, Budget& budget) {
    // Half as long again as the last.
    passes_ = std::clamp(passes_ + passes_ / 2, tuning_.firstPasses, tuning_.mostPasses);
    diver_.dive(passes_, random, budget);
    for (int lane = 0; lane < kLanes; ++lane) {
      Choice& lineage = lineages_[lane / kLanesPerLineage];
      takeUp(lane, lineage, random, budget);
      const bool isLast = !budget.takeStep();
      if (isLast || (lane + 1) % kLanesPerLineage == 0) offer(lineage, random, budget);
      if (isLast) break;
    }
    return passes_;
  }

  // The best cover ends no larger than `offered`.
  void offer(const Choice& offered, Random& random, Budget& budget) {
    if (!mustBreakOff(budget)) best_ = wander(best_, random, budget);
    if (!mustBreakOff(budget)) best_ = fuse(component_, best_, offered);
    if (offered.size() < best_.size()) best_ = offered;
  }

 private:
  static constexpr int kLanesPerLineage = 4;

  // Rounding and fusion do not look at the clock. With few links, they are worth the overrun.
  [[nodiscard]] bool mustBreakOff(Budget& budget) const {
    constexpr int kFewLinks = 200'000;
    return sizeOf(component_.holesOf.items) > kFewLinks && budget.timeIsUp();
  }

  // Fuses what a lane has found into its lineage. The lane's next dive starts from that, or in
  // every other lane from the best cover.
  void takeUp(int lane, Choice& lineage, Random& random, Budget& budget) {
    if (mustBreakOff(budget)) return;
    Choice found =
        roundShares(component_, [&](int position) { return diver_.share(position, lane); });
    if (mustBreakOff(budget)) return;
    lineage = wander(lineage, random, budget);
    if (mustBreakOff(budget)) return;
    found = wander(found, random, budget);
    if (mustBreakOff(budget)) return;
    lineage = fuse(component_, lineage, found);
    if (mustBreakOff(budget)) return;
    diver_.startFrom(lane % 2 == 0 ? lineage : best_, lane);
  }

  // Another cover that is no larger, lined up in a new way for a fusion.
  [[nodiscard]] Choice wander(const Choice& start, Random& random, Budget& budget) {
    Cover cover = coverOf(start);
    slider_.slide(cover, random);
    slider_.takeTrips(cover, tuning_.trips, random, budget);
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
      choice.push_back(numbering_.ofPosition[standIn(reduced_, antenna, component_.side / 2)]);
    return choice;
  }

  const Component& component_;
  const Reduced& reduced_;
  const Numbering& numbering_;
  Slider& slider_;
  Tuning tuning_;
  int passes_ = 0;  // Of the last dive.
  Choice best_;
  Diver diver_;
  // Rivals of `best_`. They collect good regions that only pay together, which it would refuse.
  std::array<Choice, kLanes / kLanesPerLineage> lineages_;
};

}  // namespace antenas
