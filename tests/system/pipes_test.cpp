// Pipes that stay open, pause, or do not block.
#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "city/forms.hpp"
#include "cli/fixture.hpp"

namespace antenas {
namespace {

// Writes the pieces with pauses between them, and leaves the pipe open.
Outcome runOnOpenPipe(const std::string& line, const std::vector<std::string>& pieces) {
  Process process(wordsOf(line));
  for (const std::string& piece : pieces) {
    if (&piece != pieces.data()) std::this_thread::sleep_for(std::chrono::milliseconds(300));
    process.write(piece);
  }
  return process.finish();
}

TEST_F(Command, GoesOnWhileItsInputStaysOpen) {
  const std::string answer = run("antenas case").out;
  for (const std::string& text :
       {std::string(kExample), utf16(kExample, false), "Caso 2\r" + replaced(kExample, "\n", "\r")})
    expectOutput(runOnOpenPipe("antenas", {text}), 0, answer);
  expectOutput(runOnOpenPipe("antenas draw -", {kExample}), 0, run("antenas draw case").out);
  EXPECT_EQ(runOnOpenPipe("antenas check case -", {answer}).exitCode, 0);
  EXPECT_EQ(runOnOpenPipe("antenas check case -", {"1 9 7 "}).exitCode, 1);
#ifdef __linux__
  expectOutput(runOnOpenPipe("antenas /dev/stdin", {kExample}), 0, answer);
#endif
}

TEST_F(Command, WaitsForASlowWriterEvenWithinTheLastNumber) {
  expectOutput(runOnOpenPipe("antenas", {"1 1", "2 19 1\n", "1 1", "2\n"}), 0,
               run("antenas", "1 12 19 1 1 12").out);
}

TEST_F(Command, RefusesExtraDataThatComesWithTheCase) {
  for (const std::string extra : {"\n4 4\n", "\n4"})
    expectRefusal(runOnOpenPipe("antenas", {kExample + extra}), 2, "line 6: the count A is 3");
}

TEST_F(Command, JudgesAnAnswerAlikeWhateverItsWritersPauses) {
  for (const std::string late : {"listo\n", "2\n9 7\n3 8\n", "\n"}) {
    const Outcome atOnce = run("antenas check case -", contentsOf("answer") + late);
    const Outcome paused = runOnOpenPipe("antenas check case -", {contentsOf("answer"), late});
    expectOutput(paused, late == "\n" ? 0 : 2, atOnce.out);
    EXPECT_EQ(paused.err, atOnce.err);
  }
}

TEST_F(Command, DoesNotWaitForTheEndOfALineAfterATitle) {
  for (const std::string title : {"Caso 1\n", "Hola\n"}) {
    EXPECT_EQ(runOnOpenPipe("antenas check case -", {title + "1 9 7 "}).exitCode, 1);
    EXPECT_EQ(runOnOpenPipe("antenas check case -", {title + "0,"}).exitCode, 1);
    expectRefusal(runOnOpenPipe("antenas", {title + "0 1 1 0 "}), 2, "M is 0");
  }
}

// The writer is slow to start and between the pieces, and so is the reader.
Outcome runNonBlocking(const std::string& line, const std::vector<std::string>& pieces) {
  Process process(wordsOf(line), Pipes::kDoNotWait);
  for (const std::string& piece : pieces) {
    std::this_thread::sleep_for(std::chrono::milliseconds(700));
    process.write(piece);
  }
  process.closeInput();
  std::this_thread::sleep_for(std::chrono::milliseconds(700));
  return process.finish();
}

TEST_F(Command, WaitsForASlowWriterOnANonBlockingPipe) {
  EXPECT_TRUE(has(runNonBlocking("antenas check case -", {"2 9 7", " 3 8\n"}).out, "accepted"));
  expectOutput(runNonBlocking("antenas", {kExample}), 0, run("antenas case").out);
  expectRefusal(runNonBlocking("antenas", {"10 10 7"}), 2, "the input ends before A");
}

TEST_F(Command, WaitsForASlowReaderOnANonBlockingPipe) {
  const Outcome whole = run("antenas", "300 300 1 0");
  ASSERT_GT(whole.out.size(), 1 << 17);
  const Outcome slowly = runNonBlocking("antenas", {"300 300 1 0"});
  EXPECT_EQ(slowly.exitCode, 0);
  EXPECT_TRUE(slowly.out == whole.out);
}

}  // namespace
}  // namespace antenas
