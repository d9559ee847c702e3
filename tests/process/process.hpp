// Runs a program without a shell, on POSIX systems and on Windows.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace antenas {

struct Outcome {
  int exitCode = 0;
  std::string out;  // Both with LF line ends.
  std::string err;
};

// At the program's own ends.
enum class Pipes { kWait, kDoNotWait };

// Its three streams are pipes.
class Process {
 public:
  // The program's path, then its arguments, in UTF-8.
  explicit Process(const std::vector<std::string>& command, Pipes pipes = Pipes::kWait);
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

  // Waits for the end, and leaves the input open.
  [[nodiscard]] Outcome finish();

 private:
  std::intptr_t handle_ = 0;
  int input_ = -1;
  int output_ = -1;
  int error_ = -1;
};

[[nodiscard]] Outcome runProcess(const std::vector<std::string>& command,
                                 const std::string& input = "");

}  // namespace antenas
