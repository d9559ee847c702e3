#include "judge/lenient_read.hpp"

#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "city/forms.hpp"
#include "city/origin.hpp"
#include "city/read.hpp"
#include "support.hpp"

namespace antenas {
namespace {

City leniently(const std::string& text) {
  std::istringstream input(text);
  return readLeniently(input);
}

// False if the command refuses the text.
bool expectSameCity(const std::string& text) {
  std::istringstream input(text);
  Case task;
  try {
    task = readCase(input);
  } catch (const InputError&) {
    (void)leniently(text);  // Whatever it makes of it, it does not throw or hang.
    return false;
  }
  const City city = leniently(text);
  EXPECT_EQ(
      std::tuple(city.rows, city.cols, city.reach, shifted(city.antennas, -guessOrigin(city))),
      std::tuple(task.city.rows, task.city.cols, task.city.reach, task.city.antennas))
      << testing::PrintToString(text);
  return true;
}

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

TEST(ReadLeniently, ReadsEveryFormAsTheCommandDoes) {
  for (const std::string& text : formsOf(kExample)) EXPECT_TRUE(expectSameCity(text));
}

TEST(ReadLeniently, ReadsWhateverTheCommandAcceptsAsTheCommandDoes) {
  constexpr int kRounds = 60'000;
  const std::vector<std::string> forms = formsOf("12 14 3 4\n8 3\n5 0\n2 3\n11 12\n");
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < kRounds && !HasFailure(); ++round) {
    std::string text = forms[below(sizeOf(forms), random)];
    if (round % 2 == 0) text.insert(0, randomTitle(random));
    if (round % 5 == 0) text = utf16(text, round % 3 == 0);
    if (round % 4 != 0) text = mutated(text, random);
    accepted += expectSameCity(text) ? 1 : 0;
  }
  EXPECT_GT(accepted, kRounds / 5);
}

TEST(ReadLeniently, DoesNotWaitAfterTheLastPair) {
  for (const auto& [text, count] :
       {std::pair{kExample, 3}, std::pair{"5 5 3 0\n", 0}, std::pair{"5 5 3 1\r2 2\r", 1}}) {
    OpenEndedInput typed(text, "");
    std::istream input(&typed);
    EXPECT_EQ(readLeniently(input).antennas.size(), count);
  }
}

TEST(ReadLeniently, MakesTheMostOfAFaultyCase) {
  EXPECT_EQ(leniently("9 9 3 3\n-1 4\n99999999990 2\n7").antennas,
            (Cover{{-1, 4}, {1'000'000'000, 2}}));
  EXPECT_EQ(leniently("9 9 3 1\n1 1\n2 2\n").antennas, (Cover{{1, 1}}));
  EXPECT_EQ(leniently("9 9 3 1\n(1, 2)\n").antennas, (Cover{{1, 2}}));
  EXPECT_EQ(leniently("9 9 4 0").reach, 1);
  EXPECT_EQ(leniently("").rows, 0);
}

}  // namespace
}  // namespace antenas
