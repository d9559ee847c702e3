// Shows on a terminal how many runs are done, and keeps that line out of the way of all others.
#pragma once

#include <chrono>
#include <cmath>
#include <cstdint>
#include <string>

#include "system/status_line.hpp"

namespace antenas {

class Meter {
 public:
  explicit Meter(std::int64_t runs) : runs_(runs) { show(); }
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;
  ~Meter() { line_.erase(); }

  void countRun() {
    ++done_;
    show();
  }

  // On the standard error.
  void say(const std::string& line) {
    line_.erase();
    printLineAside(line);
    show();
  }

  // On the standard output.
  void print(const std::string& text) {
    line_.erase();
    antenas::print(text);
    show();
  }

 private:
  void show() {
    std::string text = std::to_string(done_) + " of " + std::to_string(runs_) + " runs";
    if (done_ > 0) {
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
      text += ", about " + std::to_string(std::lround((spent * (runs_ - done_) / done_).count())) +
              " s left";
    }
    line_.show(text);
  }

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::int64_t runs_;
  std::int64_t done_ = 0;
  StatusLine line_;
};

}  // namespace antenas
