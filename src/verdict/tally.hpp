// What the samples showed, and the verdict's closing words on it.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "scoreboard/points.hpp"
#include "verdict/checked_runs.hpp"

namespace antenas {

struct Tally {
  void add(const Run& run, int best, Check check) {
    ofUpload.add(run, best);
    slowest = std::max(slowest, run.seconds);
    if (!isValid(run) || check == Check::kFailed) ++failedSamples;
    if (isValid(run) && run.fault) ++cappedSamples;
    if (check == Check::kUnfinished) ++uncheckedSamples;
    if (!isValid(run) || run.antennas <= best) return;
    ++poorerSamples;
    antennasOver += run.antennas - best;
  }

  [[nodiscard]] bool isReady() const {
    return filePasses && failedSamples + uncheckedSamples + cappedSamples == 0;
  }

  bool filePasses = true;  // On its size and its calls.
  Totals ofUpload;
  int failedSamples = 0;  // In either build, and for any cause but the cap.
  int cappedSamples = 0;
  int uncheckedSamples = 0;
  int poorerSamples = 0;  // With a valid answer above the best known count.
  int antennasOver = 0;
  double slowest = 0;  // Of the failed runs too.
};

[[nodiscard]] inline std::optional<std::string> lineOnPoorerCovers(const Tally& tally) {
  if (tally.poorerSamples == 0) return std::nullopt;
  return "The upload is above the best known count on " + counted(tally.poorerSamples, "sample") +
         ", by " + counted(tally.antennasOver, "antenna") + " in all";
}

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
  if (tally.uncheckedSamples > 0)
    return "No verdict (" + counted(tally.uncheckedSamples, "sample") + " went unchecked)" + points;
  if (tally.isReady()) return "Ready to upload" + points;
  return "The answers are valid, but the cap leaves " + counted(tally.cappedSamples, "sample") +
         " with no points" + points;
}

}  // namespace antenas
