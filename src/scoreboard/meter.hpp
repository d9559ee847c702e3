// Shows on a terminal how many runs are done, and keeps that line out of the way of all others.
#pragma once

#include <cstdint>
#include <string>

#include "city/phrases.hpp"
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
    if (done_ == runs_) {
      line_.erase();
      return;
    }
    std::string text = std::to_string(done_) + " of " + counted(runs_, "run");
    if (done_ > 0) {
      const double secondsPerRun = line_.seconds() / done_;
      text += formatted(", about %.0f s left", secondsPerRun * static_cast<double>(runs_ - done_));
    }
    line_.show(text);
  }

  std::int64_t runs_;
  int done_ = 0;
  StatusLine line_;
};

}  // namespace antenas
