#include "packer/standard.hpp"

#include <algorithm>
#include <set>
#include <string_view>

namespace antenas {
namespace {

// Keywords, then names that the library or the compiler gives a meaning without a "std::".
constexpr std::string_view kStandardWords = R"(
    alignas alignof auto bool break case catch char class const const_cast constexpr continue
    decltype default delete do double else enum explicit extern false float for friend if inline
    int long mutable namespace new noexcept nullptr operator private protected public
    reinterpret_cast return short signed sizeof static static_assert static_cast struct switch
    template this throw true try typedef typename union unsigned using void volatile while

    main std gnu always_inline flatten target vector_size now time_point get peek
    back begin clear data emplace_back empty end fill pop_back push_back resize size)";

bool isStandardWord(const std::string& name) {
  static const Tokens kList = tokenize(kStandardWords);
  static const std::set<std::string> kWords(kList.begin(), kList.end());
  return kWords.count(name) > 0;
}

}  // namespace

bool isOwnName(const std::string& token) {
  return isName(token) && token[0] != '_' && !isStandardWord(token);
}

Tokens withStandardNamesWhole(const Tokens& code) {
  Tokens whole;
  for (auto token = code.begin(); token != code.end(); ++token) {
    const bool afterStd = !whole.empty() && (whole.back() + "::").rfind("std::", 0) == 0;
    if (afterStd && *token == "::" && token + 1 != code.end()) {
      whole.back() += "::" + *++token;
    } else {
      whole.push_back(*token);
    }
  }
  return whole;
}

Tokens withoutStd(Tokens code) {
  const std::string prefix = "std::";
  Tokens result;
  for (std::string& token : code) {
    if (token.rfind(prefix, 0) != 0) continue;
    const std::string bare = token.substr(prefix.size());
    // The program may hide a standard word with a name of its own, and Clang warns of forward.
    if (isStandardWord(bare) || bare == "forward") continue;
    token = bare;
    result = tokenize("using namespace std;");
  }
  result.insert(result.end(), code.begin(), code.end());
  return result;
}

}  // namespace antenas
