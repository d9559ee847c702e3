// Runs the built programs as a user would.
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

namespace {

namespace fs = std::filesystem;

struct Outcome {
  int exitCode;
  std::string out;
  std::string err;
};

std::string contentsOf(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "'" << part << "' is not in: " << text;
}

// Each test has a folder of its own, with the statement's example in it.
class Command : public testing::Test {
 protected:
  void SetUp() override {
    fs::create_directories(folder_);
    fs::create_directory_symlink(ANTENAS_SAMPLES, folder_ / "samples");
    fs::create_symlink("samples/benchmark/hard/uniform-93x93-L03-A350.in", folder_ / "hard");
    write("case", "10 10 7 3\n8 3\n5 7\n2 3\n");
    write("answer", "2\n9 7\n3 8\n");
  }

  void TearDown() override { fs::remove_all(folder_); }

  void write(const std::string& name, const std::string& text) const {
    std::ofstream(folder_ / name, std::ios::binary) << text;
  }

  [[nodiscard]] Outcome run(const std::string& script) const {
    write("script", "PATH='" ANTENAS_BUILD "':\"$PATH\"\n" + script);
    const std::string line = "cd '" + folder_.string() + "' && sh script </dev/null >out 2>err";
    const int status = std::system(line.c_str());
    return {WEXITSTATUS(status), contentsOf(folder_ / "out"), contentsOf(folder_ / "err")};
  }

  void expectRefusal(const std::string& script, int exitCode, const std::string& cause) const {
    SCOPED_TRACE(script);
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.exitCode, exitCode);
    EXPECT_EQ(outcome.out, "");
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1);
    EXPECT_TRUE(has(outcome.err, cause));
  }

  void expectOutput(const std::string& script, int exitCode, const std::string& out) const {
    SCOPED_TRACE(script);
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.exitCode, exitCode) << outcome.err;
    EXPECT_EQ(outcome.out, out);
  }

 private:
  fs::path folder_ = fs::temp_directory_path() / ("antenas-test-" + std::to_string(getpid()));
};

TEST_F(Command, SolvesAFileOrTheStandardInputQuietly) {
  const Outcome piped = run("antenas < case");
  EXPECT_EQ(piped.out.substr(0, 2), "2\n");
  EXPECT_EQ(piped.err, "");
  expectOutput("antenas case", 0, piped.out);
  expectOutput("antenas --seed=1 -- case", 0, piped.out);
}

TEST_F(Command, WritesStatsToTheStandardError) {
  EXPECT_TRUE(has(run("antenas --stats case").err,
                  "antennas: 2\nlower bound: 2\noptimal: yes\nsweep: 2\ncap: 2\nseconds: "));
  EXPECT_TRUE(has(run("antenas --stats --time-limit 0 hard").err, "optimal: not proved\n"));
}

// The same on every compiler and processor. A change to the search rightly changes it.
TEST_F(Command, GivesTheSameAnswerEverywhereForASeedAndAStepCount) {
  expectOutput("antenas --seed 5 --max-steps 600 --time-limit 1000 hard | cksum", 0,
               "3983819440 4845\n");
}

TEST_F(Command, AnswersAZeroBasedCaseSoWithANote) {
  write("zero", "1 2 1 1\n0 0\n");
  expectOutput("antenas zero", 0, "1\n0 1\n");
  EXPECT_TRUE(has(run("antenas zero").err, "count from 0"));
  EXPECT_EQ(run("antenas --origin 0 zero").err, "");
  expectOutput("echo 1 1 1 0 | antenas --origin 0", 0, "1\n0 0\n");
  EXPECT_EQ(run("antenas zero | antenas check zero -").exitCode, 0);
}

TEST_F(Command, HasHelpAndAVersion) {
  EXPECT_TRUE(has(run("antenas check --help").out, "antenas check CASE ANSWER [BEST]"));
  expectOutput("antenas --version", 0, "antenas " ANTENAS_VERSION "\n");
}

TEST_F(Command, RefusesBadOptionsAndFiles) {
  expectRefusal("antenas --fast case", 2, "unknown option '--fast'");
  expectRefusal("antenas --svg case", 2, "unknown option '--svg'");
  expectRefusal("antenas case --seed", 2, "--seed needs a value");
  expectRefusal("antenas --seed 99999999999999999999 case", 2, "a smaller number");
  expectRefusal("antenas --max-steps -1 case", 2, "--max-steps takes a whole number");
  expectRefusal("antenas --origin 2 case", 2, "0 or 1");
  for (const std::string seconds : {"-1", "nan", "1s", "''"}) {
    expectRefusal("antenas case --time-limit " + seconds, 2, "a number of seconds");
  }
  expectRefusal("antenas case answer", 2, "'answer' is one file too many");
  expectRefusal("antenas", 2, "standard input: the input is empty");
  expectRefusal("antenas 'no\nfile'", 2, "no?file: cannot open");
  expectRefusal("antenas samples", 2, "samples: this is a folder");
  expectRefusal("antenas answer", 2, "answer: line 3: the count A is 3");
}

TEST_F(Command, FailsIfTheAnswerCannotBeWritten) {
  expectRefusal("antenas case >&-", 2, "cannot write the output");
  EXPECT_TRUE(has(run("echo 900 900 1 0 | antenas | true").err, "cannot write the output"));
}

// The note on the origin shows that the case was read; until then a signal just ends the process.
TEST_F(Command, PrintsItsBestCoverOnASignal) {
  for (const std::string signal : {"INT", "TERM"}) {
    const Outcome outcome = run(R"(
        awk 'NR == 1 { print $1, $2, $3, $4 + 1, 0, 0; next } $1 < 93 && $2 < 93 { print; next } { print 1, 1 }' hard > zero
        rm -f note
        antenas --time-limit 1e6 zero > found 2> note &
        until [ -s note ]; do sleep 0.05; done
        sleep 0.2
        kill -)" + signal + R"( $!
        wait $! && antenas check --max-steps 0 zero found)");
    EXPECT_TRUE(has(outcome.out, " antennas, lower bound "));
  }
}

TEST_F(Command, CheckAcceptsWithTheCountsSideBySide) {
  expectOutput("antenas check case - < answer", 0,
               "accepted: 2 antennas, lower bound 2 (optimal)\n");
  write("row", "9 9 3 1\n5 5\n");
  write("nine", "9 2 2 2 5 2 8 5 2 5 5 5 8 8 2 8 5 8 8");
  expectOutput("antenas row | antenas check row nine -", 0,
               "accepted: 9 antennas, lower bound 8, best 8\n");
  expectOutput("antenas row | antenas check row - nine", 0,
               "accepted: 8 antennas, lower bound 8 (optimal), best 9 (beaten)\n");
}

TEST_F(Command, CheckNamesWhatIsWrong) {
  expectOutput("echo 1 9 7 | antenas check case -", 1,
               "wrong answer: 4 holes remain, the first at (1, 7)\n");
  expectOutput("echo 2 9 7 3 11 | antenas check case -", 1,
               "wrong answer: antenna (3, 11) is outside the city\n");
  expectRefusal("echo 3 9 7 3 8 | antenas check case -", 2,
                "R is 3, but the input ends after 2 pairs");
  expectRefusal("echo 1 9 7 3 8 | antenas check case -", 2, "R is 1, but more pairs follow");
  expectRefusal("antenas check case missing", 2, "malformed answer: missing: cannot open");
}

TEST_F(Command, CheckHoldsTheCapAgainstAnAnswerUnlessItIsOutOfReach) {
  write("three", "3 9 7 3 8 1 1");
  expectOutput("antenas check case three answer", 1,
               "wrong answer: above the cap M*N/L^2 = 2: 3 antennas, lower bound 2, best 2\n");
  expectOutput(
      "antenas check case three three", 0,
      "accepted: 3 antennas, lower bound 2, best 3; the cap M*N/L^2 = 2 is out of reach\n");
  write("tight", "4 4 3 0");
  expectOutput(
      "antenas tight | antenas check tight -", 0,
      "accepted: 4 antennas, lower bound 4 (optimal); the cap M*N/L^2 = 1 is out of reach\n");
}

TEST_F(Command, CheckFailsOnAFaultThatIsNotTheAnswers) {
  expectRefusal("antenas check missing answer", 3, "missing: cannot open");
  expectRefusal("echo 0 | antenas check case answer -", 3, "BEST is no cover");
  expectRefusal("echo 1 | antenas check case answer -", 3, "R is 1");
  expectRefusal("antenas check case", 3, "a file is missing");
  expectRefusal("antenas check - -", 3, "only one file");
}

TEST_F(Command, DrawsTextWithoutColourIntoAPipe) {
  write("small", "5 8 5 1\n2 1\n");
  expectOutput("echo 1 3 5 | antenas draw small -", 0,
               R"(5 x 8, L = 5: 1 existing antenna, 1 new, 7 holes left

  1       5
1 . . + - - - + X
2 A . | o o o | X
3 . . | o N o | X
4 . . | o o o | X
5 X X + - - - + X

A existing antenna   . served   o hole, now served
N new antenna   +-| edge cells of its square   X hole left
)");
  EXPECT_TRUE(has(run("antenas draw small").out, "\n2 A . . o o o o o\n"));
  expectRefusal("echo 1 6 1 | antenas draw small -", 2, "(6, 1) is outside the city");
}

TEST_F(Command, DrawsThePictureOfTheReadme) {
  expectOutput("antenas draw --svg samples/town.in samples/town.out", 0,
               contentsOf(ANTENAS_SAMPLES "/town.svg"));
}

TEST_F(Command, DrawsHolesLeftInThePicture) {
  EXPECT_TRUE(has(run("echo 1 9 7 | antenas draw --svg case -").out,
                  "<rect x='6' y='0' width='4' height='1' fill='url(#left)'"));
}

using JudgeFile = Command;

TEST_F(JudgeFile, FitsTheUploadLimitInAscii) {
  const std::string source = contentsOf(ANTENAS_BUILD "/antenas_omegaup.cpp");
  EXPECT_GT(source.size(), 0);
  EXPECT_LE(source.size(), 10'239);
  EXPECT_TRUE(std::all_of(source.begin(), source.end(),
                          [](char byte) { return byte == '\n' || (' ' <= byte && byte <= '~'); }));
}

TEST_F(JudgeFile, AnswersWhatTheCommandWouldRefuse) {
  expectOutput(R"(printf '\357\273\2771 2 1 1\r0 0\r' | antenas_omegaup)", 0, "1\n0 1\n");
  expectOutput("echo 1 3 5 1  1 5 | antenas_omegaup", 0, "1\n1 3\n");
  expectOutput("echo 1 3 5 2  1 5  -1 1 | antenas_omegaup", 0, "0\n");
  expectOutput("antenas_omegaup", 0, "0\n");
}

}  // namespace
