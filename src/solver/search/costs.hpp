// What an antenna costs in each lane of a dive. Costs stray a little from the true one, so that
// each lane ends in another cover.
#pragma once

#include <algorithm>
#include <vector>

#include "city/city.hpp"
#include "city/grid.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/random.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

// The true cost, in fixed point. It leaves room for sums of up to four times as much.
constexpr int kCost = 8192;

// Positions share a few hundred costs, which are soon drawn and stay in the cache. The table is a
// stack of L x L tiles. A position takes one tile in turn, and in it the entry at its row and
// column modulo L.
class Costs {
 public:
  explicit Costs(const Component& component) : side_(component.side) {
    constexpr int kWantedEntries = 256;
    const int positions = sizeOf(component.positions);
    tiles_ = std::min(positions, kWantedEntries) / (side_ * side_) + 1;
    table.resize(tiles_ * side_ * side_);
    for (int position = 0; position < positions; ++position) {
      const Cell cell = component.positions[position];
      entries.push_back(entryAt(position % tiles_, {cell.row % side_, cell.col % side_}));
    }
  }

  void draw(Random& random) {
    // How far costs stray. More explores more, but solves a problem less like ours.
    constexpr double kNoise = 0.04;
    // A tiny component has too few costs for small strays to add up to another cover.
    const double noiseForBeingTiny = 8.0 / (sizeOf(entries) + 10);
    const auto noise = static_cast<int>(kCost * (kNoise + noiseForBeingTiny));
    for (int lane = 0; lane < kLanes; ++lane) drawLane(lane, noise, random);
  }

  std::vector<Lanes> table;
  std::vector<int> entries;  // By position: where in the table its cost is.

 private:
  [[nodiscard]] int entryAt(int tile, Cell cell) const {
    return (tile * side_ + cell.row) * side_ + cell.col;
  }

  // In two lanes of every four, rows that are a multiple of L apart stray together, and so do
  // columns. Whole regions then line up alike.
  void drawLane(int lane, int noise, Random& random) {
    const bool linesStrayTogether = lane % 4 < 2;
    std::vector<int> colStrays(side_);
    std::vector<int> rowStrays(side_);
    for (int& stray : colStrays) stray = below(noise, random);
    for (int& stray : rowStrays) stray = below(noise, random);
    for (int tile = 0; tile < tiles_; ++tile) {
      forEachCell({0, 0, side_ - 1, side_ - 1}, [&](Cell cell) {
        int stray = below(noise, random);
        if (linesStrayTogether) stray = (stray + rowStrays[cell.row] + colStrays[cell.col]) / 2;
        table[entryAt(tile, cell)].values[lane] = static_cast<Lane>(kCost - noise / 2 + stray);
      });
    }
  }

  int side_;
  int tiles_;
};

}  // namespace antenas
