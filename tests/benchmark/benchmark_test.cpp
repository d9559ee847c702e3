// The benchmark's forms, and how it runs programs.
#include <gtest/gtest.h>

#ifdef __linux__
#include <fcntl.h>
#include <unistd.h>
#endif

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "benchmark/fixture.hpp"

namespace antenas {
namespace {

TEST_F(Benchmark, GivesTheCommandItsLimitsAndSeeds) {
  const Outcome outcome = benchmark({ANTENAS_COMMAND, "cases", "2", "0.5"});
  EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
  EXPECT_TRUE(
      has(outcome.out, "|   1 one            |     0.5 |     1.0 |           0.0 |    1.0 |"));
}

TEST_F(Benchmark, RefusesWhatItCannotRun) {
  expectRefusal(run("antenas_benchmark missing cases"), 1, "cannot start missing");
  expectRefusal(run("antenas_benchmark pupil missing cases"), 1, "cannot start missing");
  expectRefusal(run("antenas_benchmark missing nowhere"), 1, "no argument is a folder");
  std::filesystem::create_directory("empty");
  expectRefusal(run("antenas_benchmark pupil empty"), 1, "no reference.tsv and no .in file");
  for (const std::string runs : {"0", "2x", "99999999999"})
    expectRefusal(benchmark({"pupil", "cases", runs}), 1, "1 or more");
  expectRefusal(run("antenas_benchmark --list pupil cases"), 1, "unknown option '--list'");
  expectRefusal(benchmark({"pupil \"spare", "cases"}), 1, "a quote is not closed");
  expectRefusal(benchmark({" ", "cases"}), 1, "a PROGRAM is empty");
  EXPECT_TRUE(has(benchmark({"--help"}).out, "--cases"));
}

TEST_F(Benchmark, TakesNamesInAnyAlphabet) {
  for (const std::string name : {"soluci\xC3\xB3n", "\xC5\x81ukasz \xE6\x97\xA5"}) {
    copyStandIn(name + ".exe");
    const std::filesystem::path folder = std::filesystem::u8path(name + "s");
    std::filesystem::create_directory(folder);
    write((folder / std::filesystem::u8path(name + ".in")).u8string(), "1 3 3 0\n");
    write(name + "s/reference.tsv", name + "\t1\t1\n");
    const Outcome outcome = benchmark({name + ".exe", name, name + "s"});
    EXPECT_EQ(standingOf(name, outcome),
              "1 " + name + "s: 1 runs, 0 failed, 1 at best, 0 over, 100.000\n")
        << outcome.err;
  }
}

TEST_F(Benchmark, TakesAFolderAsTheTabKeyCompletesIt) {
  std::vector<std::string> names = {"cases/two/", "./cases/two//", "cases/two/.", "cases/two\""};
#ifdef _WIN32
  names.emplace_back(R"(.\cases\two\)");
#endif
  for (const std::string& name : names) {
    EXPECT_EQ(
        benchmark({"./pupil.exe complain", name}).err.rfind("./pupil.exe complain on two/row", 0),
        0)
        << name;
  }
  EXPECT_TRUE(has(standingOf("pupil", benchmark({"pupil", "cases/two\" 3"})), "1 two: 3 runs"));
}

TEST_F(Benchmark, SplitsACommandLineAtEitherQuoteAndShowsTheLastWordsOfACrash) {
  std::filesystem::create_directory("my dir");
  copyStandIn("my dir/mine.exe");
  const Outcome outcome =
      benchmark({R"("my dir/mine.exe" complain "a b" 'c "d"' O'Brien --e="f g" "C:\my dir\" '')",
                 "cases/two"});
  EXPECT_TRUE(
      has(outcome.err,
          R"(on two/row: crashed: exit code 3: <a b><c "d"><O'Brien><--e=f g><C:\my dir\><>)"
          "\n"));
}

bool staysAlive() {
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
  const std::string signs = contentsOf("alive");
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
  return contentsOf("alive") != signs;
}

TEST_F(Benchmark, StopsALateProgramBehindAScript) {
#ifdef _WIN32
  const std::string script = "late.bat";
  write(script, "@pupil.exe hang\r\n@echo done\r\n");
#else
  const std::string script = "sh late.sh";
  write("late.sh", "./pupil.exe hang; echo done");
#endif
  EXPECT_TRUE(has(benchmark({script, "pupil", "cases/two"}).err, "late: stopped after 2 s"));
  EXPECT_NE(contentsOf("alive"), "");
  EXPECT_FALSE(staysAlive());
}

// Neither the output of another, nor the cases, nor the committee's work.
TEST_F(Benchmark, ChargesAProgramOnlyItsOwnMemory) {
  write("cases/two/padded.in", "1 3 3 0\n" + std::string(40 << 20, ' '));
  write("cases/two/padded2.in", "1 3 3 0\n" + std::string(40 << 20, ' '));
  const Outcome outcome = benchmark({"./pupil.exe flood", ANTENAS_JUDGE, "cases"});
  EXPECT_TRUE(has(outcome.err, "flood on one/example: wrong: it printed over 64 MB"));
  EXPECT_EQ(standingOf(ANTENAS_JUDGE, outcome),
            "1 one: 1 runs, 0 failed, 1 at best, 0 over, 100.000\n"
            "3 two: 3 runs, 0 failed, 3 at best, 0 over, 100.000\n");
}

#ifdef __linux__
TEST_F(Benchmark, FailsAProgramThatHoldsTooMuch) {
  EXPECT_TRUE(has(benchmark({"./pupil.exe hoard", "cases/two"}).err, "two/row: too large: "));
}

TEST_F(Benchmark, NeedsNoStandardInput) {
  EXPECT_EQ(runProcess({"/bin/sh", "-c", R"("$0" pupil cases <&-)", ANTENAS_BENCHMARK}).exitCode,
            0);
}

TEST_F(Benchmark, ComparesProgramsOnOneSetAndItsMirrorImages) {
  const Outcome outcome = benchmark({ANTENAS_JUDGE, "echo 2 1 1 1 3", "cases/two", "5"});
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    5 |      0 |       5 |             0 |"));
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    5 |      1 |       0 |             4 |"));
  EXPECT_FALSE(has(outcome.out, " one "));
  EXPECT_TRUE(
      has(outcome.err, "echo 2 1 1 1 3 on two/row, run 5: wrong: antenna (1, 3) is outside"));
}

TEST_F(Benchmark, NamesWrongLateAndCrashedRunsAndGoesOn) {
  write("moody.sh", "read rows rest; [ $rows = 10 ] && sleep 1000; echo 1 1 2");
  const Outcome outcome =
      benchmark({"sh moody.sh", "echo 0", "echo none", "false", "sh -c 'kill -SEGV $$'", "cases"});
  EXPECT_EQ(outcome.exitCode, 1);
  for (const std::string line :
       {"sh moody.sh on one/example: late: stopped", "echo 0 on two/row: wrong: 3 holes remain",
        "echo none on two/row: wrong: the input has no line of numbers",
        "false on two/row: crashed: exit code 1\n", "$$' on two/row: crashed: Segmentation fault"})
    EXPECT_TRUE(has(outcome.err, line));
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    1 |      0 |       1 |             0 |"));
}

TEST_F(Benchmark, LeavesNoProgramRunningWhenItIsInterrupted) {
  write("antenas.sh", "#!/bin/sh\n[ $1 = --version ] && echo 'antenas 1' || ./pupil.exe hang");
  std::filesystem::permissions("antenas.sh", std::filesystem::perms::owner_all);
  Process process({ANTENAS_BENCHMARK, "antenas.sh", "cases"});  // These runs have no time limit.
  while (contentsOf("alive").empty()) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  process.signal(SIGINT);
  EXPECT_EQ(process.finish().exitCode, -1);
  EXPECT_FALSE(staysAlive());
}

TEST_F(Benchmark, ShowsItsProgressOnlyOnATerminal) {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  const Outcome outcome = runProcess(
      {"/bin/sh", "-c", R"("$0" pupil pupil cases 2>"$1")", ANTENAS_BENCHMARK, ptsname(terminal)});
  std::string shown;
  for (char byte = 0; read(terminal, &byte, 1) == 1;) shown += byte;
  close(terminal);
  EXPECT_TRUE(has(shown, "\r0 of 4 runs\r1 of 4 runs, about "));
  EXPECT_TRUE(has(shown, "  \rpupil against pupil is too close to call"));
  EXPECT_FALSE(has(outcome.out, "of 4"));
  EXPECT_FALSE(has(benchmark({"pupil", "pupil", "cases"}).err, "of 4"));
}
#endif

}  // namespace
}  // namespace antenas
