// The packer as someone meets it who changes a header.
#include <gtest/gtest.h>

#include <string>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

class Contributor : public Command {
 protected:
  static Outcome packWith(const std::string& header) {
    write("main.cpp", "// Task\n#include \"new.hpp\"\nint main() { return work(); }\n");
    write("new.hpp", header);
    return run("antenas_packer . main.cpp readable.cpp packed.cpp");
  }
};

TEST_F(Contributor, IsToldTheFileTheLineAndWhatToDo) {
  for (const auto& [line, advice] : {
           std::pair("#define TWO 2", "2: use a constant or a function"),
           std::pair("void check() { assert(1); }", "2: use a constant or a function"),
           std::pair("auto big = INT64_C(1);", "2: use a constant or a function"),
           std::pair("#ifdef _WIN32\n#include <io.h>\n#endif", "3: move this #include out"),
           std::pair("#pragma pack(1)\n#include <map>", "3: move the #pragma above this"),
           std::pair("int line = __LINE__;", "2: use a plain string"),
           std::pair("auto text = R\"(a\n\n\nb)\";", "2: use a plain string"),
           std::pair("class Square final : public Box {};", "2: use a member in place of a base"),
           std::pair("int Box::area() { return 1; }", "2: define this inside its class"),
           std::pair("Box::~Box() {}", "2: define this inside its class"),
           std::pair("void work() {\n  struct Pair { int row; };\n}", "3: move this class out"),
           std::pair("void work() {\n  if (true) {\n}", "4: close all brackets"),
           std::pair("void work() {}}", "2: open this bracket"),
       }) {
    expectRefusal(packWith(std::string("/* #define */\r\n") + line), 1,
                  std::string("new.hpp:") + advice);
  }
}

TEST_F(Contributor, IsWarnedByHowMuchTheFileIsTooLarge) {
  const auto packText = [](std::size_t length) {
    std::string source = "const char* text =\n";
    for (int line = 0; line < 10; ++line) source += '"' + std::string(930, 'x') + "\"\n";
    return packWith(source + '"' + std::string(length, 'x') + "\";");
  };
  EXPECT_EQ(packText(400).err, "");
  const std::string packed = contentsOf("packed.cpp");
  const std::size_t spare =
      10'239 - 3 - packed.size() - std::count(packed.begin(), packed.end(), '\n');
  EXPECT_EQ(packText(400 + spare).err, "");
  expectRefusal(packText(407 + spare), 0, "packed.cpp: warning: 7 bytes over");
}

TEST_F(Contributor, MayOpenTheMainFileWithAPragma) {
  write("main.cpp", "#pragma GCC optimize(\"O3\")\n// Task\n#include <set>\nint main() {}\n");
  expectOutput(run("antenas_packer . main.cpp readable.cpp packed.cpp"), 0, "");
  for (const std::string file : {"readable.cpp", "packed.cpp"})
    EXPECT_LT(contentsOf(file).find("#pragma GCC optimize"), contentsOf(file).find("#include"));
}

#ifdef __linux__
void expectTwinsToPrint(const std::string& text) {
  for (const std::string source : {"readable.cpp", "packed.cpp"}) {
    const Outcome built = runProcess({ANTENAS_COMPILER, "-std=c++17", source, "-o", "program"});
    ASSERT_EQ(built.exitCode, 0) << built.err;
    EXPECT_EQ(runProcess({"./program"}).out, text) << source;
  }
}

TEST_F(Contributor, GetsTheProgramThatWasWritten) {
  expectOutput(packWith(R"(#include <cmath>
#include <cstdio>
#include <functional>
#include <limits>
#include <type_traits>
#include <vector>

long cbrt(long) { return 0; }
std::function<std::size_t(int)> outer;

namespace ours {
struct Sized {
  static inline constexpr int kSize = 5;
  int own = kSize + 1;
  inline static int shared = 2;
  std::function<std::size_t(int)> measure;
  int lowest = 3;
};
struct Tag { explicit Tag(int = 0) {} };
struct DSU { DSU(int count) : size(count) {} int size; };
class Closed { public: int open; private: int hidden; };
}  // namespace ours

int work() {
  using namespace ours;
  constexpr int kSome = 4;
  constexpr int kTaken = 7;
  Sized one, other;
  one.own = 1;
  int sum = 0;
#pragma GCC unroll kSome
  for (int index = 0; index < kSome; ++index) sum += [kTaken] { return kTaken + 1; }();
  printf("%d %d %zu %d %d %d %d %g\n", other.own, Sized::shared, std::vector<Tag>{16}.size(), sum,
         one.lowest + std::numeric_limits<short>::lowest(), DSU(9).size,
         std::is_aggregate_v<Closed>, cbrt(8.0));
  return 0;
})"),
               0, "");
  expectTwinsToPrint("6 2 16 32 -32765 9 0 2\n");
}

// Each line would print something else, or not compile, if its rewrite went one step too far.
TEST_F(Contributor, GetsNoRewriteThatTheProgramCanTell) {
  expectOutput(packWith(R"(#include <array>
#include <cstdio>
#include <vector>

struct Pair { int one; int other; };
struct Shelf { int get() { return 1; } int get() const { return 2; } };
int pick(int&) { return 1; }
int pick(const int&) { return 2; }
int pick(Pair&) { return 1; }
int pick(const Pair&) { return 2; }
int widen(int&) { return 1; }
int widen(long) { return 2; }
int width(int) { return 1; }
int width(bool) { return 2; }
const int& same(const int& number) { return number; }

class Closed { public: int open = 0; private: int hidden = 0; };
int build(Closed) { return 1; }
struct Wide { Wide(int, int) {} };
int build(Wide) { return 2; }

int sizes(int given) {
  const int fixed = 1 + 1;
  const int twice = 2 * fixed;
  const int measured = sizeof given;
  const int plain = given + 1;
  const int aliased = given;
  const int pointed = given;
  const Pair pair{given, given};
  const Shelf shelf{};
  auto& alias = aliased;
  const int near = given, far = given;
  std::printf("%zu %zu ", std::array<int, twice>().size(), std::array<int, measured>().size());
  std::printf("%d %d %d %d %d %d ", pick(plain), widen(plain), pick(alias), pick(pair.one), pick(far),
              shelf.get());
  return pick(*&pointed) + near;
}

int work() {
  constexpr int kKept = 300;
  const int& kept = same(kKept);
  int total = sizes(1);
  int* first = &total;
  int second = 5;
  if (total > 9) { if (total > 99) second = 0; } else { second = 6; }
  for (int step = 0; step < 2; ++step) { ++second; }
  std::printf("%d %d %d %d %d %zu\n", *first, second, width(true), build({1, 2}), &kept == &kKept,
              sizeof 0x80000000);
  return 0;
})"),
               0, "");
  expectTwinsToPrint("4 4 2 2 2 2 2 2 3 8 2 2 1 4\n");
}

// A local may take the name of anything that is not mentioned while it lives.
TEST_F(Contributor, GetsNoNameThatHidesAnother) {
  expectOutput(packWith(R"(#include <cstdio>
#include <utility>

int global = 100;
struct Edge {
  int from = 1;
  int to = 2;
  int sum(int extra) const {
    const auto [from, to] = std::pair(10, 20);
    const int both = from + to;
    const int all = both + extra;
    return all;
  }
};

int work() {
  int total = 0;
  for (int outer = 0; outer < 2; ++outer) {
    int unused = 0;
    if (int inner = outer; inner > 0) total += inner; else total += global;
  }
  const auto add = [&](int term) { total += term + global; };
  add(Edge().sum(global));
  std::printf("%d\n", total);
  return 0;
})"),
               0, "");
  expectTwinsToPrint("331\n");
}

TEST_F(Contributor, IsLeftNoFileToUploadIfThePackedOneDoesNotCompile) {
  std::filesystem::create_directory("judge");
  // The packer takes the library's `tm_year` for the program's own.
  for (const auto& [body, cause] :
       {std::pair("Own().tm_year + std::tm().tm_year", "The packer is at fault"),
        std::pair("missing", "sources do not compile"),
        std::pair("__LINE__", "The packer refused")}) {
    write("judge/main.cpp", std::string("#include <ctime>\nstruct Own { int tm_year; };\n") +
                                "int main() { return " + body + "; }\n");
    write("packed.cpp", "Stale");
    const Outcome outcome = runProcess(
        {ANTENAS_CMAKE, std::string("-DPACKER=") + ANTENAS_PACKER,
         std::string("-DCOMPILER=") + ANTENAS_COMPILER, "-DSOURCES=.", "-DSINGLE=readable.cpp",
         "-DPACKED=packed.cpp", "-P", std::string(ANTENAS_SAMPLES) + "/../src/single_files.cmake"});
    EXPECT_NE(outcome.exitCode, 0);
    EXPECT_TRUE(has(outcome.err, cause));
    EXPECT_FALSE(std::filesystem::exists("packed.cpp"));
  }
}

// Each of these standard names is also one of the program's own, or stands where one could.
TEST_F(Contributor, MayUseAnyStandardName) {
  expectOutput(packWith(R"(#include <cmath>
#include <cstdint>
#include <cstdio>
#include <map>
#include <set>
#include <stack>

namespace ours {
enum class Shade : char { kLight, kDark };
enum Side { left, right };

struct Tally {
  int count = 2, top = 3;
  int first = 5;
  int target = 7;
  [[gnu::noinline]] int insert(int round) const { return round * count + top; }
  const int* begin() const { return &count; }
  const int* end() const { return &count + 1; }
};

template <class Value>
struct Holder {
  static int plain() { int one = 1; int two = 2; int three = 3; return one + two * three; }
  Value held{};
};
}  // namespace ours

int work() {
  using namespace ours;
  const Tally tally;
  std::set<size_t> seen;
  seen.insert(tally.insert(4));
  std::stack<long> pile;
  pile.push(tally.top * abs(-2) + (tally.first > EOF));
  const std::map<int, Side> sides = {{1, right}};
  long sum = seen.count(11) + pile.top() + sides.begin()->first + INT64_MAX % 100;
  for (const int item : tally) sum += item * round(2.6);
  for (const auto& [key, side] : sides) sum += key + side + static_cast<int>(Shade::kDark);
  printf("%ld\n", sum + Holder<int>::plain() + Holder<char>().held);
  return 0;
})"),
               0, "");
  EXPECT_FALSE(has(contentsOf("packed.cpp"), "tally"));
  expectTwinsToPrint("32\n");
}
#endif

}  // namespace
}  // namespace antenas
