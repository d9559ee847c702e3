// The judge has no use for a proof, so its file gives all of its time and bytes to the search.
#pragma once

#include "city/city.hpp"
#include "solver/budget.hpp"
#include "solver/cover/components.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

struct NoBound {
  explicit NoBound(const Component& /*component*/) {}

  [[nodiscard]] static int atOnce(const City& /*city*/, const CellSet& /*holes*/) { return 0; }
  [[nodiscard]] static int value() { return 1; }
  static void tighten(int /*divePasses*/, int /*count*/, Budget& /*budget*/) {}
};

}  // namespace antenas
