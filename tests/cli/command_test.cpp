// Solving, options and files.
#include <gtest/gtest.h>

#include <chrono>
#include <csignal>
#include <thread>
#include <tuple>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

TEST_F(Command, SolvesAFileOrTheStandardInputQuietly) {
  const Outcome piped = run("antenas", contentsOf("case"));
  EXPECT_EQ(piped.out.substr(0, 2), "2\n");
  EXPECT_EQ(piped.err, "");
  expectOutput(run("antenas case"), 0, piped.out);
  expectOutput(run("antenas --seed=1 -- case"), 0, piped.out);
}

TEST_F(Command, WritesStatsToTheStandardError) {
  EXPECT_TRUE(has(run("antenas --stats case").err,
                  "antennas: 2\nlower bound: 2\noptimal: yes\nsweep: 2\ncap: 2\nseconds: "));
  EXPECT_TRUE(has(run("antenas --stats --time-limit 0 hard").err, "optimal: not proved\n"));
}

TEST_F(Command, AnswersAZeroBasedCaseSoWithANote) {
  write("zero", "1 2 1 1\n0 0\n");
  expectOutput(run("antenas zero"), 0, "1\n0 1\n");
  EXPECT_TRUE(has(run("antenas zero").err, "count from 0"));
  EXPECT_EQ(run("antenas --origin 0 zero").err, "");
  expectOutput(run("antenas --origin 0", "1 1 1 0"), 0, "1\n0 0\n");
  EXPECT_EQ(run("antenas check zero -", run("antenas zero").out).exitCode, 0);
}

TEST_F(Command, HasHelpAndAVersion) {
  EXPECT_TRUE(has(run("antenas check --help").out, "antenas check CASE ANSWER [BEST]"));
  expectOutput(run("antenas --version"), 0, "antenas " ANTENAS_VERSION "\n");
}

TEST_F(Command, RefusesBadOptionsAndFiles) {
  expectRefusal(run("antenas --fast case"), 2, "unknown option '--fast'");
  expectRefusal(run("antenas --svg case"), 2, "unknown option '--svg'");
  expectRefusal(run("antenas case --seed"), 2, "--seed needs a value");
  expectRefusal(run("antenas --seed 99999999999999999999 case"), 2, "a smaller number");
  expectRefusal(run("antenas --max-steps -1 case"), 2, "--max-steps takes a whole number");
  expectRefusal(run("antenas --origin 2 case"), 2, "0 or 1");
  for (const std::string seconds : {"-1", "nan", "1s", "''"}) {
    expectRefusal(run("antenas case --time-limit " + seconds), 2, "a number of seconds");
  }
  expectRefusal(run("antenas case answer"), 2, "'answer' is one file too many");
  expectRefusal(run("antenas"), 2, "standard input: the input is empty");
  expectRefusal(run("antenas 'no\nfile'"), 2, "no?file: cannot open");
  expectRefusal(run("antenas .."), 2, "..: this is a folder");
  expectRefusal(run("antenas answer"), 2, "answer: line 3: the count A is 3");
}

TEST_F(Command, OpensAFileWithASpanishName) {
  write("mi a\xC3\xB1o.in", "1 1 1 0");
  expectOutput(run("antenas 'mi a\xC3\xB1o.in'"), 0, "1\n1 1\n");
}

TEST_F(Command, FailsWithoutAWordWhenItsReaderHasGone) {
  for (const auto& [line, text, exitCode] :
       {std::tuple("antenas", "1 1 1 0", 2), std::tuple("antenas", "900 900 1 0", 2),
        std::tuple("antenas draw -", "9 9 3 0", 2), std::tuple("antenas check case -", "0", 3)}) {
    Process process(wordsOf(line));
    process.closeOutput();
    process.write(text);
    process.closeInput();
    const Outcome outcome = process.finish();
    EXPECT_EQ(outcome.exitCode, exitCode) << line;
    EXPECT_EQ(outcome.err, "") << line;
  }
}

#ifdef __linux__
Outcome runInShell(const std::string& arguments) {
  return runProcess({"/bin/sh", "-c", "\"$0\" " + arguments, ANTENAS_COMMAND});
}

TEST(Process, TakesMuchFromEveryStreamAtOnce) {
  const std::string text(1 << 20, 'x');
  const Outcome outcome = runProcess({"/bin/sh", "-c", "head -c 200000 /dev/zero >&2; cat"}, text);
  EXPECT_EQ(outcome.err.size(), 200'000);
  EXPECT_TRUE(outcome.out == text);
}

TEST_F(Command, SaysSoWhenTheDiskIsFull) {
  expectRefusal(runInShell("case >/dev/full"), 2, "cannot write the output: No space");
  expectRefusal(runInShell("draw case >/dev/full"), 2, "cannot write the output: No space");
  expectRefusal(runInShell("check case answer >/dev/full"), 3, "cannot write the output: No space");
}

TEST_F(Command, WritesEachOutputAtOnce) {
  for (const std::string arguments : {"hard --time-limit 0", "draw hard"}) {
    const std::string whole = runInShell(arguments).out;
    ASSERT_GT(whole.size(), 4096);
    EXPECT_EQ(runInShell(arguments + " | dd bs=1M count=1").out, whole);  // It reads just once.
  }
}
#endif

// The note on the origin shows that the case was read; until then a signal just ends the process.
TEST_F(Command, PrintsItsBestCoverOnASignal) {
#ifdef _WIN32
  GTEST_SKIP() << "Windows cannot send a signal to a process";
#endif
  std::string scattered = "200 200 3 1600\n";
  for (int index = 0; index < 1600; ++index) {
    scattered += std::to_string(index / 8) + " " + std::to_string(index * index % 199) + "\n";
  }
  write("zero", scattered);
  for (const int signal : {SIGINT, SIGTERM}) {
    Process solver(wordsOf("antenas --time-limit 1e6 zero"));
    ASSERT_TRUE(has(solver.readErrorLine(), "count from 0"));
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    solver.signal(signal);
    const Outcome outcome = solver.finish();
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_EQ(outcome.err, "antenas: interrupted: this is the best cover so far\n");
    EXPECT_TRUE(
        has(run("antenas check --max-steps 0 zero -", outcome.out).out, " antennas, lower bound "));
  }
}

}  // namespace
}  // namespace antenas
