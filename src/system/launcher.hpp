// Runs programs one at a time, without a shell, and measures them. As at the judge, their streams
// are files, so no program waits for us. Each run has its own.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace antenas {

// A program's path, then its arguments, in UTF-8.
using CommandLine = std::vector<std::string>;

constexpr double kNoLimit = std::numeric_limits<double>::infinity();
constexpr int kAddressMegabytes = 80;  // omegaUp adds 16 MB to the task's limit.
constexpr int kMostOutputMegabytes = 64;
constexpr int kMillisecondsPerLook = 20;

// A program is stopped at the first look that finds it beyond this, or flooding its output.
struct Allowance {
  double seconds = kNoLimit;
  double megabytes = kNoLimit;  // That it holds.
  bool capsAddresses = false;   // It cannot even reserve more than kAddressMegabytes.
};

enum class Ending { kExited, kCrashed, kStopped, kOutOfAddresses };

struct Usage {
  [[nodiscard]] bool floods() const { return bytesPrinted > kMostOutputMegabytes << 20; }

  [[nodiscard]] bool exceeds(const Allowance& allowance) const {
    return seconds >= allowance.seconds || megabytes > allowance.megabytes || floods();
  }

  Ending ending = Ending::kExited;
  int code = 0;  // Of its exit, or of its crash.
  double seconds = 0;
  double megabytes = 0;  // The most that it held.
  std::int64_t bytesPrinted = 0;
};

struct Execution : Usage {
  std::string out;  // Both are empty after a flood.
  std::string err;
};

// The signal or exception in words.
[[nodiscard]] std::string nameOfCrash(int code);

// Make it before anything large: on POSIX systems, a program is charged what we held then.
class Launcher {
 public:
  Launcher();
  Launcher(const Launcher&) = delete;
  Launcher& operator=(const Launcher&) = delete;
  ~Launcher();

  // All that the program has started ends with it. Throws if it cannot be started.
  [[nodiscard]] Execution run(const CommandLine& command, const std::string& input,
                              const Allowance& allowance);

 private:
  struct System;  // In launcher_posix.cpp or launcher_windows.cpp.
  std::unique_ptr<System> system_;
};

}  // namespace antenas
