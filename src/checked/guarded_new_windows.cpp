// The compiler does not know the length of a `new int[n]`. So each ends where a page with no memory
// starts. Such pages are never freed: when they run out, further arrays go unchecked.
#include <windows.h>

#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t kPage = 4096;
constexpr std::size_t kGuardedBytes = 256 << 20;
char* guarded = nullptr;
std::size_t usedBytes = 0;

}  // namespace

void* operator new[](std::size_t bytes) {  // NOLINT(misc-new-delete-overloads): see below.
  if (guarded == nullptr)
    guarded = static_cast<char*>(VirtualAlloc(nullptr, kGuardedBytes, MEM_RESERVE, PAGE_NOACCESS));
  const std::size_t pages = bytes / kPage + 1;
  if (guarded == nullptr || pages >= (kGuardedBytes - usedBytes) / kPage)
    return operator new(bytes);
  char* const start = guarded + usedBytes;
  VirtualAlloc(start, pages * kPage, MEM_COMMIT, PAGE_READWRITE);
  usedBytes += (pages + 1) * kPage;
  return start + pages * kPage - bytes;
}

// The library's delete[] ends here too.
void operator delete(void* block) noexcept {  // NOLINT(misc-new-delete-overloads)
  if (block < guarded || block >= guarded + usedBytes) std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  operator delete(block);
}
