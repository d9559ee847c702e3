#include "city/text.hpp"

#include <algorithm>

namespace antenas {
namespace {

constexpr int kByteOrderMark = 0xFEFF;
constexpr int kNoBreakSpace = 0xA0;
constexpr int kNarrowNoBreakSpace = 0x202F;
constexpr int kMinusSign = 0x2212;

bool isLineEnd(int character) {
  return character == '\n' || character == '\r' || character == Decoder::kEnd;
}

// Commas, semicolons and quotes are how a spreadsheet saves its cells.
bool isSeparator(int character) {
  switch (character) {
    case ' ':
    case '\t':
    case ',':
    case ';':
    case '"':
    case kNoBreakSpace:
    case kNarrowNoBreakSpace:
    case kByteOrderMark:
      return true;
    default:
      return false;
  }
}

// Builds a word a character at a time, in bounded memory.
class WordBuilder {
 public:
  void add(int character) {
    if (character == kMinusSign) character = '-';
    const bool isSign = text_.empty() && (character == '-' || character == '+');
    if ('0' <= character && character <= '9') {
      magnitude_ = std::min(magnitude_ * 10 + character - '0', kHuge);
      hasDigit_ = true;
    } else if (!isSign) {
      isInteger_ = false;
      if (!hasDigit_ && character != '.') startsAsNumber_ = false;
    }
    if (text_.size() < kShownLength) {
      text_ += ' ' <= character && character <= '~' ? static_cast<char>(character) : '?';
    } else if (text_.size() == kShownLength) {
      text_ += "...";
    }
  }

  [[nodiscard]] Word finish(int line) const {
    const auto value = static_cast<int>(text_.front() == '-' ? -magnitude_ : magnitude_);
    return {kind(), value, line, text_};
  }

 private:
  static constexpr std::int64_t kHuge = 1'000'000'000;
  static constexpr std::size_t kShownLength = 24;

  [[nodiscard]] Word::Kind kind() const {
    if (!hasDigit_ || !startsAsNumber_) return Word::Kind::kText;
    if (!isInteger_) return Word::Kind::kOtherNumber;
    return magnitude_ == kHuge ? Word::Kind::kHugeInteger : Word::Kind::kInteger;
  }

  std::string text_;
  std::int64_t magnitude_ = 0;
  bool hasDigit_ = false;
  bool isInteger_ = true;
  bool startsAsNumber_ = true;
};

}  // namespace

int Decoder::next() {
  const int first = nextByte();
  if (first == kEnd) return kEnd;
  if (encoding_ == Encoding::kUnknown) return detectEncoding(first);
  return encoding_ == Encoding::kBytes ? finishUtf8(first) : finishUtf16(first);
}

int Decoder::nextByte() {
  const int byte = bytes_.sbumpc();
  if (byte != kEnd && ++bytesRead_ > std::int64_t{kMaxInputMegabytes} << 20) {
    throw InputError("the input is longer than the limit of " + std::to_string(kMaxInputMegabytes) +
                     " MB");
  }
  return byte;
}

// UTF-16 starts with a byte-order mark or, without one, has a zero in its first two bytes.
int Decoder::detectEncoding(int first) {
  const int second = bytes_.sgetc();
  if ((first == 0xFF && second == 0xFE) || second == 0) {
    encoding_ = Encoding::kLittleEndian;
  } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != kEnd)) {
    encoding_ = Encoding::kBigEndian;
  } else {
    encoding_ = Encoding::kBytes;
    return finishUtf8(first);
  }
  return finishUtf16(first);
}

// Only sequences of two and three bytes can matter here. A byte that starts none is Latin-1.
int Decoder::finishUtf8(int first) {
  if (first < 0xC2 || first > 0xEF) return first;
  const int following = first < 0xE0 ? 1 : 2;
  int character = first & (0x3F >> following);
  for (int index = 0; index < following; ++index) {
    if ((bytes_.sgetc() & 0xC0) != 0x80) return first;
    character = character << 6 | (nextByte() & 0x3F);
  }
  return character < 0x80 ? first : character;
}

int Decoder::finishUtf16(int first) {
  const int second = nextByte();
  if (second == kEnd) {
    if (first == kControlZ) return first;
    throw InputError("the input ends in the middle of a UTF-16 character");
  }
  return encoding_ == Encoding::kLittleEndian ? second << 8 | first : first << 8 | second;
}

std::optional<Word> WordReader::nextOnLine() {
  while (isSeparator(current_)) advance();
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
  current_ = decoder_.next();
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
