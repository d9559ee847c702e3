// The verdict on a run, as the sample tests and the scoreboard each give it.
#include "rules/run.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <regex>
#include <string>
#include <vector>

#include "benchmark/fixture.hpp"
#include "city/forms.hpp"

namespace antenas {
namespace {

class LocalJudge : public Benchmark {
 protected:
  using Words = std::vector<std::string>;

  void SetUp() override {
    Benchmark::SetUp();
    write("cases/two/row.out", "1\n1 2\n");
    std::filesystem::copy_file(std::filesystem::u8path(ANTENAS_GLUTTON), "glutton.exe");
    std::filesystem::copy_file(std::filesystem::u8path(ANTENAS_LARGE_TABLE), "table.exe");
  }

  static Outcome sampleTest(Words command) {
    command.insert(command.begin(), {ANTENAS_RUN_SAMPLE, "cases/two/row"});
    return runProcess(command);
  }

  static Outcome scoreboard(const Words& command) {
    std::string line;
    for (const std::string& word : command) line += "'" + word + "' ";
    return benchmark({"--cases", line, "cases/two"});
  }

  static void expectPass(const Words& command) {
    for (const Outcome& outcome : {sampleTest(command), scoreboard(command)})
      EXPECT_EQ(outcome.exitCode, 0) << command.back() << ": " << outcome.err;
  }

  static void expectFault(const Words& command, const std::string& fault) {
    expectRefusal(sampleTest(command), 1, fault);
    const Outcome outcome = scoreboard(command);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.err, fault));
  }

  static constexpr const char* kOverTheCap = "too large: it asks for over 80 MB of memory";
};

TEST_F(LocalJudge, TakesOnlyNumbersAndWhiteSpace) {
  expectPass({"./pupil.exe", "say", " \t"});
  expectFault({"./pupil.exe", "say", "debug 7"}, "wrong: line 1: 'debug' is stray text");
  expectFault({"./pupil.exe", "say", ";"}, "wrong: line 1: ';' is stray text");
  expectFault({"./pupil.exe", "say", "0"}, "wrong: line 2: the count R is 0, but more pairs");
  expectFault({"./pupil.exe", "mute"}, "wrong: it printed nothing");
}

TEST_F(LocalJudge, FailsARunThatPrintsWhatOnlyASavedFileMayHave) {
  const std::string plain = "1 1 2";
  write("printed", plain);
  expectPass({"./pupil.exe", "print", "printed"});
  for (const auto& [text, byte] : {std::pair("\xEF\xBB\xBF" + plain, "EF"),
                                   {utf16(plain, false), "FF"},
                                   {utf16(plain, true).substr(2), "00"},
                                   {plain + "\n\x1A", "1A"}}) {
    write("printed", text);
    expectFault({"./pupil.exe", "print", "printed"},
                std::string("wrong: it printed the byte \\x") + byte);
    EXPECT_EQ(run("antenas check cases/two/row.in printed").exitCode, 0);
  }
}

TEST(LateRun, IsRepeatedOnlyIfItHadProcessorTimeToSpare) {
  const auto isRepeated = [](double seconds, double processorSeconds) {
    Usage usage;
    usage.seconds = seconds;
    usage.processorSeconds = processorSeconds;
    return deservesAnotherRun(usage, 1);
  };
  EXPECT_TRUE(isRepeated(1.001, 0));
  EXPECT_TRUE(isRepeated(2, 1));
  EXPECT_FALSE(isRepeated(2, 1.001));
  EXPECT_FALSE(isRepeated(1, 0));
}

// It works for 0.2 s by its own count, and then sleeps until it is late.
TEST_F(LocalJudge, MeasuresProcessorTime) {
  if (std::getenv("WINECONFIGDIR") != nullptr) GTEST_SKIP() << "Wine gives 0 for every job";
  const std::string err = benchmark({"./glutton.exe work 200", "cases/two"}).err;
  std::smatch milliseconds;
  ASSERT_TRUE(std::regex_search(err, milliseconds, std::regex(R"(with (\d+) ms of processor)")))
      << err;
  EXPECT_GE(std::stoi(milliseconds[1]), 200);
  EXPECT_LT(std::stoi(milliseconds[1]), 400);  // Without its earlier runs.
}

TEST_F(LocalJudge, FailsASampleOnMuchOutputWhereTheScoreboardWarnsOnce) {
  expectPass({"./pupil.exe", "chatter", "10240"});
  expectRefusal(sampleTest({"./pupil.exe", "chatter", "10241"}), 1, "10241 bytes on stderr");
  expectRefusal(sampleTest({"./pupil.exe", "progress", "10241"}), 1, "10241 bytes on stderr");
  expectRefusal(sampleTest({"./pupil.exe", "pad", "10235"}), 1, "10241 bytes on stdout");
  const Outcome outcome = benchmark({"./pupil.exe chatter 10241", "cases", "2"});
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_TRUE(has(outcome.err, "warning: 10241 bytes on stderr"));
  EXPECT_EQ(outcome.err.find("warning"), outcome.err.rfind("warning"));
}

TEST_F(LocalJudge, HoldsASampleToItsAnswerAndToTheOriginOfTheSource) {
  expectRefusal(sampleTest({"./pupil.exe", "spare", "1"}), 1, "a cover of 2 antennas, and the");
  const auto exitCodeWith = [](const std::string& source) {
    write("mine.cpp", source);
    return runProcess({ANTENAS_RUN_SAMPLE, "--source", "mine.cpp", "cases/two/row", ANTENAS_COMMAND,
                       "--origin=0"})
        .exitCode;
  };
  EXPECT_EQ(exitCodeWith("constexpr int kUsualOrigin = 0;  // Not 1.\r\n"), 0);
  EXPECT_EQ(exitCodeWith("/* int kUsualOrigin = 0; */ bool is = kUsualOrigin == 0;"), 1);
  EXPECT_EQ(exitCodeWith("// constexpr int kUsualOrigin = 0;\nconstexpr int kUsualOrigin = 1;"), 1);
}

TEST_F(LocalJudge, SaysThatItWasMemory) {
  expectPass({"./glutton.exe", "hold", "40"});
  expectFault({"./table.exe"}, kOverTheCap);
  EXPECT_TRUE(has(scoreboard({"./table", "--fast"}).err, kOverTheCap));
  expectFault({"./glutton.exe", "keep", "66"}, " MB of memory, with its stack");
}

TEST_F(LocalJudge, GivesAStackAsLargeAsTheMemory) {
  expectPass({"./glutton.exe", "recurse", "40"});
}

TEST_F(LocalJudge, NamesAnExceptionThatNothingCaught) {
  expectFault({"./glutton.exe", "throw", "it"}, "std::out_of_range");
}

TEST(LastWords, NameTheExceptionAndNotItsCalls) {
  for (const char* text :
       {"debug\nOops: why\n\tat Main.f(Main.java:3)\n\tat Main.main(Main.java:5)\n",
        "Outer\r\n\tat A.g(A.java:5)\r\nOops: why\r\n\tat A.f(A.java:3)\r\n\t... 1 more\r\n",
        "Oops: why\n    at f (mine.js:1:7) {\n  code: 1\n}\n\nNode.js v20.20.2\n",
        "Oops: why\n\tfrom mine.rb:2:in `<main>'\n",
        "Traceback:\n  File \"mine.py\", line 1\n    from x import y\n    at = 1\nOops: why\n",
        "debug\n  Oops: why\n"})
    EXPECT_EQ(lastWordsIn(text), "Oops: why") << text;
}

TEST_F(LocalJudge, TellsACrashByChanceFromALackOfMemoryUnlessItComesInTurns) {
  for (const std::string pattern : {"xxxxx", "x....", "x.xxx", "x.x..", "x.x.x"}) {
    std::filesystem::remove("starts");
    expectRefusal(sampleTest({"./glutton.exe", "crash", pattern, fullPathOf("starts")}), 1,
                  pattern == "x.x.x" ? kOverTheCap : "crashed: ");
  }
}

TEST_F(LocalJudge, CutsAnExcerptBetweenLetters) {
  std::string letters;
  while (letters.size() < 400) letters += "\u65E5";
  for (const std::string start : {"", "a", "ab"}) {
    const std::string excerpt = lastWordsIn(start + letters);
    EXPECT_EQ(excerpt.substr(excerpt.size() - 6), "\u65E5...");
  }
}

#ifdef _WIN32
TEST_F(LocalJudge, SeesMemoryBehindAScript) {
  write("script.bat", "@\"%~dp0glutton.exe\" keep 100\r\n");
  expectFault({"script.bat"}, " MB of memory, with its stack");
}

TEST_F(LocalJudge, NamesTheSystemsErrors) {
  expectFault({"./glutton.exe", "exit", "-1073741515"}, "crashed: a DLL is missing");
  expectFault({"./glutton.exe", "exit", "-1073741819"}, "crashed: access violation");
  expectFault({"./glutton.exe", "exit", "-1"}, "crashed: exit code -1");
}
#endif

#ifdef __linux__
TEST_F(LocalJudge, CountsMemoryThatANativeProgramNeverTouches) {
  expectPass({"./glutton.exe", "new", "60"});
  expectFault({"./glutton.exe", "new", "80"}, kOverTheCap);
  expectFault({"./glutton.exe", "malloc", "1000"}, kOverTheCap);
}

// Wine forgets what a process held as soon as it ends.
TEST_F(LocalJudge, CountsMemoryThatIsHeldOnlyForAMoment) {
  expectFault({"./glutton.exe", "hold", "66"}, " MB of memory, with its stack");
  expectFault({"./glutton.exe", "recurse", "200"}, " MB of memory, with its stack");
}

TEST_F(LocalJudge, CountsOnlyWhatAnInterpreterOrASanitizedProgramHolds) {
  write("script", "#!/bin/sh\n\"${0%/*}\"/table.exe\n");
  std::filesystem::permissions("script", std::filesystem::perms::owner_all);
  std::filesystem::create_directory("bin");
  std::filesystem::copy_file("table.exe", "bin/java");
  std::filesystem::copy_file("table.exe", "sanitized");
  std::ofstream("sanitized", std::ios::app) << "__asan_init";
  for (const Words& command : std::vector<Words>{{"./script"},
                                                 {"env", "./table.exe"},
                                                 {"bin/java", "Main"},
                                                 {"./table.exe", "script"},
                                                 {"./sanitized"}})
    expectPass(command);
  expectFault({"bin/java"}, kOverTheCap);
  // A sample test has no time limit, so nothing else ends this.
  expectFault({"sh", "-c", "\"$0\" keep 100; true", "glutton.exe"},
              " MB of memory, with its stack");
}

TEST_F(LocalJudge, GivesTheStackWhateverTheShellsSoftLimit) {
  const std::string line = R"(ulimit -Ss 1024; "$0" cases/two/row ./glutton.exe recurse 12)";
  EXPECT_EQ(runProcess({"/bin/sh", "-c", line, ANTENAS_RUN_SAMPLE}).exitCode, 0);
}

TEST_F(LocalJudge, LimitsTheStackOfASanitizedProgramButLetsAScriptRaiseIt) {
  if (runProcess({"/bin/sh", "-c", "ulimit -Hs"}).out != "unlimited\n")
    GTEST_SKIP() << "The shell has a limit of its own";
  std::filesystem::copy_file("/bin/sh", "native");
  std::filesystem::copy_file("/bin/sh", "sanitized");
  std::ofstream("sanitized", std::ios::app) << "__asan_init";
  const std::string tell = "echo $(ulimit -Ss) $(ulimit -Hs) >&2; false";
  expectFault({"./native", "-c", tell}, ": unlimited unlimited\n");
  expectFault({"./sanitized", "-c", tell}, ": 1048576 unlimited\n");
}

TEST_F(LocalJudge, LetsANativeProgramWriteNoFile) {
  for (const std::string file : {"log.txt", "../log.txt"}) {
    expectFault({"./glutton.exe", "fopen", file}, "crashed: exit code 1");
    expectPass({"./glutton.exe", "ofstream", file});
    expectPass({"env", "./glutton.exe", "fopen", file});
    EXPECT_FALSE(std::filesystem::exists(file));
  }
}

TEST_F(LocalJudge, KeepsTheSanitizersMemoryDown) {
  expectFault({"sh", "-c", "echo $ASAN_OPTIONS >&2; false"}, "quarantine_size_mb=4");
}

TEST_F(LocalJudge, NamesASignal) {
  expectFault({"sh", "-c", "kill -FPE $$"}, "as after a division by zero");
  expectFault({"./glutton.exe", "throw", "it"}, "crashed: Aborted: ");
}
#endif

}  // namespace
}  // namespace antenas
