// The generated file, as text and as a program.
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>
#include <string>

#include "city/forms.hpp"
#include "cli/fixture.hpp"

namespace antenas {
namespace {

using JudgeFile = Command;

TEST_F(JudgeFile, FitsTheUploadLimitEvenWithCrLfAndAByteOrderMark) {
  constexpr int kByteOrderMarkSize = 3;
  const std::string source = contentsOf(ANTENAS_JUDGE_SOURCE);
  ASSERT_GT(source.size(), 0);
  EXPECT_LE(source.size() + std::count(source.begin(), source.end(), '\n') + kByteOrderMarkSize,
            10'239);
}

TEST_F(JudgeFile, HasOnlyAsciiInLinesThatOldCompilersTake) {
  std::istringstream source(contentsOf(ANTENAS_JUDGE_SOURCE));
  ASSERT_NE(source.peek(), EOF);
  for (std::string line; std::getline(source, line);) {
    EXPECT_LE(line.size(), 1000);
    EXPECT_TRUE(std::all_of(line.begin(), line.end(),
                            [](char byte) { return ' ' <= byte && byte <= '~'; }));
  }
}

TEST_F(JudgeFile, AnswersEveryFormOfACaseAsTheCommandDoes) {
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

TEST_F(JudgeFile, AnswersWhileItsInputStaysOpen) {
  for (const std::string text : {"1 2 1 1\n1 1\n", "Caso 2\r\n1 2 1 1\r\n1 1\r\n", "1 2 3 0\n"}) {
    Process judge(wordsOf("antenas_omegaup"));
    judge.write(text);
    expectOutput(judge.finish(), 0, "1\n1 2\n");
  }
}

TEST_F(JudgeFile, AnswersWhatTheCommandWouldRefuse) {
  expectOutput(run("antenas_omegaup", "\357\273\2771 2 1 1\r0 0\r"), 0, "1\n0 1\n");
  expectOutput(run("antenas_omegaup", "1 3 5 1  1 5"), 0, "1\n1 3\n");
  expectOutput(run("antenas_omegaup", "1 3 5 2  1 5  -1 1"), 0, "0\n");
  expectOutput(run("antenas_omegaup"), 0, "0\n");
}

}  // namespace
}  // namespace antenas
