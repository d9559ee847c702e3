// Lets a test call the contest program's functions. Only one file of a program may include this.
#pragma once

#include <gtest/gtest.h>

#include <chrono>
#include <vector>

#include "benchmark/layouts.hpp"
#include "judge/counting_clock.hpp"
#include "support.hpp"

inline antenas::CountingClock countingClock(1);
inline bool mayUseAvx2 = true;

#define main contestMain
#define now() time_point(countingClock.look())
// NOLINTNEXTLINE(bugprone-reserved-identifier): it takes the place of the compiler's own.
#define __builtin_cpu_supports(feature) (mayUseAvx2 && __builtin_cpu_supports(feature))
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wreturn-type"  // Only main() may leave out its return.
#include "judge/main.cpp"                       // NOLINT(bugprone-suspicious-include)
#pragma GCC diagnostic pop
#undef __builtin_cpu_supports
#undef now
#undef main

// The contest program and the library each have a type for a cell.
template <class To, class From>
std::vector<To> converted(const std::vector<From>& cells) {
  std::vector<To> result;
  result.reserve(cells.size());
  for (const From cell : cells) result.push_back({cell.row, cell.col});
  return result;
}

// The deadline comes after so many looks at the clock.
inline void allowLooks(int looks) {
  countingClock = antenas::CountingClock(looks);
  startTime = {};
  deadlineSeconds = kSearchSeconds;
}

// The program as it is before reduction.
inline void enter(const antenas::City& city) {
  cityRows = city.rows;
  cityCols = city.cols;
  reach = city.reach;
  side = sideOf(city);
  randomBits.seed();
  lastDirection = {1, 1};
  mayUseAvx2 = true;
  markHoles(converted<Cell>(city.antennas));
  isPosition = emptyCity();
  forcedAntennas.clear();
}

// The same, after reduction.
inline void enterReduced(const antenas::City& city, int looks = 100'000) {
  enter(city);
  allowLooks(looks);
  reduceCity();
}

inline Cover afterLastStep(const antenas::City& city, const Cover& cover) {
  return asAnswer(cover, converted<Cell>(city.antennas));
}

inline bool covers(const antenas::City& city, const Cover& cover) {
  return isCover(city, converted<antenas::Cell>(cover));
}

inline Cover withForced(Cover cover) {
  cover.insert(cover.end(), forcedAntennas.begin(), forcedAntennas.end());
  return cover;
}

// Up to so many cells, some of them far outside the city.
inline Cover anyCells(int mostCells) {
  Cover cells(randomBelow(mostCells + 1));
  for (Cell& cell : cells) {
    const int scale = randomBelow(10) == 0 ? 1'000'000 : 1;
    cell = {(randomBelow(cityRows + 2) - 1) * scale, (randomBelow(cityCols + 2) - 1) * scale};
  }
  return cells;
}

// Reduction alone solves few of these.
inline antenas::City mediumCity(int seed) {
  antenas::Random random(seed);
  const int itsReach = 1 + seed % 3;
  return antenas::randomCity(60, 65, itsReach, 120 / itsReach / itsReach, random);
}
