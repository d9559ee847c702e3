#include "packer/pack.hpp"

#include <gtest/gtest.h>

#include <map>
#include <set>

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

// Which letter a name gets is chance. So the letters are dealt again, in the order of first use.
std::string packed(const std::string& source) {
  std::map<std::string, std::string> letters;
  std::string text = pack(source);
  for (const std::string_view token : split(text)) {
    if (token.size() > 1 || !isName(token)) continue;
    letters.try_emplace(std::string(token), shortName(letters.size()));
    text[token.data() - text.data()] = letters.at(std::string(token)).front();
  }
  return text;
}

bool keeps(const std::string& source, const std::string& word) {
  return pack(source).find(word) != std::string::npos;
}

TEST(Pack, RenamesOwnNamesButNotStandardOnesOrLiterals) {
  EXPECT_EQ(packed("int main() { std::string word = \"word\"; word.push_back('w'); }"),
            "int main(){std::string a=\"word\";a.push_back('w');}\n");
  EXPECT_EQ(packed("long most = 2 * INT64_MAX > abs(EOF) & labs(1);"),
            "long a=2*INT64_MAX>abs(EOF)&labs(1);\n");
}

TEST(Pack, SharesAShortNameOnlyBetweenNamesThatNeverMeet) {
  Tokens code = tokenize(
      "; namespace { int twice(int half) { return half + half; } } "
      "int main() { { int early = 0; } long sum = 1; sum += twice(sum); } ;");
  std::set<std::string> meetings;
  for (const auto& [name, rivals] : ScopeFinder(code).markOwnNames()) {
    for (const std::string& rival : rivals) {
      if (name < rival)
        meetings.insert(name.substr(0, name.find('_')) + ' ' + rival.substr(0, rival.find('_')));
    }
  }
  EXPECT_EQ(meetings, std::set<std::string>{"sum twice"});
}

TEST(Pack, KeepsAMemberFromHidingWhatItsFunctionsUse) {
  const std::string text = packed("int outer; struct Pair { long take() { return outer; } };");
  EXPECT_TRUE(
      std::regex_match(text, std::regex(R"(int a;struct b\{long [bc]\(\)\{return a;\}\};\n)")))
      << text;
}

TEST(Pack, GivesNoNameThatTheProgramKeeps) {
  EXPECT_EQ(pack("enum { a }; int other = a;"), "enum{a};int b=a;\n");
}

TEST(Pack, DefinesAMacroOnlyWhenThatPays) {
  EXPECT_EQ(packed("unsigned* one; unsigned* two;"), "unsigned*a;unsigned*b;\n");
  EXPECT_EQ(
      pack("1 + sizeof(unsigned long) * 2 + sizeof(unsigned long) / 3 + sizeof(unsigned long);"),
      "#define a sizeof(unsigned long)\n1+a*2+a/3+a;\n");
}

TEST(Pack, DropsOnlyWordsThatChangeNothing) {
  EXPECT_EQ(packed("inline namespace { [[nodiscard]] inline long one; }"),
            "inline namespace{long a;}\n");
  EXPECT_TRUE(keeps("struct Box { inline static int made; };", "inline"));
}

TEST(Pack, OpensAClassOnlyIfNothingCanTell) {
  const std::string box = "class Box { public: explicit Box(int) {} private: long size; };";
  for (const std::string word : {"class", "public", "private", "explicit"})
    EXPECT_FALSE(keeps(box, word)) << word;
  EXPECT_TRUE(keeps(box + "void take(Box);", "explicit"));
  EXPECT_TRUE(keeps(box + "bool asked = std::is_standard_layout_v<Box>;", "private"));
  EXPECT_TRUE(keeps("class Box { public: Box() = default; private: long size; };", "private"));
  EXPECT_TRUE(keeps("struct Box { Box() {} private: Box(const Box&); };", "private"));
}

TEST(Pack, DropsAFunctionOnlyIfNothingCallsIt) {
  EXPECT_EQ(pack("namespace { template <class T> T idle(T one) { return one; } }"),
            "namespace{}\n");
  for (const std::string source :
       {"namespace { void used() { return; } auto* call = used; }",
        "namespace { void swap(Box&, Box&) { return; } }",
        "namespace { [[gnu::constructor]] void start() { return; } }", "void global() { return; }"})
    EXPECT_TRUE(keeps(source, "return")) << source;
}

TEST(Pack, DropsAConstOnlyIfNothingCanTell) {
  EXPECT_FALSE(keeps("int next(int one) { const int two = one + 1; return two; }", "const"));
  EXPECT_FALSE(keeps("void all() { for (const int one : {1, 2}) {} }", "const"));
  for (const std::string body :
       {"const int two = 2;", "const auto two = one;", "const int& two = one;",
        "const int two = one; decltype(two) three = 3;", "const std::string two(one, 'x');"})
    EXPECT_TRUE(keeps("void take(int one) {" + body + "}", "const")) << body;
}

TEST(Pack, SpellsLiteralsShortlyWithTheirTypes) {
  EXPECT_EQ(join(withShortLiterals(tokenize("1'000L, 0xFF, 0xFFFFFFFF, 0xFFU, 0.5, '\\'', true"))),
            "1000L,255,0xFFFFFFFF,0xFFU,.5,'\\'',!0\n");
}

TEST(Pack, MixesNamespacesOnlyIfNoNameCanChangeItsMeaning) {
  std::string body;
  for (const std::string name : {"cin", "cout", "cerr", "clog", "endl", "ends", "hex", "move"})
    body += "std::" + name + ";";
  const auto program = [&](const std::string& inside, const std::string& more) {
    return "namespace ours {" + inside + "} int main() { using namespace ours;" + body + more + "}";
  };
  EXPECT_EQ(packed(program("long one;", "")),
            "using namespace std;long a;int main(){cin;cout;cerr;clog;endl;ends;hex;std::move;}\n");
  EXPECT_FALSE(keeps(program("long one;", "abs(0.5);"), "namespace std"));
  EXPECT_FALSE(keeps(program("int floor(int);", ""), "namespace std"));
}

TEST(Pack, PutsAConstantInPlaceOnlyIfNothingCanTell) {
  EXPECT_EQ(pack("constexpr double kHalf = 0.5; long one = kHalf + kHalf;"), "long a=.5+.5;\n");
  EXPECT_FALSE(
      keeps("constexpr int kTwo = 2; int same(int one) { return one; } int two = same(kTwo);",
            "constexpr"));
  for (const std::string source :
       {"constexpr double kTwo = 2; auto half = 1 / kTwo;",
        "constexpr long kTwo = 2; auto big = kTwo << 40;",
        "constexpr int kTwo = 2; const int& most = std::max(kTwo, 1);",
        "constexpr int kTwo = 2; decltype(kTwo) other = 3;",
        "constexpr int kTwo = 2; auto* place = &kTwo;",
        "struct Box { static constexpr int kTwo = 2; }; int two = Box::kTwo;",
        "constexpr int kTwo = 2; int take() { const long kTwo{3}; return kTwo; }"}) {
    EXPECT_TRUE(keeps(source, "constexpr")) << source;
  }
}

}  // namespace
}  // namespace antenas::packer
