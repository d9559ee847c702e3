// The contest program's reader, beside the command's.
#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "city/forms.hpp"
#include "city/read.hpp"
#include "judge/counted.hpp"

namespace antenas {
namespace {

using ContestReader = Counted;

// With L = 3 and no time, nearly any misread number changes the answer.
constexpr const char* kTellingCase = "12 14 3 4\n8 3\n5 0\n2 3\n11 12\n";

// Scraps that titles are made of, chosen to look like data.
std::string randomTitle(Random& random) {
  const std::vector<std::string> scraps = {"Caso",
                                           "2",
                                           "17",
                                           "1000000000",
                                           "999999999",
                                           "+",
                                           "-",
                                           ".",
                                           ":",
                                           "x",
                                           ".0",
                                           "e",
                                           "\xE2\x80\x8B",
                                           " ",
                                           " ",
                                           " ",
                                           ",",
                                           "\"",
                                           "\t",
                                           "\n",
                                           "\r",
                                           "\xA0",
                                           "\xC2",
                                           "\xE9",
                                           "\xC2\xA0",
                                           "\xE2\x80\xAF",
                                           "\xE2\x88\x92",
                                           "\xEF\xBB\xBF",
                                           "\x1B[2J"};
  std::string title;
  for (int count = below(8, random); count > 0; --count)
    title += scraps[below(sizeOf(scraps), random)];
  return title + "\n";
}

TEST_F(ContestReader, AnswersEveryFormOfACaseAsTheCommandDoes) {
  const std::string clean = contentsOf("case");
  const std::string answer = run("antenas_omegaup", clean).out;
  ASSERT_EQ(run("antenas check case -", answer).exitCode, 0);
  const std::string commandsAnswer = run("antenas", clean).out;
  for (const std::string& text : formsOf(clean)) {
    SCOPED_TRACE(testing::PrintToString(text));
    expectOutput(run("antenas_omegaup", text), 0, answer);
    expectOutput(run("antenas", text), 0, commandsAnswer);
  }
}

TEST_F(ContestReader, ReadsWhateverTheCommandAcceptsAsTheCommandDoes) {
#ifdef _WIN32
  constexpr int kRounds = 200;  // A process is slow to start there.
#else
  constexpr int kRounds = 3000;
#endif
  const std::vector<std::string> forms = formsOf(kTellingCase);
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < kRounds && !HasFailure(); ++round) {
    std::string text = forms[below(sizeOf(forms), random)];
    if (round % 2 == 0) text.insert(0, randomTitle(random));
    if (round % 5 == 0) text = utf16(text, round % 3 == 0);
    if (round % 4 != 0) text = mutated(text, random);
    std::istringstream input(text);
    try {
      const Case task = readCase(input);
      EXPECT_EQ(answerTo(text, 1), answerTo(formatCase(task.city, task.origin), 1))
          << testing::PrintToString(text);
      ++accepted;
    } catch (const InputError&) {
      // It may make any city of this.
    }
  }
  EXPECT_GT(accepted, kRounds / 5);
}

TEST_F(ContestReader, ReadsDecimalsAndSkipsWhatHasNoWidth) {
  const std::string clean = kTellingCase;
  const std::string decimals = replaced(clean, "\\d+", "$&.0");
  for (const std::string& text :
       {decimals, "M,N,L,A\n" + replaced(decimals, " ", ","), "2.0 Ejemplo\n" + decimals,
        replaced(clean, "\\d+", "$&.000000e+00"), replaced(clean, "\\b1(\\d)", "1.$1e+01"),
        "\xE2\x80\x8B" + clean, replaced(clean, "\\d", "$&\xE2\x80\x8B"),
        "\xFF\xFE\x0B\x20" + utf16(clean, false).substr(2),
        replaced(clean, "\n(\\d+) (\\d+)", "\n($1, $2)")})
    EXPECT_EQ(answerTo(text, 1), answerTo(clean, 1)) << testing::PrintToString(text);
}

TEST_F(ContestReader, PassesOverWordsAndSignsBetweenTheNumbers) {
  const std::string clean = kTellingCase;
  const std::string header = clean.substr(0, clean.find('\n') + 1);
  const std::string pairs = clean.substr(header.size());
  const std::string answer = answerTo(clean, 1);
  for (const std::string start :
       {"12 filas 14 columnas 3 de lado 4 antenas\n", "12 filas\n14 columnas\n3 lado\n4 antenas\n",
        "12 x 14, L=3, A=4\n", "12 14 # M N\n3 # L\n4 # A\n", "12 14 3 4// M N L A\n",
        "12 14 3\nAntenas:\n4\n", "12 | 14 | 3 | 4\n", "12 - 14 - 3 - 4\n", "12 14 3 4:\n",
        "12.0\n14.0\n3.0\n4.0\n"})
    EXPECT_EQ(answerTo(start + pairs, 1), answer) << start;
  for (const std::string title : {"1.\n", "1.5 2.5 Ejemplo\n", "2.0 17\n", "-5\n", "1e3\n",
                                  "1000000000\n", "2024-01-05 17\n"})
    EXPECT_EQ(answerTo(title + clean, 1), answer) << title;
  for (const char* pair : {"$1x$2", "$1+$2", "$1->$2", "$1 $2...", "line$1 $2este", "f.$1 c.$2",
                           "- fila $1, columna $2"})
    EXPECT_EQ(answerTo(header + replaced(pairs, "(\\d+) (\\d+)", pair), 1), answer) << pair;
}

TEST_F(ContestReader, AnswersWhileItsInputStaysOpen) {
  for (const std::string text : {"1 2 1 1\n1 1\n", "Caso 2\r\n1 2 1 1\r\n1 1\r\n", "1 2 3 0\n",
                                 "1.0 2.0 3.0 0.0\n", "1 2 1 1 1 1 "}) {
    Process judge(wordsOf("antenas_omegaup"));
    judge.write(text);
    expectOutput(judge.finish(), 0, "1\n1 2\n");
  }
}

TEST_F(ContestReader, AnswersWhatTheCommandWouldRefuse) {
  EXPECT_EQ(answerTo("\357\273\2771 2 1 1\r0 0\r"), "1\n0 1\n");
  EXPECT_EQ(answerTo("1 3 5 1  1 5").substr(0, 2), "1\n");
  EXPECT_EQ(answerTo("1 3 5 2  1 5  -1 1"), "0\n");
  EXPECT_EQ(answerTo("1 2 1 3  1 1  99999999990 2  7"), "1\n1 2\n");
  EXPECT_EQ(answerTo("1 2 1 1  1 1  1 2"), "1\n1 2\n");
  EXPECT_EQ(answerTo("1 2 1 2000000000  1 1"), "1\n1 2\n");
  EXPECT_EQ(answerTo("1 1 99999999999 0"), "1\n1 1\n");
  EXPECT_EQ(answerTo("9 9 4 0"), answerTo("9 9 3 0"));
  for (const std::string text : {"", "Hola", "-3 -3 -3 -3", "0 7 3 1 1 1", "9"})
    EXPECT_EQ(answerTo(text), "0\n") << text;
}

}  // namespace
}  // namespace antenas
