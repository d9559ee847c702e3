// After the real preprocessor, the tokens are the source's, but for a one-to-one renaming.
#ifdef __linux__

#include <gtest/gtest.h>

#include <map>
#include <regex>
#include <set>
#include <sstream>
#include <string>

#include "cli/fixture.hpp"
#include "packer/survey.hpp"
#include "packer/tokens.hpp"

namespace antenas {
namespace {

class Guarantee : public Command {
 protected:
  // Both are compiled under one name, which __FILE__ may hold.
  static Outcome compile(const std::string& source, const std::string& mode,
                         const std::string& flag) {
    write("program.cpp", source);
    Outcome outcome =
        runProcess({ANTENAS_COMPILER, "-std=c++17", "-w", mode, "-P", flag, "program.cpp"});
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
    return outcome;
  }

  static std::string packed(const std::string& source) {
    write("source.cpp", source);
    const Outcome outcome = run("antenas_packer source.cpp packed.cpp");
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
    return contentsOf("packed.cpp");
  }

  static void expectSameTokens(const std::string& source, const std::string& flag = "-DNDEBUG") {
    const packer::Tokens before = packer::tokenize(compile(source, "-E", flag).out);
    const packer::Tokens after = packer::tokenize(compile(packed(source), "-E", flag).out);
    ASSERT_EQ(before.size(), after.size());
    std::map<std::string, std::string> newNames;
    std::map<std::string, std::string> oldNames;
    for (std::size_t index = 0; index < before.size(); ++index) {
      const std::string& was = before[index].text;
      const std::string& is = after[index].text;
      ASSERT_TRUE(was == is || packer::isOwnName(was)) << was << " became " << is;
      ASSERT_EQ(newNames.emplace(was, is).first->second, is) << was;
      ASSERT_EQ(oldNames.emplace(is, was).first->second, was) << is;
    }
  }

  // The lines between two @ are repeated, so that macros pay for what is in them.
  static std::string repeated(const std::string& source) {
    return std::regex_replace(source, std::regex("@([^@]*)@"), "$1$1$1$1$1$1$1$1$1$1$1$1");
  }

  // Running it too catches what the packer's own tokenizer would miss on both sides.
  static void expectKept(const std::string& pattern, const std::string& flag = "-DNDEBUG") {
    const std::string source = repeated(pattern);
    expectSameTokens(source, flag);
    compile(source, "-obefore", flag);
    compile(packed(source), "-oafter", flag);
    const Outcome before = runProcess({"./before"});
    EXPECT_NE(before.out, "");
    expectOutput(runProcess({"./after"}), 0, before.out);
  }
};

TEST_F(Guarantee, HoldsForTheContestProgram) {
  for (const std::string flag : {"-DNDEBUG", "-U__SSE2__"})
    expectSameTokens(contentsOf(ANTENAS_SINGLE_SOURCE), flag);
}

TEST_F(Guarantee, HoldsForNamesThatTheLibraryHasToo) {
  expectKept(R"(#include <bits/stdc++.h>
namespace mine { int log2(int n) { return n < 2 ? 0 : 1 + log2(n / 2); } }
struct MyPoint { int x; bool operator==(MyPoint other) const { return x == other.x; } };
template <> struct std::hash<MyPoint> { size_t operator()(MyPoint p) const { return p.x; } };
int myTotal = 7;
struct MyQueue : std::queue<int> { int total(); };
int MyQueue::total() { @myTotal += myTotal % 3;@ return myTotal; }
int main() {
  using namespace mine;
  std::ios_base::Init myInit;
  for (int time = 0; time < 2; ++time) std::cout << log2(10) << ' ' << log2(10.0) << '\n';
  std::printf("%" PRId64 " %" PRIu64, INT64_C(5), uint64_t{6});
  std::cout << MyQueue().total() << std::unordered_set<MyPoint>{{1}, {1}}.size();
})");
}

// The packer may rename a word that the headers keep to themselves, such as a template's parameter,
// but none that a program can take from them. Such a word would clash with a program's own.
TEST_F(Guarantee, HoldsForEveryNameInTheStandardHeaders) {
  const auto isFree = [](const std::set<std::string>& names) {
    std::ostringstream source;
    source << "#include <bits/stdc++.h>\n"
              "using namespace std; using namespace chrono; using namespace regex_constants;\n";
    for (const std::string& name : names) {
      source << "#ifdef " << name << "\n#error " << name << "\n#endif\n"
             << "namespace my_" << name << " { struct own { static const int " << name
             << " = 0; };\n"
             << "struct both : own, ios_base, regex {}; int member = both::" << name << ", " << name
             << "; }\nusing namespace my_" << name << "; int use_" << name << " = " << name
             << ";\n";
    }
    write("names.cpp", source.str());
    const Outcome outcome =
        runProcess({ANTENAS_COMPILER, "-std=c++2a", "-fsyntax-only", "names.cpp"});
    return testing::AssertionResult(outcome.exitCode == 0) << outcome.err;
  };
  write("all.cpp", "#include <bits/stdc++.h>\n");
  // With -dD, the macros are listed too.
  const std::string headers =
      runProcess({ANTENAS_COMPILER, "-std=c++2a", "-E", "-P", "-dD", "all.cpp"}).out;
  ASSERT_TRUE(has(headers, "ECMAScript"));
  std::set<std::string> renamed = {"myName"};
  for (const packer::Token& token : packer::tokenize(headers)) {
    if (packer::isOwnName(token.text)) renamed.insert(token.text);
  }
  EXPECT_TRUE(isFree(renamed));
  EXPECT_FALSE(isFree({"Init"}));

  expectKept(R"(#include <cstdio>
#include <regex>
int main() { std::printf("%d", std::regex_match("a", std::regex("a+", std::regex::ECMAScript))); })");
}

TEST_F(Guarantee, HoldsUnderEitherSideOfACondition) {
  const std::string source = R"(#include <cstdio>
#ifdef LOCAL
#include <cstdlib>
#endif
int main() {
  int myCount = 1, inDirective = 2;
#define TWICE (2 * inDirective)
  @myCount += TWICE; if (myCount > 3) std::printf("%d", myCount);
#if defined(A) || defined(B) || defined(L) || a || b  // Not set, unless the packer sets them.
  std::puts("debug");
#elif LOCAL
  std::puts("local");
#endif
@
})";
  expectKept(source);
  expectKept(source, "-DLOCAL");
}

TEST_F(Guarantee, HoldsForMacrosWithArguments) {
  expectKept(R"(#include <cstdio>
#define int long long
#define rep(name, from, to) \
  for (int name = from; name < to; ++name)
#define largest(one, other) ((one) > (other) ? (one) : (other))
#define PAIR (1, 2)
signed main() {
  int myTotal = 0;
  @rep(myIndex, 0, 3) myTotal += largest(largest(myIndex, 1), largest (myTotal % 5, 2)) + PAIR;@
  std::printf("%lld", myTotal);
})");
}

TEST_F(Guarantee, HoldsForMacrosThatQuote) {
  expectKept(R"(#include <cstdio>
#define show(value) std::printf("%s=%d\n", #value, value)
#define say(format, ...) std::printf(format, ##__VA_ARGS__)
#define same(word) word
#define alias show
int main() {
  int myTotal = 1;
  @show(myTotal + /* one */ 1); alias(myTotal+myTotal); same(show)(myTotal *
     2); say("x"); say("%d", myTotal);@
})");
}

TEST_F(Guarantee, HoldsForMacrosThatPasteOrOpenAParenthesis) {
  expectKept(R"(#include <cstdio>
#define join(one, other) one##other
int main() { int myTotal = 1, join(A, a) = 2; @join(my, Total) += join(A, a);@ std::printf("%d", myTotal); })");
  expectKept(R"(#include <cstdio>
#define show(value) std::puts(#value)
#define OPEN show(
int main() { @OPEN myTotal + 1);@ })");
}

TEST_F(Guarantee, HoldsForTokensThatCouldFuseOrHideAComment) {
  expectKept(
      "\xEF\xBB\xBF"
      R"source(#include <iostream>
#include <string>
#include <vector>
using namespace std::literals;
struct MyName {};
int main() {
  int a = 1, *myPointer = &a, año = 2, myList<:2:> = <%1, 2%>;
  std::vector<::MyName> myNames; std::vector<std::vector<int> > nested;
  // A comment that goes on \
  a = 100;
  @a = a + +a - -a + a++ * 0 + 8 / *myPointer + 0xE + 1'000 + .5e+1 + año + myList[1]; a %= 97; ++a;
  std::cout << "/* kept */ // \" " "too"s << R"x(raw )" // text
  second line)x" << '\'' << '"' << sizeof L"wide" << u8"é" << (a ? 'x' : 'y') << a << '\n';@
  std::co\
ut << 1;
})source");
}

TEST_F(Guarantee, HoldsForAProgramThatSeesItsOwnNames) {
  expectKept(R"(#include <iostream>
#include <typeinfo>
struct MyType {};
void myFunction() { std::cout << __func__ << typeid(MyType).name(); }
int main() { @myFunction();@ })");
}

TEST_F(Guarantee, HoldsForAHeaderThatIsNotStandard) {
  write("debug.h",
        "#define debug(value) for (int A = 0, a = 0; A + a < 1; ++A) std::puts(#value)\n"
        "inline int theirName() { return 1; }\n");
  expectKept(R"(#include <cstdio>
#ifdef LOCAL
#include "debug.h"
#endif
int main() { int myTotal = theirName(); @debug(myTotal + 1);@ })",
             "-DLOCAL");
}

TEST_F(Guarantee, HoldsWithMoreNamesThanTwoLettersSpell) {
  std::string source = "#include <cstdio>\n#include <cmath>\nint myValue0 = 1;\n";
  for (int index = 1; index < 800; ++index)
    source += "int myValue" + std::to_string(index) + " = myValue" + std::to_string(index - 1) +
              " + 1;\n";
  expectKept(source + "int main() { std::printf(\"%d\", myValue799); }");
}

// Only its line and function differ.
TEST_F(Guarantee, KeepsTheTextOfAFailedAssertion) {
  compile(
      packed(repeated(
          "#include <cassert>\nint main() { int myTotal = 0; @assert(myTotal > 1 && myTotal);@ }")),
      "-oafter", "-UNDEBUG");
  EXPECT_TRUE(has(runProcess({"./after"}).err, "myTotal > 1 && myTotal"));
}

}  // namespace
}  // namespace antenas

#endif
