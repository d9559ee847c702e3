// Edits at the place that is marked for an idea, packed and built as a student would.
#ifdef __linux__

#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "judge/counted.hpp"
#include "support.hpp"

namespace antenas {
namespace {

struct Idea {
  std::string code;
  bool isSound;
};

class Ideas : public Counted {
 protected:
  // One program for all: the first number in the file "idea" chooses.
  static void build(const std::vector<Idea>& ideas) {
    std::string choice = "int chosenIdea = -1;\nifstream(\"idea\") >> chosenIdea;\n";
    for (int index = 0; index < sizeOf(ideas); ++index)
      choice += "if (chosenIdea == " + std::to_string(index) + ") {" + ideas[index].code + "}\n";
    std::string source = "#include <fstream>\n" + contentsOf(ANTENAS_SINGLE_SOURCE);
    source.insert(source.find("// Your idea"), choice);
    const std::string noTime = "kIdeaSeconds = 0;";
    source.replace(source.find(noTime), noTime.size(), "kIdeaSeconds = 0.6;");
    write("mine.cpp", source);
    ASSERT_EQ(run("antenas_packer mine.cpp packed.cpp").exitCode, 0);
    const std::string clock = ANTENAS_SAMPLES "/../tests/judge/counting_clock.cpp";
    const Outcome outcome = runProcess({ANTENAS_COMPILER, "-std=c++17", "-O2", "-w",
                                        "-D_GLIBCXX_ASSERTIONS", "packed.cpp", clock, "-omine"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
  }

  static int countWith(int idea, const City& city) {
    write("idea", std::to_string(idea));
    write("looks", "2000");
    const Outcome outcome = runProcess({"./mine"}, formatCase(city));
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
    std::istringstream answer(outcome.out);
    const Cover cover = readAnswer(answer, 1);
    EXPECT_TRUE(isCover(city, cover));
    EXPECT_LE(std::stod(contentsOf("seconds")), 0.9);
    return sizeOf(cover);
  }
};

TEST_F(Ideas, AllGiveCoversAndSoundOnesLoseNothing) {
  const std::vector<Idea> ideas = {
      {"cover = afterDives(cover);", true},
      {"cover = afterSlides(cover, 10);", true},
      {"while (hasTime()) cover = afterTrips(cover, 1);", true},
      {"cover = fuse(afterSlides(sweep(isHole), 50), afterSearch(cover));", true},
      {"cover.push_back({-500, INT_MAX});", true},
      {"cover.pop_back();", false},
      {"cover.clear();", false},
      {"cover = sweep(emptyCity());", false},
      {"for (Cell& antenna : cover) antenna.row -= 7;", false},
      {"for (Cell antenna : cover) isHole.setAll(squareAt(antenna), 0);", false}};
  ASSERT_NO_FATAL_FAILURE(build(ideas));
  int gainedByDiving = 0;
  for (const City& city : {layOut(kRandom, 100, 3), layOut(kLattice, 60, 5),
                           layOut(kDiamond, 70, 9), City{9, 9, 1, {}}}) {
    const int without = countWith(-1, city);
    for (int index = 0; index < sizeOf(ideas); ++index) {
      SCOPED_TRACE(ideas[index].code);
      const int with = countWith(index, city);
      EXPECT_TRUE(with <= without || !ideas[index].isSound) << with << " for " << without;
      if (index == 0) gainedByDiving += without - with;
    }
  }
  EXPECT_GT(gainedByDiving, 0) << "an idea got no time";
}

}  // namespace
}  // namespace antenas

#endif
