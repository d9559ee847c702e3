// antenas_packer SOURCE PACKED: makes a one-file C++17 program small enough to upload.
#include <sys/stat.h>
#include <unistd.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

#include "packer/pack.hpp"
#include "packer/upload_size.hpp"

namespace {

using namespace antenas::packer;

std::string read(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path);
  if (file.peek() == EOF) throw std::runtime_error(path + " is empty, or is not a file");
  return {std::istreambuf_iterator<char>(file), {}};
}

void write(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw std::runtime_error("cannot write " + path);
}

// Not a pipe or a terminal, on which a read would wait.
bool isPlainFile(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

// As /dev/stdout is. Windows numbers no file.
bool isTheOutput(const std::string& path) {
  struct stat file {};
  struct stat output {};
  return stat(path.c_str(), &file) == 0 && fstat(STDOUT_FILENO, &output) == 0 && file.st_ino != 0 &&
         file.st_ino == output.st_ino && file.st_dev == output.st_dev;
}

// By its contents, as a file has many names.
bool isCopyOf(const std::string& source, const std::string& path) {
  if (!isPlainFile(path)) return false;
  std::ifstream file(path, std::ios::binary);
  std::string start(source.size() + 1, '\0');
  file.read(start.data(), static_cast<std::streamsize>(start.size()));
  start.resize(file.gcount());
  return start == source;
}

// Too large a file is only a warning, so that an idea can be tried before room is made for it.
void reportSize(const std::string& path, const Packed& packed) {
  const int freeBytes = freeBytesIn(packed.text);
  const std::string figures = std::to_string(kUploadLimit - freeBytes) +
                              " bytes, and omegaUp's limit is " + std::to_string(kUploadLimit);
  if (freeBytes >= 0) {
    std::ostream& report = isTheOutput(path) ? std::cerr : std::cout;
    report << path << ": " << figures << ": " << freeBytes << " are free\n";
    return;
  }
  std::cerr << path << ": warning: too large to upload: " << figures << ". Remove code worth "
            << -freeBytes << " bytes";
  if (packed.obstacle) {
    std::cerr << ", or remove " << packed.obstacle->text << " on line " << packed.obstacle->line
              << ", which keeps names from being shortened";
  }
  if (packed.lateInclude) {
    std::cerr << ", or move " << packed.lateInclude->text << " on line " << packed.lateInclude->line
              << " to the top: code above an #include packs poorly";
  }
  std::cerr << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 3) throw std::invalid_argument("usage: antenas_packer SOURCE PACKED");
    const std::string source = read(argv[1]);
    if (isCopyOf(source, argv[2]))
      throw std::invalid_argument("PACKED is the source or a copy of it: choose another name");
    const Packed packed = pack(source);
    write(argv[2], packed.text);
    reportSize(argv[2], packed);
    return 0;
  } catch (const Refusal& refusal) {
    std::cerr << argv[1] << ':' << refusal.line << ": error: " << refusal.what() << '\n';
  } catch (const std::exception& error) {
    std::cerr << "antenas_packer: " << error.what() << '\n';
  }
  return 1;
}
