// Goes before a checked program.
#pragma once

#include "library_checks.hpp"
#include "signs.hpp"

namespace antenas_checked {

// Before the program's own variables are made, which may have a fault too.
static const bool kHasStarted = giveSign(kStartSign);

// copy_source.cmake puts one into the search. Else the search's last steps, which the checks make
// slow, could use up all the time of an idea, and that would go unchecked.
template <class Seconds>
class HalfTime {
 public:
  explicit HalfTime(Seconds& deadline) : deadline_(deadline), half_(deadline /= 2) {}

  ~HalfTime() {
    if (deadline_ != half_) return;  // The search has set a deadline of its own.
    deadline_ *= 2;
    [[maybe_unused]] static const bool kIsTold = giveSign(kHalfTimeSign);
  }

 private:
  Seconds& deadline_;
  Seconds half_;
};

}  // namespace antenas_checked
