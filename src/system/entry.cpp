// main() for the programs that start others. All their text is UTF-8.
#ifdef _WIN32
#include <windows.h>
#endif

#include <filesystem>

#include "system/launcher.hpp"
#include "system/streams.hpp"

namespace {

template <class Character>
int exitCodeOf(int argc, Character** argv) {
  try {
    antenas::Launcher launcher;
    antenas::CommandLine arguments;
    for (int index = 1; index < argc; ++index)
      arguments.push_back(std::filesystem::path(argv[index]).u8string());
    return succeeds(launcher, arguments) ? 0 : 1;
  } catch (const antenas::ClosedOutput&) {
    // As after `| head`, which is nothing to report.
  } catch (const std::exception& error) {
    antenas::printLineAside(std::filesystem::path(argv[0]).stem().u8string() + ": " + error.what());
  }
  return 1;
}

}  // namespace

#ifdef _WIN32
// main() would get its arguments in a code page that lacks most letters.
int wmain(int argc, wchar_t** argv) {
  const UINT usersCodePage = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  const int exitCode = exitCodeOf(argc, argv);
  SetConsoleOutputCP(usersCodePage);
  return exitCode;
}
#else
int main(int argc, char** argv) {
  return exitCodeOf(argc, argv);
}
#endif
