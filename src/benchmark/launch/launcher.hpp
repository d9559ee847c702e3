// Runs programs one at a time, without a shell, and measures them. As at the judge, their streams
// are files, so no program waits for us.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace antenas {

// A program's path, then its arguments, in UTF-8.
using CommandLine = std::vector<std::string>;

enum class Ending { kExited, kCrashed, kOutOfTime, kOutOfSpace };

struct Usage {
  Ending ending = Ending::kExited;
  int exitCode = 0;
  double seconds = 0;
  double megabytes = 0;  // The most that it held.
};

struct Execution : Usage {
  std::string out;
  std::string err;
};

// A program may print without end. It is stopped soon after it has printed this much.
constexpr int kMostOutputMegabytes = 64;
constexpr int kMillisecondsPerLook = 20;

// Why a program that is still running has to stop, or kExited if it may go on.
[[nodiscard]] inline Ending reasonToStop(double seconds, double mostSeconds,
                                         std::int64_t bytesPrinted) {
  if (bytesPrinted > std::int64_t{kMostOutputMegabytes} << 20) return Ending::kOutOfSpace;
  return seconds >= mostSeconds ? Ending::kOutOfTime : Ending::kExited;
}

// Make it before anything large: on POSIX systems, a program is charged what we held then.
class Launcher {
 public:
  Launcher();
  Launcher(const Launcher&) = delete;
  Launcher& operator=(const Launcher&) = delete;
  ~Launcher();

  // All that the program has started ends with it. Throws if it cannot be started.
  [[nodiscard]] Execution run(const CommandLine& command, const std::string& input,
                              double mostSeconds);

 private:
  struct System;  // In launcher_posix.cpp or launcher_windows.cpp.
  std::unique_ptr<System> system_;
};

}  // namespace antenas
