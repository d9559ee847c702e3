// Runs programs one at a time, without a shell, and measures them. As at the judge, their streams
// are files, so no program waits for us. Each run has its own, and an empty folder to work in.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <stdexcept>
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

// For a stack with no limit, Linux may load libraries where a sanitizer needs its tables. But glibc
// makes each thread's stack as large as the limit, so it does not go with a cap on addresses.
constexpr int kStackMegabytes = 1024;

// These variables can switch a sanitizer's checks off, or keep it from starting or reporting.
constexpr std::array<const char*, 5> kOverridesOfChecks = {
    "ASAN_OPTIONS", "LSAN_OPTIONS", "UBSAN_OPTIONS", "LD_PRELOAD", "DYLD_INSERT_LIBRARIES"};

// A program is stopped at the first look that finds it beyond this, or flooding its output.
struct Allowance {
  double seconds = kNoLimit;
  double megabytes = kNoLimit;  // That it holds.
  bool capsAddresses = false;   // It cannot even reserve more than kAddressMegabytes.
  bool mayWrite = true;         // In its folder. Windows always lets it.
  bool limitsStack = false;     // To kStackMegabytes. On Windows, the program's file sets it.
  bool isChecked = false;       // It gets none of kOverridesOfChecks.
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
  std::string out;  // After a flood, both have only their start.
  std::string err;
};

// The signal or exception in words.
[[nodiscard]] std::string nameOfCrash(int code);

// Each run has a folder, with the streams "0", "1" and "2" in it.
[[nodiscard]] inline fs::path folderOfRun(const fs::path& scratch, std::int64_t run) {
  return scratch / std::to_string(run);
}

// In a run's folder. It is nested so that "../log" fares as "log" does.
constexpr const char* kWorkingFolder = "outer/inner";

// The part of a run that differs between systems.
class Supervisor {
 public:
  virtual ~Supervisor() = default;

  // Starts the program in the run's folder, and watches it to its end. Throws if it cannot start.
  virtual Usage execute(std::int64_t run, const CommandLine& command,
                        const Allowance& allowance) = 0;
};

// In launcher_posix.cpp or launcher_windows.cpp. It removes `scratch` when it ends.
[[nodiscard]] std::unique_ptr<Supervisor> makeSupervisor(const fs::path& scratch);

class Launcher {
 public:
  // All that the program has started ends with it. Throws if it cannot be started.
  [[nodiscard]] Execution run(const CommandLine& command, const std::string& input,
                              const Allowance& allowance) {
    const fs::path folder = folderOfRun(scratch_, ++runs_);
    fs::create_directories(folder / kWorkingFolder);
    writeFile(folder / "0", input);
    Execution execution{execute(command, allowance), "", ""};
    const auto textOf = execution.floods() ? startOf : printedIn;
    execution.out = textOf(folder / "1");
    execution.err = textOf(folder / "2");
    removeQuietly(folder);
    return execution;
  }

 private:
  // A folder is not refused sooner, as the PATH may have a program of its name.
  Usage execute(const CommandLine& command, const Allowance& allowance) try {
    return supervisor_->execute(runs_, command, allowance);
  } catch (const std::runtime_error&) {
    if (!isFolder(command[0])) throw;
    throw std::invalid_argument(command[0] +
                                " is a folder, and a program is wanted: name its file");
  }

  static std::string startOf(const fs::path& stream) {
    std::array<char, 1000> bytes{};
    std::ifstream file(stream, std::ios::binary);
    file.read(bytes.data(), bytes.size());
    return {bytes.data(), static_cast<std::size_t>(file.gcount())};
  }

  // Without the CR that Windows adds to each line end, and the judge would not count. Reading it as
  // text would stop at a Ctrl-Z.
  static std::string printedIn(const fs::path& stream) {
    std::string bytes = bytesOf(stream.u8string());
#ifdef _WIN32
    std::string kept;
    for (const char byte : bytes) {
      if (byte == '\n' && !kept.empty() && kept.back() == '\r') kept.pop_back();
      kept += byte;
    }
    bytes = kept;
#endif
    return bytes;
  }

  fs::path scratch_ = makeTemporaryFolder();
  std::unique_ptr<Supervisor> supervisor_ = makeSupervisor(scratch_);
  std::int64_t runs_ = 0;
};

// A program that links the launcher has this in place of main(), which is in entry.cpp. Its
// launcher is made first, since on POSIX systems a program is charged the memory that we held then.
[[nodiscard]] bool succeeds(Launcher& launcher, CommandLine arguments);

}  // namespace antenas
