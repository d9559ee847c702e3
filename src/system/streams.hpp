// Reads and writes file descriptors. A non-blocking pipe is waited for, like any other.
#pragma once

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <string>
#include <string_view>
#include <system_error>

namespace antenas {

// Whether a read would return at once, if need be after waiting so long.
[[nodiscard]] bool becomesReadable(int descriptor, std::chrono::milliseconds patience);

// The number of bytes: 0 at the end, and -1, with errno, at a fault.
[[nodiscard]] std::ptrdiff_t readSome(int descriptor, char* bytes, unsigned most);

// In one write, if that takes it all. False, with errno, at a fault.
bool writeAll(int descriptor, std::string_view text);

struct ClosedOutput : std::exception {};

// From here on, a write to a closed pipe fails, and does not end the process.
inline void surviveClosedPipes() {
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);
#endif
}

// To the standard output. Throws ClosedOutput if the reader has gone, and std::system_error at any
// other fault.
inline void print(const std::string& text) {
  if (writeAll(STDOUT_FILENO, text)) return;
  if (errno == EPIPE) throw ClosedOutput();
  throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

// To the standard error. A fault there has nowhere to be reported.
inline void printAside(const std::string& text) {
  writeAll(STDERR_FILENO, text);
}

[[nodiscard]] inline std::string onOneLine(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char byte) { return byte < ' '; }, '?');
  return text;
}

inline void printLineAside(const std::string& line) {
  printAside(onOneLine(line) + "\n");
}

// Empty if the environment has none of that name.
[[nodiscard]] inline std::string variable(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

[[nodiscard]] inline bool outputTakesColour() {
#ifdef _WIN32
  // The old console would show the colour codes as text.
  if (variable("WT_SESSION").empty() && variable("TERM").empty()) return false;
#endif
  return isatty(STDOUT_FILENO) != 0 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

}  // namespace antenas
