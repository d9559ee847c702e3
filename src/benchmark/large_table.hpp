// How soon the command is good on cities of growing size, random and drawn.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "benchmark/command.hpp"
#include "benchmark/layouts.hpp"
#include "scoreboard/meter.hpp"
#include "scoreboard/table.hpp"
#include "solver/random.hpp"

namespace antenas {

struct LargeCity {
  const char* layout;
  City city;
  const char* shortLimit;
};

[[nodiscard]] inline LargeCity uniform(int size, int side, int antennas, const char* shortLimit) {
  City city{size, size, side / 2, {}};
  Random random(kDefaultSeed);
  for (int antenna = 0; antenna < antennas; ++antenna)
    city.antennas.push_back({below(size, random), below(size, random)});
  return {"uniform", city, shortLimit};
}

[[nodiscard]] inline LargeCity drawn(Layout layout, int size, int side, const char* shortLimit) {
  return {layout.name, layOut(layout, size, side), shortLimit};
}

inline void printLargeTable(Launcher& launcher, const CommandLine& command) {
  using std::to_string;
  const std::vector<LargeCity> cities = {
      uniform(100, 3, 250, "0.004"),    uniform(316, 3, 2'500, "0.04"),
      uniform(1000, 3, 25'000, "0.5"),  uniform(1000, 3, 60'000, "0.5"),
      uniform(1000, 9, 3'000, "0.5"),   uniform(1000, 21, 600, "0.5"),
      uniform(1000, 99, 40, "0.5"),     drawn(kDiamond, 300, 19, "0.04"),
      drawn(kCircle, 316, 9, "0.04"),   drawn(kDiamond, 1000, 5, "0.5"),
      drawn(kDiamond, 1000, 41, "0.5"), drawn(kCircle, 1000, 21, "0.5")};
  Meter meter(3 * sizeOf(cities));
  const Table table{{{"Layout", 7, Column::kLeft},
                     {"M = N"},
                     {"L"},
                     {"A", 5},
                     {"Sweep", 6},
                     {"Short s"},
                     {"Short", 6},
                     {"Gain %"},
                     {"0.8 s", 6},
                     {"Above %"},
                     {"10 s", 6},
                     {"Bound", 6},
                     {"Most MB"}}};
  meter.print(table.heading());
  for (const auto& [layout, city, shortLimit] : cities) {
    const KnownCase known{layout, {city}};
    const auto runFor = [&](const std::string& limit) {
      Run run = runCommand(launcher, command, known, limit, 1);
      meter.countRun();
      return run;
    };
    const Run brief = runFor(shortLimit);
    const Run usual = runFor("0.8");
    const Run longest = runFor("10");
    const double gain = 100.0 * (brief.sweep - brief.antennas) / (brief.sweep - longest.antennas);
    const double above = 100.0 * (usual.antennas - longest.antennas) / longest.antennas;
    const double megabytes = std::max({brief.megabytes, usual.megabytes, longest.megabytes});
    meter.print(table.row({layout, to_string(city.rows), to_string(sideOf(city)),
                           to_string(city.antennas.size()), to_string(brief.sweep), shortLimit,
                           to_string(brief.antennas), rounded(gain, 1), to_string(usual.antennas),
                           rounded(above, 2), to_string(longest.antennas), to_string(longest.bound),
                           rounded(megabytes, 1)}));
  }
}

}  // namespace antenas
