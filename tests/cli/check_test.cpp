// antenas check.
#include <gtest/gtest.h>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

TEST_F(Command, CheckAcceptsWithTheCountsSideBySide) {
  expectOutput(run("antenas check case -", contentsOf("answer")), 0,
               "accepted: 2 antennas, lower bound 2 (optimal)\n");
  write("row", "9 9 3 1\n5 5\n");
  write("nine", "9 2 2 2 5 2 8 5 2 5 5 5 8 8 2 8 5 8 8");
  expectOutput(run("antenas check row nine -", run("antenas row").out), 0,
               "accepted: 9 antennas, lower bound 8, best 8\n");
  expectOutput(run("antenas check row - nine", run("antenas row").out), 0,
               "accepted: 8 antennas, lower bound 8 (optimal), best 9 (beaten)\n");
}

TEST_F(Command, CheckNamesWhatIsWrong) {
  expectOutput(run("antenas check case -", "1 9 7"), 1,
               "wrong answer: 4 holes remain, the first at (1, 7)\n");
  expectOutput(run("antenas check case -", "2 9 7 3 11"), 1,
               "wrong answer: antenna (3, 11) is outside the city\n");
  expectRefusal(run("antenas check case -", "3 9 7 3 8"), 2,
                "R is 3, but the input ends after 2 pairs");
  expectRefusal(run("antenas check case -", "1 9 7 3 8"), 2, "R is 1, but more pairs follow");
  expectRefusal(run("antenas check case missing"), 2, "malformed answer: missing: cannot open");
}

TEST_F(Command, CheckHoldsTheCapAgainstAnAnswerUnlessItIsOutOfReach) {
  write("three", "3 9 7 3 8 1 1");
  expectOutput(run("antenas check case three answer"), 1,
               "wrong answer: above the cap M*N/L^2 = 2: 3 antennas, lower bound 2, best 2\n");
  expectOutput(
      run("antenas check case three three"), 0,
      "accepted: 3 antennas, lower bound 2, best 3; the cap M*N/L^2 = 2 is out of reach\n");
  write("tight", "4 4 3 0");
  expectOutput(
      run("antenas check tight -", run("antenas tight").out), 0,
      "accepted: 4 antennas, lower bound 4 (optimal); the cap M*N/L^2 = 1 is out of reach\n");
}

TEST_F(Command, CheckFailsOnAFaultThatIsNotTheAnswers) {
  expectRefusal(run("antenas check missing answer"), 3, "missing: cannot open");
  expectRefusal(run("antenas check case answer -", "0"), 3, "BEST is no cover");
  expectRefusal(run("antenas check case answer -", "1"), 3, "R is 1");
  expectRefusal(run("antenas check case"), 3, "a file is missing");
  expectRefusal(run("antenas check - -"), 3, "only one file");
}

}  // namespace
}  // namespace antenas
