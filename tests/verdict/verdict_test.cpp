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
  EXPECT_EQ(outcome.err, "");
  EXPECT_TRUE(has(outcome.out, "Ready to upload: 60.000 points on 2 samples, slowest run "));
  EXPECT_TRUE(has(outcome.out, " s, 10236 bytes free.\n"));
}

TEST_F(Upload, GetsALineForEachFailure) {
  write("packed", std::string(10'236, ' ') + "\n");
  write("symbols", "  U system\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "chatter", "10241"});
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_EQ(outcome.err,
            "The upload is too large by 2 bytes: see \"Room for an idea\" in README.md\n"
            "The upload calls system: omegaUp ends a run that starts a process\n"
            "The upload on two/row: too much output: 10241 bytes on stderr, and omegaUp may allow "
            "only 10240\n"
            "The upload on zero: too much output: 10241 bytes on stderr, and omegaUp may allow "
            "only 10240\n");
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
