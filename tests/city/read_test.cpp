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

TEST(ReadCase, SkipsWhatHasNoWidth) {
  for (const std::string mark : {"\xE2\x80\x8B", "\xE2\x80\x8E", "\xE2\x81\xA0"}) {
    for (const std::string& text :
         {mark + kExample, kExample + mark, replaced(kExample, "\\d", ("$&" + mark).c_str())}) {
      const City city = caseOf(text).city;
      EXPECT_EQ(std::tuple(city.rows, city.cols, city.reach), std::tuple(10, 10, 3));
      EXPECT_EQ(city.antennas, caseOf(kExample).city.antennas);
    }
  }
}

TEST(ReadCase, NamesTheCauseAndThePlaceOfARefusal) {
  const std::string hint = "was skipped as a title: if it is data, it should hold only M N L A";
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"", "the input is empty"},
      {"\xEF\xBB\xBF \r\n", "the input is empty"},
      {"Entrada\n", "the input has no line of numbers; line 1 ('Entrada') " + hint},
      {"La ciudad: 9 9 3 2\n1 1\n2 2\n",
       "line 3: L is 2, but must be odd; line 1 ('La ciudad: 9 9 3 2') " + hint},
      {"La ciudad: 9 9 3 3\n2 2 1 1\n5 5\n",
       "line 3: antenna (5, 5) is outside the city, which spans (1, 1) to (2, 2); line 1 ('La "
       "ciudad: "
       "9 9 3 3') " +
           hint},
      {"M N L A\n8 3\n", "line 2: the input ends before L; line 1 ('M N L A') " + hint},
      {"Caso 2\n9 9 3 1\n1 dos\n", "line 3: 'dos' is not a whole number"},
      {"10 10\n", "line 1: the input ends before L"},
      {"9 9 3 2\n1 1\n", "line 2: the count A is 2, but the input ends after 1 pair"},
      {"9 9 3 1\n1\n",
       "line 2: the count A is 1, but the input ends after 0 pairs and a lone number"},
      {"9 9 3 1\r\n1 1\r\n\r\n2 2", "line 4: the count A is 1, but more pairs follow"},
      {"9 9 3 1\r1 dos\r", "line 2: 'dos' is not a whole number"},
      {"9 9 3 0\nSalida\n", "line 2: 'Salida' is not a whole number"},
      {"M 9 3 2\n9 9\n3 0\n", "line 1: 'M' is not a whole number"},
      {"9 9 tres 2\n9 9\n3 0\n", "line 1: 'tres' is not a whole number"},
      {"9.0 9.0 3.0 0.0\n", "line 1: '9.0' is not a whole number"},
      {"9 9 3 1\n1 2.5\n", "line 2: '2.5' is not a whole number"},
      {"9 9 3 1\n1 4294967297\n", "line 2: '4294967297' is too large a number"},
      {"9 9 3 1\n1 \x1B[2J\n", "line 2: '?[2J' is not a whole number (? is U+001B, an escape)"},
      {"9 9 3 1\n1 \xC2\xAD"
       "2\n",
       "line 2: '?2' is not a whole number (? is U+00AD, a soft hyphen)"},
      {"9 9 3 1\n1 2\xE9\n", "line 2: '2?' is not a whole number (? is U+00E9)"},
      {"9 9 3 1\n1 2\xF0\x9F\x93\xA1\n", "line 2: '2?' is not a whole number (? is U+1F4E1)"},
      {utf16("9 9 3 1\n1 2", true) + "\xD8\x3D\xDC\xE1",
       "line 2: '2?\?' is not a whole number (? is U+1F4E1)"},
      {"Caso\n9 9 4 0\n", "line 2: L is 4, but must be odd"},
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
      {"9 9 3 1\n\x1A 1 1", "line 2: the input goes on after a Ctrl-Z"},
      {"9 9 3 0\n\0"s, "line 2: a zero byte: this is not text in UTF-8, UTF-16 or Latin-1"},
      {utf16("9 9 3 0\n", false) + "1", "the input ends in the middle of a UTF-16 character"},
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

TEST(ReadCase, RefusesEndlessInput) {
  OpenEndedInput pairs(kExample, "1 1\n");
  EXPECT_EQ(refusalOf(std::istream(&pairs)), "line 5: the count A is 3, but more pairs follow");
  OpenEndedInput word("", "y");
  EXPECT_EQ(refusalOf(std::istream(&word)), "the input is longer than the limit of 64 MB");
}

TEST(ReadCase, AMutatedFileGetsAValidAnswerOrACleanRefusal) {
  const std::vector<std::string> variants = formsOf("12 14 3 4\n8 3\n5 7\n2 3\n11 12\n");
  const std::regex onePrintableLine(R"([ -~]{10,250}( \(\? is U\+[ -~]{4,25}\))?)");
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
