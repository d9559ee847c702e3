// The contest program's reader, beside the command's.
#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "city/forms.hpp"
#include "city/read.hpp"
#include "judge/counted.hpp"

namespace antenas {
namespace {

using ContestReader = Counted;

// With L = 3 and no time, nearly any misread number changes the answer.
constexpr const char* kTellingCase = "12 14 3 4\n8 3\n5 0\n2 3\n11 12\n";

// Scraps that titles are made of, chosen to look like data.
std::string randomTitle(Random& random) {
  const std::vector<std::string> scraps = {"Caso",
                                           "2",
                                           "17",
                                           "1000000000",
                                           "999999999",
                                           "+",
                                           "-",
                                           ".",
                                           ":",
                                           "x",
                                           ".0",
                                           "e",
                                           "\xE2\x80\x8B",
                                           " ",
                                           " ",
                                           " ",
                                           ",",
                                           "\"",
                                           "\t",
                                           "\n",
                                           "\r",
                                           "\xA0",
                                           "\xC2",
                                           "\xE9",
                                           "\xC2\xA0",
                                           "\xE2\x80\xAF",
                                           "\xE2\x88\x92",
                                           "\xEF\xBB\xBF",
                                           "\x1B[2J"};
  std::string title;
  for (int count = below(8, random); count > 0; --count)
    title += scraps[below(sizeOf(scraps), random)];
  return title + "\n";
}

TEST_F(ContestReader, AnswersEveryFormOfACaseAsTheCommandDoes) {
  const std::string clean = contentsOf("case");
  const std::string answer = run("antenas_omegaup", clean).out;
  ASSERT_EQ(run("antenas check case -", answer).exitCode, 0);
  const std::string commandsAnswer = run("antenas", clean).out;
  for (const std::string& text : formsOf(clean)) {
    SCOPED_TRACE(testing::PrintToString(text));
    expectOutput(run("antenas_omegaup", text), 0, answer);
    expectOutput(run("antenas", text), 0, commandsAnswer);
  }
}

TEST_F(ContestReader, ReadsWhateverTheCommandAcceptsAsTheCommandDoes) {
#ifdef _WIN32
  constexpr int kRounds = 200;  // A process is slow to start there.
#else
  constexpr int kRounds = 3000;
#endif
  const std::vector<std::string> forms = formsOf(kTellingCase);
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < kRounds && !HasFailure(); ++round) {
    std::string text = forms[below(sizeOf(forms), random)];
    if (round % 2 == 0) text.insert(0, randomTitle(random));
    if (round % 5 == 0) text = utf16(text, round % 3 == 0);
    if (round % 4 != 0) text = mutated(text, random);
#ifdef _WIN32
    text = text.substr(0, text.find('\x1A'));  // There, a Ctrl-Z ends the standard input.
#endif
    std::istringstream input(text);
    try {
      const Case task = readCase(input);
      EXPECT_EQ(answerTo(text, 1), answerTo(formatCase(task.city, task.origin), 1))
          << testing::PrintToString(text);
      ++accepted;
    } catch (const InputError&) {
      // It answers some of these: see below.
    }
  }
  EXPECT_GT(accepted, kRounds / 5);
}

TEST_F(ContestReader, RefusesEverySlipInOneLine) {
  for (const std::string program : {"antenas_single", "antenas_omegaup"}) {
    for (const std::string& text : slips()) {
      SCOPED_TRACE(text);
      expectRefusal(run(program, text), 1, "");
    }
    expectRefusal(run(program, "9 9 3 1\n1 dos\n"), 1, "Not a whole number: dos");
    expectRefusal(run(program, "1O 10 7 3\n8 3\n5 7\n2 3\n"), 1, "No line with M N L A");
  }
}

TEST_F(ContestReader, SaysSoAndAnswersIfOnlyTheNumberOfPairsIsOff) {
  for (const std::string text :
       {"1 2 1 2\n1 1\n", "1 2 1 2\n1 1\n1\n", "1 2 1 2000000000 1 1", "1 2 1 1\n1 1 1 2\n"}) {
    const Outcome outcome = run("antenas_omegaup", text);
    expectOutput(outcome, 0, "1\n1 2\n");
    EXPECT_EQ(outcome.err, "A is not the number of pairs\n");
  }
}

TEST_F(ContestReader, RefusesAnEmptyCityOrSquare) {
  for (const std::string program : {"antenas_single", "antenas_omegaup"}) {
    for (const std::string text : {"0,1,2,3\n10,10,7,3\n8,3,,\n5,7,,\n2,3,,\n", "0 7 3 1 1 1",
                                   "7 0 3 0", "7 7 0 0", "7 7 -1 0", ",0,1,2,3\n0,9,9,3,0\n"}) {
      expectRefusal(run(program, text), 1, "M, N or L is below 1");
      EXPECT_EQ(run("antenas", text).exitCode, 2);
    }
  }
}

TEST_F(ContestReader, SaysSoAndAnswersIfAWordFollowsTheWholeCase) {
  for (const std::string program : {"antenas_single", "antenas_omegaup"}) {
    for (const std::string text :
         {"1 2 1 1\n1 1 // fin\n", "Caso 2\r\n1 2 1 1\r\n1,1,// 7", "1 2 1 1\n1\n1 // 1 2\n",
          "1 2\n3 0 // fin\n", "1 2 3 0 // fin\r\n", "1 2 1 1 1 1 // fin"}) {
      const Outcome outcome = run(program, text);
      expectOutput(outcome, 0, "1\n1 2\n");
      EXPECT_EQ(outcome.err, "Not a whole number: //\n");
    }
    expectRefusal(run(program, "1 2 1 2\n1 1 // fin\n"), 1, "Not a whole number: //");
  }
}

// The worst case of stopping at the line of the last number.
TEST_F(ContestReader, DoesNotSeeFurtherLines) {
  expectOutput(run("antenas_omegaup", "1 2 1 1\n1 1\n1 2\n"), 0, "1\n1 2\n");
}

// Windows holds a CR back until it has seen the next byte.
TEST_F(ContestReader, AnswersWhileItsInputStaysOpen) {
  for (const std::string text : {"1 2 1 1\n1 1\n", "Caso 2\r\n1 2 1 1\r\n1 1\r\n", "1 2 3 0\n",
                                 "1.0 2.0 3.0 0.0\n", "1 2 1 1 1 1\r "}) {
    Process judge(wordsOf("antenas_omegaup"));
    judge.write(text);
    expectOutput(judge.finish(), 0, "1\n1 2\n");
  }
}

TEST_F(ContestReader, AnswersWhatTheCommandWouldRefuse) {
  EXPECT_EQ(answerTo("\357\273\2771 2 1 1\r0 0\r"), "1\n0 1\n");
  EXPECT_EQ(answerTo("1 3 5 1  1 5").substr(0, 2), "1\n");
  EXPECT_EQ(answerTo("1 3 5 2  1 5  -1 1"), "0\n");
  EXPECT_EQ(answerTo("1 2 1 2  1 1  99999999990 2"), "1\n1 2\n");
  EXPECT_EQ(answerTo("1 1001 1001 1  1 500").substr(0, 2), "1\n");
  EXPECT_EQ(answerTo("1 1 99999999999 0"), "1\n1 1\n");
  EXPECT_EQ(answerTo("9 9 4 0"), answerTo("9 9 3 0"));
}

}  // namespace
}  // namespace antenas
