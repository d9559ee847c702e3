#include "packer/names.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace antenas {
namespace {

// Keywords, then names that the library or the compiler gives a meaning without a "std::".
constexpr std::string_view kStandardWords = R"(
    alignas alignof auto bool break case catch char class const const_cast constexpr continue
    decltype default delete do double else enum explicit extern false float for friend if inline
    int long mutable namespace new noexcept nullptr operator private protected public
    reinterpret_cast return short signed sizeof static static_assert static_cast struct switch
    template this throw true try typedef typename union unsigned using void volatile while

    main std gnu always_inline vector_size INT64_MAX now time_point count first second
    back begin clear data emplace_back empty end erase insert pop_back push_back resize size)";

bool isStandard(const std::string& name) {
  static const Tokens kWords = tokenize(kStandardWords);
  return name.rfind("std::", 0) == 0 || name.rfind("__", 0) == 0 ||
         std::find(kWords.begin(), kWords.end(), name) != kWords.end();
}

// Makes one token of each "std::name::name".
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

// Without its "std::", unless the program may have something of that name itself.
std::string spelling(const std::string& name) {
  const std::string prefix = "std::";
  if (name.rfind(prefix, 0) != 0) return name;
  const std::string bare = name.substr(prefix.size());
  return isStandard(bare) ? name : bare;
}

// Two names may share a short one if they have no scope in common. Each function or class at the
// top level counts as one scope, and so does the top level itself.
using Scopes = std::set<int>;
constexpr int kTopLevel = 0;

struct Name {
  std::string text;
  std::size_t uses = 0;
  Scopes scopes;
};

std::vector<Name> namesByUse(const Tokens& code) {
  std::map<std::string, Name> names;
  int scope = kTopLevel + 1;
  int depth = 0;
  for (const std::string& token : code) {
    depth += nesting(token);
    if (depth == 0 && (token == "}" || token == ";")) ++scope;
    if (!isName(token) && !isStandard(token)) continue;
    Name& name = names[token];
    name.text = token;
    ++name.uses;
    name.scopes.insert({scope, depth == 0 ? kTopLevel : scope});
  }
  std::vector<Name> ranking;
  ranking.reserve(names.size());
  for (auto& [text, name] : names) {
    if (isStandard(text)) {  // A macro knows no scope.
      for (int each = kTopLevel; each <= scope; ++each) name.scopes.insert(each);
    }
    ranking.push_back(name);
  }
  std::stable_sort(ranking.begin(), ranking.end(),
                   [](const Name& one, const Name& other) { return one.uses > other.uses; });
  return ranking;
}

// a, b, ... Z, then Aa, Ab, ...: with a capital first, none is a keyword or a name in the C
// library.
std::string shortName(std::size_t rank) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  constexpr std::size_t kFirstCapital = kLetters.size() / 2;
  if (rank < kLetters.size()) return {kLetters[rank]};
  return {kLetters.at(kFirstCapital + rank / kLetters.size() - 1),
          kLetters[rank % kLetters.size()]};
}

std::string firstFreeName(const Scopes& scopes, std::map<std::string, Scopes>& takenIn) {
  for (std::size_t rank = 0;; ++rank) {
    const Scopes& taken = takenIn[shortName(rank)];
    if (std::none_of(scopes.begin(), scopes.end(),
                     [&](int scope) { return taken.count(scope) > 0; })) {
      return shortName(rank);
    }
  }
}

}  // namespace

bool isOwnName(const std::string& token) {
  return isName(token) && !isStandard(token);
}

Tokens withShortNames(const Tokens& code) {
  const Tokens longCode = withStandardNamesWhole(code);
  const auto isShortened = [](const std::string& token) { return spelling(token) != token; };
  Tokens result;
  if (std::any_of(longCode.begin(), longCode.end(), isShortened))
    result = tokenize("using namespace std;");
  std::map<std::string, std::string> shortNames;
  std::map<std::string, Scopes> takenIn;
  for (const Name& name : namesByUse(longCode)) {
    const std::string replacement = firstFreeName(name.scopes, takenIn);
    if (isStandard(name.text)) {
      const std::string full = spelling(name.text);
      std::string define = "#define " + replacement;
      define += ' ' + full;
      if (name.uses * full.size() <= name.uses * replacement.size() + define.size() + 1) continue;
      result.push_back(define);
    }
    takenIn[replacement].insert(name.scopes.begin(), name.scopes.end());
    shortNames[name.text] = replacement;
  }
  for (const std::string& token : longCode) {
    const auto found = shortNames.find(token);
    const Tokens pieces = tokenize(found == shortNames.end() ? spelling(token) : found->second);
    result.insert(result.end(), pieces.begin(), pieces.end());
  }
  return result;
}

}  // namespace antenas
