// Which cells have no service.
#pragma once

#include "city/city.hpp"
#include "solver/grid/cell_set.hpp"

namespace antenas {

// An antenna may stand outside the city.
[[nodiscard]] inline CellSet findHoles(const City& city) {
  CellSet holes(city);
  holes.add(wholeOf(city));
  for (const Cell antenna : city.antennas) holes.drop(square(antenna, city.reach));
  return holes;
}

}  // namespace antenas
