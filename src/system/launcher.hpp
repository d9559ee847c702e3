// Runs programs one at a time, without a shell, and measures them. As at the judge, their streams
// are files, so no program waits for us. Each run has its own, and an empty folder to work in.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "system/paths.hpp"

namespace antenas {

// A program's full path or a name on the PATH, then its arguments, in UTF-8.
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
  bool mayWrite = true;         // In its folder. Windows always lets it.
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
  double processorSeconds = 0;  // With those of all that it has started.
  double megabytes = 0;         // The most that it held.
  std::int64_t bytesPrinted = 0;
};

struct Execution : Usage {
  std::string out;  // Both are empty after a flood.
  std::string err;
};

// The signal or exception in words.
[[nodiscard]] std::string nameOfCrash(int code);

// In a run's folder, beside the streams "0", "1" and "2". It is nested so that "../log" fares as
// "log" does.
constexpr const char* kWorkingFolder = "outer/inner";

class Launcher {
 public:
  Launcher();
  Launcher(const Launcher&) = delete;
  Launcher& operator=(const Launcher&) = delete;
  ~Launcher();

  // All that the program has started ends with it. Throws if it cannot be started.
  [[nodiscard]] Execution run(const CommandLine& command, const std::string& input,
                              const Allowance& allowance) {
    const fs::path folder = scratch_ / std::to_string(++runs_);
    fs::create_directories(folder / kWorkingFolder);
    writeFile(folder / "0", input);
    Execution execution{execute(folder, command, allowance), "", ""};
    if (!execution.floods()) {
      // As text, so without the CR that Windows adds to each line end, and the judge would not
      // count.
      execution.out = bytesOf((folder / "1").u8string(), std::ios::in);
      execution.err = bytesOf((folder / "2").u8string(), std::ios::in);
    }
    removeQuietly(folder);
    return execution;
  }

 private:
  // In launcher_posix.cpp or launcher_windows.cpp.
  Usage execute(const fs::path& folder, const CommandLine& command, const Allowance& allowance);

  fs::path scratch_ = makeTemporaryFolder();
  std::int64_t runs_ = 0;
  // Only POSIX systems have a helper.
  int helper_ = 0;
  int socket_ = 0;
  void* order_ = nullptr;
};

// A program that links the launcher has this in place of main(), which is in entry.cpp. Its
// launcher is made first, since on POSIX systems a program is charged the memory that we held then.
[[nodiscard]] bool succeeds(Launcher& launcher, CommandLine arguments);

}  // namespace antenas
