#include "city/read.hpp"

#include <gtest/gtest.h>

#include <regex>
#include <sstream>
#include <string>

#include "city/forms.hpp"
#include "city/write.hpp"
#include "solver/solve.hpp"
#include "support.hpp"

namespace antenas {
namespace {

using namespace std::string_literals;

Case caseOf(const std::string& text, std::optional<int> origin = std::nullopt) {
  std::istringstream input(text);
  return readCase(input, origin);
}

std::string refusalOf(std::istream&& input, std::optional<int> origin = std::nullopt) {
  try {
    return "accepted, with origin " + std::to_string(readCase(input, origin).origin);
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(ReadCase, ReadsEveryVariantAsTheCleanFile) {
  for (const std::string& text : formsOf(kExample)) {
    SCOPED_TRACE(testing::PrintToString(text));
    const auto [city, origin] = caseOf(text);
    EXPECT_EQ(std::tuple(city.rows, city.cols, city.reach, origin), std::tuple(10, 10, 3, 1));
    EXPECT_EQ(city.antennas, (Cover{{7, 2}, {4, 6}, {1, 2}}));
  }
}

TEST(ReadAnswer, ReadsEveryVariantAsTheCleanFile) {
  const Cover cover = {{8, 6}, {2, 7}};
  ASSERT_EQ(formatAnswer(cover, 1), "2\n9 7\n3 8\n");
  for (const std::string& text : formsOf(formatAnswer(cover, 1))) {
    std::istringstream input(text);
    EXPECT_EQ(readAnswer(input, 1), cover) << testing::PrintToString(text);
  }
}

TEST(ReadCase, RefusesEverySlip) {
  for (const std::string& text : slips()) EXPECT_THROW(caseOf(text), InputError) << text;
}

// The two worst cases of the rule.
TEST(ReadCase, TakesASlipForATitleOnlyIfALineOfPairsIsAWholeCase) {
  EXPECT_EQ(caseOf("1O 10 7 3\n8 3 5 1 2 3\n").city.rows, 8);
  EXPECT_THROW(caseOf("1O 10 7 3\n8 3 5 7 2 3\n"), InputError);
}

TEST(ReadCase, RefusesATitleInUtf16WhoseBytesAreALineOfNumbers) {
  const std::string cityInHindi = "\x36\x09\x39\x09\x30\x09";
  EXPECT_THROW(caseOf(cityInHindi + utf16("\n"s + kExample, false).substr(2)), InputError);
}

TEST(ReadCase, NamesTheCauseAndThePlaceOfARefusal) {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"", "the input is empty"},
      {"\xEF\xBB\xBF \r\n", "the input is empty"},
      {"Entrada\n", "line 1: 'Entrada' is not a whole number, and no line of numbers follows"},
      {"Caso 1\n1O 9 3 2\n1 1\n2 2\n",
       "line 2: '1O' is not a whole number; if that line is a title, line 3 must hold all of M N L "
       "A"},
      {"Ciudad: 9 9 3 3\n2 2 1 1\n5 5\n",
       "line 3: antenna (5, 5) is outside the city, which spans (1, 1) to (2, 2); line 1 was "
       "skipped "
       "as a title, as 'Ciudad:' is not a whole number"},
      {"Caso 2\n9 9 3 1\n1 dos\n", "line 3: 'dos' is not a whole number"},
      {"10 10\n", "line 1: the input ends before L"},
      {"9 9 3 2\n1 1\n", "line 2: the count A is 2, but the input ends after 1 pair"},
      {"9 9 3 1\n1\n",
       "line 2: the count A is 1, but the input ends after 0 pairs and a lone number"},
      {"9 9 3 1\r\n1 1\r\n\r\n2 2", "line 4: the count A is 1, but more pairs follow"},
      {"9 9 3 1\r1 dos\r", "line 2: 'dos' is not a whole number"},
      {"9 9 3 0\nSalida\n", "line 2: 'Salida' is not a whole number"},
      {"9 9 3 1\n1 2.5\n", "line 2: '2.5' is not a whole number"},
      {"9 9 3 1\n1 4294967297\n", "line 2: '4294967297' is too large a number"},
      {"9 9 3 1\n1 \x1B[2J\n", R"(line 2: '\x1B[2J' is not a whole number)"},
      {utf16("9 9 3 1\r\n1 2\xE9\r\n", true), R"(line 2: '2\xE9' is not a whole number)"},
      {"9 9\n4 0\n", "line 2: L is 4, but must be odd"},
      {"0 9 3 0\n", "line 1: M is 0, but must be at least 1"},
      {"9 -9 3 0\n", "line 1: N is -9, but must be at least 1"},
      {"9 9 3 -1\n", "line 1: A is -1, but must be at least 0"},
      {"1001 9 3 0\n", "line 1: M is 1001, above the limit of 1000"},
      {"9 9 101 0\n", "line 1: L is 101, above the limit of 99"},
      {"9 9 3 1000001\n", "line 1: A is 1000001, above the limit of 1000000"},
      {"9 8 3 2\n1 1\n3 9\n",
       "line 3: antenna (3, 9) is outside the city, which spans (1, 1) to (9, 8)"},
      {"9 9 3 2\n9 1\n0 2\n",
       "line 3: antenna (0, 2) counts from 0, but antenna (9, 1) on line 2 counts from 1"},
  };
  for (const auto& [text, refusal] : refusals)
    EXPECT_EQ(refusalOf(std::istringstream(text)), refusal);
}

TEST(ReadCase, CountsFromZeroOnlyIfItMustOrIsTold) {
  const Case guessed = caseOf("9 9 3 2\n0 4\n8 8\n");
  EXPECT_EQ(guessed.origin, 0);
  EXPECT_EQ(guessed.city.antennas, (Cover{{0, 4}, {8, 8}}));
  EXPECT_EQ(caseOf("9 9 3 1\n4 4\n").city.antennas, (Cover{{3, 3}}));
  EXPECT_EQ(caseOf("9 9 3 1\n4 4\n", 0).city.antennas, (Cover{{4, 4}}));
  EXPECT_EQ(refusalOf(std::istringstream("9 9 3 1\n0 4\n"), 1),
            "line 2: antenna (0, 4) is outside the city, which spans (1, 1) to (9, 9)");
}

TEST(ReadCase, DoesNotWaitOnATerminalAfterTheLastPair) {
  for (const auto& [text, count] : {std::pair{kExample, 3}, std::pair{"5 5 3 0\n", 0}}) {
    OpenEndedInput typed(text, "");
    std::istream input(&typed);
    EXPECT_EQ(readCase(input, std::nullopt, Source::kTerminal).city.antennas.size(), count);
  }
}

TEST(ReadCase, DoesNotWaitOnATerminalAfterAFault) {
  for (const char* text : {"9 9 4 3\n", "1O 9 3 3\n8 3\n"}) {
    OpenEndedInput typed(text, "");
    std::istream input(&typed);
    EXPECT_THROW(std::ignore = readCase(input, std::nullopt, Source::kTerminal), InputError);
  }
}

TEST(ReadCase, RefusesEndlessInput) {
  OpenEndedInput pairs(kExample, "1 1\n");
  EXPECT_EQ(refusalOf(std::istream(&pairs)), "line 5: the count A is 3, but more pairs follow");
  OpenEndedInput word("", "y");
  EXPECT_EQ(refusalOf(std::istream(&word)), "the input is longer than the limit of 64 MB");
}

TEST(ReadCase, AMutatedFileGetsAValidAnswerOrACleanRefusal) {
  const std::vector<std::string> variants = formsOf("12 14 3 4\n8 3\n5 7\n2 3\n11 12\n");
  const std::regex onePrintableLine("[ -~]{10,350}");
  Random random(1);
  int answered = 0;
  constexpr int kMutations = 10'000;
  for (int round = 0; round < kMutations; ++round) {
    const std::string text = mutated(variants[round % variants.size()], random);
    try {
      const City city = caseOf(text).city;
      Budget budget = stepBudget(200);
      ASSERT_TRUE(isCover(city, solve(city, random, budget).cover)) << testing::PrintToString(text);
      ++answered;
    } catch (const InputError& error) {
      ASSERT_TRUE(std::regex_match(error.what(), onePrintableLine)) << error.what();
    }
  }
  EXPECT_GT(answered, kMutations / 10);
  EXPECT_LT(answered, kMutations * 9 / 10);
}

}  // namespace
}  // namespace antenas
