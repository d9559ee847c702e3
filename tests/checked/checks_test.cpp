// What the verdict says of the acts of main.cpp in this folder, with the checks that this compiler
// has.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <string>

#include "checked/signs.hpp"
#include "verdict/fixture.hpp"

namespace antenas {
namespace {

class CheckedBuild : public Upload {
 protected:
  static Outcome verdictOnAct(const std::string& act) {
    return verdictOn({"./pupil.exe"}, {ANTENAS_FAULTY, act});
  }

  static std::string lineWith(const std::string& text) {
    const std::string source = contentsOf(ANTENAS_SAMPLES "/../tests/checked/main.cpp");
    const std::string before = source.substr(0, source.find(text));
    return std::to_string(1 + std::count(before.begin(), before.end(), '\n'));
  }

  // In one line for both samples. `place` is some text of the line, if that is not the act's own.
  static void expectFault(const std::string& act, const std::string& cause,
                          const std::string& place = "") {
    SCOPED_TRACE(act);
    const Outcome outcome = verdictOnAct(act);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples): 100.000 points"));
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
    EXPECT_TRUE(has(outcome.err, "The checked build on two/row and 1 other sample: "));
    EXPECT_TRUE(has(outcome.err, cause));
    if (!kTellsLines) return;
    const std::string line = lineWith(place.empty() ? "act == \"" + act + '"' : place);
    EXPECT_TRUE(has(outcome.err, ", at src/judge/main.cpp:" + line + ", called from line "));
  }

#ifdef _WIN32
  static constexpr bool kTellsLines = true;
#else
  static constexpr bool kTellsLines = ANTENAS_HAS_SANITIZER != 0;
#endif
};

TEST_F(CheckedBuild, FindsAnIndexOutsideAnArray) {
  for (const char* act : {"row", "negative", "local", "member", "std::array"})
    expectFault(act, "is out of range");
  expectFault("null", "leads to memory that it may not use");
  if (kTellsLines) expectFault("new", "an index or a pointer");
}

// The checks cannot tell these from a use of that place. The harmless act has the manual's form.
TEST_F(CheckedBuild, RefusesTheFillsThatTheManualNames) {
  expectFault("fill", "is out of range");
#ifdef __clang__
  expectFault("fill by sum", "is out of range");
#else
  EXPECT_EQ(verdictOnAct("fill by sum").exitCode, 0);
#endif
}

#if ANTENAS_HAS_SANITIZER || !defined(__clang__)
TEST_F(CheckedBuild, FindsTheElementJustPastAGlobalArray) {
  for (const char* act : {"by reference", "by pointer"}) expectFault(act, "an index or a pointer");
}
#endif

TEST_F(CheckedBuild, FindsAnIndexOutsideAVector) {
  for (const char* act : {"vector", "bits", "string", "at"}) expectFault(act, "is out of range");
  expectFault("empty", "from an empty vector");
}

// Each library has other words for these.
TEST_F(CheckedBuild, FindsOtherRulesOfTheLibraryBroken) {
  for (const char* act : {"erase", "queue", "clamp", "heap"}) expectFault(act, "");
}

TEST_F(CheckedBuild, NamesTheCallsThatLedToAFault) {
  if (!kTellsLines) GTEST_SKIP() << "This compiler cannot tell them";
  EXPECT_TRUE(has(verdictOnAct("called").err, "main.cpp:" + lineWith("return list[index]") +
                                                  ", called from line " + lineWith("\"called\"") +
                                                  ", called from line " +
                                                  lineWith("misuseTheLibrary(act)") + "\n"));
}

#ifdef __GLIBCXX__
TEST_F(CheckedBuild, FindsWhatOnlyGccsLibraryLooksFor) {
  expectFault("bits", "index 1 is out of range in a vector or the like of size 1");
  expectFault("iterator", "an iterator is out of range, or is used after");
  expectFault("sort", "a comparison is true for equal elements");
}
#endif

#if ANTENAS_HAS_SANITIZER
TEST_F(CheckedBuild, FindsWhatOnlyASanitizerLooksFor) {
  expectFault("memset", "an index or a pointer is outside its array");
  expectFault("reference", "before a vector grew");
  expectFault("stray delete", "memory is freed that is not allocated");
  expectFault("overlap", "overlap");
}

TEST_F(CheckedBuild, ClaimsNoMoreThanAnAddressShows) {
  const std::string bump = "++counts[index]";
  expectFault("far local", "an index or a pointer", bump);
  EXPECT_FALSE(has(verdictOnAct("far local").err, "freed"));
  expectFault("far block", "it is far outside its array, or", bump);

  // That is past the stack, or else in what lies beyond it.
  const Outcome outcome = verdictOnAct("far variable");
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_TRUE(has(outcome.err, "an index"));
  EXPECT_TRUE(has(outcome.err, ", at src/judge/main.cpp:" + lineWith(bump)));
}
#endif

TEST_F(CheckedBuild, FindsOtherFaultsThatARunMaySurvive) {
  expectFault("return", "a function ends without returning its value", "int signOf");
  if (ANTENAS_FILLS_VARIABLES != 0) expectFault("unset", "is out of range");
  expectFault("divide", "a number is divided by zero");
}

TEST_F(CheckedBuild, FailsAtEveryOtherEnd) {
  expectFault("abort", "words of its own");
  expectFault("throw", "no luck");
  for (const auto& [act, cause] : {std::pair("exit", ": exit code 3: gave up\n"), {"trap", ""}}) {
    const Outcome outcome = verdictOnAct(act);
    EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples)"));
    EXPECT_TRUE(has(outcome.err, cause));
  }
}

TEST_F(CheckedBuild, SaysTheSameAfterDebugOutput) {
  for (const char* act : {"row", "null", "vector", "string", "throw", "assert", "nothing"}) {
    EXPECT_EQ(verdictOn({"./pupil.exe"}, {ANTENAS_FAULTY, act, "debug"}).err,
              verdictOnAct(act).err);
  }
}

TEST_F(CheckedBuild, PassesAnOverflowALeakASwapWithItselfAndMuchMemoryOrOutput) {
  const Outcome outcome = verdictOnAct("harmless");
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_EQ(outcome.err, "");
}

// These are glibc's.
TEST_F(CheckedBuild, HasTheJudgesRand) {
  EXPECT_EQ(runProcess({ANTENAS_FAULTY, "rand"}, "1").out,
            std::string(antenas_checked::kStartSign) + '\n' + antenas_checked::kHalfTimeSign +
                "\n2147483647 1804289383 1036140795 1011449087 1656468647");
}

#ifdef __GLIBCXX__
TEST_F(CheckedBuild, KeepsHeapsAndBinarySearchesQuick) {
  EXPECT_EQ(runProcess({ANTENAS_FAULTY, "comparisons"}, "1").exitCode, 0);
}
#endif

TEST_F(CheckedBuild, GivesNoVerdictAfterItsOwnAssertOrOurLimits) {
  const std::string line = lineWith("act == \"assert\"");
  for (const auto& [act, cause, advice] :
       {std::array<std::string, 3>{"assert", "your assert failed, at src/judge/main.cpp:" + line,
                                   "unset variable"},
        {"recurse", "it ran out of stack", "recurse less"},
        {"flood", "it printed over 64 MB", "debug output"}}) {
    const Outcome outcome = verdictOnAct(act);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, "No verdict (2 samples went unchecked): 100.000 points"));
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
    EXPECT_TRUE(has(outcome.err, "The checked build on two/row and 1 other sample: " + cause));
    EXPECT_TRUE(has(outcome.err, "The upload itself passed"));
    EXPECT_TRUE(has(outcome.err, advice));
  }
}

TEST_F(CheckedBuild, GivesNoVerdictIfOneSampleWentUncheckedEvenBesideTheCap) {
  for (const char* spares : {"0", "5"}) {
    const Outcome outcome =
        verdictOn({"./pupil.exe", "spare", spares}, {ANTENAS_FAULTY, "one assert"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, "No verdict (1 sample went unchecked): "));
    EXPECT_TRUE(has(outcome.err, "The checked build on two/row: your assert failed"));
  }
}

TEST_F(CheckedBuild, TellsAnAssertThatFailsInBothBuildsOnceWithItsLine) {
  const Outcome outcome = verdictOn(failingAt(kAssertOfGlibc), {ANTENAS_FAULTY, "assert"});
  EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples)"));
  EXPECT_EQ(outcome.err,
            "The checked build on two/row and 1 other sample: your assert failed, at "
            "src/judge/main.cpp:" +
                lineWith("act == \"assert\"") + '\n');
}

TEST_F(CheckedBuild, HidesNoOtherFailureOfTheUploadIfItStopsEarly) {
  for (const char* act : {"assert", "flood"}) {
    const Outcome outcome = verdictOn({"./pupil.exe", "complain"}, {ANTENAS_FAULTY, act});
    EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples)"));
    EXPECT_TRUE(has(outcome.err, "crashed: exit code 3"));
    EXPECT_FALSE(has(outcome.err, "passed"));
  }
}

TEST_F(CheckedBuild, OutweighsTheCap) {
  EXPECT_TRUE(has(verdictOn({"./pupil.exe", "spare", "5"}, {ANTENAS_FAULTY, "row"}).out,
                  "Do not upload (it fails on 2 samples)"));
}

TEST_F(CheckedBuild, GivesNoVerdictIfTheChecksDoNotStart) {
  for (const auto& [role, cause] : {std::pair("complain", "(exit code 3: first line)"),
                                    {"mute", "(exit code 0)"},
                                    {"flood", "(stopped after "}}) {
    const Outcome outcome = verdictOn({"./pupil.exe"}, {"./pupil.exe", role});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.out, "No verdict (2 samples went unchecked): 100.000 points"));
    EXPECT_EQ(outcome.err.rfind("The checked build cannot start here", 0), 0) << outcome.err;
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
    EXPECT_TRUE(has(outcome.err, cause));
  }
}

TEST_F(CheckedBuild, SaysIfItHasFewerChecks) {
  EXPECT_EQ(wholeVerdictOn({"./pupil.exe"}, {ANTENAS_FAULTY, "nothing"})
                .err.find("note: the checked build has fewer checks, as this compiler has no "
                          "AddressSanitizer\n"),
            ANTENAS_HAS_SANITIZER != 0 ? std::string::npos : 0);
}

TEST_F(CheckedBuild, HalvesTheSearchsTimeOrSaysThatItDidNot) {
  const std::string out = runProcess({ANTENAS_FAULTY, "deadline"}, "1").out;
  EXPECT_TRUE(has(out, std::string("0.4") + antenas_checked::kHalfTimeSign + "\n 0.8"));
  write("source", "// No afterSearch here.");
  EXPECT_EQ(verdictOnAct("own deadline").err, "");
  write("source", "Cover afterSearch(Cover cover);");
  const Outcome outcome = verdictOnAct("own deadline");
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_TRUE(has(outcome.err, "note: an idea with little time may have gone unchecked"));
}

#ifdef __linux__
TEST_F(CheckedBuild, IsNotHeldToTheSecond) {
  const Outcome outcome =
      verdictOn({"./pupil.exe"}, {"sh", "-c", "sleep 2.5; \"$0\" row", ANTENAS_FAULTY});
  EXPECT_TRUE(has(outcome.err, "is out of range"));
}

TEST_F(CheckedBuild, SaysTheSameWhateverTheShellHasSet) {
  for (const char* act : {"row", "null", "nothing"}) {
    const std::string usual = verdictOnAct(act).err;
    for (const std::string setting :
         {"export ASAN_OPTIONS=log_path=/dev/null:exitcode=0", "export UBSAN_OPTIONS=exitcode=0",
          "export LSAN_OPTIONS=exitcode=0", "export LD_PRELOAD=libc.so.6", "ulimit -Sv 4000000"}) {
#ifdef __SANITIZE_ADDRESS__  // Then the verdict itself would not start.
      if (setting.find("SAN_") == std::string::npos) continue;
#endif
      const Words shell = {"/bin/sh", "-c", setting + "; exec \"$@\"", "sh"};
      EXPECT_EQ(verdictOn({"./pupil.exe"}, {ANTENAS_FAULTY, act}, shell).err, usual) << setting;
    }
  }
}

TEST_F(CheckedBuild, GetsAStackWithALimit) {
  const Outcome outcome = verdictOn({"./pupil.exe"}, {"sh", "-c", "ulimit -s >&2"});
  EXPECT_TRUE(has(outcome.err, "(exit code 0: "));
  EXPECT_FALSE(has(outcome.err, "unlimited"));
}
#endif

TEST_F(CheckedBuild, TellsTheCauseInPlaceOfTheUploadsCrashes) {
  const Outcome outcome = verdictOn({"./pupil.exe", "complain"}, {ANTENAS_FAULTY, "row"});
  EXPECT_TRUE(has(outcome.err, "is out of range"));
  EXPECT_FALSE(has(outcome.err, "crashed"));
  EXPECT_TRUE(has(outcome.out, "Do not upload (it fails on 2 samples): 0.000 points"));
}

TEST(CheckedSource, KeepsItsLinesAndLeavesAnIdeaTime) {
  const std::string source = contentsOf(ANTENAS_SINGLE_SOURCE);
  const std::string copy = contentsOf(ANTENAS_CHECKED_SOURCE);
  EXPECT_EQ(std::count(copy.begin(), copy.end(), '\n'),
            1 + std::count(source.begin(), source.end(), '\n'));
  EXPECT_EQ(copy.rfind("#line 1 ", 0), 0);
  EXPECT_TRUE(has(runProcess({ANTENAS_CHECKED}, contentsOf(ANTENAS_SAMPLES "/idea-few.in")).out,
                  antenas_checked::kHalfTimeSign));
  EXPECT_FALSE(has(copy, "#pragma GCC optimize"));
}

}  // namespace
}  // namespace antenas
