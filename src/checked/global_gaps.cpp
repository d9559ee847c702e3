// The compiler's checks on indices miss max(best, table[n]), as they allow the address just past
// the end, and they cannot follow a pointer. But even with no sanitizer's library, GCC can leave a
// gap after each global variable, and call these functions at each use of memory.
#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>

namespace {

// As the compiler lists them.
struct Global {
  std::uintptr_t start;
  std::uintptr_t size;
  std::uintptr_t sizeWithGap;
  std::array<std::uintptr_t, 5> otherFields;
};

// Sorted by address. The checked program is one file, and so has one list.
Global* firstGlobal = nullptr;
Global* endOfGlobals = nullptr;

void check(std::uintptr_t address, std::uintptr_t bytes) {
  const auto endsBefore = [&](const Global& global) {
    return global.start + global.sizeWithGap <= address;
  };
  const Global* const global = std::partition_point(firstGlobal, endOfGlobals, endsBefore);
  if (global != endOfGlobals && global->start <= address &&
      address + bytes > global->start + global->size)
    std::raise(SIGSEGV);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the compiler calls them by these names.
extern "C" {

void __asan_register_globals(void* globals, std::uintptr_t count) {
  firstGlobal = static_cast<Global*>(globals);
  endOfGlobals = firstGlobal + count;
  std::sort(firstGlobal, endOfGlobals,
            [](const Global& one, const Global& other) { return one.start < other.start; });
}

#define ANTENAS_CHECK_USES_OF(bytes)                           \
  void __asan_load##bytes##_noabort(std::uintptr_t address) {  \
    check(address, bytes);                                     \
  }                                                            \
  void __asan_store##bytes##_noabort(std::uintptr_t address) { \
    check(address, bytes);                                     \
  }
ANTENAS_CHECK_USES_OF(1)
ANTENAS_CHECK_USES_OF(2)
ANTENAS_CHECK_USES_OF(4)
ANTENAS_CHECK_USES_OF(8)
ANTENAS_CHECK_USES_OF(16)

void __asan_loadN_noabort(std::uintptr_t address, std::uintptr_t bytes) {
  check(address, bytes);
}

void __asan_storeN_noabort(std::uintptr_t address, std::uintptr_t bytes) {
  check(address, bytes);
}

void __asan_unregister_globals(void* /*globals*/, std::uintptr_t /*count*/) {}
void __asan_before_dynamic_init(const char* /*file*/) {}
void __asan_after_dynamic_init() {}
void __asan_handle_no_return() {}
}
// NOLINTEND(bugprone-reserved-identifier)
