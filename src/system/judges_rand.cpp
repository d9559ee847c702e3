// rand() with the numbers that glibc's gives at the judge, so that a run takes the same turns here.
// It is an additive generator: each word is the sum of the 31st and the 3rd before it.
#include <array>
#include <cstdint>

namespace {

class Generator {
 public:
  explicit Generator(unsigned seed) {
    constexpr std::int64_t kModulus = 2'147'483'647;
    constexpr std::int64_t kMultiplier = 16'807;
    std::int64_t word = seed == 0 ? 1 : static_cast<std::int32_t>(seed);
    for (std::uint32_t& place : words_) {
      place = static_cast<std::uint32_t>(word);
      word = (word * kMultiplier % kModulus + kModulus) % kModulus;
    }
    for (int dropped = 0; dropped < 10 * kWords; ++dropped) next();
  }

  int next() {
    std::uint32_t& oldest = words_[(recent_ + 3) % kWords];
    oldest += words_[recent_];
    recent_ = (recent_ + 1) % kWords;
    return static_cast<int>(oldest >> 1);
  }

 private:
  static constexpr int kWords = 31;
  std::array<std::uint32_t, kWords> words_{};
  int recent_ = 0;
};

Generator& generator() {
  static Generator theOne(1);
  return theOne;
}

}  // namespace

extern "C" int rand() {
  return generator().next();
}

extern "C" void srand(unsigned seed) {
  generator() = Generator(seed);
}
