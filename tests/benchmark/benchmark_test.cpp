// The benchmark's verdicts. Its times are never tested.
#include <gtest/gtest.h>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

class Benchmark : public Command {
 protected:
  void SetUp() override {
    Command::SetUp();
    std::filesystem::create_directories("cases/one");
    std::filesystem::create_directories("cases/two");
    write("cases/one/example.in", contentsOf("case"));
    write("cases/two/row.in", "1 3 3 0\n");
    write("cases/reference.tsv", "case\tbound\tbest\none/example\t2\t2\ntwo/row\t1\t1\n");
  }
};

TEST_F(Benchmark, GivesTheCommandItsLimitsAndSeeds) {
  const Outcome outcome = runProcess({ANTENAS_BENCHMARK, ANTENAS_COMMAND, "cases", "2", "0.5"});
  EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
  EXPECT_TRUE(
      has(outcome.out, "|   1 one            |     0.5 |     1.0 |           0.0 |    1.0 |"));
}

TEST_F(Benchmark, RefusesWhatItCannotRun) {
  expectRefusal(run("antenas_benchmark missing cases"), 1, "cannot start missing");
  expectRefusal(run("antenas_benchmark missing nowhere"), 1, "no argument is a folder");
  expectRefusal(runProcess({ANTENAS_BENCHMARK, ANTENAS_JUDGE, "."}), 1, "no reference.tsv");
  expectRefusal(runProcess({ANTENAS_BENCHMARK, ANTENAS_JUDGE, "cases", "0"}), 1, "1 or more");
}

#ifdef __linux__
TEST_F(Benchmark, ComparesProgramsOnOneSetAndItsMirrorImages) {
  const Outcome outcome =
      runProcess({ANTENAS_BENCHMARK, ANTENAS_JUDGE, "echo 2 1 1 1 3", "cases/two", "5"});
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    5 |      0 |       5 |             0 |"));
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    5 |      1 |       0 |             4 |"));
  EXPECT_FALSE(has(outcome.out, " one "));
  EXPECT_TRUE(
      has(outcome.err, "echo 2 1 1 1 3 on two/row, run 5: wrong: antenna (1, 3) is outside"));
}

TEST_F(Benchmark, NamesWrongLateAndCrashedRunsAndGoesOn) {
  write("moody.sh", "read rows rest; [ $rows = 10 ] && sleep 1000; echo 1 1 2");
  const Outcome outcome = runProcess({ANTENAS_BENCHMARK, "sh moody.sh", "echo 0", "echo none",
                                      "false", "sh -c 'kill -SEGV $$'", "cases"});
  EXPECT_EQ(outcome.exitCode, 1);
  for (const std::string line :
       {"sh moody.sh on one/example: late: stopped", "echo 0 on two/row: wrong: 3 holes remain",
        "echo none on two/row: wrong: the input has no line of numbers",
        "false on two/row: crashed: exit code 1\n", "$$' on two/row: crashed\n"})
    EXPECT_TRUE(has(outcome.err, line));
  EXPECT_TRUE(has(outcome.out, "|   1 two            |    1 |      0 |       1 |             0 |"));
}
#endif

}  // namespace
}  // namespace antenas
