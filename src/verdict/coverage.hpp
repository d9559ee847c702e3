// Which cells a list of antennas serves, for check and draw. It shares no code with the solver, so
// that a fault there cannot hide here.
#pragma once

#include <algorithm>
#include <vector>

#include "city/city.hpp"

namespace antenas {

class Coverage {
 public:
  // Every antenna stands inside the city. O(area + antennas).
  Coverage(const City& city, const std::vector<Cell>& antennas)
      : reach_(city.reach), before_(city.rows + 1, std::vector<int>(city.cols + 1)) {
    for (const Cell antenna : antennas) ++before_.at(antenna.row + 1).at(antenna.col + 1);
    for (int row = 1; row <= city.rows; ++row) {
      for (int col = 1; col <= city.cols; ++col) {
        before_[row][col] +=
            before_[row - 1][col] + before_[row][col - 1] - before_[row - 1][col - 1];
      }
    }
  }

  [[nodiscard]] bool serves(Cell cell) const { return antennasWithin(reach_, cell) > 0; }

  [[nodiscard]] int antennasWithin(int distance, Cell cell) const {
    const std::vector<int>& above = before_[std::max(cell.row - distance, 0)];
    const std::vector<int>& below =
        before_[std::min<std::size_t>(cell.row + distance + 1, before_.size() - 1)];
    const int left = std::max(cell.col - distance, 0);
    const std::size_t right = std::min<std::size_t>(cell.col + distance + 1, above.size() - 1);
    return below[right] - below[left] - above[right] + above[left];
  }

 private:
  int reach_;
  std::vector<std::vector<int>> before_;  // Antennas above this row and left of this column.
};

}  // namespace antenas
