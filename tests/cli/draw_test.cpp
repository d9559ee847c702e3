// antenas draw.
#include <gtest/gtest.h>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

TEST_F(Command, DrawsTextWithoutColourIntoAPipe) {
  write("small", "5 8 5 1\n2 1\n");
  expectOutput(run("antenas draw small -", "1 3 5"), 0,
               R"(5 x 8, L = 5: 1 existing antenna, 1 new, 7 holes left

  1       5
1 . . + - - - + X
2 A . | o o o | X
3 . . | o N o | X
4 . . | o o o | X
5 X X + - - - + X

A existing antenna   . served   o hole, now served
N new antenna   +-| edge cells of its square   X hole left
)");
  EXPECT_TRUE(has(run("antenas draw small").out, "\n2 A . . o o o o o\n"));
  expectRefusal(run("antenas draw small -", "1 6 1"), 2, "(6, 1) is outside the city");
}

TEST_F(Command, DrawsThePictureOfTheReadme) {
  write("town", contentsOf(ANTENAS_SAMPLES "/town.in"));
  expectOutput(run("antenas draw --svg town -", contentsOf(ANTENAS_SAMPLES "/town.out")), 0,
               contentsOf(ANTENAS_SAMPLES "/town.svg"));
}

TEST_F(Command, DrawsHolesLeftInThePicture) {
  EXPECT_TRUE(has(run("antenas draw --svg case -", "1 9 7").out,
                  "<rect x='6' y='0' width='4' height='1' fill='url(#left)'"));
}

}  // namespace
}  // namespace antenas
