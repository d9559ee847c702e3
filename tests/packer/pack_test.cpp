#include "packer/pack.hpp"

#include <gtest/gtest.h>

#include <map>

#include "packer/expand.hpp"
#include "packer/tokens.hpp"

namespace antenas::packer {
namespace {

std::string expanded(const std::map<std::string, std::string>& files) {
  const std::string text =
      expand("main.cpp", "// Notice", [&](const std::string& path) { return files.at(path); });
  return std::regex_replace(text, std::regex(" ?=+"), "");
}

TEST(Tokens, DropCommentsAndKeepLiteralsWhole) {
  EXPECT_EQ(tokenize(R"(x /* " */ = "a // \" /* b\\"; // it's)"),
            (Tokens{"x", "=", R"("a // \" /* b\\")", ";"}));
  EXPECT_EQ(tokenize(R"('"' '\'' '\\' ' ' u8"x y")"),
            (Tokens{R"('"')", R"('\'')", R"('\\')", "' '", R"(u8"x y")"}));
  EXPECT_EQ(tokenize("R\"x(a \")\" // b\n)x\" y"), (Tokens{"R\"x(a \")\" // b\n)x\"", "y"}));
  EXPECT_EQ(tokenize("1'000'000-1e-3F+.5"), (Tokens{"1'000'000", "-", "1e-3F", "+", ".5"}));
  EXPECT_EQ(tokenize("#pragma once  // why\r\nx\r\n"), (Tokens{"#pragma once", "x"}));
  EXPECT_EQ(tokenize("a\xC3\xB1o<<=b->*c"), (Tokens{"a\xC3\xB1o", "<<=", "b", "->*", "c"}));
}

TEST(Tokens, JoinWithSpacesOnlyWhereTheyWouldFuse) {
  EXPECT_EQ(join(tokenize("int x = a - -b + +c / *d & &e;")), "int x=a- -b+ +c/ *d& &e;\n");
  EXPECT_EQ(join(tokenize("return 'a' ; \"b\" c ; 0xE + 1")), "return 'a';\"b\" c;0xE +1\n");
  EXPECT_EQ(join(tokenize("a;\n#ifdef B\n#else\nc;")), "a;\n#ifdef B\n#else\nc;\n");
  EXPECT_EQ(join({"#define", "a", "(", ")", kEndOfLine, "a"}), "#define a ()\na\n");
}

TEST(Tokens, JoinIntoLinesOfLimitedLength) {
  const Tokens tokens(kLongestLine, "word");
  const std::string text = join(tokens);
  EXPECT_EQ(tokenize(text), tokens);
  EXPECT_LE(text.find('\n'), kLongestLine);
}

TEST(Expand, PutsEachFileOnceUnderABannerAndTheStandardIncludesOnTop) {
  EXPECT_EQ(
      expanded({{"main.cpp",
                 "// Task\n// More\n#include <set>\n\n// Why\n#include \"two.hpp\"\n#include "
                 "\"one.hpp\"\n3;"},
                {"one.hpp",
                 "\xEF\xBB\xBF// One\r\n#pragma once\r\n\r\n#include <set>\r\n\r\n1;  // Kept\r\n"},
                {"two.hpp", "#include \"one.hpp\"\n#include <map>\n2;"}}),
      "// Task\n// More\n// Notice\n#include <map>\n#include <set>\n\n// one.hpp\n// One\n\n1;  // "
      "Kept\n\n"
      "// two.hpp\n2;\n\n// main.cpp\n\n3;\n");
}

TEST(Expand, LeavesCodeAboveAnIncludeAboveIt) {
  EXPECT_EQ(
      expanded({{"main.cpp", "#include <set>\n1;\n#include \"two.hpp\"\n3;"}, {"two.hpp", "2;"}}),
      "// Notice\n#include <set>\n\n// main.cpp\n1;\n\n// two.hpp\n2;\n\n// main.cpp\n3;\n");
}

TEST(Expand, KeepsANamespaceOpenFromFileToFile) {
  EXPECT_EQ(expanded({{"main.cpp", "#include \"one.hpp\"\nnamespace a {\n2;\n}  // namespace a\n"},
                      {"one.hpp", "namespace a {\n1;\n}  // namespace a\n"}}),
            "// Notice\n\n// one.hpp\nnamespace a {\n1;\n\n// main.cpp\n\n2;\n}  // namespace a\n");
}

TEST(Pack, RenamesOwnNamesButNotStandardOnesOrLiterals) {
  EXPECT_EQ(pack("int main() { std::string word = \"word\"; word.push_back('w'); }"),
            "int main(){std::string a=\"word\";a.push_back('w');}\n");
  EXPECT_EQ(pack("long most = 2 * INT64_MAX > abs(EOF) & labs(1);"),
            "long a=2*INT64_MAX>abs(EOF)&labs(1);\n");
}

TEST(Pack, SharesAShortNameOnlyBetweenNamesThatNeverMeet) {
  EXPECT_EQ(pack("namespace { int twice(int half) { return half + half; } } "
                 "int main() { long sum = 1; sum += twice(sum); }"),
            "namespace{int b(int a){return a+a;}}int main(){long a=1;a+=b(a);}\n");
}

TEST(Pack, KeepsAMemberFromHidingWhatItsFunctionsUse) {
  EXPECT_EQ(pack("int outer; struct Pair { int member; int take() { return outer; } };"),
            "int a;struct b{int c;int d(){return a;}};\n");
}

TEST(Pack, GivesNoNameThatTheProgramKeeps) {
  EXPECT_EQ(pack("enum { a }; int other = a;"), "enum{a};int b=a;\n");
}

TEST(Pack, DefinesAMacroOnlyWhenThatPays) {
  EXPECT_EQ(pack("unsigned one; unsigned two;"), "unsigned a;unsigned b;\n");
  EXPECT_EQ(
      pack("1 + sizeof(unsigned long) * 2 + sizeof(unsigned long) / 3 + sizeof(unsigned long);"),
      "#define a sizeof(unsigned long)\n1+a*2+a/3+a;\n");
}

TEST(Pack, DropsOnlyWordsThatChangeNothing) {
  EXPECT_EQ(pack("template <class T> class Box { public: explicit Box(const bool& one); private: "
                 "[[nodiscard]] inline T take(); };"),
            "template<class a>struct b{explicit b(const bool&c);private:inline a c();};\n");
  EXPECT_EQ(pack("inline namespace { inline long one; }"), "inline namespace{long a;}\n");
}

TEST(Pack, PutsAConstantInPlaceOnlyIfNothingCanTell) {
  EXPECT_EQ(pack("constexpr double kHalf = 0.5; long one = kHalf + kHalf;"), "long a=.5+.5;\n");
  for (const std::string source :
       {"constexpr double kTwo = 2; auto half = 1 / kTwo;",
        "constexpr long kTwo = 2; auto big = kTwo << 40;",
        "constexpr int kTwo = 2; const int& most = std::max(kTwo, 1);",
        "constexpr int kTwo = 2; decltype(kTwo) other = 3;",
        "constexpr int kTwo = 2; auto* place = &kTwo;",
        "struct Box { static constexpr int kTwo = 2; }; int two = Box::kTwo;",
        "constexpr int kTwo = 2; int take() { const long kTwo{3}; return kTwo; }"}) {
    EXPECT_NE(pack(source).find("constexpr"), std::string::npos) << source;
  }
}

}  // namespace
}  // namespace antenas::packer
