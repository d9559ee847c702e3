// Which cases the benchmark finds, and their best counts.
#include <gtest/gtest.h>

#include <string>

#include "benchmark/fixture.hpp"
#include "city/forms.hpp"

namespace antenas {
namespace {

class Folders : public Benchmark {
 protected:
  // The cap of such a row is 1, and out of reach. The sweep takes 3.
  static constexpr const char* kRow = "1 9 3 0\n";

  void SetUp() override {
    Benchmark::SetUp();
    std::filesystem::create_directories("mine/more/deeper");
  }

  // Each case's name and best, where the only program takes 9 antennas too many.
  static std::string bestsIn(const std::string& folder) {
    const Outcome outcome = benchmark({"--cases", "./pupil.exe spare 9", folder});
    std::string text;
    for (const auto& row : rowsWith("12", outcome.out.substr(outcome.out.find("\n\n") + 1)))
      text += row[0] + " " + row[1] + "; ";
    return outcome.exitCode == 0 ? text : outcome.err;
  }
};

TEST_F(Folders, HoldCasesAndSetsOfThemOneLevelDown) {
  for (const std::string name : {"a.in", "B.In", "more/c d.in", "more/deeper/e.in", "f.txt"})
    write("mine/" + name, kRow);
  EXPECT_EQ(bestsIn("mine"), "B 3; a 3; more/c d 3; ");
  EXPECT_EQ(standingOf("pupil", benchmark({"pupil", "mine"})),
            "2 mine: 2 runs, 0 failed, 2 at best, 0 over, 100.000\n"
            "1 more: 1 runs, 0 failed, 1 at best, 0 over, 100.000\n");

  write("mine/reference.tsv", "more/deeper/e\t3\t4\n");
  EXPECT_EQ(bestsIn("mine"), "B 3; a 3; more/c d 3; more/deeper/e 4; ");
}

TEST_F(Folders, GiveACaseTheSmallestOfItsRowItsAnswerAndThePrograms) {
  for (const std::string name : {"both", "out", "poor", "row", "neither"})
    write("mine/" + name + ".in", kRow);
  write("mine/both.out", "4  1 2  1 5  1 8  1 8");
  write("mine/out.out", "5  1 2  1 5  1 8  1 8  1 8");
  write("mine/row.out", contentsOf("mine/out.out"));
  write("mine/reference.tsv", "both\t3\t6\nrow\t3\t4\npoor\t3\t20\n");
  EXPECT_EQ(bestsIn("mine"), "both 4; neither 3; out 5; poor 12; row 4; ");
  EXPECT_TRUE(has(benchmark({"pupil", "mine"}).err, "out: a new record, 3\n"));
}

TEST_F(Folders, TakeATableAsPeopleSaveItAndFromTheFolderAbove) {
  write("mine/more/a b.in", kRow);
  const std::string row = "more/a b\t3\t7\t-\n";
  const std::string table = "case\tlower_bound\tbest_known\tseconds\n" + row;
  for (const std::string& text :
       {row, table, "\xEF\xBB\xBF" + row, "\n" + table + "\t\t\n", replaced(table, "\n", "\r\n"),
        replaced(table, "\n", "\r"), utf16(table, false), replaced(table, "[^\t\n]+", "\"$&\""),
        table + "./more/a b.in\t3\t8"}) {
    write("mine/reference.tsv", text);
    for (const std::string folder : {"mine", "mine/more"})
      EXPECT_TRUE(has(bestsIn(folder), " 7; ")) << testing::PrintToString(text);
  }
  write("mine/c.in", kRow);
  write("mine/reference.tsv", "c 3 6\nmore/missing 3 6\n");
  EXPECT_TRUE(has(bestsIn("mine/more"), "line 2: cannot open"));
  write("mine/reference.tsv", "c 3 6\n");
  write("mine/more/reference.tsv", "a b\t3\t5\n");
  EXPECT_EQ(bestsIn("mine"), "c 6; more/a b 5; ");
}

TEST_F(Folders, TakeAHeaderThatStartsWithTheNameOfACase) {
  write("mine/case.in", kRow);
  for (const std::string header : {"case\tlower_bound\tbest_known", "case lb best", "case",
                                   "A\xF1o\tm\xEDn\tmejor", "case\tmin\tmax\t2026"}) {
    write("mine/reference.tsv", header + "\ncase\t3\t4\n");
    EXPECT_EQ(bestsIn("mine"), "case 4; ") << header;
  }
}

TEST_F(Folders, TakeNoRowForAHeader) {
  write("mine/1.in", kRow);
  for (const std::string row : {"1;0;4", "1,0,4", "1|0|4", "1 4", "2\t-\t4", "my first case 0 4"}) {
    write("mine/reference.tsv", row + "\n");
    EXPECT_TRUE(has(bestsIn("mine"), "reference.tsv: line 1: ")) << row;
  }
}

TEST_F(Folders, TakeAccentsInUtf8AndSayHowToSaveOthers) {
  write("mine/a\u00F1o.in", kRow);
  write("mine/reference.tsv", "a\u00F1o\t3\t4\n");
  EXPECT_EQ(bestsIn("mine"), "a\u00F1o 4; ");
  const std::string latin1 = "a\xF1o\t3\t4\n";
  for (const std::string& text :
       {latin1, utf16(latin1, false), "\xFF\xFE\x34\x04" + utf16("\t3\t4\n", false).substr(2)}) {
    write("mine/reference.tsv", text);
    expectRefusal(benchmark({"pupil", "mine"}), 1, " file as UTF-8");
  }
}

TEST_F(Folders, ComeInNaturalOrder) {
  for (const std::string set : {"set10", "set9"}) std::filesystem::create_directory("mine/" + set);
  for (const std::string name : {"c10", "c2", "c1", "c02b", "c01", "set10/a", "set9/a"})
    write("mine/" + name + ".in", kRow);
  EXPECT_EQ(bestsIn("mine"), "c01 3; c1 3; c2 3; c02b 3; c10 3; set9/a 3; set10/a 3; ");
}

TEST_F(Folders, NameWhatNotepadSavedAsText) {
  for (const std::string name : {"1.in", "2.in.txt", "1.OUT.TXT", "reference.tsv.txt", "notes.txt"})
    write("mine/" + name, kRow);
  const Outcome outcome = benchmark({"pupil", "mine"});
  EXPECT_EQ(outcome.exitCode, 0);
  for (const std::string name : {"2.in", "1.OUT", "reference.tsv"})
    EXPECT_TRUE(has(outcome.err, " is left out: rename it to " + name + "\n"));
  EXPECT_FALSE(has(outcome.err, "notes"));
}

TEST_F(Folders, PassOverWhatIsHiddenAndAnEmptyAnswerAndTakeALoneCount) {
  for (const std::string name : {"__MACOSX", ".ipynb_checkpoints"})
    std::filesystem::create_directory("mine/" + name);
  for (const std::string name :
       {"._a.in", "more/._a.in", "__MACOSX/a.in", ".old.in", ".ipynb_checkpoints/1.in"})
    write("mine/" + name, "Mac OS X");
  for (const std::string name : {"a", "b", "c", "d"}) write("mine/" + name + ".in", kRow);
  write("mine/a.out", "");
  write("mine/b.out", "\xEF\xBB\xBF \r\n");
  write("mine/c.out", "5");
  write("mine/d.Out", utf16("\r\n6\r\n", false));
  EXPECT_EQ(bestsIn("mine"), "a 3; b 3; c 5; d 6; ");
}

TEST_F(Folders, RefuseAFigureThatCannotBeTrue) {
  const auto expectStop = [](const std::string& row, const std::string& answer,
                             const std::string& cause) {
    write("mine/reference.tsv", row);
    write("mine/a.out", answer);
    const Outcome outcome = benchmark({"pupil", "mine"});
    expectOutput(outcome, 1, "");
    EXPECT_TRUE(has(outcome.err, cause));
  };
  write("mine/a.in", kRow);
  expectStop("a 0 0", "", "a.in: its best in reference.tsv is 0, but no cover has fewer than 3");
  expectStop("a 0 2", "3 1 2 1 5 1 8", "is 2, but no cover has fewer than 3");
  expectStop("a 4 4", "3 1 2 1 5 1 8",
             "a.out: reference.tsv gives a the lower bound 4, but a cover has 3");
  expectStop("a 4 9", "", "a.in: reference.tsv gives a the lower bound 4");
  for (const std::string count : {"0", "2", "-1"})
    expectStop("", count, "a.out: its count is " + count + ", but no cover has fewer than 3");

  write("mine/a.in", contentsOf(ANTENAS_SAMPLES "/full-lattice.in"));
  expectStop("a 0 192", "", "is 192, but no cover has fewer than 193");
  // The search stops at its first cover of 999 or fewer, so only a program shows this one.
  write("mine/reference.tsv", "a 194 999");
  expectRefusal(benchmark({"--cases", ANTENAS_COMMAND, "mine"}), 1, "194, but a cover has 193");

  // The worst case: too low by one, where no short search proves the optimum.
  write("mine/a.in", contentsOf(ANTENAS_SAMPLES "/idea-many.in"));
  write("mine/reference.tsv", "a 0 1069");
  EXPECT_TRUE(has(benchmark({"pupil", "mine"}).out, "| pupil "));
}

TEST_F(Folders, NameEachBadFileAndRowAndRunNothing) {
  for (const std::string name : {"a", "short"}) write("mine/" + name + ".in", kRow);
  write("mine/even.in", "9 9 4 0");
  write("mine/short.out", "1 1 2");
  write("mine/reference.tsv", "a\t-\t3\nb\t3\t3\na\t3\n\na\t3\t3.5\na\t4\t3\na\t3\t3\n");
  const Outcome outcome = benchmark({"pupil", "mine"});
  expectOutput(outcome, 1, "");
  const std::vector<std::string> faults = {
      "even.in: line 1: L is 4",
      "short.out: no cover: 6 holes remain",
      "reference.tsv: line 1: the lower bound '-' is not a count",
      "reference.tsv: line 2: cannot open mine",
      "reference.tsv: line 3: a row is a case, a lower bound",
      "reference.tsv: line 5: the best count '3.5' is not",
      "reference.tsv: line 6: the lower bound is above"};
  for (const std::string& fault : faults) EXPECT_TRUE(has(outcome.err, fault));
  EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), faults.size());
}

// Their folder "benchmark" has a table, but no case of its own.
TEST_F(Folders, IncludeTheSamples) {
  const Outcome outcome = benchmark({"--cases", "pupil", ANTENAS_SAMPLES});
  EXPECT_EQ(rowsWith("example", outcome.out),
            (std::vector<std::vector<std::string>>{{"example", "2", "2"}}));
  EXPECT_FALSE(has(outcome.out, "everyday"));
}

}  // namespace
}  // namespace antenas
