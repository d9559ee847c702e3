// Points, the cap, and who is ahead.
#include "benchmark/points.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "benchmark/fixture.hpp"
#include "solver/random.hpp"

namespace antenas {
namespace {

using Points = Benchmark;

TEST_F(Points, AreTheMeanOfTwentyAndEightyForCloseness) {
  write("cases/two/served.in", "1 1 1 1  1 1");
  const Outcome outcome =
      benchmark({"pupil", "./pupil.exe spare 1", "./pupil.exe complain", "cases/two"});
  EXPECT_TRUE(has(outcome.out, "| Slowest s | Most MB | Program |  "));
  EXPECT_TRUE(has(outcome.out, " Points |\n"));
  EXPECT_EQ(standingOf("pupil", outcome), "2 two: 2 runs, 0 failed, 2 at best, 0 over, 100.000\n");
  // 20 + 80 * 1 / 2, and 20 + 80 * 0 / 1.
  EXPECT_EQ(standingOf("./pupil.exe spare 1", outcome),
            "2 two: 2 runs, 0 failed, 0 at best, 2 over, 40.000\n");
  EXPECT_EQ(standingOf("./pupil.exe complain", outcome),
            "2 two: 2 runs, 2 failed, 0 at best, 0 over, 0.000\n");
}

// The example's cap is 2, and the row's is 0.
TEST_F(Points, AreNoneAboveTheCapWhereCheckRejects) {
  const std::string greedy = "./pupil.exe spare 1";
  // Its own answer is all that the files know, but check would find a cover within the cap.
  for (const std::string table : {"one/example\t2\t2\n", "one/example\t0\t3\n", ""}) {
    write("cases/reference.tsv", table);
    const Outcome outcome = benchmark({greedy, "cases"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_EQ(standingOf(greedy, outcome),
              "1 one: 1 runs, 1 failed, 0 at best, 0 over, 0.000\n"
              "1 two: 1 runs, 0 failed, 0 at best, 1 over, 60.000\n");
    EXPECT_TRUE(has(outcome.err, "one/example: above the cap: 3 antennas, and M*N/L^2 = 2\n"));
  }
}

TEST_F(Points, AreListedByCaseOnRequest) {
  EXPECT_TRUE(has(benchmark({"pupil", "./pupil.exe spare 1", "cases", "2", "--cases"}).out,
                  "|\n\n"
                  "| Case               | Best | pupil | ./pupil.exe spare 1 |\n"
                  "| ------------------ | ---: | ----: | ------------------: |\n"
                  "| one/example        |    2 |     2 |       above the cap |\n"));
  EXPECT_EQ(rowsWith("two/row, run 2", benchmark({"--cases", ANTENAS_COMMAND, "cases", "2"}).out),
            (std::vector<std::vector<std::string>>{{"two/row, run 2", "1", "1"}}));
  EXPECT_FALSE(has(benchmark({"pupil", "cases"}).out, "two/row"));
}

TEST_F(Points, EndInASentenceOnTheBestTwo) {
  const std::string worse = "./pupil.exe spare 1";
  const std::string broken = "./pupil.exe complain";
  EXPECT_TRUE(has(benchmark({broken, worse, "pupil", "cases/two", "5"}).err,
                  "\npupil is ahead of ./pupil.exe spare 1: 100.000 points to 60.000, better on 1 "
                  "of 1 case and worse on 0.\n"));
  EXPECT_TRUE(has(benchmark({worse, "pupil", "cases/two", "4"}).err, "is too close to call"));
  EXPECT_TRUE(has(benchmark({broken, worse, "cases/two"}).err, worse + " is ahead of " + broken));
  EXPECT_EQ(benchmark({"pupil", "pupil", "cases"}).err,
            "pupil against pupil is too close to call: 100.000 points to 100.000, better on 0 of 2 "
            "cases and worse on 0.\n");
  EXPECT_EQ(benchmark({"pupil", "cases"}).err, "pupil has 100.000 points over 2 cases.\n");
}

// A program that misses the best by an antenna or two, on cases of all sizes, and is late at times.
std::vector<double> luckOf(int runs, Random& random) {
  std::vector<double> points;
  for (int run = 0; run < runs; ++run) {
    const int best = 20 + 97 * run % 1000;
    points.push_back(below(50, random) == 0 ? 0 : pointsFor(best + below(3, random), best));
  }
  return points;
}

TEST(Lead, OverACopyOfItselfIsClearLessThanOnceInTen) {
  constexpr int kContests = 2000;
  Random random(1);
  for (const int runs : {1, 3, 5, 6, 8, 12, 20, 32, 100, 256}) {
    int clear = 0;
    for (int contest = 0; contest < kContests; ++contest) {
      const std::vector<double> one = luckOf(runs, random);
      const std::vector<double> other = luckOf(runs, random);
      clear += isClearLead(one, other) || isClearLead(other, one) ? 1 : 0;
    }
    EXPECT_LT(clear, kContests / 10) << runs;
  }
}

TEST(Lead, IsClearByManySmallWinsOrByLargeOnes) {
  const std::vector<double> steady(30, 99);
  std::vector<double> slightlyWorse(30, 98.9);
  slightlyWorse[0] = 50;
  EXPECT_TRUE(isClearLead(steady, slightlyWorse));
  std::vector<double> betterButFragile(30, 99.1);
  std::fill_n(betterButFragile.begin(), 6, 0);
  EXPECT_TRUE(isClearLead(steady, betterButFragile));
}

}  // namespace
}  // namespace antenas
