// Solving, options and files.
#include <gtest/gtest.h>

#include <tuple>

#include "benchmark/layouts.hpp"
#include "city/write.hpp"
#include "cli/fixture.hpp"
#include "support.hpp"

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
  expectRefusal(run("antenas --seed 99999999999999999999 case"), 2,
                "from 0 to 18446744073709551615");
  expectRefusal(run("antenas --max-steps -1 case"), 2, "--max-steps takes a whole number");
  expectRefusal(run("antenas --origin 2 case"), 2, "0 or 1");
  for (const std::string seconds : {"-1", "nan", "inf", "1s", "''"}) {
    expectRefusal(run("antenas case --time-limit " + seconds), 2, "a number of seconds");
  }
  expectRefusal(run("antenas case answer"), 2, "'answer' is one file too many");
  expectRefusal(run("antenas"), 2, "standard input: the input is empty");
  expectRefusal(run("antenas 'no\nfile'"), 2, "no?file: cannot open");
  expectRefusal(run("antenas .."), 2, "..: this is a folder");
  expectRefusal(run("antenas ../"), 2, "../: this is a folder");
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

TEST_F(Command, NamesACharacterOfAnOptionThatMayNotShow) {
  for (const std::string option : {"--seed=1", "--stats"})
    expectRefusal(run("antenas case " + option + "\xE2\x80\x8B"), 2, R"(\xE2\x80\x8B')");
}

#ifndef __SANITIZE_ADDRESS__  // Which needs far more address space than the limit.
TEST_F(Command, SaysInWordsThatMemoryIsShortAndWhatNeedsLess) {
  const auto runIn = [](int megabytes, const std::string& arguments) {
    return runProcess({"/bin/sh", "-c",
                       "ulimit -v " + std::to_string(megabytes << 10) + "; \"$0\" " + arguments,
                       ANTENAS_COMMAND});
  };
  Random random(1);
  write("large", formatCase(randomCity(700, 700, 1, 16'000, random)));
  write("swept", runIn(20, "--time-limit 0 large").out);
  const std::string advice = "out of memory: a smaller city needs less, and so does --time-limit 0";
  expectRefusal(runIn(20, "--time-limit 1000 large"), 2, advice);
  expectRefusal(runIn(20, "check --time-limit 1000 large swept"), 3, advice);

  // A picture is whole, or there is none.
  const std::string whole = run("antenas draw --svg large swept").out;
  for (int megabytes = 12; megabytes < 60; megabytes += 4) {
    const Outcome outcome = runIn(megabytes, "draw --svg large swept");
    if (outcome.out != whole) expectRefusal(outcome, 2, "out of memory: a smaller city needs less");
  }
}
#endif

TEST_F(Command, WritesEachOutputAtOnce) {
  for (const std::string arguments : {"hard --time-limit 0", "draw hard"}) {
    const std::string whole = runInShell(arguments).out;
    ASSERT_GT(whole.size(), 4096);
    EXPECT_EQ(runInShell(arguments + " | dd bs=1M count=1").out, whole);  // It reads just once.
  }
}
#endif

}  // namespace
}  // namespace antenas
