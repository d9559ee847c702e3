// antenas_packer SOURCE PACKED: makes a one-file C++17 program small enough to upload. The build
// packs a copy, and adds `--name FILE`, so that errors name the file that the user edits.
#include <sys/stat.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

#include "packer/pack.hpp"
#include "packer/upload_size.hpp"

namespace {

using namespace antenas::packer;

std::string read(const std::string& path, const std::string& name) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path);
  if (file.peek() == EOF) throw std::runtime_error(name + " is empty, or is not a file");
  return {std::istreambuf_iterator<char>(file), {}};
}

void write(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw std::runtime_error("cannot write " + path);
}

// By its contents, as a file has many names. A pipe or a terminal is not read, as that would wait.
bool isCopyOf(const std::string& source, const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
         static_cast<std::size_t>(status.st_size) == source.size() && read(path, path) == source;
}

// Too large a file is only a warning, so that an idea can be tried before room is made for it.
void reportSize(const std::string& path, const Packed& packed) {
  const int freeBytes = freeBytesIn(packed.text);
  const std::string figures = std::to_string(kUploadLimit - freeBytes) +
                              " bytes, and omegaUp's limit is " + std::to_string(kUploadLimit);
  if (freeBytes >= 0) {
    std::ostream& report = startsWith(path, "/dev/") ? std::cerr : std::cout;  // As /dev/stdout.
    report << path << ": " << figures << ": " << freeBytes << " are free\n";
  } else {
    std::cerr << path << ": warning: too large to upload: " << figures << ". Remove code worth "
              << -freeBytes << " bytes" << packed.advice << '\n';
  }
}

}  // namespace

int main(int argc, char** argv) {
  const bool hasName = argc == 5 && std::string(argv[3]) == "--name";
  const char* const name = argv[hasName ? 4 : 1];
  try {
    if (argc != 3 && !hasName) throw std::invalid_argument("usage: antenas_packer SOURCE PACKED");
    const std::string source = read(argv[1], name);
    if (isCopyOf(source, argv[2]))
      throw std::invalid_argument("PACKED is the source or a copy of it: choose another name");
    const Packed packed = pack(source);
    write(argv[2], packed.text);
    reportSize(argv[2], packed);
    return 0;
  } catch (const Refusal& refusal) {
    std::cerr << name << ':' << refusal.line << ": error: " << refusal.what() << '\n';
  } catch (const std::exception& error) {
    std::cerr << "antenas_packer: " << error.what() << '\n';
  }
  return 1;
}
