// Files by their names, which are in UTF-8 where they are strings.
#pragma once

#include <filesystem>
#include <fstream>
#include <locale>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>

namespace antenas {

namespace fs = std::filesystem;

// Of type none or not_found if there is no such file, or it is no possible name.
[[nodiscard]] inline fs::file_status statusOf(const std::string& name) {
  std::error_code isNoName;
  return fs::status(fs::u8path(name), isNoName);
}

[[nodiscard]] inline bool isFile(const std::string& name) {
  return fs::is_regular_file(statusOf(name));
}

[[nodiscard]] inline bool isFolder(const std::string& name) {
  return fs::is_directory(statusOf(name));
}

[[nodiscard]] inline std::string fullPathOf(const std::string& name) {
  return fs::absolute(fs::u8path(name)).u8string();
}

#ifdef _WIN32
constexpr char kListSeparator = ';';
#else
constexpr char kListSeparator = ':';
#endif

// Java's class path, with a full path for each entry that is there. To Java, an empty entry is the
// current folder, and * is all archives in a folder.
[[nodiscard]] inline std::string withFullEntries(const std::string& classPath) {
  std::string full;
  std::istringstream entries(classPath + kListSeparator);
  for (std::string entry; std::getline(entries, entry, kListSeparator);) {
    if (entry.empty()) entry = ".";
    const bool isThere = fs::exists(statusOf(entry)) || entry.back() == '*';
    full += (isThere ? fullPathOf(entry) : entry) + kListSeparator;
  }
  full.pop_back();
  return full;
}

// The variable CLASSPATH for a run, from the user's. Java looks for a class in the current folder,
// which is no longer the user's.
[[nodiscard]] inline std::string classPathOfRuns(const std::string& usersOwn) {
  return withFullEntries(usersOwn) + kListSeparator + fs::current_path().u8string();
}

// Such as ".in", in small letters.
[[nodiscard]] inline std::string endingOf(const fs::path& name) {
  std::string ending = name.extension().u8string();
  for (char& letter : ending) letter = std::tolower(letter, std::locale::classic());
  return ending;
}

// Empty if there is no such file.
[[nodiscard]] inline std::string bytesOf(const std::string& name) {
  std::ostringstream bytes;
  if (isFile(name)) bytes << std::ifstream(fs::u8path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

inline void writeFile(const fs::path& path, const std::string& bytes) {
  if (!(std::ofstream(path, std::ios::binary) << bytes << std::flush))
    throw std::runtime_error("cannot write " + path.u8string());
}

// A program may have left something there that is locked.
inline void removeQuietly(const fs::path& folder) {
  std::error_code isLocked;
  fs::remove_all(folder, isLocked);
}

[[nodiscard]] inline fs::path makeTemporaryFolder() {
  std::error_code isMissing;
  const fs::path usual = fs::temp_directory_path(isMissing);
  const fs::path parent = fs::absolute(isMissing ? "/tmp" : usual);
  for (std::random_device random;;) {
    fs::path folder = parent / ("antenas-" + std::to_string(random()));
    if (!fs::create_directory(folder)) continue;
    fs::permissions(folder, fs::perms::owner_all);
    return folder;
  }
}

}  // namespace antenas
