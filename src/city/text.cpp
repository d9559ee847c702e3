#include "city/text.hpp"

#include <algorithm>

namespace antenas {
namespace {

constexpr int kMinusSign = 0x2212;

// Builds a word a character at a time, in bounded memory.
class WordBuilder {
 public:
  void add(int character) {
    if (character == kMinusSign) character = '-';
    const bool isSign = text_.empty() && (character == '-' || character == '+');
    if (isDigit(character)) {
      magnitude_ = std::min(magnitude_ * 10 + character - '0', kHuge);
      hasDigit_ = true;
    } else if (!isSign) {
      isInteger_ = false;
      if (!hasDigit_ && character != '.') startsAsNumber_ = false;
    }
    if (!isPrintable(character)) noteUnshown(character);
    if (text_.size() < kShownLength) {
      text_ += isPrintable(character) ? static_cast<char>(character) : '?';
    } else if (text_.size() == kShownLength) {
      text_ += "...";
    }
  }

  [[nodiscard]] Word finish(int line) const {
    const auto value = static_cast<int>(text_.front() == '-' ? -magnitude_ : magnitude_);
    return {kind(), value, line, text_, hasDigit_, unshown_};
  }

 private:
  static constexpr std::int64_t kHuge = 1'000'000'000;
  static constexpr std::size_t kShownLength = 24;

  // UTF-16 has the characters above U+FFFF in two halves of ten bits.
  void noteUnshown(int character) {
    constexpr int kHalves = 1 << 10;
    if (unshown_ == 0) unshown_ = character;
    const int high = unshown_ - 0xD800;
    const int low = character - 0xDC00;
    if (0 <= high && high < kHalves && 0 <= low && low < kHalves)
      unshown_ = 0x10000 + high * kHalves + low;
  }

  [[nodiscard]] Word::Kind kind() const {
    if (!hasDigit_ || !startsAsNumber_) return Word::Kind::kText;
    if (!isInteger_) return Word::Kind::kOtherNumber;
    return magnitude_ == kHuge ? Word::Kind::kHugeInteger : Word::Kind::kInteger;
  }

  std::string text_;
  std::int64_t magnitude_ = 0;
  int unshown_ = 0;
  bool hasDigit_ = false;
  bool isInteger_ = true;
  bool startsAsNumber_ = true;
};

}  // namespace

int Decoder::next() {
  const std::int64_t countBefore = bytes_.count;
  const int character = characters_.next(bytes_);
  if (character != kEnd || bytes_.count == countBefore) return character;
  if (bytes_.last == kControlZ) return kControlZ;
  throw InputError("the input ends in the middle of a UTF-16 character");
}

int Decoder::CountedBytes::get() {
  if (peek() == kEnd) return kEnd;
  const int byte = source->sbumpc();
  if (++count > std::int64_t{kMaxInputMegabytes} << 20) {
    throw InputError("the input is longer than the limit of " + std::to_string(kMaxInputMegabytes) +
                     " MB");
  }
  last = byte;
  return byte;
}

std::optional<Word> WordReader::nextOnLine() {
  for (; isSeparator(current_); advance()) {
    if (current_ == ' ' || current_ == '\t' || isAtStart_ || firstMark_) continue;
    WordBuilder mark;
    mark.add(current_);
    firstMark_ = mark.finish(line_);
  }
  if (isLineEnd(current_)) return std::nullopt;
  WordBuilder word;
  for (; !isSeparator(current_) && !isLineEnd(current_); advance()) word.add(current_);
  return word.finish(line_);
}

bool WordReader::startNextLine() {
  if (current_ == Decoder::kEnd) return false;
  const bool afterReturn = current_ == '\r';
  ++line_;
  advance();
  if (afterReturn && current_ == '\n') advance();
  return true;
}

void WordReader::advance() {
  do {
    current_ = decoder_.next();
  } while (skipsNoWidth_ && hasNoWidth(current_));
  isAtStart_ = isAtStart_ && current_ == kByteOrderMark;
  if (current_ == 0)
    throw InputError(line_, "a zero byte: this is not text in UTF-8, UTF-16 or Latin-1");
  if (current_ != Decoder::kControlZ) return;
  while (current_ != Decoder::kEnd) {
    current_ = decoder_.next();
    if (!isSeparator(current_) && !isLineEnd(current_) && current_ != Decoder::kControlZ) {
      throw InputError(line_, "the input goes on after a Ctrl-Z");
    }
  }
}

}  // namespace antenas
