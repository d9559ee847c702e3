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

#if __cplusplus < 201703
#error Choose C++17 (elige C++17)
#endif
)";

// The judge's menu also offers C++11: with it, the advice is the only error. The condition starts
// with 0 because clang-format then skips all under it. Else it parses that, and may never end.
constexpr const char* kOpening =
    "// clang-format off\n// Generated, do not format: read antenas_single.cpp\n"
    "#if 0<__cplusplus-201702\n";
constexpr const char* kClosing = "#else\n#error Choose C++17 (elige C++17)\n#endif\n";

constexpr std::size_t kUploadLimit = 10'239;

std::string readSource(const std::string& path, bool isMain) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path);
  std::string source(std::istreambuf_iterator<char>(file), {});
  checkRules(path, source, isMain);
  return source;
}

void write(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw std::runtime_error("cannot write " + path);
}

// As Notepad may save it: with CRLF and a byte-order mark.
std::size_t uploadSize(const std::string& text) {
  return text.size() + std::count(text.begin(), text.end(), '\n') + 3;
}

// Sizes differ by about 50 bytes from seed to seed, and each takes seconds. So it only tries on
// while there is little room.
std::string packedFile(const std::string& source) {
  constexpr std::size_t kWantedRoom = 100;
  constexpr int kMostSeeds = 8;
  std::string best;
  for (int seed = 1; seed <= kMostSeeds; ++seed) {
    const std::string packed = kOpening + pack(source, seed) + kClosing;
    if (best.empty() || uploadSize(packed) < uploadSize(best)) best = packed;
    if (uploadSize(best) + kWantedRoom <= kUploadLimit) break;
  }
  return best;
}

// Only a warning, so that the command can still be built and tried.
void warnIfTooLarge(const std::string& path, const std::string& text) {
  if (uploadSize(text) <= kUploadLimit) return;
  std::cerr << path << ": warning: " << uploadSize(text) - kUploadLimit
            << " bytes over omegaUp's limit, if saved with CRLF and a byte-order mark\n";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 5)
      throw std::invalid_argument("expected SOURCE_FOLDER MAIN_FILE READABLE_FILE PACKED_FILE");
    const Loader load = [&](const std::string& path) {
      return readSource(argv[1] + ("/" + path), path == argv[2]);
    };
    const std::string packed = packedFile(expand(argv[2], "", load));
    write(argv[3], expand(argv[2], kNotice, load));
    write(argv[4], packed);
    warnIfTooLarge(argv[4], packed);
  } catch (const std::exception& error) {
    std::cerr << "antenas_packer: " << error.what() << '\n';
    return 1;
  }
}
