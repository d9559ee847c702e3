// Which words of a command line become full paths.
#include "rules/command_line.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "cli/fixture.hpp"

namespace antenas {
namespace {

class FullPaths : public Command {
 protected:
  void SetUp() override {
    Command::SetUp();
    for (const char* folder : {"ana", "lib", "Eva", "fast", "python3"})
      fs::create_directory(folder);
    for (const char* file :
         {"mine", "eva.py", "eva.jar", "Eva.java", "2", "Main", "Own", "Own.class"})
      write(file, "");
  }

  // In `line`, each name in <> has to become its full path. A colon is the system's separator.
  static void expectAsMarked(std::string line) {
    std::replace(line.begin(), line.end(), ':', kListSeparator);
    CommandLine typed;
    CommandLine expected;
    for (const std::string& marked : splitIntoWords(line)) {
      std::string& plain = typed.emplace_back();
      std::string& full = expected.emplace_back();
      std::istringstream parts(marked);
      for (std::string text; std::getline(parts, text, '<');) {
        std::string name;
        std::getline(parts, name, '>');
        plain += text + name;
        full += text + (name.empty() ? "" : fullPathOf(name));
      }
    }
    EXPECT_EQ(withFullPaths(typed), expected);
  }
};

TEST_F(FullPaths, AreGivenToFiles) {
  for (const char* line : {"<mine>", "python3 <eva.py> no.py ''", "timeout 2 <./mine> <Main>",
                           "env X=1 python3 -u <./eva.py>", "java -jar <eva.jar>"})
    expectAsMarked(line);
}

TEST_F(FullPaths, AreGivenToAFolderOnlyWithASlashOrAsDots) {
  expectAsMarked("<./mine> fast <./fast> <fast/> <.> <..> no/such --mode=fast");
}

TEST_F(FullPaths, AreGivenToEachEntryOfAClassPathAndToNoClass) {
  for (const char* line :
       {"java Main", "<./mine> Own", "java -cp <Eva> Eva",
        "java -classpath <ana>:<lib>:none:<eva.jar> Main",
        "java --class-path <lib/*>:<.> -Xss64m Main <mine>", "java --class-path=<ana> Main",
        "timeout 2 java -Djava.class.path=<ana> Main", "env CLASSPATH=<ana>:<*> java Main",
        "java -cp <lib> <Eva.java>", "java -cp <lib> -jar <eva.jar>", "<./mine> -cp 3"})
    expectAsMarked(line);
  EXPECT_EQ(withFullEntries(std::string("ana") + kListSeparator),
            fullPathOf("ana") + kListSeparator + fullPathOf("."));
}

}  // namespace
}  // namespace antenas
