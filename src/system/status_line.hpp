// A line on the standard error that is written over, and shows only on a terminal.
#pragma once

#include <algorithm>
#include <string>

#include "system/streams.hpp"

namespace antenas {

class StatusLine {
 public:
  [[nodiscard]] bool isVisible() const { return isVisible_; }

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
  bool isVisible_ = isatty(STDERR_FILENO) != 0;
  std::size_t length_ = 0;
};

}  // namespace antenas
