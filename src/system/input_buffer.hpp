// Reads a file or a pipe for a std::istream. Unlike std::filebuf, it can tell that a pipe is idle.
#pragma once

#include <array>
#include <chrono>
#include <streambuf>

namespace antenas {

class InputBuffer : public std::streambuf {
 public:
  // Closes `descriptor` in the end, unless it is the standard input.
  InputBuffer(int descriptor, std::chrono::milliseconds patience)
      : descriptor_(descriptor), patience_(patience) {}
  InputBuffer(const InputBuffer&) = delete;
  InputBuffer& operator=(const InputBuffer&) = delete;
  ~InputBuffer() override;

 private:
  // Throws InputError.
  int_type underflow() override;

  // For in_avail(). 0 if neither a byte nor the end arrives before patience runs out.
  std::streamsize showmanyc() override;

  int descriptor_;
  std::chrono::milliseconds patience_;
  std::array<char, 1 << 14> bytes_{};
};

}  // namespace antenas
