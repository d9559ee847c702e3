// How soon the command is good on cities of growing size, random and drawn.
#pragma once

#include <algorithm>
#include <vector>

#include "benchmark/command.hpp"
#include "benchmark/layouts.hpp"
#include "scoreboard/table.hpp"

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
  const std::vector<LargeCity> cities = {
      uniform(100, 3, 250, "0.004"),    uniform(316, 3, 2'500, "0.04"),
      uniform(1000, 3, 25'000, "0.5"),  uniform(1000, 3, 60'000, "0.5"),
      uniform(1000, 9, 3'000, "0.5"),   uniform(1000, 21, 600, "0.5"),
      uniform(1000, 99, 40, "0.5"),     drawn(kDiamond, 300, 19, "0.04"),
      drawn(kCircle, 316, 9, "0.04"),   drawn(kDiamond, 1000, 5, "0.5"),
      drawn(kDiamond, 1000, 41, "0.5"), drawn(kCircle, 1000, 21, "0.5")};
  Meter meter(3 * sizeOf(cities));
  Table table;
  for (const auto& [layout, city, shortLimit] : cities) {
    const KnownCase known{layout, {city}};
    const Run brief = runCommand(launcher, command, known, shortLimit, 1, meter);
    const Run usual = runCommand(launcher, command, known, "0.8", 1, meter);
    const Run longest = runCommand(launcher, command, known, "10", 1, meter);
    const double gain = 100.0 * (brief.sweep - brief.antennas) / (brief.sweep - longest.antennas);
    const double above = 100.0 * (usual.antennas - longest.antennas) / longest.antennas;
    const double megabytes = std::max({brief.megabytes, usual.megabytes, longest.megabytes});
    const Row row = {label("Layout", layout),
                     figure("M = N", std::to_string(city.rows)),
                     figure("L", formatted("%2d", sideOf(city))),
                     figure("A", formatted("%5d", sizeOf(city.antennas))),
                     figure("Sweep", formatted("%6d", brief.sweep)),
                     figure("Short s", shortLimit),
                     figure("Short", formatted("%6d", brief.antennas)),
                     figure("Gain %", formatted("%.1f", gain)),
                     figure("0.8 s", formatted("%6d", usual.antennas)),
                     figure("Above %", formatted("%.2f", above)),
                     figure("10 s", formatted("%6d", longest.antennas)),
                     figure("Bound", formatted("%6d", longest.bound)),
                     figure("Most MB", formatted("%.1f", megabytes))};
    meter.print(table.textOf({row}));
  }
}

}  // namespace antenas
