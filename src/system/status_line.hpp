// Times some work, and shows its progress on a terminal, in a line that is written over.
#pragma once

#include <algorithm>
#include <chrono>
#include <string>

#include "system/streams.hpp"

namespace antenas {

class StatusLine {
 public:
  [[nodiscard]] bool isVisible() const { return isVisible_; }

  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  void show(std::string text) {
    if (!isVisible_) return;
    length_ = std::max(length_, text.size());
    text.resize(length_, ' ');
    printAside('\r' + text);
  }

  void erase() {
    constexpr int kEchoedInterrupt = 2;  // The "^C" that the terminal adds.
    if (length_ > 0) printAside('\r' + std::string(length_ + kEchoedInterrupt, ' ') + '\r');
    length_ = 0;
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool isVisible_ = isatty(STDERR_FILENO) != 0;
  std::size_t length_ = 0;
};

}  // namespace antenas
