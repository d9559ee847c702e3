// Guards against a gain on some cities that hides a loss on others.
#pragma once

#include <gtest/gtest.h>

#include <array>

#include "benchmark/layouts.hpp"
#include "support.hpp"

namespace antenas {

inline constexpr std::array kSides = {3, 5, 9, 19, 41};

struct Reference {
  Layout layout;
  int size;
  std::array<int, kSides.size()> antennas;  // By side: what the command found in three seconds.
};

// The contest's size, and ten times its area.
inline constexpr std::array<Reference, 8> kReferences = {{
    {kRandom, 100, {1014, 380, 126, 31, 8}},
    {kRandom, 316, {9978, 3719, 1172, 273, 63}},
    {kLattice, 100, {1047, 390, 135, 33, 7}},
    {kLattice, 316, {10233, 3870, 1244, 284, 64}},
    {kDiamond, 100, {1069, 360, 112, 21, 5}},
    {kDiamond, 316, {10969, 3931, 1200, 268, 46}},
    {kCircle, 100, {1103, 389, 123, 28, 5}},
    {kCircle, 316, {11077, 4001, 1241, 274, 55}},
}};

// Within 2 % and an antenna of the reference.
template <class Solver>
void expectGoodCoversOfEveryKindOfCity(Solver coverOf) {
  for (const auto& [layout, size, antennas] : kReferences) {
    for (int index = 0; index < sizeOf(kSides); ++index) {
      SCOPED_TRACE(testing::Message() << layout.name << ' ' << size << ", L = " << kSides[index]);
      const City city = layOut(layout, size, kSides[index]);
      const Cover cover = coverOf(city);
      EXPECT_TRUE(isCover(city, cover));
      EXPECT_LE(sizeOf(cover), antennas[index] * 102 / 100 + 1);
    }
  }
}

}  // namespace antenas
