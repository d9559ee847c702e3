// How soon the command is good on cities of growing size, with antennas placed uniformly at random.
#pragma once

#include <algorithm>
#include <cstdio>
#include <string>
#include <vector>

#include "benchmark/run.hpp"
#include "solver/random.hpp"

namespace antenas {

struct UniformCity {
  int size;
  int side;
  int antennas;
  std::string shortLimit;
};

[[nodiscard]] inline Problem generate(const UniformCity& city) {
  std::string header;
  for (const int number : {city.size, city.size, city.side, city.antennas})
    header += std::to_string(number) + ' ';
  Problem problem{header, header + '\n'};
  Random random(kDefaultSeed);
  for (int antenna = 0; antenna < city.antennas; ++antenna) {
    for (const char end : {' ', '\n'})
      problem.text += std::to_string(1 + below(city.size, random)) + end;
  }
  return problem;
}

inline void printUniformTable(const std::string& program) {
  const std::vector<UniformCity> cities = {{100, 3, 250, "0.004"},   {316, 3, 2'500, "0.04"},
                                           {1000, 3, 25'000, "0.5"}, {1000, 3, 60'000, "0.5"},
                                           {1000, 9, 3'000, "0.5"},  {1000, 21, 600, "0.5"},
                                           {1000, 99, 40, "0.5"}};
  std::puts(
      "| M = N |  L |     A |  Sweep | Short s |  Short | Gain % |  0.8 s | Above % |   10 s "
      "|  Bound | Most MB |\n"
      "| ----: | -: | ----: | -----: | ------: | -----: | -----: | -----: | ------: | -----: "
      "| -----: | ------: |");
  for (const UniformCity& city : cities) {
    const Problem problem = generate(city);
    const Run brief = runChecked(program, problem, city.shortLimit, 1);
    const Run usual = runChecked(program, problem, "0.8", 1);
    const Run longest = runChecked(program, problem, "10", 1);
    const double gain = 100.0 * (brief.sweep - brief.antennas) / (brief.sweep - longest.antennas);
    const double above = 100.0 * (usual.antennas - longest.antennas) / longest.antennas;
    std::printf("| %5d | %2d | %5d | %6d | %7s | %6d | %6.1f | %6d | %7.2f | %6d | %6d | %7.1f |\n",
                city.size, city.side, city.antennas, brief.sweep, city.shortLimit.c_str(),
                brief.antennas, gain, usual.antennas, above, longest.antennas, longest.bound,
                std::max({brief.megabytes, usual.megabytes, longest.megabytes}));
    std::fflush(stdout);
  }
}

}  // namespace antenas
