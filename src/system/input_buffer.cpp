#include "system/input_buffer.hpp"

#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "city/text.hpp"
#include "system/descriptors.hpp"

namespace antenas {

InputBuffer::~InputBuffer() {
  if (descriptor_ != STDIN_FILENO) close(descriptor_);
}

InputBuffer::int_type InputBuffer::underflow() {
  const auto length = readSome(descriptor_, bytes_.data(), static_cast<unsigned>(bytes_.size()));
  if (length < 0) throw InputError("cannot read: " + std::generic_category().message(errno));
  setg(bytes_.data(), bytes_.data(), bytes_.data() + length);
  return length == 0 ? traits_type::eof() : traits_type::to_int_type(bytes_[0]);
}

std::streamsize InputBuffer::showmanyc() {
  if (!becomesReadable(descriptor_, patience_)) return 0;
  return underflow() == traits_type::eof() ? -1 : egptr() - gptr();
}

}  // namespace antenas
