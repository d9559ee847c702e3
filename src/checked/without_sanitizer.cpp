// Stands in for the sanitizers' library where there is none, as with MinGW. The compiler and the
// standard library still check indices. This reports a fault in the form that a sanitizer would.
#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#endif

#include <array>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "signs.hpp"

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
    std::cerr << ANTENAS_CALL_SIGN " 0x" << std::hex
              << reinterpret_cast<std::uintptr_t>(returns[depth]) - shift - 1 << '\n';
  }
}
#else
void listCalls() {}
#endif

[[noreturn]] void endAt(void* place, const char* cause) {
  const auto& [file, line, column] = *static_cast<Place*>(place);
  std::cerr << "\nruntime error: " << cause << "\n" ANTENAS_CALL_SIGN " 0x0 " << file << ':' << line
            << '\n';
  listCalls();
  std::_Exit(1);
}

void endAtSignal(int number) {
  std::fflush(stdout);  // Before version 12, GCC's library leaves its report there.
  if (number == SIGSEGV) std::cerr << "\nruntime error: bad address";
  if (number == SIGFPE) std::cerr << "\nruntime error: division by zero";
  std::cerr << '\n';
  listCalls();
  std::_Exit(1);
}

#ifdef _WIN32
LONG WINAPI endIfOutOfStack(EXCEPTION_POINTERS* exception) {
  if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
    TerminateProcess(GetCurrentProcess(), antenas_checked::kOutOfStack);
  return EXCEPTION_CONTINUE_SEARCH;
}

void catchEndOfStack() {
  ULONG spareBytes = 1 << 16;
  SetThreadStackGuarantee(&spareBytes);
  AddVectoredExceptionHandler(1, endIfOutOfStack);
}
#else
constexpr std::uintptr_t kBlock = 1 << 20;  // Whole pages, and more than the usual call takes.
std::uintptr_t firstBlockOfStack = 0;

// The stack has run out if it reaches, with no gap, down to the block above the address.
// Worst cases: a wild pointer into that one block is taken for this, and a larger call is not.
void endAtBadAddress(int number, siginfo_t* signal, void* /*context*/) {
  const auto address = reinterpret_cast<std::uintptr_t>(signal->si_addr);
  const std::uintptr_t above = (address / kBlock + 2) * kBlock;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): only the system looks at it.
  void* const start = reinterpret_cast<void*>(above);
  if (address < above && above < firstBlockOfStack &&
      msync(start, firstBlockOfStack - above, MS_ASYNC) == 0)  // It fails at a gap.
    std::_Exit(antenas_checked::kOutOfStack);
  endAtSignal(number);
}

void catchEndOfStack() {
  static std::array<char, kBlock> spareBytes;
  stack_t spare{};
  spare.ss_sp = spareBytes.data();
  spare.ss_size = spareBytes.size();
  sigaltstack(&spare, nullptr);
  firstBlockOfStack = reinterpret_cast<std::uintptr_t>(&spare) / kBlock * kBlock;
  struct sigaction action {};
  action.sa_sigaction = endAtBadAddress;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, nullptr);
}
#endif

// Before the program's own variables are made, which may have a fault too.
[[gnu::constructor(101)]] void catchSignals() {
  static const std::ios_base::Init kStreams;
  for (const int number : {SIGABRT, SIGSEGV, SIGFPE}) std::signal(number, endAtSignal);
  catchEndOfStack();
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the compiler calls them by these names.
extern "C" void __ubsan_handle_out_of_bounds_abort(void* place, void* /*index*/) {
  endAt(place, "index out of bounds");
}

extern "C" void __ubsan_handle_missing_return(void* place) {
  endAt(place, "execution reached the end of a function");
}

extern "C" void __ubsan_handle_divrem_overflow_abort(void* place, void* /*left*/, void* /*right*/) {
  endAt(place, "division by zero");
}
// NOLINTEND(bugprone-reserved-identifier)
