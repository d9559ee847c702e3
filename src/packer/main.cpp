// The build runs this to write the judge's file: antenas_packer SOURCE_FOLDER MAIN_FILE OUTPUT_FILE
#include <exception>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

#include "packer/pack.hpp"

namespace {

// The judge's menu also offers C++11: with it, the advice is the only error.
constexpr const char* kOpening = R"(#if __cplusplus<201703
#error Choose C++17 (elige C++17)
#else
)";
constexpr const char* kClosing = "#endif\n";

std::string withStandIn(const std::string& path) {
  if (path == "solver/budget.hpp") return "judge/stand_ins/budget.hpp";
  if (path == "solver/bound/bound.hpp") return "judge/stand_ins/bound.hpp";
  return path;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 4) throw std::invalid_argument("expected SOURCE_FOLDER MAIN_FILE OUTPUT_FILE");
    const std::string folder = argv[1];
    const std::string packed = antenas::pack(argv[2], [&](const std::string& path) {
      std::ifstream file(folder + "/" + withStandIn(path), std::ios::binary);
      if (!file) throw std::runtime_error("cannot open " + path);
      return std::string(std::istreambuf_iterator<char>(file), {});
    });
    std::ofstream output(argv[3], std::ios::binary);
    output << kOpening << packed << kClosing << std::flush;
    if (!output) throw std::runtime_error(std::string("cannot write ") + argv[3]);
  } catch (const std::exception& error) {
    std::cerr << "antenas_packer: " << error.what() << '\n';
    return 1;
  }
}
