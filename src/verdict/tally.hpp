// What the samples showed, and the verdict's closing words on it.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "scoreboard/points.hpp"

namespace antenas {

struct Tally {
  [[nodiscard]] bool isReady() const { return filePasses && failedSamples == 0 && wasChecked; }

  bool filePasses = true;  // On its size and its calls.
  bool wasChecked = true;
  Totals ofUpload;
  int failedSamples = 0;  // In either build.
  double slowest = 0;     // Of the failed runs too.
};

[[nodiscard]] inline std::optional<std::string> noteOnTime(const Tally& tally) {
  constexpr double kSafeSeconds = 0.9;
  if (tally.slowest <= kSafeSeconds || tally.slowest > kContestSeconds) return std::nullopt;
  return formatted(
      "note: the slowest run took %.3f s, and may be late with the judge's compiler and machine: "
      "stay below %.1f s",
      tally.slowest, kSafeSeconds);
}

// A file that fails as a whole has no points, whatever its runs got here.
[[nodiscard]] inline std::string lastLine(const Tally& tally, int freeBytes) {
  const std::string figures =
      counted(tally.ofUpload.runs, "sample") +
      formatted(", slowest run %.3f s, %d bytes free.\n", tally.slowest, std::max(freeBytes, 0));
  if (!tally.filePasses) return "Do not upload (the whole file fails): " + figures;
  const std::string points = formatted(": %.3f points on ", tally.ofUpload.meanPoints()) + figures;
  if (tally.failedSamples > 0)
    return "Do not upload (it fails on " + counted(tally.failedSamples, "sample") + ")" + points;
  return (tally.isReady() ? "Ready to upload" : "No verdict (the checks did not run)") + points;
}

}  // namespace antenas
