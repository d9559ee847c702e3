// The forms in which a file may reach a reader: one table, for the command's and the judge's.
#pragma once

#include <gtest/gtest.h>

#include <regex>
#include <streambuf>
#include <string>
#include <utility>
#include <vector>

#include "support.hpp"

namespace antenas {

constexpr const char* kExample = "10 10 7 3\n8 3\n5 7\n2 3\n";

inline std::string replaced(const std::string& text, const char* pattern, const char* replacement) {
  return std::regex_replace(text, std::regex(pattern), replacement);
}

inline std::string utf16(const std::string& latin1, bool bigEndian) {
  std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char byte : latin1)
    bytes += bigEndian ? std::string{'\0', byte} : std::string{byte, '\0'};
  return bytes;
}

// The same file, as people save it.
inline std::vector<std::string> formsOf(const std::string& clean) {
  const std::string windows = replaced(clean, "\n", "\r\n");
  return {
      clean,
      "\xEF\xBB\xBF" + clean,
      utf16(windows, false),
      utf16(windows, true),
      utf16(windows, false).substr(2),
      utf16(windows, true).substr(2),
      utf16(windows + "\x1A", false),
      utf16(windows, false) + "\x1A",
      utf16("Soluci\xF3n 2\n" + replaced(clean, " ", "\xA0"), true),
      windows,
      windows + "\x1A",
      replaced(clean, "\n", "\r"),
      replaced(clean, "\n$", ""),
      replaced(clean, "\n", " "),
      replaced(clean, " ", "\n"),
      "\n \n" + replaced(clean, "\n", "  \n\n"),
      replaced(clean, " ", "\t"),
      replaced(clean, " ", "\xC2\xA0"),
      replaced(clean, " ", "\xA0"),
      replaced(clean, "\\d+", "000000000000000000000000000000$&"),
      replaced(replaced(clean, " ", ","), "\n", ",,\r\n"),
      ";;;\n" + replaced(clean, " ", ";;"),
      replaced(replaced(clean, " ", ","), "\\d+", "\"$&\""),
      "Entrada\n" + clean,
      "Caso 2\n\n--- 100 x 100 ---\nM,N,L,A\n" + clean,
      "2. Ejemplo\n" + clean,
      "Caso 2\n" + clean,
      "Caso 2\r" + clean,
      "- 2 -\n+ 3\n3x3 ciudad\n#4 de 25 (10 10 7)\n" + clean,
      "20261221094109 ciudad\n" + clean,
      replaced(clean, "\\d+", "+$&"),
      replaced(clean, " ", "\xE2\x80\xAF"),
      // Letters whose bytes in UTF-16 are those of a line end, a digit and a space.
      "\xFF\xFE\x0A\x01\x35\x01\x20\x01" + utf16(" 7\n" + clean, false).substr(2),
      "\xC2\xBFQu\xC3\xA9 ciudad?\n" + clean,
      "\xBFQu\xE9 pas\xF3\n" + clean,
      "2026 ronda\n" + clean,
      "1.\n2.5\n30 12 2026 0 horas\n" + clean,
      "2026 \u5E74\n\u0413\u043E\u0440\u043E\u0434 1\n" + clean,
      "\xFF\xFE\x13\x04\x3E\x04\x40\x04\x3E\x04\x34\x04" + utf16(" 1\n" + clean, false).substr(2),
      replaced(clean, " ", "\u2009"),
      replaced(clean, " ", "\u2007\f"),
      "\u200B" + clean + "\u200B",
      replaced(clean, "\\d", "$&\u200B\u200E"),
      "\xFF\xFE\x0B\x20" + utf16(clean, false).substr(2),
      replaced(clean, "\\d+", "$&.0"),
      replaced(clean, "\\d+", "$&.000000000000000000e+00"),
      replaced(clean, "\\b1(\\d)", "1.$1e+01"),
  };
}

// Slips in the example, and text that is no case. Neither program may answer one.
inline std::vector<std::string> slips() {
  const std::string header = "10 10 7 3\n";
  const std::string pairs = "8 3\n5 7\n2 3\n";
  std::vector<std::string> texts = {"",
                                    "hola\n",
                                    "10 10 7\n",
                                    "Caso 2\n" + header + "8 3\n",
                                    "Caso 2\n10 10 7 1 8 3 5 7\n",
                                    "10 10 7 3 8 3 5 7 2 x\n"};
  for (const char* start : {"M=10 N=10 L=7 A=3\n", "1O 10 7 3\n", "10 10 7.5 3\n", "10 10 7 3x\n",
                            "10 x 10 7 3\n", "10 10\nsiete 3\n", "Caso\n10 10\n7 3\n",
                            "10 10 7 -3\n", "-10 10 7 3\n", "10 10 7 3\nAntenas:\n"})
    texts.push_back(start + pairs);
  for (const char* pair : {"8 3.5", "(8, 3)", "8x3", "0x8 3", "8 nan", "8 inf", "8 -", "8 \u20133",
                           "8 3 # fila", "8\u00B0 3"})
    texts.push_back(header + pair + "\n5 7\n2 3\n");
  return texts;
}

// Gives its text, then repeats `tail` for ever. With no tail, it fails the test if asked for more.
class OpenEndedInput : public std::streambuf {
 public:
  OpenEndedInput(std::string text, const std::string& tail) : text_(std::move(text)) {
    while (!tail.empty() && tail_.size() < 4096) tail_ += tail;
    setg(text_.data(), text_.data(), text_.data() + text_.size());
  }

 private:
  int underflow() override {
    if (tail_.empty()) {
      ADD_FAILURE() << "waited for more input";
      return traits_type::eof();
    }
    setg(tail_.data(), tail_.data(), tail_.data() + tail_.size());
    return traits_type::to_int_type(tail_[0]);
  }

  std::string text_;
  std::string tail_;
};

inline std::string mutated(std::string text, Random& random) {
  using namespace std::string_literals;
  const std::string likely = "0123456789 \n\r-.,;x\x1A\xA0\xC2\xFF\0"s;
  for (int edits = 1 + below(3, random); edits > 0 && !text.empty(); --edits) {
    const int place = below(sizeOf(text), random);
    const char byte =
        below(4, random) == 0 ? static_cast<char>(random()) : likely[below(sizeOf(likely), random)];
    text.replace(place, below(3, random), below(2, random), byte);
  }
  return text;
}

}  // namespace antenas
