// The two generated files, as text and as programs.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>
#include <sstream>
#include <string>

#include "city/forms.hpp"
#include "city/write.hpp"
#include "cli/fixture.hpp"
#include "layouts.hpp"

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

TEST_F(JudgeFile, TellsFormattersAndReadersToLeaveItAlone) {
  EXPECT_EQ(
      contentsOf(ANTENAS_JUDGE_SOURCE)
          .rfind("// clang-format off\n// Generated, do not format: read antenas_single.cpp", 0),
      0);
  EXPECT_TRUE(has(contentsOf(ANTENAS_JUDGE_SOURCE), "\n#if 0<"));  // So it is not even parsed.
}

TEST_F(JudgeFile, HasAReadableTwinInTheOrderOfTheSteps) {
  const std::string source = contentsOf(ANTENAS_SINGLE_SOURCE);
  std::size_t place = 0;
  for (const std::string part :
       {"Mark the holes", "g++ -std=c++17", "generated", "#include <", "CellSet findHoles(",
        "Cover sweep(", "class Slider", "class Search", "class Characters", "int main()"}) {
    place = source.find(part, place);
    ASSERT_NE(place, std::string::npos) << part;
  }
  EXPECT_FALSE(has(source, "#pragma once"));
  EXPECT_FALSE(has(source, "#include \""));
  EXPECT_FALSE(
      has(source, std::filesystem::u8path(ANTENAS_SAMPLES).parent_path().u8string() + "/"));
}

TEST_F(JudgeFile, LeavesNoWarningTurnedOffForWhatFollows) {
  const std::string source = contentsOf(ANTENAS_SINGLE_SOURCE);
  EXPECT_LT(source.find("diagnostic push"), source.find("diagnostic ignored"));
  EXPECT_LT(source.rfind("diagnostic ignored"), source.rfind("diagnostic pop"));
  EXPECT_TRUE(has(source, "diagnostic pop"));
}

#ifdef __linux__
TEST_F(JudgeFile, AndItsTwinSayFirstWhichStandardTheyNeed) {
  for (const char* source : {ANTENAS_SINGLE_SOURCE, ANTENAS_JUDGE_SOURCE}) {
    const std::string errors =
        runProcess({ANTENAS_COMPILER, "-std=c++14", "-fsyntax-only", source}).err;
    ASSERT_TRUE(has(errors, "error: "));
    EXPECT_LT(errors.find("Choose C++17"), errors.find('\n', errors.find("error: "))) << errors;
  }
}
#endif

#ifdef ANTENAS_CLOCK
// With a clock that only counts, the same program does the same work.
std::string answerOf(const std::string& program, const std::string& text) {
  // LD_PRELOAD cannot hold a space.
  std::filesystem::copy_file(ANTENAS_CLOCK, "clock.so",
                             std::filesystem::copy_options::skip_existing);
  return runProcess({"/usr/bin/env", "LD_PRELOAD=./clock.so", program}, text).out;
}

TEST_F(JudgeFile, IsTheSameProgramAsItsTwin) {
  const std::map<std::string, int> optima = {{"hard/uniform-93x93-L03-A350", 833},
                                             {"drawn-stubborn/diamond-100x100-L13-A156-5105", 51},
                                             {"hard/ring-93x98-L05-A090", 352},
                                             {"hard/tilted-93x98-L07-A056", 179}};
  for (const auto& [name, optimum] : optima) {
    const std::string text = contentsOf(ANTENAS_SAMPLES "/benchmark/" + name + ".in");
    const std::string answer = answerOf(ANTENAS_SINGLE, text);
    EXPECT_EQ(answerOf(ANTENAS_JUDGE, text), answer) << name;
    EXPECT_EQ(std::stoi(answer), optimum) << name;  // So the whole search ran.
  }
}

// The sweep stacks antennas along its edges, and it has too many links for dives.
TEST_F(JudgeFile, CoversALargeDiamondWell) {
  const City city = layOut(kDiamond, 300, 19);
  const std::string text = "300 300 19 " + formatAnswer(city.antennas, 1);
  write("diamond", text);
  for (const char* program : {ANTENAS_SINGLE, ANTENAS_JUDGE}) {
    const std::string answer = answerOf(program, text);
    EXPECT_LE(std::stoi(answer), 222) << program;
    EXPECT_TRUE(has(run("antenas check --time-limit 0 diamond -", answer).out, "accepted"));
  }
}
#endif

TEST_F(JudgeFile, CoversACityFarBeyondTheContests) {
  std::string text = "1000 1000 5 5000\n";
  std::mt19937 random(1);
  for (int number = 0; number < 2 * 5000; ++number)
    text += std::to_string(1 + random() % 1000) + "\n";
  write("huge", text);
  write("answer", run("antenas_omegaup", text).out);
  const std::string verdict = run("antenas check --time-limit 0 huge answer answer").out;
  EXPECT_TRUE(has(verdict, "accepted"));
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
