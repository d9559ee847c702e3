#include "city/read.hpp"

#include <algorithm>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "city/origin.hpp"
#include "city/phrases.hpp"

namespace antenas {
namespace {

using std::to_string;

struct Pairs {
  std::vector<Cell> cells;
  std::vector<int> lines;
};

constexpr std::size_t kHeaderWords = 4;

// By the first words of a line. "Caso 2" and "2. Ejemplo" are titles. "9 x 3 2" and "2 antenas" are
// data with a slip in them: to skip those would make a header of the first antennas.
bool isTitle(const std::deque<Word>& words) {
  const auto isText = [](const Word& word) { return word.kind == Word::Kind::kText; };
  const auto texts = std::count_if(words.begin(), words.end(), isText);
  const bool isNearlyHeader = words.size() == kHeaderWords && texts == 1;
  return texts > 0 && !isNearlyHeader && words.front().kind != Word::Kind::kInteger;
}

// What a file's first line of numbers holds.
struct Header {
  std::size_t words;
  const char* description;
  bool skipsNoWidth;  // A case may be pasted from a web page. An answer is a program's output.
};

constexpr Header kCaseHeader{kHeaderWords, "M N L A", true};
constexpr Header kAnswerHeader{1, "the count R", false};

struct Title {
  int line = 0;
  bool hasDigit = false;
  std::string start;
  int unshown = 0;
};

// For the end of a message that quotes a word.
std::string explained(int unshown) {
  return unshown == 0 ? "" : " (? is " + nameOfCharacter(unshown) + ")";
}

void addTo(Title& title, const Word& word) {
  constexpr std::size_t kShownLength = 24;
  title.line = word.line;
  if (title.unshown == 0) title.unshown = word.unshown;
  title.hasDigit = title.hasDigit || word.hasDigit;
  title.start += (title.start.empty() ? "" : " ") + word.text;
  if (title.start.size() > kShownLength) title.start = title.start.substr(0, kShownLength) + "...";
}

// The numbers of a file, below any title lines.
class NumberReader {
 public:
  NumberReader(std::istream& input, Source source, Header header)
      : words_(input, header.skipsNoWidth), source_(source), header_(header) {
    if (!skipTitles())
      throw InputError(title_ ? "the input has no line of numbers" + titleHint()
                              : "the input is empty");
    firstLine_ = pending_.front().line;
    wordsOnFirstLine_ = pending_.size();
  }

  // For numbers that do not fit together, as happens if a skipped line held the first of them.
  [[nodiscard]] InputError misfit(int line, const std::string& cause) {
    const bool mayHaveSkippedData = title_ && (title_->hasDigit || !startsWithHeaderLine());
    return {line, mayHaveSkippedData ? cause + titleHint() : cause};
  }

  int header(const std::string& name, int least, int most) {
    const std::optional<int> value = next();
    if (!value) throw misfit(line_, "the input ends before " + name);
    const std::string statement = name + " is " + to_string(*value);
    if (*value < least)
      throw misfit(line_, statement + ", but must be at least " + to_string(least));
    if (*value > most) throw misfit(line_, statement + ", above the limit of " + to_string(most));
    return *value;
  }

  // The rest of the input: a count called `name`, then that many pairs.
  Pairs list(const std::string& name) {
    const int count = header(name, 0, kMaxAntennas);
    const std::string statement = "the count " + name + " is " + to_string(count);
    Pairs pairs;
    for (int index = 0; index < count; ++index) {
      const std::optional<int> row = next();
      const std::optional<int> col = next();
      if (!col) {
        throw misfit(line_, statement + ", but the input ends after " + counted(index, "pair") +
                                (row ? " and a lone number" : ""));
      }
      pairs.cells.push_back({*row, *col});
      pairs.lines.push_back(line_);
    }
    if (source_ == Source::kPipe) words_.endWhenIdle();
    if (next(source_ != Source::kTerminal))
      throw misfit(line_, statement + ", but more pairs follow");
    return pairs;
  }

  [[nodiscard]] int line() const { return line_; }

  // Some text that it has passed over, other than white space.
  [[nodiscard]] std::optional<std::string> strayText() const {
    std::optional<Title> stray = title_;
    if (!stray && words_.firstMark()) addTo(stray.emplace(), *words_.firstMark());
    if (!stray) return std::nullopt;
    return "line " + to_string(stray->line) + ": '" + stray->start +
           "' is stray text: print only whole numbers and white space" + explained(stray->unshown);
  }

 private:
  // False if there is nothing else.
  bool skipTitles() {
    do {
      Title title;
      while (std::optional<Word> word = words_.nextOnLine()) {
        addTo(title, *word);
        if (pending_.size() < kHeaderWords) pending_.push_back(std::move(*word));
        // A short answer on a pipe may have no further word to wait for.
        const bool isPlain = pending_.front().kind == Word::Kind::kInteger;
        if (isPlain || (pending_.size() == kHeaderWords && !isTitle(pending_))) return true;
      }
      if (pending_.empty()) continue;
      if (!isTitle(pending_)) return true;
      if (!title_ || title.hasDigit || !title_->hasDigit) title_ = title;
      pending_.clear();
    } while (words_.startNextLine());
    return false;
  }

  // Whether the first line of numbers holds the header and no more. It may read on, so it is only
  // for errors.
  bool startsWithHeaderLine() {
    if (source_ == Source::kPipe) words_.endWhenIdle();
    while (line_ == firstLine_ && wordsOnFirstLine_ < kHeaderWords && words_.nextOnLine())
      ++wordsOnFirstLine_;
    return std::min(wordsOnFirstLine_, kHeaderWords) == header_.words;
  }

  [[nodiscard]] std::string titleHint() const {
    return "; line " + to_string(title_->line) + " ('" + title_->start +
           "') was skipped as a title: if it is data, it should hold only " + header_.description +
           explained(title_->unshown);
  }

  std::optional<Word> nextWord(bool onAnyLine) {
    std::optional<Word> word;
    if (!pending_.empty()) {
      word = std::move(pending_.front());
      pending_.pop_front();
      return word;
    }
    do {
      word = words_.nextOnLine();
    } while (!word && onAnyLine && words_.startNextLine());
    if (word && word->line == firstLine_) ++wordsOnFirstLine_;
    return word;
  }

  std::optional<int> next(bool onAnyLine = true) {
    const std::optional<Word> word = nextWord(onAnyLine);
    if (!word) return std::nullopt;
    line_ = word->line;
    if (word->kind == Word::Kind::kInteger) return word->value;
    const bool isHuge = word->kind == Word::Kind::kHugeInteger;
    throw InputError(line_, "'" + word->text +
                                (isHuge ? "' is too large a number" : "' is not a whole number") +
                                explained(word->unshown));
  }

  WordReader words_;
  Source source_;
  Header header_;
  std::optional<Title> title_;  // The skipped line that is likeliest to be data, if any may be.
  std::deque<Word> pending_;
  int line_ = 1;
  int firstLine_ = 0;                 // Of numbers.
  std::size_t wordsOnFirstLine_ = 0;  // As far as it has been read.
};

// `written` has the file's coordinates, and `lines` the line of each antenna.
void requireInside(const City& written, const std::vector<int>& lines, int origin, bool isGuess,
                   NumberReader& numbers) {
  const std::vector<Cell>& antennas = written.antennas;
  const auto isOutside = [&](Cell antenna, int first) {
    return !holds(wholeOf(written), {antenna.row - first, antenna.col - first});
  };
  const auto firstOutside = [&](int first) {
    return std::find_if(antennas.begin(), antennas.end(),
                        [&](Cell antenna) { return isOutside(antenna, first); });
  };
  const auto stray = firstOutside(origin);
  if (stray == antennas.end()) return;

  const int line = lines[stray - antennas.begin()];
  const std::string antenna = "antenna " + formatCell(*stray, 0);
  const auto last = std::find_if(antennas.begin(), antennas.end(), [&](Cell cell) {
    return cell.row == written.rows || cell.col == written.cols;
  });
  if (isGuess && last != antennas.end() && !isOutside(*stray, 0)) {
    throw numbers.misfit(line, antenna + " counts from 0, but antenna " + formatCell(*last, 0) +
                                   " on line " + to_string(lines[last - antennas.begin()]) +
                                   " counts from 1");
  }
  throw numbers.misfit(line, antenna + " is outside the city, which spans " +
                                 formatCell({0, 0}, origin) + " to " +
                                 formatCell({written.rows - 1, written.cols - 1}, origin));
}

}  // namespace

Case readCase(std::istream& input, std::optional<int> origin, Source source) {
  NumberReader numbers(input, source, kCaseHeader);
  City city;
  city.rows = numbers.header("M", 1, kMaxCitySide);
  city.cols = numbers.header("N", 1, kMaxCitySide);
  const int side = numbers.header("L", 1, kMaxSquareSide);
  if (side % 2 == 0)
    throw numbers.misfit(numbers.line(), "L is " + to_string(side) + ", but must be odd");
  city.reach = side / 2;

  Pairs pairs = numbers.list("A");
  city.antennas = std::move(pairs.cells);
  const int first = origin.value_or(guessOrigin(city));
  requireInside(city, pairs.lines, first, !origin, numbers);
  city.antennas = shifted(std::move(city.antennas), -first);
  return {std::move(city), first};
}

Cover readAnswer(std::istream& input, int origin, Source source) {
  return readPrintedAnswer(input, origin, source).cover;
}

PrintedAnswer readPrintedAnswer(std::istream& input, int origin, Source source) {
  NumberReader numbers(input, source, kAnswerHeader);
  Cover cover = shifted(numbers.list("R").cells, -origin);
  return {std::move(cover), numbers.strayText()};
}

}  // namespace antenas
