// The calls that omegaUp does not allow, in real object files.
#include "verdict/calls.hpp"

#include <gtest/gtest.h>

#include <set>
#include <string>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

// The names of the forbidden ones, in order.
std::string forbiddenIn(const std::string& symbols) {
  std::string names;
  for (const std::string& line : forbiddenCallsIn(symbols)) {
    const std::size_t start = std::string("The upload calls ").size();
    names += line.substr(start, line.find(": ") - start) + ' ';
  }
  return names;
}

std::string symbolsOf(const std::string& file) {
  std::string symbols = contentsOf(ANTENAS_SAMPLES "/../tests/verdict/symbols/" + file);
  EXPECT_TRUE(has(symbols, "operator new"));
  return symbols;
}

TEST(ForbiddenCalls, AreKnownAsEachSystemSpellsThem) {
  for (const std::string symbol :
       {"   U system\r", "_system", " U __imp_Sleep", " U __imp__Sleep@4", " U __nanosleep64",
        " U _getch", "_select$1050", " U __imp__GetTickCount@0", " U __gthr_win32_yield",
        " w sched_yield",
        " U std::__1::this_thread::sleep_for(std::__1::chrono::duration<long> const&)"})
    EXPECT_EQ(forbiddenCallsIn(symbol).size(), 1) << symbol;
  EXPECT_EQ(forbiddenIn(" U _Unwind_Resume\n U _Exit\n U _GLOBAL_OFFSET_TABLE_\n U time\n"
                        " U __imp__Unwind_Resume\n U __imp__Znwy\n U __imp__stricmp\n"
                        " w pthread_create\n U std::chrono::_V2::system_clock::now()\n"),
            "");
}

TEST(ForbiddenCalls, AreNotInTheUploadOnMacOs) {
  const std::string symbols = symbolsOf("upload-macos.txt");
  ASSERT_TRUE(has(symbols, "__DefaultRuneLocale"));
  EXPECT_EQ(forbiddenIn(symbols), "");
}

TEST(ForbiddenCalls, AreFoundOnMacOs) {
  const std::string symbols = symbolsOf("calls-macos.txt");
  EXPECT_EQ(forbiddenIn(symbols),
            "chdir getcwd remove rename sched_yield std::filesystem::create_directory "
            "std::filesystem::current_path std::filesystem::remove_all ");
  EXPECT_TRUE(callsFreopen(symbols));
}

TEST(ForbiddenCalls, AreFoundWithMinGw) {
  const std::string symbols = symbolsOf("calls-mingw.txt");
  EXPECT_EQ(forbiddenIn(symbols),
            "GetTickCount chdir getch getcwd itoa remove rename scanf_s sched_yield "
            "std::filesystem::create_directory std::filesystem::current_path "
            "std::filesystem::remove_all stricmp strrev ");
  EXPECT_TRUE(callsFreopen(symbols));
}

#ifdef __linux__
#if defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 11
constexpr int kCallsOfThread = 2;  // It names pthread_create too.
#else
constexpr int kCallsOfThread = 1;
#endif

class CompiledCalls : public Command {
 protected:
  static std::set<std::string> linesFor(const std::string& code) {
    std::ofstream source("mine.cpp");
    for (const char* header :
         {"sys/resource.h", "sys/stat.h", "sys/times.h", "unistd.h", "algorithm", "csignal",
          "ctime", "filesystem", "future", "random", "thread"})
      source << "#include <" << header << ">\n";
    source << "using namespace std;\nint main(int count, char** words) {\n"
           << code << "\n}" << std::endl;
    EXPECT_EQ(runProcess({ANTENAS_COMPILER, "-std=c++17", "-O2", "-w", "-c", "mine.cpp"}).err, "");
    return forbiddenCallsIn(runProcess({ANTENAS_NM, "-u", "-C", "mine.o"}).out);
  }
};

TEST_F(CompiledCalls, AreEachRefusedForTheirOwnReason) {
  for (const auto& [code, reason] :
       {std::pair("system(\"pause\");", "process"), std::pair(R"(popen("ls", "r");)", "process"),
        std::pair("thread([] {}).join();", "thread"), std::pair("async([] {}).get();", "thread"),
        std::pair("this_thread::sleep_for(1ms);", "sleeps"), std::pair("usleep(1);", "sleeps"),
        std::pair("alarm(1);", "timer"), std::pair("getrusage(0, new rusage);", "timer"),
        std::pair("this_thread::yield();", "yields"), std::pair("remove(*words);", "removes"),
        std::pair("mkdir(*words, 0);", "makes"), std::pair("filesystem::current_path();", "folder"),
        std::pair("filesystem::create_directories(*words);", "makes"),
        std::pair("kill(0, 0);", "most system calls")}) {
    const std::set<std::string> lines = linesFor(code);
    ASSERT_EQ(lines.size(), std::string(reason) == "thread" ? kCallsOfThread : 1) << code;
    for (const std::string& line : lines) EXPECT_TRUE(has(line, reason));
  }
}

TEST_F(CompiledCalls, MayUseClocksAlgorithmsAndAnyNames) {
  EXPECT_EQ(linesFor("#ifdef LOCAL\nsystem(\"pause\");\n#endif\n"
                     "static volatile long sleep = count, system = clock() + time(nullptr);\n"
                     "remove(words, words + count, nullptr);\nfilesystem::exists(*words);\n"
                     "times(nullptr);\nfopen(*words, \"r\");\n"
                     "chrono::steady_clock::now();\nreturn sleep + system + random_device()();"),
            std::set<std::string>{});
}
#endif

}  // namespace
}  // namespace antenas
