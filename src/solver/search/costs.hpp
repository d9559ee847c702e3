// What an antenna costs in each lane of a dive. Costs stray a little from the true one, so that
// each lane ends in another cover.
#pragma once

#include <algorithm>
#include <vector>

#include "city/city.hpp"
#include "solver/containers.hpp"
#include "solver/cover/component.hpp"
#include "solver/random.hpp"
#include "solver/search/lanes.hpp"

namespace antenas {

// The true cost, in fixed point. It leaves room for sums of up to four times as much.
constexpr int kCost = 8192;

// Positions share a few hundred costs, which are soon drawn and stay in the cache.
struct Costs {
  explicit Costs(const Component& component) : side(component.side) {
    const int variants = std::min(sizeOf(component.positions), 256) / (side * side) + 1;
    table.resize(variants * side * side);
    for (const Cell cell : component.positions)
      entries.push_back((sizeOf(entries) % variants * side + cell.row % side) * side +
                        cell.col % side);
  }

  // In half of the lanes, rows that are a multiple of L apart stray together, and so do columns.
  // Whole regions then line up alike.
  void draw(Random& random) {
    // How far costs stray. More explores more, but solves a problem less like ours.
    constexpr double kNoise = 0.04;
    // A tiny component has too few costs for small strays to add up to another cover.
    constexpr double kNoiseWhenTiny = 8.0;
    const auto noise = int(kCost * (kNoise + kNoiseWhenTiny / (sizeOf(entries) + 10)));
    std::vector<int> lines(2 * side);
    for (int lane = 0; lane < kLanes; ++lane) {
      for (int& line : lines) line = below(noise, random);
      for (int entry = 0; entry < sizeOf(table); ++entry) {
        int stray = below(noise, random);
        if (lane % 4 < 2)
          stray = (stray + lines[entry % side] + lines[entry / side % side + side]) / 2;
        table[entry].values[lane] = Lane(kCost - noise / 2 + stray);
      }
    }
  }

  int side;
  std::vector<Lanes> table;
  std::vector<int> entries;  // By position: where in the table its cost is.
};

}  // namespace antenas
