// The compiler's checks on indices miss max(best, table[n]), as they allow the address just past
// the end, and they cannot follow a pointer. But even with no sanitizer's library, GCC can leave a
// gap after each global variable, and call these functions at each use of memory.
#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace {

// As the compiler lists them.
struct Global {
  std::uintptr_t start;
  std::uintptr_t size;
  std::uintptr_t sizeWithGap;
  std::array<std::uintptr_t, 5> otherFields;
};

// The checked program is one file, and so has one list. For each byte from its first global to the
// end of its last gap, this tells whether the byte is in a gap.
std::uintptr_t firstByte = 0;
std::uintptr_t bytesOfGlobals = 0;
bool* isInGap = nullptr;

void check(std::uintptr_t address, std::uintptr_t bytes) {
  const std::uintptr_t last = address + bytes - 1 - firstByte;  // Huge if it is before them.
  if (last < bytesOfGlobals && isInGap[last]) std::raise(SIGSEGV);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the compiler calls them by these names.
extern "C" {

void __asan_register_globals(void* list, std::uintptr_t count) {
  const auto* const globals = static_cast<const Global*>(list);
  const auto [first, last] = std::minmax_element(
      globals, globals + count,
      [](const Global& one, const Global& other) { return one.start < other.start; });
  firstByte = first->start;
  const std::uintptr_t bytes = last->start + last->sizeWithGap - firstByte;
  isInGap = static_cast<bool*>(std::calloc(bytes, 1));
  if (isInGap == nullptr) return;
  bytesOfGlobals = bytes;
  std::for_each(globals, globals + count, [](const Global& global) {
    std::memset(isInGap + (global.start + global.size - firstByte), 1,
                global.sizeWithGap - global.size);
  });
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
