// Starts a process on Windows.
#pragma once

#include <windows.h>

#include <array>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace antenas {

// As the C library splits a command line: backslashes count double only before a quote. cmd.exe
// takes its own switches only without quotes.
[[nodiscard]] inline std::string asArgument(const std::string& word) {
  if (!word.empty() && word.find_first_of(" \t\n\"&|<>^()*?,;=") == std::string::npos) return word;
  std::string text = "\"";
  std::size_t backslashes = 0;
  for (const char character : word) {
    if (character == '"') text.append(backslashes + 1, '\\');
    backslashes = character == '\\' ? backslashes + 1 : 0;
    text += character;
  }
  return text.append(backslashes, '\\') + '"';
}

// `command` is in UTF-8, and `streams` become the standard input, output and error. With no
// `folder`, it works in ours.
[[nodiscard]] inline PROCESS_INFORMATION startProcess(const std::vector<std::string>& command,
                                                      const std::array<HANDLE, 3>& streams,
                                                      DWORD flags,
                                                      const wchar_t* folder = nullptr) {
  // cmd.exe, which runs a .bat file, would take a slash for a switch.
  std::string words = asArgument(std::filesystem::u8path(command[0]).make_preferred().u8string());
  for (std::size_t index = 1; index < command.size(); ++index)
    words += ' ' + asArgument(command[index]);
  std::wstring line = std::filesystem::u8path(words).wstring();

  for (HANDLE stream : streams)
    SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = streams[0];
  startup.hStdOutput = streams[1];
  startup.hStdError = streams[2];
  PROCESS_INFORMATION started{};
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, flags, nullptr, folder, &startup,
                     &started) != 0)
    return started;
  const DWORD cause = GetLastError();
  const bool isMissing = cause == ERROR_FILE_NOT_FOUND || cause == ERROR_PATH_NOT_FOUND;
  throw std::runtime_error("cannot start " + command[0] + ": " +
                           (isMissing ? "No such file" : "Windows error " + std::to_string(cause)));
}

}  // namespace antenas
