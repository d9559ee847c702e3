#include "packer/pack.hpp"

#include <gtest/gtest.h>

#include <map>
#include <stdexcept>

#include "packer/tokens.hpp"

namespace antenas {
namespace {

std::string packed(const std::string& main, std::map<std::string, std::string> files = {}) {
  files["main.cpp"] = main;
  return pack("main.cpp", [&](const std::string& path) { return files.at(path); });
}

TEST(Tokens, DropCommentsAndKeepLiteralsWhole) {
  EXPECT_EQ(tokenize(R"(x /* " */ = "a // \" /* b\\"; // it's)"),
            (Tokens{"x", "=", R"("a // \" /* b\\")", ";"}));
  EXPECT_EQ(tokenize(R"('"' '\'' '\\' ' ' u8"x y")"),
            (Tokens{R"('"')", R"('\'')", R"('\\')", "' '", R"(u8"x y")"}));
  EXPECT_EQ(tokenize("R\"x(a \")\" // b\n)x\" y"), (Tokens{"R\"x(a \")\" // b\n)x\"", "y"}));
  EXPECT_EQ(tokenize("1'000-1e-3F+.5"), (Tokens{"1'000", "-", "1e-3F", "+", ".5"}));
  EXPECT_EQ(tokenize("#pragma once  // why\r\nx\r\n"), (Tokens{"#pragma once", "x"}));
}

TEST(Tokens, RefuseWhatIsNeverClosed) {
  EXPECT_THROW((void)tokenize("\"abc\\\""), std::runtime_error);
  EXPECT_THROW((void)tokenize("/* abc"), std::runtime_error);
}

TEST(Tokens, JoinWithSpacesOnlyWhereTheyWouldFuse) {
  EXPECT_EQ(join(tokenize("int x = a - -b + +c / *d & &e;")), "int x=a- -b+ +c/ *d& &e;\n");
  EXPECT_EQ(join(tokenize("return 'a' ; \"b\" c ; 0xE + 1")), "return 'a';\"b\" c;0xE +1\n");
  EXPECT_EQ(join(tokenize("a;\n#ifdef B\n#else\nc;")), "a;\n#ifdef B\n#else\nc;\n");
}

TEST(Pack, ExpandsEachOwnIncludeOnceAndGathersTheStandardOnes) {
  EXPECT_EQ(packed("#include \"one.hpp\"\n#include \"two.hpp\"\n#include <set>\n3;",
                   {{"one.hpp", "#pragma once\n#include <set>\n1;"},
                    {"two.hpp", "#include \"one.hpp\"\n#include <map>\n2;"}}),
            "#include<map>\n#include<set>\n1;2;3;\n");
}

TEST(Pack, RenamesOwnNamesButNotStandardOnesOrLiterals) {
  EXPECT_EQ(packed("int main() { std::string word = \"word\"; word.push_back('w'); }"),
            "using namespace std;int main(){string a=\"word\";a.push_back('w');}\n");
}

TEST(Pack, KeepsStdBeforeANameThatTheProgramMayHide) {
  EXPECT_EQ(packed("int count = std::count(0);"), "int count=std::count(0);\n");
}

TEST(Pack, SharesAShortNameOnlyBetweenNamesThatNeverMeet) {
  EXPECT_EQ(packed("int twice(int half) { return half + half; } int main() { long sum = 1; sum += "
                   "twice(sum); }"),
            "int b(int a){return a+a;}int main(){long a=1;a+=b(a);}\n");
  EXPECT_EQ(packed("int one; int two;"), "int a;int b;\n");
}

TEST(Pack, DefinesAStandardNameOnlyWhenThatPays) {
  EXPECT_EQ(packed("unsigned one; unsigned two; unsigned zero; long last;"),
            "#define a unsigned\na c;a d;a e;long b;\n");
}

TEST(Pack, MakesStructsOfClassesAndPutsAConstantWhereItsOnlyUseIs) {
  EXPECT_EQ(packed("template <class T> class Half { public: T value = 1 / kTwo;"
                   "private: static constexpr float kTwo = 2; };"),
            "template<class a>struct b{a c=1/float(2);};\n");
  EXPECT_EQ(packed("constexpr int kTwo = 2; long four = kTwo * kTwo;"),
            "constexpr int a=2;long b=a*a;\n");
}

TEST(Pack, DropsWhatOneFileHasNoNeedOf) {
  EXPECT_EQ(packed(R"(#include <cassert>
      namespace ours {
      [[nodiscard]] inline long used(const long& value) { assert(value > 0); return value; }
      inline int unused() { return {}; }
      }
      int main() { using namespace ours; const auto result = used(static_cast<long>(1.5)); })"),
            "long a(const long&b){return b;}int main(){auto b=a(long(1.5));}\n");
}

}  // namespace
}  // namespace antenas
