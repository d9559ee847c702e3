// Takes the place of solver/bound/bound.hpp in the judge's file. The judge has no use for a proof,
// so all of the time and bytes go to the search.
#pragma once

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/cover/choice.hpp"
#include "solver/cover/components.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

struct PlainBound {
  explicit PlainBound(const Component& /*component*/) {}

  [[nodiscard]] static int atOnce(const City& /*city*/, const CellSet& /*holes*/) { return 0; }
  [[nodiscard]] static int value() { return 1; }
  static void tighten(int /*divePasses*/, Choice& /*best*/, Budget& /*budget*/) {}
};

}  // namespace antenas
