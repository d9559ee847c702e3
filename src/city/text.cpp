#include "city/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <string_view>

namespace antenas {
namespace {

constexpr int kEnd = std::streambuf::traits_type::eof();
constexpr int kControlZ = 0x1A;

enum class Role { kPartOfWord, kByteOrderMark, kNoWidth, kSeparator, kLineEnd };

constexpr std::array<Role, 256> kRoles = [] {
  std::array<Role, 256> roles{};
  const auto assign = [&](Role role, std::string_view bytes) {
    for (const unsigned char byte : bytes) roles[byte] = role;
  };
  assign(Role::kByteOrderMark, "\xEF\xBB\xBF\xFE\xFF");
  assign(Role::kNoWidth, "\xE2\x80\x81\x8B\x8C\x8D\x8E\x8F");  // A zero-width space and its kin.
  assign(Role::kSeparator, " \t\v\f,;\"\x1A");
  assign(Role::kSeparator, "\xC2\xA0\x87\x89\xAF");  // No-break and thin spaces.
  assign(Role::kLineEnd, "\r\n");
  return roles;
}();

Role roleOf(int byte) {
  return byte == kEnd ? Role::kLineEnd : kRoles[byte];
}

std::optional<int> numberIn(const std::string& word, Writer writer) {
  if (const auto plain = wholeNumberIn<int>(word)) return std::min(*plain, kHugeNumber);  // Faster.
  // A number ends in a digit, unlike "nan" or the "1." of a heading.
  if (std::isdigit(static_cast<unsigned char>(word.back())) == 0) return std::nullopt;
  char* end = nullptr;
  auto value = static_cast<double>(std::strtol(word.c_str(), &end, 10));
  if (*end != '\0' && writer == Writer::kPerson && word.find_first_of("xX") == std::string::npos)
    value = std::strtod(word.c_str(), &end);
  value = std::clamp<double>(value, -kHugeNumber, kHugeNumber);
  if (*end != '\0' || value != static_cast<int>(value)) return std::nullopt;
  return static_cast<int>(value);
}

}  // namespace

std::optional<Word> WordReader::nextOnLine() {
  for (; roleOf(current_) == Role::kSeparator; advance()) {
    hasMetControlZ_ = hasMetControlZ_ || current_ == kControlZ;
    if (current_ != ' ' && current_ != '\t' && current_ != kControlZ && !firstMark_)
      firstMark_ = {line_, {static_cast<char>(current_)}};
  }
  if (roleOf(current_) == Role::kLineEnd) return std::nullopt;
  // Ctrl-Z is plain only as the end of a file.
  if (hasMetControlZ_ && !firstMark_) firstMark_ = {line_, {char{kControlZ}}};

  constexpr std::size_t kLongest = 40;
  Word word{line_, ""};
  for (; roleOf(current_) != Role::kSeparator && roleOf(current_) != Role::kLineEnd; advance()) {
    if (word.text.size() < kLongest) word.text += static_cast<char>(current_);
  }
  if (word.text.size() == kLongest) word.text += "...";
  word.number = numberIn(word.text, writer_);
  return word;
}

bool WordReader::startNextLine() {
  if (current_ == kEnd) return false;
  const bool afterReturn = current_ == '\r';
  ++line_;
  advance();
  if (afterReturn && current_ == '\n') advance();
  return true;
}

inline int WordReader::nextByte() {
  if (endsWhenIdle_ && bytes_->in_avail() <= 0) return kEnd;
  const int byte = bytes_->sbumpc();
  if (byte == kEnd || ++bytesRead_ <= std::int64_t{kMaxInputMegabytes} << 20) return byte;
  throw InputError("the input is longer than the limit of " + std::to_string(kMaxInputMegabytes) +
                   " MB");
}

void WordReader::advance() {
  int zeros = 0;
  std::string mark;
  while (true) {
    current_ = nextByte();
    const Role role = roleOf(current_);
    const bool isDropped = writer_ == Writer::kPerson
                               ? role == Role::kByteOrderMark || role == Role::kNoWidth
                               : role == Role::kByteOrderMark && isAtStart_;
    if (current_ != 0 && !isDropped) break;
    if (current_ == 0) ++zeros;
    if (current_ != 0 && isAtStart_ && mark.size() < 2) mark += static_cast<char>(current_);
  }
  if (mark.size() == 1) firstMark_ = {line_, mark};  // A lone byte is no byte-order mark.
  if (zeros > 0 && lineOfZero_ == 0) lineOfZero_ = line_;
  if (zeros > 1 || (zeros == 0 && !isAtStart_ && current_ != kEnd)) zerosAlternate_ = false;
  isAtStart_ = false;
}

}  // namespace antenas
