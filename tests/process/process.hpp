// Runs a program without a shell, on POSIX systems and on Windows.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace antenas {

struct Outcome {
  int exitCode = 0;
  std::string out;  // Both with LF line ends.
  std::string err;
  double seconds = 0;
  double megabytes = 0;  // The most that it held.
};

struct Setting {
  int mostSeconds = 0;    // Only with these can it be killed.
  bool pipesWait = true;  // At its own ends.
};

// Its three streams are pipes.
class Process {
 public:
  // The program's path, then its arguments, in UTF-8.
  explicit Process(const std::vector<std::string>& command, Setting setting = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { closeInput(); }

  void write(const std::string& text) const;
  void closeInput();
  void closeOutput();

  // Each waits for a line.
  [[nodiscard]] std::string readOutputLine() const;
  [[nodiscard]] std::string readErrorLine() const;

  // Only where the system has signals.
  void signal(int number) const;

  // On POSIX systems, with all that it has started.
  void kill() const;

  // Waits for the end, and leaves the input open.
  [[nodiscard]] Outcome finish();

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::intptr_t handle_ = 0;
  int input_ = -1;
  int output_ = -1;
  int error_ = -1;
};

// With `mostSeconds`, it is killed after so long.
[[nodiscard]] Outcome runProcess(const std::vector<std::string>& command,
                                 const std::string& input = "", int mostSeconds = 0);

}  // namespace antenas
