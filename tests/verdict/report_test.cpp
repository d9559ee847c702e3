// The words for reports that the compiler at hand may never give.
#include "verdict/report.hpp"

#include <gtest/gtest.h>

#include <string>

#include "verdict/checked_runs.hpp"

namespace antenas {
namespace {

const std::string kCalls = ANTENAS_CALL_SIGN
    " 0x1 in abort ubsan_main.cpp:5\n" ANTENAS_CALL_SIGN
    " 0x2 in f() /my folder/main.cpp:12:3\n\n" ANTENAS_CALL_SIGN " 0x3 in g() main.cpp:20\n";
const std::string kAbort =
    "AddressSanitizer:DEADLYSIGNAL\n==7==ERROR: AddressSanitizer: ABRT on unknown address\n" +
    kCalls;

std::string textOf(const std::string& err, const std::string& out = "") {
  return reportOf({{Ending::kExited, 1}, out, err}, "exit code 1", LineTable("")).text();
}

TEST(Reports, AreTheSameIfTheirLineIsOrElseTheirCause) {
  const Report report{"index 8 is out of range", {10, 20}};
  EXPECT_TRUE(report.isSameAs({"a number is divided by zero", {10, 30}}));
  EXPECT_FALSE(report.isSameAs({report.cause, {11, 20}}));
  EXPECT_TRUE(report.isSameAs({"index -1 is out of range", {}}));
  EXPECT_TRUE(report.isSameAs({"index 0xa7 is out of range", {}}));
  EXPECT_FALSE(report.isSameAs({"a number is divided by zero", {}}));
}

TEST(Reports, KeepTheirOwnWordsIfTheseAreUnknown) {
  EXPECT_EQ(textOf("error: 0.3\n==7==ERROR: NewSanitizer: odd use\nWRITE of size 4\n" + kCalls),
            "NewSanitizer: odd use, at src/judge/main.cpp:12");
  EXPECT_EQ(textOf("debug\nnew words\n" + kAbort),
            "it aborts: new words, at src/judge/main.cpp:12");
  EXPECT_EQ(textOf("vector.h:9: libc++ Hardening assertion p != end() failed: no end\n" + kAbort),
            "the standard library is called against its rules: assertion p != end() failed: no "
            "end, at src/judge/main.cpp:12");
  EXPECT_EQ(textOf(""), "exit code 1");
}

TEST(Reports, MayBeOnTheStandardOutput) {
  EXPECT_EQ(
      textOf("debug\n" + kAbort, "stl_queue.h:9: front(): Assertion '!this->empty()' failed.\n"),
      "an element is taken from an empty vector or the like, at src/judge/main.cpp:12");
}

TEST(Reports, AreTheSameWhateverStrayTextTheyQuote) {
  const Report report{"wrong: line 1: 'debug' is stray text"};
  EXPECT_TRUE(report.isSameAs({"wrong: line 7: 'it's' is stray text"}));
  EXPECT_FALSE(report.isSameAs({"wrong: line 1: 'debug' is too large a number"}));
}

TEST(CheckedRun, HasOneCauseWhereverTheStackEndsButOneForEachAssert) {
  const auto endsAlike = [](int code) {
    const std::string inner = ANTENAS_CALL_SIGN " 0x0 main.cpp:7\n";
    const auto stopAt = [&](const std::string& calls) {
      return stopOf({{Ending::kExited, code}, "", calls}, LineTable("")).value();
    };
    return stopAt(kCalls).isSameAs(stopAt(inner + kCalls));
  };
  EXPECT_TRUE(endsAlike(antenas_checked::kOutOfStack));
  EXPECT_FALSE(endsAlike(antenas_checked::kOwnAssertFailed));
}

TEST(CheckedRun, IsOnlyStoppedByOurLimitsUnlessItHadFoundAFault) {
  Execution execution{{Ending::kStopped, 9, 60}, "", ""};
  const LineTable table("");
  const std::string rest = ". The upload itself passed, but the rest is unchecked: ";
  EXPECT_EQ(stopOf(execution, table).value().text(),
            "it took over 60 s" + rest + "end long loops by the clock");
  execution.megabytes = 2049;
  EXPECT_EQ(stopOf(execution, table).value().text(),
            "it held over 2048 MB" + rest + "allocate less");
  execution.out = antenas_checked::kFaultSign;
  EXPECT_FALSE(stopOf(execution, table));
}

}  // namespace
}  // namespace antenas
