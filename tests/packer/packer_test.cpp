// The packer as a student meets it.
#include <gtest/gtest.h>

#include <string>

#include "city/forms.hpp"
#include "cli/fixture.hpp"

namespace antenas {
namespace {

class Packer : public Command {
 protected:
  static Outcome packSource(const std::string& source) {
    write("mine.cpp", source);
    return run("antenas_packer mine.cpp packed.cpp");
  }

  static std::string textOfLength(std::size_t length) {
    return "auto text = \"" + std::string(length, 'x') + "\";\n";
  }
};

TEST_F(Packer, DropsCommentsAndSpacesAndShortensNames) {
  packSource("#include <set>  // Why.\r\n/* What. */\r\nint myCount = - -1;\r\nint has_holes;\r");
  EXPECT_TRUE(has(contentsOf("packed.cpp"), "\n#include<set>\nint A=- -1;int has_holes;\n"));
}

TEST_F(Packer, DefinesMacrosBelowTheLastIncludeAndOutsideItsCondition) {
  packSource("#ifdef X\n#include <set>\n#endif\n" + replaced("aaaaaaaa", "a", "static_assert(1);"));
  EXPECT_TRUE(has(contentsOf("packed.cpp"), "#include<set>\n#endif\n#define a static_assert(1)"));
}

TEST_F(Packer, RefusesWhatItCannotKeepWithTheLine) {
  for (const auto& [text, cause] : {
           std::pair("int line = __LINE__;", "2: error: __LINE__ would have another value"),
           std::pair("#define WHERE \\\n __FILE__", "3: error: __FILE__ would have another value"),
           std::pair("auto name = __FILE_NAME__;", "2: error: __FILE_NAME__ would have another"),
           std::pair("auto name = __BASE_FILE__;", "2: error: __BASE_FILE__ would have another"),
           std::pair("auto time = __TIMESTAMP__;", "2: error: __TIMESTAMP__ would have another"),
           std::pair("int at = __builtin_COLUMN();", "2: error: __builtin_COLUMN would have"),
           std::pair("#include \"mine.hpp\"", "2: error: the judge gets only one file"),
           std::pair("auto text = R\"(a\\\nb)\";", "2: error: a line of this raw string ends in"),
           std::pair("auto text = \"open;\n", "2: error: this quote or comment is never closed"),
           std::pair("\n/* open", "3: error: this quote or comment is never closed"),
           std::pair("#endif", "2: error: this #endif has no #if"),
           std::pair("#if 1", "2: error: an #endif is missing"),
           std::pair("%:define A", "2: error: write # in place of %:"),
           std::pair("assert(1\n#if A\n#endif\n);", "3: error: move this directive"),
       }) {
    expectRefusal(packSource(std::string("// __LINE__\r\n") + text), 1,
                  std::string("mine.cpp:") + cause);
    EXPECT_FALSE(std::filesystem::exists("packed.cpp"));
  }
  expectRefusal(packSource(utf16("int main() {}", false)), 1, "1: error: a zero byte");
}

TEST_F(Packer, NamesTheSourceOfWhichItGetsACopy) {
  write("copy", "int main() {\n  return __LINE__;\n}\n");
  expectRefusal(run("antenas_packer copy packed.cpp --name mine.cpp"), 1, "mine.cpp:2: error: ");
  write("copy", "");
  expectRefusal(run("antenas_packer copy packed.cpp --name mine.cpp"), 1, "mine.cpp is empty");
  expectRefusal(run("antenas_packer case answer third fourth"), 1, "usage");
}

TEST_F(Packer, RefusesBadArgumentsAndNeverOverwritesTheSource) {
  expectRefusal(run("antenas_packer case"), 1, "usage: antenas_packer SOURCE PACKED");
  expectRefusal(run("antenas_packer missing packed.cpp"), 1, "cannot open missing");
  expectRefusal(run("antenas_packer case missing/packed.cpp"), 1, "cannot write");
  expectRefusal(run("antenas_packer . packed.cpp"), 1, " .");
  expectRefusal(packSource(""), 1, "mine.cpp is empty");
  expectRefusal(run("antenas_packer case ./case"), 1, "PACKED is the source");
  EXPECT_EQ(contentsOf("case"), kExample);
}

TEST_F(Packer, SaysTheSizeAndTheLimit) {
  packSource(textOfLength(2000));
  const std::string packed = contentsOf("packed.cpp");
  const std::size_t spare =
      10'239 - 3 - packed.size() - std::count(packed.begin(), packed.end(), '\n');
  expectOutput(packSource(textOfLength(2000 + spare)), 0,
               "packed.cpp: 10239 bytes, and omegaUp's limit is 10239: 0 are free\n");
  expectRefusal(packSource(textOfLength(2007 + spare)), 0,
                "too large to upload: 10246 bytes, and omegaUp's limit is 10239. Remove code worth "
                "7 bytes\n");
  expectRefusal(
      packSource("\n#include <windows.h>\n" + textOfLength(11'000)), 0,
      "bytes, or remove #include <windows.h> on line 2, which keeps names from being shortened");
}

TEST_F(Packer, NamesAnIncludeBelowCodeIfTheFileIsTooLarge) {
  const std::string top = "#pragma GCC optimize(3)\n#include <map>\n";
  expectRefusal(packSource(top + textOfLength(11'000) + "#include <set>\n"), 0,
                "bytes, or move #include <set> on line 4 to the top");
  expectRefusal(packSource(top + textOfLength(11'000)), 0, " bytes\n");
  EXPECT_EQ(packSource(top + textOfLength(10) + "#include <set>\n").err, "");
}

#ifdef __linux__
TEST_F(Packer, WritesTheProgramAloneToItsOutputOrToAPipe) {
  packSource("int myCount;");
  for (const std::string line :
       {R"("$0" mine.cpp /dev/stdout)", R"("$0" mine.cpp /dev/stdout >file; cat file)",
        R"(mkfifo pipe; cat pipe & "$0" mine.cpp pipe >&2; wait)"}) {
    const Outcome outcome = runProcess({"/bin/sh", "-c", line, ANTENAS_PACKER});
    expectOutput(outcome, 0, contentsOf("packed.cpp"));
    EXPECT_TRUE(has(outcome.err, " are free\n"));
  }
}
#endif

TEST_F(Packer, PacksOrRefusesAMutatedSourceWithoutACrash) {
  const std::string source =
      "#include <set>\n#if A\n#define B(c) #c \\\n 1\n#endif\nauto d = R\"e(f)e\" B('g' /*h*/);\n";
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    const Outcome outcome = packSource(mutated(source.substr(0, 1 + round), random));
    EXPECT_EQ(outcome.exitCode, outcome.err.empty() ? 0 : 1) << outcome.err;
  }
}

}  // namespace
}  // namespace antenas
