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

TEST(Tokens, JoinIntoLinesOfLimitedLength) {
  const Tokens tokens(kLongestLine, "word");
  const std::string text = join(tokens);
  EXPECT_EQ(tokenize(text), tokens);
  EXPECT_LE(text.find('\n'), kLongestLine);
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
  EXPECT_EQ(packed("int fill = std::fill(0);"), "int fill=std::fill(0);\n");
}

TEST(Pack, SharesAShortNameOnlyBetweenNamesThatNeverMeet) {
  EXPECT_EQ(packed("int twice(int half) { return half + half; } int main() { long sum = 1; sum += "
                   "twice(sum); }"),
            "int b(int a){return a+a;}int main(){long a=1;a+=b(a);}\n");
  EXPECT_EQ(packed("int one; int two;"), "int a,b;\n");
}

TEST(Pack, KeepsAMemberFromHidingWhatItsFunctionsUse) {
  EXPECT_EQ(
      packed("int outer; struct Pair { int member; int get() { return outer; } }; Pair pair;"),
      "int a;struct b{int c;int get(){return a;}};b c;\n");
}

TEST(Pack, KeepsParametersApartThroughAConstructorsBraces) {
  EXPECT_EQ(packed("struct Pair { Pair(int one, long two) : left{one}, right(two) {} "
                   "int left, right; }; Pair pair;"),
            "struct a{a(int b,long c):d{b},e(c){}int d,e;};a b;\n");
}

TEST(Pack, KeepsAMembersNameInAnAlignedStruct) {
  EXPECT_EQ(packed("struct alignas(8) Box { int side; }; long area = Box().side;"),
            "struct alignas(8)b{int a;};long a=b().a;\n");
}

TEST(Pack, CopiesWhatWasMoved) {
  EXPECT_EQ(packed("auto one = std::move((1) + 2);"), "auto a=(1)+2;\n");
}

TEST(Pack, JoinsDeclarationsOfOneType) {
  EXPECT_EQ(packed("int one; int two = 0xFF; bool three = true; int* four; long five;"),
            "int a,b=255,c=1;int*d;long e;\n");
}

TEST(Pack, DropsWhatOnlyUnusedCodeNames) {
  EXPECT_EQ(packed("long helper() { return 1; } long unused() { return helper(); } int main() {}"),
            "int main(){}\n");
}

TEST(Pack, DropsCallsOfAMethodOnlyIfNoneOfItsNameDoesAnything) {
  const std::string main = "int main() { Quiet quiet; quiet.tell(1); }";
  EXPECT_EQ(packed("struct Quiet { void tell(int) {} };" + main), "struct a{};int main(){a b;}\n");
  EXPECT_NE(
      packed("struct Quiet { void tell(int) {} void tell(long) { throw 2; } };" + main).find("(1)"),
      std::string::npos);
}

TEST(Pack, PutsAMethodsLiteralInPlaceOfItsCall) {
  EXPECT_EQ(packed("struct Fixed { static int count() { return 7; } }; long one = Fixed::count();"),
            "long a=7;\n");
}

TEST(Pack, KeepsStaticOnlyOnAMethodThatIsCalledOnItsType) {
  const std::string type = "struct Sign { static int flip(int one) { return -one; } };";
  EXPECT_EQ(packed(type + "long two = Sign().flip(2);").find("static"), std::string::npos);
  EXPECT_NE(packed(type + "long two = Sign::flip(2);").find("static"), std::string::npos);
}

TEST(Pack, WorksOutAProductOnlyWhereItIsOneTerm) {
  EXPECT_EQ(packed("(2 * 16); (16 / 2); (9 / 2 * 2); (7 % 2 * 3); (1.5 * 2);"),
            "(32);(8);(8);(7%2*3);(1.5*2);\n");
}

TEST(Pack, DefinesAMacroOnlyWhenThatPays) {
  EXPECT_EQ(packed("unsigned one; long last;"), "unsigned a;long b;\n");
  EXPECT_EQ(
      packed("1 + sizeof(unsigned long) * 2 + sizeof(unsigned long) / 3 + sizeof(unsigned long);"),
      "#define a sizeof(unsigned long)\n1+a*2+a/3+a;\n");
}

TEST(Pack, DropsBracesAroundOneStatementUnlessAnElseNeedsThem) {
  EXPECT_EQ(packed("for (;;) { if (1) { 2; } }"), "for(;;)if(1)2;\n");
  EXPECT_EQ(packed("while (1) { 2; 3; }"), "while(1){2;3;}\n");
  EXPECT_EQ(packed("if (1) { if (2) 3; } else { 4; }"), "if(1){if(2)3;}else{4;}\n");
  EXPECT_EQ(packed("if (1) { if (2) 3; else 4; }"), "if(1){if(2)3;else 4;}\n");
}

TEST(Pack, MakesStructsOfClassesAndPutsAConstantWhereThatIsShorter) {
  EXPECT_EQ(packed("template <class T> class Half { public: T value = 1 / kTwo;"
                   "private: static constexpr float kTwo = 2; }; Half<int> half;"),
            "template<class a>struct b{a c=1/float(2);};b<int>c;\n");
  EXPECT_EQ(packed("constexpr double kHalf = 0.5; long one = kHalf + kHalf;"), "long a=.5+.5;\n");
  EXPECT_EQ(packed("constexpr long kLarge = 1'000'000; long twice = kLarge + kLarge;"),
            "const long a=1000000;long b=a+a;\n");
}

TEST(Pack, DropsWhatOneFileHasNoNeedOf) {
  EXPECT_EQ(packed(R"(#include <cassert>
      namespace ours {
      [[nodiscard]] inline long used(const long& value) { assert(value > 0); return value; }
      inline int unused() { return {}; }
      }
      int main() { using namespace ours; const auto result = used(static_cast<long>(1.5)); })"),
            "long b(const long&a){return a;}int main(){auto a=b(long(1.5));}\n");
}

}  // namespace
}  // namespace antenas
