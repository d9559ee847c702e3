// What went wrong in the runs of one build. Each cause is told once, however many samples had it.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "verdict/report.hpp"

namespace antenas {

struct Incident {
  Report report;
  std::string sample;
};

[[nodiscard]] inline std::vector<std::string> linesOn(const char* build,
                                                      std::vector<Incident> untold) {
  std::vector<std::string> lines;
  while (!untold.empty()) {
    const Incident first = untold[0];
    const auto isSame = [&](const Incident& other) { return first.report.isSameAs(other.report); };
    const auto others = std::count_if(untold.begin() + 1, untold.end(), isSame);
    lines.push_back(build + (" on " + first.sample) +
                    (others == 0 ? "" : " and " + counted(others, "other sample")) + ": " +
                    first.report.text());
    untold.erase(std::remove_if(untold.begin(), untold.end(), isSame), untold.end());
  }
  return lines;
}

}  // namespace antenas
