// For tests that run the contest program with a clock that only counts: see counting_clock.hpp.
#pragma once

#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "benchmark/layouts.hpp"
#include "city/read.hpp"
#include "city/write.hpp"
#include "cli/fixture.hpp"

namespace antenas {

class Counted : public Command {
 protected:
  static std::string answerTo(const std::string& text, int looks = 1000) {
    write("looks", std::to_string(looks));
    const Outcome outcome = runProcess({ANTENAS_COUNTED_SINGLE}, text);
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
    return outcome.out;
  }

  static Cover coverOf(const City& city, int looks) {
    std::istringstream answer(answerTo(formatCase(city), looks));
    return readAnswer(answer, 1);
  }
};

}  // namespace antenas
