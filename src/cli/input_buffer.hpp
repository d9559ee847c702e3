// Reads a file or a pipe for a std::istream. Unlike std::filebuf, it can tell that a pipe is idle.
#pragma once

#include <array>
#include <streambuf>

namespace antenas {

class InputBuffer : public std::streambuf {
 public:
  // Closes `descriptor` in the end, unless it is the standard input.
  explicit InputBuffer(int descriptor) : descriptor_(descriptor) {}
  InputBuffer(const InputBuffer&) = delete;
  InputBuffer& operator=(const InputBuffer&) = delete;
  ~InputBuffer() override;

 private:
  // Throws InputError.
  int_type underflow() override;

  // For in_avail(). 0 if neither a byte nor the end arrives within a moment.
  std::streamsize showmanyc() override;

  int descriptor_;
  std::array<char, 1 << 14> bytes_{};
};

}  // namespace antenas
