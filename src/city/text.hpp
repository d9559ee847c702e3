// Splits a file into words, line by line. Digits are the same bytes in UTF-8, UTF-16 and Latin-1,
// so nothing is decoded: a byte is dropped, or separates words, or is part of one. judge/main.cpp
// has the same rule, and a test holds it to this one.
//
// Worst case: in UTF-16, a letter beyond Latin-1 may have the byte of a digit or of a line end, and
// a title of such letters may then yield a line of numbers. The case is refused for it.
#pragma once

#include <charconv>
#include <cstdint>
#include <istream>
#include <optional>
#include <stdexcept>
#include <string>

namespace antenas {

// A fault in a case or an answer. Its text is one line with the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(int line, const std::string& cause)
      : std::runtime_error("line " + std::to_string(line) + ": " + cause) {}
};

// Several times the largest case in UTF-16. It is what stops endless input.
constexpr int kMaxInputMegabytes = 64;

// For an option or a table: plain digits, of a number that the type can hold.
template <class Integer>
[[nodiscard]] std::optional<Integer> wholeNumberIn(const std::string& word) {
  Integer count = 0;
  const char* const end = word.data() + word.size();
  const auto [stop, fault] = std::from_chars(word.data(), end, count);
  if (fault != std::errc() || stop != end || word.front() == '-') return std::nullopt;
  return count;
}

constexpr int kHugeNumber = 1'000'000'000;  // Larger ones are cut down to it.

struct Word {
  int line;                     // From 1.
  std::string text;             // A long one is cut short.
  std::optional<int> number{};  // If it is a whole one.
};

// People may save 8 as 8.0, or paste a zero-width space. What a program prints has neither.
enum class Writer { kPerson, kProgram };

// Never reads past the end of a line until asked to, so it does not wait on a terminal.
class WordReader {
 public:
  WordReader(std::istream& input, Writer writer) : bytes_(input.rdbuf()), writer_(writer) {
    advance();
  }

  // Nothing at the end of the line.
  [[nodiscard]] std::optional<Word> nextOnLine();

  // Only from the end of a line. False at the end of the input.
  [[nodiscard]] bool startNextLine();

  // Whether the input ends as soon as no byte is available.
  void endWhenIdle(bool ends) { endsWhenIdle_ = ends; }

  // The first separator so far that is no plain white space, such as a comma.
  [[nodiscard]] const std::optional<Word>& firstMark() const { return firstMark_; }

  // The line of the first zero byte, unless every other byte is one, as in UTF-16. Else 0.
  [[nodiscard]] int lineOfStrayZero() const { return zerosAlternate_ ? 0 : lineOfZero_; }

 private:
  int nextByte();
  void advance();

  std::streambuf* bytes_;
  Writer writer_;
  bool endsWhenIdle_ = false;
  std::int64_t bytesRead_ = 0;
  int current_ = 0;
  int line_ = 1;
  bool isAtStart_ = true;  // At most a byte-order mark has been read.
  bool hasMetControlZ_ = false;
  std::optional<Word> firstMark_;
  int lineOfZero_ = 0;
  bool zerosAlternate_ = true;
};

}  // namespace antenas
