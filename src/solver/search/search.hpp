// The search for a small cover of one component. It dives again and again, and fuses what each dive
// finds into the best cover so far.
#pragma once

#include <algorithm>
#include <array>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/budget.hpp"
#include "solver/containers.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/components.hpp"
#include "solver/grid/cell_set.hpp"
#include "solver/grid/slide.hpp"
#include "solver/random.hpp"
#include "solver/search/dive.hpp"
#include "solver/search/fuse.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

// What the searches of all components share.
struct Commons {
  Slider slider;       // Over the holes and positions that reduction left.
  CellSet unclaimed;   // The antennas of the cover so far that no search has taken over.
  Grid<int> numberOf;  // Of each position, within its component.
};

class Search {
 public:
  Search(const Component& component, Commons& commons)
      : component_(component), commons_(commons), diver_(component) {
    for (int position = 0; position < sizeOf(component.positions); ++position) {
      const Cell cell = component.positions[position];
      commons.numberOf[cell] = position;
      if (commons.unclaimed.contains(cell)) best_.push_back(position);
      commons.unclaimed.erase(only(cell));
    }
    lineages_.fill(best_);
  }

  // The length of the last dive.
  [[nodiscard]] int lastPasses() const { return passes_; }

  // The caller may put a smaller cover in its place.
  [[nodiscard]] Choice& best() { return best_; }

  // One dive, of which the lanes are fused only until the count meets `bound`. The first lane is
  // used even if the budget ends during the dive.
  void improve(int bound, Random& random, Budget& budget) {
    passes_ = std::clamp(passes_ + passes_ / 3, kFirstPasses, kMostPasses);
    diver_.dive(passes_, random, budget);
    for (int lane = 0; lane < kLanes && sizeOf(best_) > bound; ++lane) {
      Choice& lineage = lineages_[lane / kLanesPerLineage];
      absorb(lineage,
             roundShares(component_, [&](int position) { return diver_.share(position, lane); }),
             random);
      const bool isLate = budget.timeIsUp();
      if (isLate || (lane + 1) % kLanesPerLineage == 0) absorb(best_, lineage, random);
      if (isLate) break;
    }
  }

  void appendBestTo(Cover& cover) const { append(best_, cover); }

 private:
  // Short dives give a good cover soon, long ones a better one. Beyond the most they gain nothing.
  static constexpr int kFirstPasses = 120;
  static constexpr int kMostPasses = 800;
  static constexpr int kLanesPerLineage = 4;

  // A slide first, as it lines the antennas up in a new way for the fusion.
  void absorb(Choice& kept, const Choice& offered, Random& random) {
    Cover cover;
    append(kept, cover);
    commons_.slider.slide(cover, random);
    kept.clear();
    for (const Cell antenna : cover) kept.push_back(commons_.numberOf[antenna]);
    kept = fuse(component_, kept, offered);
  }

  void append(const Choice& choice, Cover& cover) const {
    for (const int position : choice) cover.push_back(component_.positions[position]);
  }

  const Component& component_;
  Commons& commons_;
  Diver diver_;
  int passes_ = 0;
  Choice best_;
  // Rivals of `best_`. They collect good regions that only pay together, which it would refuse.
  std::array<Choice, kLanes / kLanesPerLineage> lineages_;
};

}  // namespace antenas
