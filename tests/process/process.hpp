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

// Its three streams are pipes.
class Process {
 public:
  // The program's path, then its arguments, in UTF-8. Only with `mostSeconds` can it be killed.
  explicit Process(const std::vector<std::string>& command, int mostSeconds = 0);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process() { closeInput(); }

  void write(const std::string& text) const;
  void closeInput();
  void closeOutput();

  // Waits for a line on the standard error.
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
