// Stands in for the sanitizers' library where there is none, as with MinGW. The compiler and the
// standard library still check indices. This reports a fault in the form that a sanitizer would.
#ifdef _WIN32
#include <windows.h>
#endif

#include <array>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

// As the compiler passes them.
struct Place {
  const char* file;
  std::uint32_t line;
  std::uint32_t column;
};

#ifdef _WIN32
// With the addresses that they have in the program's file, which Windows may load anywhere.
void listCalls() {
  std::array<void*, 62> returns{};  // The most that every Windows takes.
  const int count = CaptureStackBackTrace(0, returns.size(), returns.data(), nullptr);
  const auto shift =
      reinterpret_cast<std::uintptr_t>(GetModuleHandleW(nullptr)) - ANTENAS_IMAGE_BASE;
  for (int depth = 0; depth < count; ++depth) {
    // A call returns to the byte after it, which may be of the next line.
    std::cerr << "    #" << std::dec << depth << " 0x" << std::hex
              << reinterpret_cast<std::uintptr_t>(returns[depth]) - shift - 1 << '\n';
  }
}
#else
void listCalls() {}
#endif

[[noreturn]] void endAt(const Place& place, const char* cause) {
  std::cerr << "\nruntime error: " << cause << "\n    #0 0x0 " << place.file << ':' << place.line
            << '\n';
  listCalls();
  std::_Exit(1);
}

void endAtSignal(int number) {
  if (number == SIGSEGV) std::cerr << "\nruntime error: bad address";
  if (number == SIGFPE) std::cerr << "\nruntime error: division by zero";
  std::cerr << '\n';
  listCalls();
  std::_Exit(1);
}

// Before the program's own variables are made, which may have a fault too.
[[gnu::constructor(101)]] void catchSignals() {
  static const std::ios_base::Init kStreams;
  for (const int number : {SIGABRT, SIGSEGV, SIGFPE}) std::signal(number, endAtSignal);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the compiler calls them by these names.
extern "C" void __ubsan_handle_out_of_bounds_abort(void* place, void* /*index*/) {
  endAt(*static_cast<Place*>(place), "index out of bounds");
}

extern "C" void __ubsan_handle_missing_return(void* place) {
  endAt(*static_cast<Place*>(place), "execution reached the end of a function");
}
// NOLINTEND(bugprone-reserved-identifier)
