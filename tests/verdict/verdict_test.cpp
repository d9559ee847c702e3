// The lines of the target `verdict`.
#include <gtest/gtest.h>

#include <string>

#include "verdict/fixture.hpp"
#include "verdict/memory_fault.hpp"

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

TEST(MemoryFaults, AreTheSameIfTheirLineIsOrElseTheirCause) {
  const MemoryFault fault{"index 8 is out of range", {10, 20}};
  EXPECT_TRUE(fault.isSameAs({"a number is divided by zero", {10, 30}}));
  EXPECT_FALSE(fault.isSameAs({fault.cause, {11, 20}}));
  EXPECT_TRUE(fault.isSameAs({"index -1 is out of range", {}}));
  EXPECT_FALSE(fault.isSameAs({"a number is divided by zero", {}}));
}

TEST(MemoryFaults, AreNotWhatTheChecksThemselvesCause) {
  for (const char* report :
       {"==7==ERROR: AddressSanitizer: stack-overflow on address 0x7ffd\n",
        "==7==Shadow memory range interleaves with an existing memory mapping.\n",
        "==7==ERROR: LeakSanitizer: detected memory leaks\n"})
    EXPECT_EQ(causeIn(report), std::nullopt) << report;
}

}  // namespace
}  // namespace antenas
