// Finds the cases of a folder, and what its files know of their best counts.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "city/phrases.hpp"
#include "city/read.hpp"

namespace antenas {

struct KnownCase {
  std::string name;
  Case task;
  std::optional<int> best{};  // The smaller of its row in a reference.tsv and its .out file.
  int bound = 0;              // From that row: no cover is smaller.
};

struct CaseSet {
  std::string name;
  std::vector<KnownCase> cases;
};

// The .in files of `folder` are a set, and so are those of each folder directly in it. A
// reference.tsv of theirs may list more. `origin` is as for readCase(). Each bad file or row gets a
// line on the standard error, and then there are no sets.
[[nodiscard]] std::vector<CaseSet> loadSets(const std::filesystem::path& folder,
                                            std::optional<int> origin);

// For the first column of a table.
[[nodiscard]] inline std::string labelOf(const CaseSet& set) {
  return formatted("%3d %-14s", static_cast<int>(set.cases.size()), set.name.c_str());
}

[[nodiscard]] inline int countCases(const std::vector<CaseSet>& sets) {
  std::size_t count = 0;
  for (const CaseSet& set : sets) count += set.cases.size();
  return static_cast<int>(count);
}

}  // namespace antenas
