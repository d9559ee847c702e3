// What the bytes of a file mean. judge/main.cpp has its own reader, which a test holds to this one.
#pragma once

namespace antenas {

constexpr int kEndOfInput = -1;
constexpr int kByteOrderMark = 0xFEFF;

[[nodiscard]] inline bool isDigit(int character) {
  return '0' <= character && character <= '9';
}

[[nodiscard]] inline bool isLineEnd(int character) {
  return character == '\n' || character == '\r' || character == kEndOfInput;
}

// Commas, semicolons and quotes are how a spreadsheet saves its cells.
[[nodiscard]] inline bool isSeparator(int character) {
  constexpr int kNoBreakSpace = 0xA0;
  constexpr int kNarrowNoBreakSpace = 0x202F;
  return character == ' ' || character == '\t' || character == ',' || character == ';' ||
         character == '"' || character == kNoBreakSpace || character == kNarrowNoBreakSpace ||
         character == kByteOrderMark;
}

// Whether a message can show it: plain ASCII.
[[nodiscard]] inline bool isPrintable(int character) {
  return ' ' <= character && character <= '~';
}

// Zero-width spaces and their kin, which come with text from a web page.
[[nodiscard]] inline bool hasNoWidth(int character) {
  constexpr int kZeroWidthSpace = 0x200B;
  constexpr int kRightToLeftMark = 0x200F;
  constexpr int kWordJoiner = 0x2060;
  return (kZeroWidthSpace <= character && character <= kRightToLeftMark) ||
         character == kWordJoiner;
}

// UTF-16 of either byte order, else UTF-8, else Latin-1.
class Characters {
 public:
  // `bytes` has get() and peek(), like a stream. Half a character of UTF-16 is the end.
  template <class Bytes>
  [[nodiscard]] int next(Bytes& bytes) {
    const int first = bytes.get();
    if (first == kEndOfInput) return first;
    if (atStart_) {
      // UTF-16 starts with a byte-order mark or, without one, has a zero in its first two bytes.
      const int second = bytes.peek();
      isLittleEndian_ = (first == 0xFF && second == 0xFE) || second == 0;
      isUtf16_ = isLittleEndian_ || (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
      atStart_ = false;
    }
    if (!isUtf16_) return finishUtf8(first, bytes);
    const int second = bytes.get();
    if (second == kEndOfInput) return second;
    return isLittleEndian_ ? (second << 8) | first : (first << 8) | second;
  }

 private:
  // The first byte is 110xxxxx, 1110xxxx or 11110xxx, and the others are 10xxxxxx. A byte that
  // starts no such sequence is Latin-1.
  template <class Bytes>
  [[nodiscard]] static int finishUtf8(int first, Bytes& bytes) {
    if (first < 0xC2 || first > 0xF4) return first;
    int following = 1;
    if (first >= 0xE0) ++following;
    if (first >= 0xF0) ++following;
    int character = first & (0x3F >> following);
    while (following-- > 0) {
      if ((bytes.peek() & 0xC0) != 0x80) return first;
      character = (character << 6) | (bytes.get() & 0x3F);
    }
    return character < 0x80 ? first : character;
  }

  bool atStart_ = true;
  bool isUtf16_ = false;
  bool isLittleEndian_ = false;
};

}  // namespace antenas
