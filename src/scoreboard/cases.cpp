#include "scoreboard/cases.hpp"

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>
#include <utility>

#include "rules/answer.hpp"
#include "scoreboard/committee.hpp"
#include "scoreboard/reference_file.hpp"

namespace antenas {
namespace {

// Throws InputError.
std::ifstream opened(const fs::path& path) {
  if (!fs::is_regular_file(path)) throw InputError("this is not a file");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError("cannot open it");
  return file;
}

// Even a broken link is there, and has to be reported.
bool isThere(const fs::path& path) {
  std::error_code fault;
  return fs::exists(fs::symlink_status(path, fault));
}

bool isSameFile(const fs::path& one, const fs::path& other) {
  std::error_code isMissing;
  return fs::equivalent(one, other, isMissing);
}

// As Notepad saves a file, behind an ending that Windows does not show.
bool isOursButForTxt(const fs::path& name) {
  const std::string ending = endingOf(name.stem());
  return endingOf(name) == ".txt" && (ending == ".in" || ending == ".out" || ending == ".tsv");
}

using SortKey = std::pair<std::string, fs::path>;

// Sorts c2 before c10, as each number is filled with zeros to one width.
SortKey sortKeyOf(const fs::path& name) {
  constexpr std::size_t kWidth = 20;
  std::string key;
  std::string number;
  const auto endNumber = [&] {
    if (!number.empty() && number.size() < kWidth) key.append(kWidth - number.size(), '0');
    key += number;
    number.clear();
  };
  for (const char character : name.u8string()) {
    if ('0' <= character && character <= '9') {
      number += character;
    } else {
      endNumber();
      key += character;
    }
  }
  endNumber();
  return {key, name};
}

// NAME.out, with its ending in any mixture of capitals.
std::optional<fs::path> answerBeside(fs::path path) {
  for (const char* ending : {".out", ".OUT", ".Out", ".oUT", ".OUt", ".ouT", ".OuT", ".oUt"}) {
    if (isThere(path.replace_extension(ending))) return path;
  }
  return std::nullopt;
}

// Of a NAME.out. omegaUp's packages may leave it empty, or give only the count. Throws InputError.
std::optional<int> countOfAnswer(const fs::path& answer, const KnownCase& known) {
  std::ifstream text = opened(answer);
  WordReader reader(text, Writer::kPerson);
  std::vector<Word> words;
  while (words.size() < 2) {
    const std::optional<Word> word = reader.nextOnLine();
    if (!word && !reader.startNextLine()) break;
    if (word) words.push_back(*word);
  }
  if (words.empty()) return std::nullopt;
  if (words.size() == 1 && words[0].number) {
    requirePossible(known, *words[0].number, "its count");
    return words[0].number;
  }
  const Cover cover = readAnswer(text.seekg(0), known.task.origin);
  if (const auto fault = findFault(known.task, cover)) throw InputError("no cover: " + *fault);
  requireWithinBound(known, sizeOf(cover));
  return sizeOf(cover);
}

// Paths that are called "inner" start at the folder that was asked for.
class Loader {
 public:
  Loader(fs::path folder, std::optional<int> origin)
      : folder_(std::move(folder)), origin_(origin) {}

  std::vector<CaseSet> load() {
    search({});
    readTable("..");
    const fs::path ownName = fs::canonical(folder_).filename();
    std::vector<CaseSet> sets;
    for (auto& [folder, cases] : found_) {
      const fs::path& inner = folder.second;
      sets.push_back({(inner.empty() ? ownName : inner.filename()).u8string(), {}});
      for (auto& [file, known] : cases) {
        readCaseFiles(folder_ / inner / file.second, known);
        sets.back().cases.push_back(std::move(known));
      }
    }
    if (hasFaults_) return {};
    if (sets.empty())
      throw InputError("no reference.tsv and no .in file in " + folder_.u8string() +
                       " gives a case");
    return sets;
  }

 private:
  // Names a fault of the file, and goes on.
  template <class Reading>
  bool attempt(const fs::path& path, Reading reading) {
    try {
      reading();
      return true;
    } catch (const InputError& error) {
      printLineAside(path.u8string() + ": " + error.what());
    } catch (const fs::filesystem_error& error) {
      printLineAside(path.u8string() + ": " + error.code().message());
    }
    hasFaults_ = true;
    return false;
  }

  KnownCase& add(const fs::path& inner) {
    KnownCase& known = found_[sortKeyOf(inner.parent_path())][sortKeyOf(inner.filename())];
    if (known.name.empty()) known.name = fs::path(inner).replace_extension().generic_u8string();
    return known;
  }

  void search(const fs::path& inner) {
    attempt(folder_ / inner, [&] {
      for (const fs::directory_entry& entry : fs::directory_iterator(folder_ / inner)) {
        const fs::path name = entry.path().filename();
        if (name.u8string()[0] == '.' || name == "__MACOSX") continue;  // macOS adds it to a zip.
        std::error_code isBroken;
        if (entry.is_directory(isBroken)) {
          if (inner.empty()) search(name);
        } else if (endingOf(name) == ".in") {
          add(inner / name);
        } else if (isOursButForTxt(name)) {
          printLineAside("note: " + entry.path().u8string() + " is left out: rename it to " +
                         name.stem().u8string());
        }
      }
    });
    if (inner.empty() || found_.count(sortKeyOf(inner)) > 0) readTable(inner);
  }

  // The inner path of what a table in the folder `home` calls `name`. Nothing if that table is
  // above our folder, and means another.
  [[nodiscard]] std::optional<fs::path> innerOf(const fs::path& name, const fs::path& home) const {
    if (home != "..") return home / name;
    const fs::path set = *name.begin();
    if (!isSameFile(folder_ / home / set, folder_)) return std::nullopt;
    return name.lexically_relative(set);
  }

  void readTable(const fs::path& home) {
    const fs::path table = folder_ / home / "reference.tsv";
    if (!isThere(table)) return;
    std::ostringstream bytes;
    attempt(table, [&] { bytes << opened(table).rdbuf(); });
    std::istringstream rows(plainTextOf(bytes.str()));
    bool isFirst = true;
    int line = 0;
    for (std::string row; std::getline(rows, row);) {
      ++line;
      if (fieldsOf(row).empty() || (std::exchange(isFirst, false) && isHeader(row))) continue;
      attempt(table, [&] { readRow(fieldsOf(row), line, home); });
    }
  }

  void readRow(const std::vector<std::string>& fields, int line, const fs::path& home) {
    const fs::path name = pathIn(fields[0], line);
    const std::optional<fs::path> inner = innerOf(name, home);
    if (!inner) return;
    const auto [bound, best] = figuresOf(fields, line);
    const fs::path file = fileOf(*inner);
    if (!isThere(folder_ / file)) {
      const bool isPlain = inAscii(fields[0]) == fields[0];
      throw InputError(line, "cannot open " + (folder_ / file).u8string() +
                                 (isPlain ? "" : "; if it is there, save this file as UTF-8"));
    }
    KnownCase& known = add(file);
    if (home == "..") known.name = name.generic_u8string();
    known.bound = std::max(known.bound, bound);
    known.best = std::min(known.best.value_or(best), best);
  }

  // A row may name its case with or without the ending, and on Windows in other capitals.
  [[nodiscard]] fs::path fileOf(const fs::path& inner) const {
    fs::path usual = fs::path(inner) += ".in";
    const auto set = found_.find(sortKeyOf(inner.parent_path()));
    if (set == found_.end() || set->second.count(sortKeyOf(usual.filename())) > 0) return usual;
    for (const auto& [key, known] : set->second) {
      fs::path file = inner.parent_path() / key.second;
      const bool isNamed = file == inner || file.stem() == inner.filename();
      if (isNamed || isSameFile(folder_ / file, folder_ / usual)) return file;
    }
    return usual;
  }

  void readCaseFiles(const fs::path& path, KnownCase& known) {
    const auto readTask = [&] {
      std::ifstream text = opened(path);
      known.task = readCase(text, origin_);
    };
    if (!attempt(path, readTask)) return;
    if (known.best)
      attempt(path, [&] { requirePossible(known, *known.best, "its best in reference.tsv"); });
    if (const std::optional<fs::path> answer = answerBeside(path)) {
      attempt(*answer, [&] {
        const std::optional<int> count = countOfAnswer(*answer, known);
        if (count && (!known.best || count < known.best)) known.best = count;
      });
    }
  }

  fs::path folder_;
  std::optional<int> origin_;
  std::map<SortKey, std::map<SortKey, KnownCase>> found_;  // By inner folder and file.
  bool hasFaults_ = false;
};

}  // namespace

std::vector<CaseSet> loadSets(const fs::path& folder, std::optional<int> origin) {
  // On Windows, some functions fail on a name that ends in a separator.
  return Loader(folder.has_filename() ? folder : folder.parent_path(), origin).load();
}

}  // namespace antenas
