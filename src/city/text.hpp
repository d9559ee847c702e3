// Splits a file into words, line by line, however it was saved.
#pragma once

#include <cstdint>
#include <istream>
#include <optional>
#include <stdexcept>
#include <string>

#include "city/characters.hpp"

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

// Turns bytes into characters, and refuses input that is too long or ends within one.
class Decoder {
 public:
  static constexpr int kEnd = kEndOfInput;
  static constexpr int kControlZ = 0x1A;

  explicit Decoder(std::istream& input) : bytes_{input.rdbuf()} {}

  [[nodiscard]] int next();

  // From now on, the input ends as soon as no byte is available.
  void endWhenIdle() { bytes_.endsWhenIdle = true; }

 private:
  struct CountedBytes {
    std::streambuf* source;
    std::int64_t count = 0;
    int last = 0;
    bool endsWhenIdle = false;

    int get();
    [[nodiscard]] int peek() const {
      return endsWhenIdle && source->in_avail() <= 0 ? kEnd : source->sgetc();
    }
  };

  CountedBytes bytes_;
  Characters characters_;
};

struct Word {
  enum class Kind { kInteger, kHugeInteger, kOtherNumber, kText };

  Kind kind = Kind::kText;
  int value = 0;     // Of an integer.
  int line = 0;      // From 1.
  std::string text;  // For messages: shortened, with ? for what is not printable ASCII.
  bool hasDigit = false;
  int unshown = 0;  // The first character that is not printable ASCII, if there is one.
};

// Never reads past the end of a line until asked to, so it does not wait on a terminal.
class WordReader {
 public:
  // With `skipsNoWidth`, it reads as if the characters without a width were not there.
  explicit WordReader(std::istream& input, bool skipsNoWidth = false)
      : decoder_(input), skipsNoWidth_(skipsNoWidth) {
    advance();
  }

  // Nothing at the end of the line.
  [[nodiscard]] std::optional<Word> nextOnLine();

  // Only from the end of a line. False at the end of the input.
  [[nodiscard]] bool startNextLine();

  void endWhenIdle() { decoder_.endWhenIdle(); }

  // The first separator so far that is no plain white space, such as a comma.
  [[nodiscard]] const std::optional<Word>& firstMark() const { return firstMark_; }

 private:
  void advance();

  Decoder decoder_;
  bool skipsNoWidth_;
  int current_ = 0;
  int line_ = 1;
  bool isAtStart_ = true;  // Only byte-order marks have been read.
  std::optional<Word> firstMark_;
};

}  // namespace antenas
