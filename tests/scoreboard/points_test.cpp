// Points, the cap, and who is ahead.
#include "scoreboard/points.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "benchmark/fixture.hpp"
#include "scoreboard/standings.hpp"
#include "solver/random.hpp"

namespace antenas {
namespace {

using Points = Benchmark;

TEST_F(Points, AreTheMeanOfTwentyAndEightyForCloseness) {
  write("cases/two/served.in", "1 1 1 1  1 1");
  const Outcome outcome =
      benchmark({"pupil", "./pupil.exe spare 1", "./pupil.exe complain", "cases/two"});
  EXPECT_TRUE(has(outcome.out, "| Slowest s | Most MB | Program  "));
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

std::string lastLines(const Outcome& outcome, int count) {
  std::size_t start = outcome.err.size() - 1;
  while (count-- > 0) start = outcome.err.rfind('\n', start - 1);
  return outcome.err.substr(start + 1);
}

TEST_F(Points, EndInARankingAndASentenceOnTheBestTwo) {
  const std::string worse = "./pupil.exe spare 1";
  for (const std::string name : {"a", "b", "c", "d"}) write("cases/two/" + name + ".in", "1 3 3 0");
  EXPECT_EQ(
      lastLines(benchmark({"./pupil.exe mute", worse, "pupil", worse, "cases/two"}), 5),
      "1. pupil: 100.000 points, 0 failed runs\n"
      "2. ./pupil.exe spare 1: 60.000 points, 0 failed runs\n"
      "2. ./pupil.exe spare 1: 60.000 points, 0 failed runs\n"
      "4. ./pupil.exe mute: 0.000 points, 5 failed runs\n"
      "pupil is ahead of ./pupil.exe spare 1: 100.000 points to 60.000, better on 5 of 5 cases "
      "and worse on 0.\n");
  EXPECT_EQ(benchmark({"pupil", "pupil", "cases/one"}).err,
            "pupil against pupil is too close to call: 100.000 points to 100.000, better on 0 of 1 "
            "case and worse on 0.\n");
  EXPECT_EQ(benchmark({"pupil", "cases/one"}).err, "pupil has 100.000 points over 1 case.\n");
}

TEST_F(Points, CountACaseOnceHoweverOftenItIsRun) {
  EXPECT_TRUE(has(benchmark({"./pupil.exe spare 1", "pupil", "cases/two", "16"}).err,
                  "is too close to call"));
}

// It prints the example's answer, whatever the case.
TEST_F(Points, NeverTakeAFailureForNoise) {
  const std::string fragile = "./pupil.exe record";
  EXPECT_EQ(
      lastLines(benchmark({fragile, "pupil", "cases"}), 1),
      "pupil is ahead of ./pupil.exe record: 100.000 points to 50.000, better on 1 of 2 cases "
      "and worse on 0. pupil failed 0 runs, and ./pupil.exe record failed 1.\n");
  EXPECT_TRUE(has(lastLines(benchmark({fragile, fragile, "cases"}), 1), "too close to call"));
  EXPECT_TRUE(has(lastLines(benchmark({fragile, "cases"}), 1), " cases. It failed 1 run.\n"));
}

TEST(Lead, IsNotSettledByTheLeadersOwnFailure) {
  const auto withCount = [](int antennas) { return std::vector{antenas::Run{{}, antennas}}; };
  const std::vector<antenas::Run> failure = {{Fault{"late", ""}}};
  const std::vector<Result> results = {{"a", 1, {withCount(1), withCount(80)}},
                                       {"b", 1, {withCount(1), withCount(80)}},
                                       {"c", 1, {failure, withCount(1)}}};
  EXPECT_TRUE(has(sentenceOn({results, 0, "ana"}, {results, 1, "luis"}),
                  "ana against luis is too close to call: 66.667 points to 47.333"));
}

// Of a program that misses the best by an antenna or two, on cases of all sizes, over its like.
std::vector<double> leadsByLuck(int cases, int runs, Random& random) {
  std::vector<double> leads(cases);
  for (int index = 0; index < cases; ++index) {
    const int best = 20 + 97 * index % 1000;
    for (int run = 0; run < 2 * runs; ++run)
      leads[index] += (run % 2 == 0 ? 1 : -1) * pointsFor(best + below(3, random), best);
  }
  return leads;
}

TEST(Lead, OverItsLikeIsClearLessThanOnceInTen) {
  constexpr int kContests = 2000;
  Random random(1);
  for (const int cases : {1, 3, 5, 6, 8, 12, 20, 32, 100, 256}) {
    int clear = 0;
    for (int contest = 0; contest < kContests; ++contest)
      clear += isClearLead(leadsByLuck(cases, 1 + contest % 4, random)) ? 1 : 0;
    EXPECT_LT(2 * clear, kContests / 10) << cases;  // The other leads as often.
  }
}

TEST(Lead, IsClearByManySmallWinsOrByLargeOnes) {
  std::vector<double> leads(30, 0.1);
  leads[0] = 49;
  EXPECT_TRUE(isClearLead(leads));
  leads.assign(30, -0.1);
  std::fill_n(leads.begin(), 6, 50);
  EXPECT_TRUE(isClearLead(leads));
}

}  // namespace
}  // namespace antenas
