#include "scoreboard/cases.hpp"

#include <algorithm>
#include <fstream>
#include <map>

#include "scoreboard/committee.hpp"
#include "scoreboard/reference_file.hpp"
#include "solver/containers.hpp"
#include "verdict/answer.hpp"

namespace antenas {
namespace {

namespace fs = std::filesystem;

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

// What macOS adds to an archive or a USB stick.
bool isMacsOwn(const fs::path& name) {
  return name == "__MACOSX" || name.u8string().rfind("._", 0) == 0;
}

std::optional<fs::path> answerBeside(fs::path path) {
  for (const char* ending : {".out", ".OUT", ".Out", ".oUT", ".OUt", ".ouT", ".OuT", ".oUt"}) {
    if (isThere(path.replace_extension(ending))) return path;
  }
  return std::nullopt;
}

// Of a NAME.out. omegaUp's packages may leave it empty, or give only the count. Throws InputError.
std::optional<int> countOfAnswer(const fs::path& answer, const KnownCase& known) {
  std::ifstream start = opened(answer);
  WordReader reader(start);
  std::vector<Word> words;
  while (words.size() < 2) {
    const std::optional<Word> word = reader.nextOnLine();
    if (!word && !reader.startNextLine()) break;
    if (word) words.push_back(*word);
  }
  if (words.empty()) return std::nullopt;
  if (words.size() == 1 && words[0].kind == Word::Kind::kInteger) {
    requirePossible(known, words[0].value, "its count");
    return words[0].value;
  }
  std::ifstream text = opened(answer);
  const Cover cover = readAnswer(text, known.task.origin);
  if (const auto fault = findFault(known.task, cover)) throw InputError("no cover: " + *fault);
  requireWithinBound(known, sizeOf(cover));
  return sizeOf(cover);
}

void lower(std::optional<int>& best, int count) {
  best = std::min(best.value_or(count), count);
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
    for (auto& [inner, cases] : found_) {
      sets.push_back({(inner.empty() ? ownName : inner.filename()).u8string(), {}});
      for (auto& [file, known] : cases) {
        readCaseFiles(folder_ / inner / file, known);
        sets.back().cases.push_back(std::move(known));
      }
    }
    if (sets.empty() && faults_.empty())
      faults_.push_back("no reference.tsv and no .in file in " + folder_.u8string() +
                        " gives a case");
    if (!faults_.empty()) throw BadFiles(faults_);
    return sets;
  }

 private:
  // Notes a fault of the file, and goes on.
  template <class Reading>
  bool attempt(const fs::path& path, Reading reading) {
    try {
      reading();
      return true;
    } catch (const InputError& error) {
      faults_.push_back(path.u8string() + ": " + error.what());
    } catch (const fs::filesystem_error& error) {
      faults_.push_back(path.u8string() + ": " + error.code().message());
    }
    return false;
  }

  KnownCase& add(const fs::path& inner) {
    KnownCase& known = found_[inner.parent_path()][inner.filename()];
    if (known.name.empty()) known.name = fs::path(inner).replace_extension().generic_u8string();
    return known;
  }

  void search(const fs::path& inner) {
    attempt(folder_ / inner, [&] {
      for (const fs::directory_entry& entry : fs::directory_iterator(folder_ / inner)) {
        const fs::path name = entry.path().filename();
        if (isMacsOwn(name)) continue;
        std::error_code isBroken;
        if (entry.is_directory(isBroken)) {
          if (inner.empty()) search(name);
        } else if (endingOf(name) == ".in") {
          add(inner / name);
        }
      }
    });
    if (inner.empty() || found_.count(inner) > 0) readTable(inner);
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
    std::vector<std::string> lines;
    attempt(table, [&] {
      std::ifstream text = opened(table);
      lines = linesOf(text);
    });
    bool isFirst = true;
    for (int line = 1; line <= sizeOf(lines); ++line) {
      const std::vector<std::string> fields = fieldsOf(lines[line - 1]);
      if (fields.empty()) continue;
      const bool mayBeHeader = std::exchange(isFirst, false);
      const fs::path name = fs::u8path(fields[0]).lexically_normal();
      const std::optional<fs::path> inner = innerOf(name, home);
      if (!inner) continue;
      const fs::path file = fileOf(*inner);
      if (mayBeHeader && isHeader(fields, isThere(folder_ / file))) continue;
      attempt(table, [&] {
        const Figures figures = figuresOf(fields, line);
        if (!isThere(folder_ / file))
          throw InputError(line, "cannot open " + (folder_ / file).u8string());
        KnownCase& known = add(file);
        if (home == "..") known.name = name.generic_u8string();
        known.bound = std::max(known.bound, figures.bound);
        lower(known.best, figures.best);
      });
    }
  }

  // A row may name its case with or without the ending, and on Windows in other capitals.
  [[nodiscard]] fs::path fileOf(const fs::path& inner) const {
    fs::path usual = fs::path(inner) += ".in";
    const auto set = found_.find(inner.parent_path());
    if (set == found_.end() || set->second.count(usual.filename()) > 0) return usual;
    for (const auto& [file, known] : set->second) {
      const bool isNamed = file == inner.filename() || file.stem() == inner.filename();
      if (isNamed || isSameFile(folder_ / set->first / file, folder_ / usual))
        return set->first / file;
    }
    return usual;
  }

  void readCaseFiles(const fs::path& path, KnownCase& known) {
    const bool isRead = attempt(path, [&] {
      std::ifstream text = opened(path);
      known.task = readCase(text, origin_);
    });
    if (!isRead) return;
    if (known.best)
      attempt(path, [&] { requirePossible(known, *known.best, "its best in reference.tsv"); });
    if (const std::optional<fs::path> answer = answerBeside(path)) {
      attempt(*answer, [&] {
        if (const auto count = countOfAnswer(*answer, known)) lower(known.best, *count);
      });
    }
  }

  fs::path folder_;
  std::optional<int> origin_;
  std::map<fs::path, std::map<fs::path, KnownCase>> found_;  // By inner folder and file.
  std::vector<std::string> faults_;
};

}  // namespace

std::vector<CaseSet> loadSets(const fs::path& folder, std::optional<int> origin) {
  // On Windows, some functions fail on a name that ends in a separator.
  return Loader(folder.has_filename() ? folder : folder.parent_path(), origin).load();
}

}  // namespace antenas
