// Reads a file or a pipe for a std::istream. Unlike std::filebuf, it can tell that a pipe is idle.
#pragma once

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <streambuf>
#include <string>
#include <system_error>

#include "city/read.hpp"
#include "system/streams.hpp"

namespace antenas {

// Each fault is an InputError.
class InputFile : public std::streambuf {
 public:
  // "-" is the standard input.
  InputFile(const std::string& path, std::chrono::milliseconds patience) : patience_(patience) {
    if (path != "-" && isFolder(path)) throw InputError("this is a folder, not a file");
    if (path != "-") descriptor_ = open(path.c_str(), O_RDONLY);
    if (descriptor_ < 0) throw InputError("cannot open: " + std::generic_category().message(errno));
#ifdef _WIN32
    // Text mode would cut UTF-16 short at any byte like Ctrl-Z.
    if (source() != Source::kTerminal) setmode(descriptor_, O_BINARY);
#endif
  }
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() override {
    if (descriptor_ != STDIN_FILENO) close(descriptor_);
  }

  // A plain file is never idle, so as a pipe it is read to its end.
  [[nodiscard]] Source source() const {
    return isatty(descriptor_) != 0 ? Source::kTerminal : Source::kPipe;
  }

 private:
  // Not by std::filesystem, which on Windows throws at a name with an accent. There, stat() refuses
  // a name that ends in a separator.
  static bool isFolder(const std::string& path) {
    const bool endsInSeparator = !path.empty() && (path.back() == '/' || path.back() == '\\');
    struct stat status {};
    return stat((endsInSeparator ? path + '.' : path).c_str(), &status) == 0 &&
           S_ISDIR(status.st_mode);
  }

  int_type underflow() override {
    const auto length = readSome(descriptor_, bytes_.data(), static_cast<unsigned>(bytes_.size()));
    if (length < 0) throw InputError("cannot read: " + std::generic_category().message(errno));
    setg(bytes_.data(), bytes_.data(), bytes_.data() + length);
    return length == 0 ? traits_type::eof() : traits_type::to_int_type(bytes_[0]);
  }

  // For in_avail(). 0 if neither a byte nor the end arrives before patience runs out.
  std::streamsize showmanyc() override {
    if (!becomesReadable(descriptor_, patience_)) return 0;
    return underflow() == traits_type::eof() ? -1 : egptr() - gptr();
  }

  int descriptor_ = STDIN_FILENO;
  std::chrono::milliseconds patience_;
  std::array<char, 1 << 14> bytes_{};
};

}  // namespace antenas
