// Preloaded, this takes the place of the system's clock. It moves on only when it is looked at.
#include <cstdint>
#include <ctime>

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): the library's are reserved.
extern "C" int clock_gettime(clockid_t /*clock*/, timespec* time) noexcept {
  constexpr std::int64_t kLooksPerSecond = 10'000;
  static std::int64_t looks = 0;
  ++looks;
  time->tv_sec = looks / kLooksPerSecond;
  time->tv_nsec = looks % kLooksPerSecond * (1'000'000'000 / kLooksPerSecond);
  return 0;
}
