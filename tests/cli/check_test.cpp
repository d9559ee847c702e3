// antenas check.
#include <gtest/gtest.h>

#include "city/forms.hpp"
#include "cli/fixture.hpp"

namespace antenas {
namespace {

TEST_F(Command, CheckAcceptsWithTheCountsSideBySide) {
  expectOutput(run("antenas check case -", contentsOf("answer")), 0,
               "accepted: 2 antennas, lower bound 2 (optimal)\n");
  write("row", "9 9 3 1\n5 5\n");
  write("nine", "9 2 2 2 5 2 8 5 2 5 5 5 8 8 2 8 5 8 8");
  expectOutput(run("antenas check row nine -", run("antenas row").out), 0,
               "accepted: 9 antennas, lower bound 8, best 8; 1 antenna above the best cover found, "
               "which has 8\n");
  expectOutput(run("antenas check row - nine", run("antenas row").out), 0,
               "accepted: 8 antennas, lower bound 8 (optimal), best 9 (beaten)\n");
}

TEST_F(Command, CheckNamesWhatIsWrong) {
  expectOutput(run("antenas check case -", "1 9 7"), 1,
               "wrong answer: 4 holes remain, the first at (1, 7)\n");
  expectOutput(
      run("antenas check case -", "2 9 7 3 11"), 1,
      "wrong answer: antenna (3, 11) is outside the city; it is a cover when moved inside\n");
  expectRefusal(run("antenas check case -", "3 9 7 3 8"), 2,
                "R is 3, but the input ends after 2 pairs");
  expectRefusal(run("antenas check case -", "1 9 7 3 8"), 2, "R is 1, but more pairs follow");
  expectRefusal(run("antenas check case -", "2 9 7 3 8\xE2\x80\x8B"), 2,
                R"('8\xE2\x80\x8B' is not a whole number)");
  expectRefusal(run("antenas check case -", "0\xE2\x80\x8B"), 2, R"('0\xE2\x80\x8B')");
  expectRefusal(run("antenas check case missing"), 2, "malformed answer: missing: cannot open");
}

TEST_F(Command, CheckShowsStrayTextInACoverThatOnlyBestAndDrawPassOver) {
  for (const auto& [answer, stray] :
       {std::pair("Dame el caso:\n2\n9 7\n3 8\n", "line 1: 'Dame'"),
        std::pair("\ndebug 12\n2\n9 7\n3 8\n", "line 2: 'debug'"),
        std::pair("0.31\ta\n2 9 7 3 8", "line 1: '0.31'"),
        std::pair("\xFF 2 9 7 3 8", R"(line 1: '\xFF')"), std::pair("2\n9,7\n3,8\n", "line 2: ','"),
        std::pair("2 9 7 3 8\n\n;", "line 3: ';'"), std::pair("\"2\" 9 7 3 8", "line 1: '\"'"),
        std::pair("2 9\xC2\xA0 7 3 8", R"(line 1: '\xC2')"),
        std::pair("2 9 7\n\x1A 3 8", R"(line 2: '\x1A')")}) {
    expectRefusal(run("antenas check case -", answer), 2,
                  std::string("malformed answer: ") + stray + " is stray text");
    EXPECT_EQ(run("antenas check case answer -", answer).exitCode, 0) << answer;
    EXPECT_EQ(run("antenas draw case -", answer).exitCode, 0) << answer;
  }
  // A wrong answer keeps its exit code.
  EXPECT_EQ(run("antenas check case -", "debug\n1\n9,7\n").exitCode, 1);
  EXPECT_EQ(run("antenas check case -", "debug\n3 9,7 3,8 1,1").exitCode, 1);
}

TEST_F(Command, CheckTakesDecimalsAndZeroBytesOnlyFromPeople) {
  using namespace std::string_literals;
  for (const std::string& answer : {"2\n9.0 7\n3 8\n"s, "2\n9 7\n3 8\n\0"s, "\0"s + "2 9 7 3 8",
                                    "2\n\uFEFF 9 7 3 8"s, "2 antenas\n2 9 7 3 8"s}) {
    expectRefusal(run("antenas check case -", answer), 2, "malformed answer");
    EXPECT_EQ(run("antenas check case answer -", answer).exitCode, 0) << answer;
  }
  EXPECT_EQ(run("antenas check case -", "1\n9.0 7\n").exitCode, 2);
}

TEST_F(Command, CheckTakesAnyEncodingAndLooseWhiteSpace) {
  const std::string loose = "\r\n 2\t9\r7  \n\n+3 08 \r\n";
  for (const std::string& answer : {loose, "\xEF\xBB\xBF" + loose, utf16(loose, false),
                                    utf16(loose, true).substr(2), loose + "\x1A"})
    EXPECT_EQ(run("antenas check case -", answer).exitCode, 0) << answer;
}

TEST_F(Command, CheckComparesAnUnprovedAnswerWithItsOwnCover) {
  const std::string swept = run("antenas --max-steps 0 hard").out;
  const std::string slid = run("antenas --time-limit 1000 --max-steps 9 hard").out;
  const std::string above = std::to_string(std::stoi(swept) - std::stoi(slid));
  const std::string check = "antenas check --time-limit 1000 hard - --max-steps ";
  EXPECT_TRUE(has(run(check + "9", slid).out, "; matches the best cover found\n"));
  EXPECT_TRUE(
      has(run(check + "9", swept).out, "; " + above + " antennas above the best cover found"));
  EXPECT_TRUE(has(run(check + "0", slid).out,
                  "; beats the best cover found, which has " + std::to_string(std::stoi(swept))));
}

TEST_F(Command, CheckCountsBestAmongTheCoversFound) {
  write("uniform", contentsOf(ANTENAS_SAMPLES "/full-uniform.in"));
  write("best", contentsOf(ANTENAS_SAMPLES "/full-uniform.out"));
  const std::string swept = run("antenas --time-limit 0 uniform").out;
  EXPECT_TRUE(has(run("antenas check --time-limit 0 uniform - best", swept).out,
                  "best 325; 62 antennas above the best cover found, which has 325\n"));
}

TEST_F(Command, CheckNamesTheSlipThatKeepsAnAnswerFromBeingACover) {
  const auto expectSlip = [](const std::string& task, const std::string& answer,
                             const std::string& slip) {
    write("task", task);
    const Outcome outcome = run("antenas check task -", answer);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, slip + "\n"));
  };
  expectSlip(contentsOf("case"), "2 7 6 1 6", "; it is a cover when counted from 0 instead of 1");
  expectSlip(contentsOf("case"), "2 7 9 8 3", "; it is a cover when row and column are swapped");
  expectSlip("1 3 3 0", "1 0 1",
             "outside the city; it is a cover when counted from 0 instead of 1");
  expectSlip("1 3 3 0", "1 2 1", "outside the city; it is a cover when row and column are swapped");
  expectSlip("1 3 3 0", "1 1 0", "when counted from 0 instead of 1 and row and column are swapped");
  expectSlip("1 2 1 1 0 0", "1 1 2",
             "; it is a cover when counted from 1 instead of 0, or when moved inside");
  expectSlip("4 4 3 0", "4 2 2 2 5 5 2 5 5", "outside the city; it is a cover when moved inside");
  expectSlip("4 4 3 0", "2 2 2 9 9", "antenna (9, 9) is outside the city");
}

TEST_F(Command, CheckNamesASkippedLineThatMayHoldTheCount) {
  expectRefusal(run("antenas check case -", "Antenas: 2\n9 7\n3 8\n"), 2,
                "line 3: the count R is 9, but the input ends after 1 pair and a lone number; "
                "line 1 was skipped as a title, as 'Antenas:' is not a whole number");
  expectRefusal(run("antenas check case -", "R=0\n"), 2,
                "line 1: 'R=0' is not a whole number, and no line of numbers follows");
}

TEST_F(Command, CheckHoldsTheCapAgainstAnAnswerIfACoverWithinItIsKnown) {
  write("three", "3 9 7 3 8 1 1");
  expectOutput(run("antenas check case three answer"), 1,
               "wrong answer: above the cap M*N/L^2 = 2: 3 antennas, lower bound 2, best 2; "
               "1 antenna above the best cover found, which has 2\n");
  EXPECT_EQ(run("antenas check case three three").exitCode, 1);  // The solver's is within it.
  write("roomy", contentsOf(ANTENAS_SAMPLES "/full-lattice.in"));
  write("swept", run("antenas --time-limit 0 roomy").out);
  write("best", contentsOf(ANTENAS_SAMPLES "/full-lattice.out"));
  EXPECT_EQ(run("antenas check --time-limit 0 roomy swept").exitCode, 0);
  EXPECT_EQ(run("antenas check --time-limit 0 roomy swept best").exitCode, 1);  // Only BEST is.
}

TEST_F(Command, CheckAcceptsAnAnswerAboveACapThatNoKnownCoverMeets) {
  write("tight", "4 4 3 0");
  expectOutput(
      run("antenas check tight -", run("antenas tight").out), 0,
      "accepted: 4 antennas, lower bound 4 (optimal); the cap M*N/L^2 = 1 is out of reach; "
      "above the cap, like every possible cover; the statement gives no points above the cap\n");
  write("close", contentsOf(ANTENAS_SAMPLES "/benchmark/everyday/uniform-30x30-L07-A010.in"));
  write("optimum", run("antenas --time-limit 1000 close").out);
  for (const std::string best : {"", "optimum"}) {
    const Outcome outcome = run("antenas check --time-limit 0 close optimum " + best);
    EXPECT_EQ(outcome.exitCode, 0);
    const std::string standing =
        best.empty() ? "beats the best cover found, which has 24" : "matches the best cover found";
    EXPECT_TRUE(has(outcome.out, "; the cap M*N/L^2 = 18 was not reached; " + standing +
                                     "; above the cap, like every cover found; the statement gives "
                                     "no points above the cap\n"));
  }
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
