#include "packer/pack.hpp"

#include <array>
#include <set>
#include <string_view>

#include "packer/macros.hpp"
#include "packer/names.hpp"
#include "packer/simplify.hpp"
#include "packer/standard.hpp"
#include "packer/tokens.hpp"

namespace antenas {
namespace {

// Assertions are dropped, and in every library <iostream> and <random> include the others.
constexpr std::array kNeedlessHeaders = {"<cassert>", "<cmath>",   "<cstdint>", "<istream>",
                                         "<string>",  "<utility>", "<vector>"};

struct Program {
  std::set<std::string> expandedFiles;
  std::set<std::string> standardIncludes;
  Tokens code;
};

void expand(const std::string& path, const Loader& load, Program& program) {
  constexpr std::string_view kOwnInclude = "#include \"";
  if (!program.expandedFiles.insert(path).second) return;
  for (const std::string& token : tokenize(load(path))) {
    if (token.rfind(kOwnInclude, 0) == 0) {
      expand(token.substr(kOwnInclude.size(), token.size() - kOwnInclude.size() - 1), load,
             program);
    } else if (token.rfind("#include ", 0) == 0) {
      program.standardIncludes.insert("#include" + token.substr(token.find('<')));
    } else if (token != "#pragma once") {
      program.code.push_back(token);
    }
  }
}

}  // namespace

std::string pack(const std::string& mainPath, const Loader& load) {
  Program program;
  expand(mainPath, load, program);
  for (const std::string header : kNeedlessHeaders)
    program.standardIncludes.erase("#include" + header);
  const Tokens code = withPlaceholders(simplified(withStandardNamesWhole(program.code)));
  return join({program.standardIncludes.begin(), program.standardIncludes.end()}) +
         join(withShortNames(withMacros(withoutStd(code))));
}

}  // namespace antenas
