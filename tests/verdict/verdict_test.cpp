// The lines of the target `verdict`.
#include <gtest/gtest.h>

#include <string>

#include "verdict/fixture.hpp"
#include "verdict/tally.hpp"

namespace antenas {
namespace {

TEST_F(Upload, MayBePoorerAndThenHasFewerPoints) {
  write("cases/two/zero.in", "1 4 3 1\n0 0\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "spare", "1"});
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_EQ(outcome.err,
            "The upload is above the best known count on 2 samples, by 2 antennas in all\n");
  EXPECT_TRUE(has(outcome.out, "Ready to upload: 60.000 points on 2 samples, slowest run "));
  EXPECT_TRUE(has(outcome.out, " s, 10236 bytes free.\n"));
}

TEST_F(Upload, IsValidIfItsOnlyFailureIsTheCap) {
  write("symbols", " U freopen\n");
  write("cases/two/zero.in", "3 3 3 0\n");
  write("cases/two/large.in", "6 6 3 0\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "spare", "2"});
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_EQ(outcome.out.rfind("The answers are valid, but the cap leaves 2 samples with no points: "
                              "15.556 points on 3 samples",
                              0),
            0)
      << outcome.out;
  EXPECT_EQ(outcome.err,
            "The upload on large and 1 other sample: above the cap: 6 antennas, and M*N/L^2 = 4\n"
            "The upload is above the best known count on 3 samples, by 6 antennas in all\n");
}

TEST_F(Upload, HidesNoFailureBehindTheCap) {
  write("cases/two/zero.in", "3 3 3 0\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "chatter", "10241", "spare"});
  EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples)"));
  EXPECT_TRUE(has(outcome.err, "and 1 other sample: too much output"));
}

// No cover of these two cities is within the cap.
TEST_F(Upload, FailsOnlyOnTheCapIfItHasTooManyAntennasToPrint) {
  const Outcome outcome = verdictOn({"./pupil.exe", "spare", "3000"});
  EXPECT_TRUE(has(outcome.out, "The answers are valid, but the cap leaves 2 samples"));
  EXPECT_TRUE(has(outcome.err, "and 1 other sample: above the cap: 3001 antennas"));
  EXPECT_TRUE(
      has(verdictOn({"./pupil.exe", "pad", "10241"}).err, "and 1 other sample: too much output"));
}

TEST_F(Upload, GetsOneLineForHolesHoweverManyRemain) {
  write("cases/two/zero.in", "1 1 1 0\n");
  write("no antennas", "0\n");
  EXPECT_EQ(
      verdictOn({"./pupil.exe", "print", "no antennas"}).err,
      "The upload on two/row and 1 other sample: wrong: 3 holes remain, the first at (1, 1)\n");
}

// As one on the work done may, which the checked build is too slow to reach.
TEST_F(Upload, IsNotSentIntoThePackedFileByAnAssertThatFailsOnlyThere) {
  for (const char* words :
       {kAssertOfGlibc, "Assertion failed: side < 0, file C:/antenas_omegaup.cpp, line 31",
        "Assertion failed: (side < 0), function Aa, file antenas_omegaup.cpp, line 31."}) {
    const std::string lines = verdictOn(failingAt(words)).err;
    EXPECT_TRUE(has(lines, "The upload on two/row and 1 other sample: crashed: Assertion"));
    EXPECT_TRUE(has(lines, "side < 0"));
    EXPECT_FALSE(has(lines, "omegaup"));
  }
}

TEST_F(Upload, GetsALineForEachCause) {
  write("packed", std::string(10'236, ' ') + "\n");
  write("symbols", "  U system\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "chatter", "10241"});
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_EQ(outcome.err,
            "The upload is too large by 2 bytes: see \"Room for an idea\" in README.md\n"
            "The upload calls system: omegaUp ends a run that starts a process\n"
            "The upload on two/row and 1 other sample: too much output: 10241 bytes on stderr, and "
            "omegaUp may allow only 10240\n");
  expectRefusal(runProcess({ANTENAS_VERDICT, "--size", "packed"}), 1, "too large by 2 bytes");
  expectRefusal(runProcess({ANTENAS_VERDICT, "--calls", "symbols"}), 1, "calls system");
  expectRefusal(runProcess({ANTENAS_VERDICT, "--calls", "missing"}), 1, "missing is missing");
}

TEST_F(Upload, KeepsThePointsOfOtherSamplesIfItLosesOne) {
  write("cases/two/zero.in", contentsOf("case"));
  const Outcome outcome = verdictOn({"./pupil.exe", "record"});
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 1 sample): 50.000 points on 2 samples"));
}

TEST_F(Upload, HasNoPointsIfTheFileFails) {
  for (const auto& [file, text] :
       {std::pair("packed", std::string(10'237, ' ')), {"symbols", " U remove"}}) {
    write(file, text);
    const Outcome outcome = verdictOn({"./pupil.exe"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, "Do not upload (the whole file fails): 2 samples, slowest run "));
    EXPECT_FALSE(has(outcome.out, "points"));
    write(file, "");
  }
}

TEST_F(Upload, IsToldThatTheJudgeHasNoFilesOnlyIfItFailsWithFreopen) {
  EXPECT_FALSE(has(verdictOn({"./pupil.exe", "mute"}).err, "freopen"));
  write("symbols", " U freopen\n");
  EXPECT_TRUE(has(verdictOn({"./pupil.exe", "mute"}).err,
                  "nothing\nThe upload calls freopen, but omegaUp has no files"));
  EXPECT_EQ(verdictOn({"./pupil.exe"}).err, "");
}

TEST_F(Upload, CountsFromOneOrAsItsSourceSays) {
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=1"}).exitCode, 0);
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=0"}).exitCode, 1);
  write("source", "constexpr int kUsualOrigin = 0;");
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=0"}).exitCode, 0);
}

TEST(Tally, HasANoteOnARunThatIsNearlyLate) {
  Tally tally;
  for (const double seconds : {0.9, 0.901, 1.0, 1.001}) {
    tally.slowest = seconds;
    EXPECT_EQ(noteOnTime(tally).has_value(), seconds == 0.901 || seconds == 1.0) << seconds;
  }
}

}  // namespace
}  // namespace antenas
