// The two generated files, as text and as programs.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "judge/counted.hpp"

namespace antenas {
namespace {

using JudgeFile = Counted;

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
  EXPECT_EQ(contentsOf(ANTENAS_JUDGE_SOURCE)
                .rfind("// clang-format off\n// Generated: do not edit or format", 0),
            0);
  EXPECT_TRUE(has(contentsOf(ANTENAS_JUDGE_SOURCE), "\n#if 0<"));  // So it is not even parsed.
}

TEST_F(JudgeFile, HasATwinThatIsACopyOfTheSource) {
  const std::string source = contentsOf(ANTENAS_SAMPLES "/../src/judge/main.cpp");
  ASSERT_TRUE(has(source, "int main()"));
  EXPECT_TRUE(contentsOf(ANTENAS_SINGLE_SOURCE) == source);
  EXPECT_FALSE(has(source, "#include \""));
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

// With a clock that only counts, the same program does the same work.
TEST_F(JudgeFile, IsTheSameProgramAsItsTwin) {
  const std::map<std::string, int> optima = {{"hard/uniform-93x93-L03-A350", 833},
                                             {"drawn-stubborn/diamond-100x100-L13-A156-5105", 51},
                                             {"hard/ring-93x98-L05-A090", 352},
                                             {"hard/tilted-93x98-L07-A056", 179}};
  for (const auto& [name, optimum] : optima) {
    const std::string text = contentsOf(ANTENAS_SAMPLES "/benchmark/" + name + ".in");
    const std::string answer = answerTo(text, 8000);
    expectOutput(runProcess({ANTENAS_COUNTED_JUDGE}, text), 0, answer);
    EXPECT_EQ(std::stoi(answer), optimum) << name;  // So the whole search ran.
  }
}

// Reduction, dives and trips each look at the clock in their own loops.
TEST_F(JudgeFile, AndItsTwinUseTheirTimeAndNoMore) {
  write("looks", "1000");
  for (const City& city :
       {layOut(kRandom, 100, 3), layOut(kCircle, 100, 13), layOut(kDiamond, 400, 19)}) {
    for (const char* program : {ANTENAS_COUNTED_SINGLE, ANTENAS_COUNTED_JUDGE}) {
      write("seconds", "0");
      EXPECT_EQ(runProcess({program}, formatCase(city)).exitCode, 0);
      EXPECT_GE(std::stod(contentsOf("seconds")), 0.7);
      EXPECT_LE(std::stod(contentsOf("seconds")), 0.9);
    }
  }
}

TEST_F(JudgeFile, AndItsTwinRefuseACityThatTheyCannotHold) {
  for (const std::string program : {"antenas_single", "antenas_omegaup"}) {
    for (const std::string header :
         {"65530 65530 3 0", "999999999 1 3 0", "1 999999999 1 0",
          "999999999 999999999 999999999 0", "3000 3000 9999 0", "46341 46341 1 0"})
      expectRefusal(run(program, header), 1, "M, N or L is too large");
  }
}

#ifdef __linux__
TEST_F(JudgeFile, SaysSoWhenMemoryRunsOut) {
  const std::vector<std::string> limited = {"/bin/sh", "-c", "ulimit -v 65536; \"$0\"",
                                            ANTENAS_JUDGE};
  expectRefusal(runProcess(limited, "3000 3000 3 0"), 1, "Out of memory");
}
#endif

}  // namespace
}  // namespace antenas
