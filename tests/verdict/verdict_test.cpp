// The target `verdict`, with small programs in place of the packed file. Its times are not tested.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "benchmark/fixture.hpp"
#include "verdict/calls.hpp"

namespace antenas {
namespace {

class Upload : public Benchmark {
 protected:
  void SetUp() override {
    Benchmark::SetUp();
    write("cases/two/zero.in", "1 4 3 1\n0 0\n");
    for (const char* file : {"packed", "symbols", "source"}) write(file, "");
  }

  static Outcome verdictOn(std::vector<std::string> program) {
    program.insert(program.begin(), {ANTENAS_VERDICT, "packed", "symbols", "source", "cases/two"});
    return runProcess(program);
  }
};

TEST_F(Upload, MayBePoorerAndThenHasFewerPoints) {
  const Outcome outcome = verdictOn({"./pupil.exe", "spare", "1"});
  EXPECT_EQ(outcome.exitCode, 0);
  EXPECT_EQ(outcome.err, "");
  EXPECT_TRUE(has(outcome.out, "Ready to upload: 60.000 points on 2 samples, slowest run "));
  EXPECT_TRUE(has(outcome.out, " s, 10236 bytes free.\n"));
}

TEST_F(Upload, GetsALineForEachFailure) {
  write("packed", std::string(10'236, ' ') + "\n");
  write("symbols", "  U system\n");
  const Outcome outcome = verdictOn({"./pupil.exe", "chatter", "10241"});
  EXPECT_EQ(outcome.exitCode, 1);
  EXPECT_EQ(outcome.err,
            "The upload is too large by 2 bytes: see \"Room for an idea\" in README.md\n"
            "The upload calls system: omegaUp ends a run that starts a process\n"
            "The upload on two/row: too much output: 10241 bytes on stderr, and omegaUp may allow "
            "only 10240\n"
            "The upload on zero: too much output: 10241 bytes on stderr, and omegaUp may allow "
            "only 10240\n");
  EXPECT_TRUE(has(outcome.out, "Do not upload (4 failures): 0.000 points"));
  expectRefusal(runProcess({ANTENAS_VERDICT, "--size", "packed"}), 1, "too large by 2 bytes");
  expectRefusal(runProcess({ANTENAS_VERDICT, "--calls", "symbols"}), 1, "calls system");
  expectRefusal(runProcess({ANTENAS_VERDICT, "--calls", "missing"}), 1, "missing is missing");
}

TEST_F(Upload, CountsFromOneOrAsItsSourceSays) {
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=1"}).exitCode, 0);
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=0"}).exitCode, 1);
  write("source", "constexpr int kUsualOrigin = 0;");
  EXPECT_EQ(verdictOn({ANTENAS_COMMAND, "--origin=0"}).exitCode, 0);
}

TEST(ForbiddenCalls, AreKnownAsEachSystemSpellsThem) {
  for (const std::string symbol :
       {"   U system\r", "_system", " U __imp_Sleep", " U __imp__Sleep@4", " U __nanosleep64",
        " U _getch",
        " U std::__1::this_thread::sleep_for(std::__1::chrono::duration<long> const&)"})
    EXPECT_EQ(forbiddenCallsIn(symbol).size(), 1) << symbol;
  EXPECT_EQ(forbiddenCallsIn(" U _Unwind_Resume\n U _Exit\n U _GLOBAL_OFFSET_TABLE_\n U time\n"
                             " w pthread_create\n U std::chrono::_V2::system_clock::now()\n"),
            std::vector<std::string>{});
}

#ifdef __linux__
std::vector<std::string> callsOf(const std::string& code) {
  std::ofstream("mine.cpp") << "#include <sys/resource.h>\n#include <unistd.h>\n#include <ctime>\n"
                               "#include <future>\n#include <random>\n#include <thread>\n"
                               "using namespace std;\nint main(int count, char**) {\n"
                            << code << "\n}\n";
  EXPECT_EQ(runProcess({ANTENAS_COMPILER, "-std=c++17", "-O2", "-w", "-c", "mine.cpp"}).err, "");
  return forbiddenCallsIn(runProcess({ANTENAS_NM, "-u", "-C", "mine.o"}).out);
}

TEST_F(Upload, MayStartNoProcessThreadSleepOrTimer) {
  for (const auto& [code, reason] :
       {std::pair("system(\"pause\");", "process"), std::pair(R"(popen("ls", "r");)", "process"),
        std::pair("thread([] {}).join();", "thread"), std::pair("async([] {}).get();", "thread"),
        std::pair("this_thread::sleep_for(1ms);", "sleeps"), std::pair("usleep(1);", "sleeps"),
        std::pair("alarm(1);", "timer"), std::pair("getrusage(0, new rusage);", "timer")}) {
    const std::vector<std::string> lines = callsOf(code);
    ASSERT_EQ(lines.size(), 1) << code;
    EXPECT_TRUE(has(lines[0], reason));
  }
}

TEST_F(Upload, MayUseClocksAndAnyNames) {
  EXPECT_EQ(callsOf("#ifdef LOCAL\nsystem(\"pause\");\n#endif\n"
                    "static volatile long sleep = count, system = clock() + time(nullptr);\n"
                    "chrono::steady_clock::now();\nreturn sleep + system + random_device()();"),
            std::vector<std::string>{});
}
#endif

}  // namespace
}  // namespace antenas
