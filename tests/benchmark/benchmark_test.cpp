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
#include "city/forms.hpp"
#include "city/write.hpp"

namespace antenas {
namespace {

TEST_F(Benchmark, GivesTheCommandItsLimitsAndSeeds) {
  const Outcome outcome = benchmark({ANTENAS_COMMAND, "cases", "2", "0.5"});
  EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
  EXPECT_TRUE(
      has(outcome.out, "|   1 one            |     0.5 |     1.0 |           0.0 |    1.0 |"));
}

TEST_F(Benchmark, ChoosesItsTablesByTheArgumentsAlone) {
  EXPECT_EQ(standingOf(ANTENAS_COMMAND, benchmark({ANTENAS_COMMAND, "cases/two", "2"})),
            "1 two: 2 runs, 0 failed, 2 at best, 0 over, 100.000\n");
  EXPECT_TRUE(has(benchmark({"./pupil.exe say 'antenas 4'", "cases/two"}).err, "is stray text"));
  for (const Outcome& outcome :
       {benchmark({"pupil", "cases", "1", "0.5"}), benchmark({"pupil", "--large"}),
        benchmark({ANTENAS_COMMAND, "pupil", "cases", "1", "0.5"})}) {
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_TRUE(has(outcome.err, "a LIMIT or --large is for the antenas command alone"));
  }
  expectRefusal(benchmark({ANTENAS_COMMAND, "--uniform"}), 1, "unknown option");
}

TEST_F(Benchmark, LetsNoProgramReachAFileOfTheCoach) {
  write("1.out", "the coach's");
  // With a file for an argument, it counts as an interpreter, and may write.
  for (const std::string program : {"./pupil.exe write 1", "./pupil.exe write 1 case"}) {
    EXPECT_EQ(benchmark({program, "cases"}).exitCode, 0);
    EXPECT_EQ(contentsOf("1.out"), "the coach's");
  }
}

TEST_F(Benchmark, GivesAProgramTheFullPathsOfItsArguments) {
  write("eva.py", "");
  EXPECT_TRUE(has(benchmark({"./pupil.exe complain eva.py cases", "cases"}).err,
                  "<" + fullPathOf("eva.py") + "><cases>"));
}

TEST_F(Benchmark, SaysThatAFolderIsNoProgram) {
  for (const char* name : {"ana", "luis", "2"}) std::filesystem::create_directory(name);
  for (const std::string line :
       {"ana luis cases", "ana cases", "pupil ana cases", "pupil ana cases 2", "ana --large"})
    expectRefusal(run("antenas_benchmark " + line), 1, "ana is a folder, and a program is wanted");
  copyStandIn("luis.exe");
  EXPECT_TRUE(
      has(standingOf("luis", run("antenas_benchmark pupil luis cases 2")), "2 runs, 0 failed"));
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

TEST_F(Benchmark, SaysWhatToDoWithASource) {
  for (const std::string name : {"ana.cpp", "LUIS.CPP", "eva.c", "Main.java", "eva.py"}) {
    write(name, "int main() {}");
    std::filesystem::permissions(name, std::filesystem::perms::owner_all);  // As on a USB stick.
    expectRefusal(
        benchmark({"pupil", name, "cases"}), 1,
        name + (name == "eva.py" ? " needs its interpreter" : " is a source: compile it"));
  }
}

TEST_F(Benchmark, KeepsANameInItsCell) {
  const std::string name = "./pupil.exe spare 0 a|b\nc\\|d <b>*e*[f](g) h_i < .\\j";
  const std::string cell = R"(./pupil.exe spare 0 a\|b?c\\\|d \<b>\*e\*[f\](g) h_i < .\j |)";
  const std::string tables = benchmark({"--cases", name, "cases"}).out;
  EXPECT_TRUE(has(tables, "| " + cell + " 100.000 |\n"));
  EXPECT_TRUE(has(tables, "| Best | " + cell + "\n"));
#ifndef _WIN32
  std::filesystem::create_directories("odd/a|b");
  write("odd/a|b/c\rd.in", "1 3 3 0");
  EXPECT_TRUE(has(benchmark({"--cases", "pupil", "odd"}).out, "| a\\|b/c?d |"));
  EXPECT_TRUE(has(benchmark({"pupil", "odd"}).out, "|   1 a\\|b "));
  EXPECT_TRUE(has(benchmark({ANTENAS_COMMAND, "odd", "1", "0"}).out, "|   1 a\\|b "));
#endif
}

TEST_F(Benchmark, GivesEachProgramAnUnscoredStartAndThenThePlainForm) {
  for (const std::string& form : formsOf(kExample)) {
    write("cases/one/example.in", form);
    write("inputs", "");
    EXPECT_EQ(benchmark({"./pupil.exe record inputs", "cases/one"}).exitCode, 0);
    EXPECT_EQ(contentsOf("inputs"), std::string(kExample) + kExample)
        << testing::PrintToString(form);
  }
  write("inputs", "");
  const Outcome outcome =
      benchmark({"./pupil.exe record inputs", "./pupil.exe record inputs", "cases/two"});
  EXPECT_EQ(contentsOf("inputs"), std::string(kExample) + kExample + "1 3 3 0\n1 3 3 0\n");
  EXPECT_TRUE(has(standingOf("./pupil.exe record inputs", outcome), "1 runs"));
}

TEST_F(Benchmark, HoldsAnOriginForAllCasesAndTheirImages) {
  std::filesystem::create_directory("zero");
  write("zero/shown.in", "2 5 3 1\n0 1\n");
  write("zero/unshown.in", "3 7 3 1\n1 1\n");
  const std::string fromZero = std::string("\"") + ANTENAS_COMMAND + "\" --origin 0";
  const Outcome guessed = benchmark({fromZero, "zero"});
  EXPECT_EQ(guessed.exitCode, 1);
  EXPECT_TRUE(
      has(guessed.err, "note: 1 case read from 0, for a coordinate 0; if all count from 0"));
  for (const Outcome& told : {benchmark({"--origin", "0", fromZero, "zero", "8"}),
                              benchmark({fromZero, "zero", "8", "--origin=0"}),
                              benchmark({"--origin", "0", ANTENAS_COMMAND, "zero", "1", "1"})}) {
    EXPECT_EQ(told.exitCode, 0) << told.err;
    EXPECT_FALSE(has(told.err, "read from 0"));
  }
  expectRefusal(run("antenas_benchmark --origin 1 pupil zero"), 1, "(0, 1) is outside the city");
  expectRefusal(run("antenas_benchmark --origin pupil zero"), 1, "takes 0 or 1, not 'pupil'");
  expectRefusal(run("antenas_benchmark pupil zero --origin"), 1, "--origin takes 0 or 1");
}

TEST_F(Benchmark, CountsTheCasesBeyondTheStatementAndThoseWithoutACap) {
  EXPECT_FALSE(has(benchmark({"pupil", "cases/one"}).err, "note"));
  write("cases/two/within.in", formatCase({100, 100, 9, std::vector<Cell>(500)}));
  write("cases/two/m.in", "101 1 1 0");
  write("cases/two/n.in", "1 101 1 0");
  write("cases/two/l.in", "21 21 21 0");
  write("cases/two/a.in", formatCase({1, 1, 0, std::vector<Cell>(501)}));
  const std::string notes = benchmark({"pupil", "cases"}).err;
  EXPECT_TRUE(has(notes, "note: 4 cases beyond the statement's limits"));
  EXPECT_TRUE(has(notes, "note: 2 cases with the cap M*N/L^2 waived"));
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

// For a shell script that keeps its files beside itself.
[[maybe_unused]] const std::string kGoHome = "cd \"${0%/*}\"; ";

bool staysAlive() {
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
  const std::string signs = contentsOf("alive");
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
  return contentsOf("alive") != signs;
}

TEST_F(Benchmark, StopsALateProgramBehindAScript) {
#ifdef _WIN32
  const std::string script = "late.bat";
  write(script, "@cd /d \"%~dp0\"\r\n@if exist met pupil.exe hang alive\r\n@echo done>met\r\n");
#else
  const std::string script = "sh late.sh";
  write("late.sh", kGoHome + "[ -e met ] && timeout 100 ./pupil.exe hang alive; echo done >met");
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

TEST_F(Benchmark, EndsAChildThatHasLeftItsProcessGroup) {
  write("leaves.sh",
        kGoHome + "setsid ./pupil.exe hang alive & until [ -s alive ]; do sleep 0.01; done");
  benchmark({"sh leaves.sh", "cases/two"});
  EXPECT_NE(contentsOf("alive"), "");
  EXPECT_FALSE(staysAlive());
}

// This test holds one run's files open, as a process beyond the scoreboard's reach might.
TEST_F(Benchmark, SharesNoFileBetweenRuns) {
  write("first.sh", kGoHome + "echo $$ >pid; until [ -e held ]; do sleep 0.01; done");
  write("second.sh", kGoHome +
                         "for n in 0 1 2; do [ /proc/$$/fd/$n -ef $(cat held)$n ] && exit 9; done\n"
                         "echo 1 1 2");
  Process process({ANTENAS_BENCHMARK, "sh first.sh", "sh second.sh", "cases/two"});
  while (contentsOf("pid").empty()) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  constexpr int kFirstHeld = 100;
  for (int stream = 0; stream < 3; ++stream) {
    const std::string file =
        "/proc/" + std::to_string(std::stoi(contentsOf("pid"))) + "/fd/" + std::to_string(stream);
    ASSERT_EQ(dup2(open(file.c_str(), O_RDONLY), kFirstHeld + stream), kFirstHeld + stream);
  }
  write("held", "/proc/" + std::to_string(getpid()) + "/fd/10");
  EXPECT_TRUE(has(standingOf("sh second.sh", process.finish()), "1 runs, 0 failed"));
}

// The real limits come to two minutes.
TEST_F(Benchmark, GivesTheCommandLargeCities) {
  write("antenas.sh", std::string("#!/bin/sh\nexec '") + ANTENAS_COMMAND +
                          "' \"$@\" --time-limit 1000 --max-steps 1");
  std::filesystem::permissions("antenas.sh", std::filesystem::perms::owner_all);
  const Outcome outcome = benchmark({"antenas.sh", "--large"});
  EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
  ASSERT_EQ(rowsWith("uniform", outcome.out).size(), 7);
  const std::vector<std::string> row = rowsWith("diamond", outcome.out).at(0);
  EXPECT_EQ(std::vector(row.begin(), row.begin() + 5),
            (std::vector<std::string>{"diamond", "300", "19", "600", "1402"}));
  EXPECT_EQ(row.at(7), "100.0");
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
  write("moody.sh",
        kGoHome +
            "read rows rest; [ $rows = 10 ] && [ -e met ] && sleep 1000; touch met; echo 1 1 2");
  const Outcome outcome =
      benchmark({"sh moody.sh", "echo 0", "echo none", "false", "sh -c 'kill -SEGV $$'", "cases"});
  EXPECT_EQ(outcome.exitCode, 1);
  for (const std::string line :
       {"sh moody.sh on one/example: late: stopped", "echo 0 on two/row: wrong: 3 holes remain",
        "echo none on two/row: wrong: line 1: 'none' is not a whole number",
        "false on two/row: crashed: exit code 1\n", "$$' on two/row: crashed: Segmentation fault"})
    EXPECT_TRUE(has(outcome.err, line));
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    1 |      0 |       1 |             0 |"));
}

TEST_F(Benchmark, RunsALateProgramAgainIfItWasIdle) {
  write("mine.sh", kGoHome + "printf . >>starts; [ $(cat starts) = .. ] && sleep 1000; echo 1 1 2");
  EXPECT_EQ(benchmark({"sh mine.sh", "cases/two"}).exitCode, 0);
  EXPECT_EQ(contentsOf("starts"), "...");
}

TEST_F(Benchmark, GivesEachRunAnEmptyFolderAndLeavesNone) {
  std::filesystem::create_directory("temporary");
  write("mine.sh", "[ -z \"$(ls -A)\" ] && touch left && echo 1 1 2");
  EXPECT_EQ(
      runProcess({"env", "TMPDIR=temporary", ANTENAS_BENCHMARK, "sh mine.sh", "cases/two", "2"})
          .exitCode,
      0);
  EXPECT_TRUE(std::filesystem::is_empty("temporary"));
}

TEST_F(Benchmark, KeepsWrappersAndJavaWorkingAsTyped) {
  EXPECT_EQ(benchmark({"timeout 100 ./pupil.exe", "cases"}).exitCode, 0);
  EXPECT_TRUE(has(benchmark({"sh -c 'echo \"$CLASSPATH\" >&2; false'", "cases"}).err,
                  ":" + std::filesystem::current_path().string() + "\n"));
  EXPECT_TRUE(has(runProcess({"env", "CLASSPATH=cases", ANTENAS_BENCHMARK,
                              "sh -c 'echo \"$CLASSPATH\" >&2; false'", "cases"})
                      .err,
                  ": " + fullPathOf("cases") + ":"));
}

TEST_F(Benchmark, LeavesNoProgramRunningHoweverItIsEnded) {
  std::filesystem::create_directory("temporary");
  // The signal, and whether the program is a child of the script or takes its place.
  for (const auto& [signal, start] :
       {std::pair(SIGINT, ""), std::pair(SIGTERM, ""), std::pair(SIGKILL, "exec")}) {
    write("alive", "");
    write("mine.sh", kGoHome + "echo $PPID >helper; " + start + " ./pupil.exe hang alive; true");
    // These runs have no time limit.
    Process process(
        {"env", "TMPDIR=temporary", ANTENAS_BENCHMARK, "sh mine.sh", "cases", "1", "1"});
    while (contentsOf("alive").empty()) std::this_thread::sleep_for(std::chrono::milliseconds(10));
    if (signal != SIGINT) kill(std::stoi(contentsOf("helper")), signal);
    process.signal(signal);
    EXPECT_NE(process.finish().exitCode, 0);
    EXPECT_FALSE(staysAlive()) << signal;
    EXPECT_TRUE(signal == SIGKILL || std::filesystem::is_empty("temporary"));
  }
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
  EXPECT_TRUE(has(shown, "  \rnote: 1 case with the cap"));
  EXPECT_FALSE(has(outcome.out, "of 4"));
  EXPECT_FALSE(has(benchmark({"pupil", "pupil", "cases"}).err, "of 4"));
}
#endif

}  // namespace
}  // namespace antenas
