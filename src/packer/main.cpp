// The build runs this to write the two single files:
//   antenas_packer SOURCE_FOLDER MAIN_FILE READABLE_FILE PACKED_FILE
#include <algorithm>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

#include "packer/expand.hpp"
#include "packer/pack.hpp"
#include "packer/rules.hpp"

namespace {

using namespace antenas::packer;

constexpr const char* kNotice = R"(//
// Compile:  g++ -std=c++17 -O2 antenas_single.cpp -o antenas
// Run:      ./antenas < case.in
//
// This file is generated from the sources named in its banners, so edit those. It is too large for
// omegaUp: upload antenas_omegaup.cpp, which is the same program.
)";

// The judge's menu also offers C++11: with it, the advice is the only error.
constexpr const char* kOpening = R"(// clang-format off
// Generated, do not format: read antenas_single.cpp
#if __cplusplus<201703
#error Choose C++17 (elige C++17)
#else
)";

constexpr std::size_t kUploadLimit = 10'239;
constexpr std::size_t kByteOrderMarkSize = 3;

std::string readSource(const std::string& folder, const std::string& path) {
  std::ifstream file(folder + "/" + path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + folder + "/" + path);
  std::string source(std::istreambuf_iterator<char>(file), {});
  checkRules(folder + "/" + path, source);
  return source;
}

void write(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw std::runtime_error("cannot write " + path);
}

// Only a warning, so that the command can still be built and tried.
void warnIfTooLarge(const std::string& path, const std::string& text) {
  const std::size_t size =
      kByteOrderMarkSize + text.size() + std::count(text.begin(), text.end(), '\n');
  if (size <= kUploadLimit) return;
  std::cerr << path << ": warning: " << size - kUploadLimit
            << " bytes over omegaUp's limit, if saved with CRLF and a byte-order mark\n";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 5)
      throw std::invalid_argument("expected SOURCE_FOLDER MAIN_FILE READABLE_FILE PACKED_FILE");
    const std::string readable = expand(
        argv[2], kNotice, [&](const std::string& path) { return readSource(argv[1], path); });
    const std::string packed = kOpening + pack(readable) + "#endif\n";
    write(argv[3], readable);
    write(argv[4], packed);
    warnIfTooLarge(argv[4], packed);
  } catch (const std::exception& error) {
    std::cerr << "antenas_packer: " << error.what() << '\n';
    return 1;
  }
}
