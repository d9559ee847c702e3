// SIGINT and SIGTERM. Windows cannot send a signal to a process.
#ifndef _WIN32

#include <gtest/gtest.h>

#include <chrono>
#include <csignal>
#include <thread>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

class Signals : public Command {
 protected:
  // Too large to be proved, and counted from 0.
  void SetUp() override {
    Command::SetUp();
    std::string scattered = "200 200 3 1600\n";
    for (int index = 0; index < 1600; ++index)
      scattered += std::to_string(index / 8) + " " + std::to_string(index * index % 199) + "\n";
    write("zero", scattered);
  }

  // The note on the origin shows that the case was read; until then a signal just ends the process.
  static void awaitTheSolver(const Process& process) {
    ASSERT_TRUE(has(process.readErrorLine(), "count from 0"));
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
  }
};

TEST_F(Signals, MakeTheSolverPrintItsBestCover) {
  for (const int signal : {SIGINT, SIGTERM}) {
    Process solver(wordsOf("antenas --time-limit 1e6 zero"));
    awaitTheSolver(solver);
    solver.signal(signal);
    const Outcome outcome = solver.finish();
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_EQ(outcome.err, "antenas: interrupted: this is the best cover so far\n");
    EXPECT_TRUE(
        has(run("antenas check --max-steps 0 zero -", outcome.out).out, " antennas, lower bound "));
  }
}

TEST_F(Signals, StayIgnoredIfTheyWere) {
  Process solver(
      {"/bin/sh", "-c", "trap '' INT TERM; exec \"$0\" --time-limit 1 zero", ANTENAS_COMMAND});
  awaitTheSolver(solver);
  solver.signal(SIGINT);
  solver.signal(SIGTERM);
  const Outcome outcome = solver.finish();
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_EQ(outcome.err, "");
}

TEST_F(Signals, EndARunWhoseOutputIsBlocked) {
  write("dense", "500 500 1 0");
  for (const int signal : {SIGINT, SIGTERM}) {
    Process solver(wordsOf("antenas dense"));
    ASSERT_EQ(solver.readOutputLine(), "250000");
    solver.signal(signal);
    EXPECT_EQ(solver.readErrorLine(), "");  // It returns when the process has ended.
    EXPECT_EQ(solver.finish().exitCode, -1);
  }
}

}  // namespace
}  // namespace antenas

#endif
