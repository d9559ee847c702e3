#include "city/read.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "city/origin.hpp"
#include "city/phrases.hpp"

namespace antenas {
namespace {

using std::to_string;

// A number of a file's header. The last one counts the pairs that follow.
struct Field {
  const char* name;
  int least;
  int most;
  bool isOdd = false;
};

struct Numbers {
  std::vector<Word> header;
  std::vector<Cell> pairs;
  std::vector<int> lines;  // Of each pair.
  std::optional<int> loneRow;
  bool hasMore = false;
  std::optional<Word> huge;
};

std::string notANumber(const Word& word) {
  return "'" + inAscii(word.text) + "' is not a whole number";
}

// Reads a header and its pairs. A line with any other word is a title, if no numbers came before
// it. So a line is judged only at its end: "2026 ronda" is no city of 2026 rows.
class NumberReader {
 public:
  NumberReader(std::istream& input, Source source, Writer writer, std::vector<Field> fields)
      : words_(input, writer), source_(source), writer_(writer), fields_(std::move(fields)) {}

  Numbers read() {
    do {
      if (readLine()) requireSoundSoFar();
    } while (!(source_ == Source::kTerminal && isComplete()) && words_.startNextLine());
    if (isComplete()) return std::move(numbers_);

    if (numbers_.header.empty() && !title_) throw InputError("the input is empty");
    if (numbers_.header.empty())
      throw InputError(title_->line, notANumber(*title_) + ", and no line of numbers follows");
    if (!hasHeader())
      throw misfit(line_,
                   std::string("the input ends before ") + fields_[numbers_.header.size()].name);
    throw misfit(line_, countInWords() + ", but the input ends after " +
                            counted(static_cast<int>(numbers_.pairs.size()), "pair") +
                            (numbers_.loneRow ? " and a lone number" : ""));
  }

  // For numbers that do not fit together, as happens if a title held the first of them.
  [[nodiscard]] InputError misfit(int line, const std::string& cause) const {
    if (!title_) return {line, cause};
    return {line, cause + "; line " + to_string(title_->line) + " was skipped as a title, as " +
                      notANumber(*title_)};
  }

  // Some text that it has passed over, other than white space. Throws at a zero byte.
  [[nodiscard]] std::optional<std::string> strayText() const {
    if (const std::optional<Word>& stray = title_ ? title_ : words_.firstMark()) {
      return "line " + to_string(stray->line) + ": '" + inAscii(stray->text) +
             "' is stray text: print only whole numbers and white space";
    }
    if (const int line = words_.lineOfStrayZero(); line > 0)
      throw InputError(line, "a zero byte: print only whole numbers and white space");
    return std::nullopt;
  }

 private:
  // False if it is empty or a title.
  bool readLine() {
    bool mayBeTitle = numbers_.header.empty();
    std::optional<Word> word = words_.nextOnLine();
    if (!word) return false;
    for (; word && word->number; word = words_.nextOnLine()) {
      add(*word);
      words_.endWhenIdle(source_ == Source::kPipe && isComplete());
      if (writer_ == Writer::kProgram) mayBeTitle = false;  // "2 antenas" is its count.
    }
    if (!word) return true;
    if (!mayBeTitle) throw InputError(word->line, notANumber(*word));
    title_ = word;
    numbers_ = {};
    words_.endWhenIdle(false);
    while (words_.nextOnLine()) continue;
    return false;
  }

  void add(const Word& word) {
    line_ = word.line;
    if (std::abs(*word.number) == kHugeNumber) numbers_.huge = word;
    if (!hasHeader()) {
      numbers_.header.push_back(word);
      if (hasHeader()) numbers_.pairs.reserve(std::clamp(count(), 0, kMaxAntennas));
    } else if (isComplete()) {
      numbers_.hasMore = true;
    } else if (const auto row = std::exchange(numbers_.loneRow, std::nullopt)) {
      numbers_.pairs.push_back({*row, *word.number});
      numbers_.lines.push_back(line_);
    } else {
      numbers_.loneRow = word.number;
    }
  }

  void requireSoundSoFar() const {
    if (numbers_.huge)
      throw InputError(line_, "'" + numbers_.huge->text + "' is too large a number");
    // A header with a slip in it looks like a title, and the first antennas then look like a
    // header. Worst case: they do stand on one line, and make a whole case of their own.
    if (title_ && !hasHeader()) {
      throw InputError(title_->line, notANumber(*title_) + "; if that line is a title, line " +
                                         to_string(line_) + " must hold all of M N L A");
    }
    for (std::size_t index = 0; index < numbers_.header.size(); ++index)
      requireFit(fields_[index], *numbers_.header[index].number, numbers_.header[index].line);
    if (numbers_.hasMore) throw misfit(line_, countInWords() + ", but more pairs follow");
  }

  void requireFit(const Field& field, int value, int line) const {
    const auto refuse = [&](const std::string& cause) {
      throw misfit(line, formatted("%s is %d, ", field.name, value) + cause);
    };
    if (value < field.least) refuse("but must be at least " + to_string(field.least));
    if (value > field.most) refuse("above the limit of " + to_string(field.most));
    if (field.isOdd && value % 2 == 0) refuse("but must be odd");
  }

  [[nodiscard]] bool hasHeader() const { return numbers_.header.size() == fields_.size(); }
  [[nodiscard]] int count() const { return *numbers_.header.back().number; }

  // Or has as many pairs as it may hold.
  [[nodiscard]] bool isComplete() const {
    return hasHeader() &&
           static_cast<int>(numbers_.pairs.size()) >= std::min(count(), kMaxAntennas);
  }

  [[nodiscard]] std::string countInWords() const {
    return formatted("the count %s is %d", fields_.back().name, count());
  }

  WordReader words_;
  Source source_;
  Writer writer_;
  std::vector<Field> fields_;
  Numbers numbers_;
  std::optional<Word> title_;  // The word that made the last one a title.
  int line_ = 1;               // Of the last number.
};

// `written` has the file's coordinates, and `lines` the line of each antenna.
void requireInside(const City& written, const std::vector<int>& lines, int origin, bool isGuess,
                   const NumberReader& reader) {
  const std::vector<Cell>& antennas = written.antennas;
  const auto isOutside = [&](Cell antenna, int first) {
    return !holds(wholeOf(written), {antenna.row - first, antenna.col - first});
  };
  const auto stray = std::find_if(antennas.begin(), antennas.end(),
                                  [&](Cell antenna) { return isOutside(antenna, origin); });
  if (stray == antennas.end()) return;

  const int line = lines[stray - antennas.begin()];
  const std::string antenna = "antenna " + formatCell(*stray, 0);
  const auto last = std::find_if(antennas.begin(), antennas.end(), [&](Cell cell) {
    return cell.row == written.rows || cell.col == written.cols;
  });
  if (isGuess && last != antennas.end() && !isOutside(*stray, 0)) {
    throw reader.misfit(line, antenna + " counts from 0, but antenna " + formatCell(*last, 0) +
                                  " on line " + to_string(lines[last - antennas.begin()]) +
                                  " counts from 1");
  }
  throw reader.misfit(line, antenna + " is outside the city, which spans " +
                                formatCell({0, 0}, origin) + " to " +
                                formatCell({written.rows - 1, written.cols - 1}, origin));
}

constexpr Field kCountOfAnswer{"R", 0, kMaxAntennas};

}  // namespace

Case readCase(std::istream& input, std::optional<int> origin, Source source) {
  NumberReader reader(input, source, Writer::kPerson,
                      {{"M", 1, kMaxCitySide},
                       {"N", 1, kMaxCitySide},
                       {"L", 1, kMaxSquareSide, true},
                       {"A", 0, kMaxAntennas}});
  Numbers numbers = reader.read();
  const std::vector<Word>& header = numbers.header;
  City city{*header[0].number, *header[1].number, *header[2].number / 2, std::move(numbers.pairs)};
  const int first = origin.value_or(guessOrigin(city));
  requireInside(city, numbers.lines, first, !origin, reader);
  city.antennas = shifted(std::move(city.antennas), -first);
  return {std::move(city), first};
}

Cover readAnswer(std::istream& input, int origin, Source source) {
  return shifted(NumberReader(input, source, Writer::kPerson, {kCountOfAnswer}).read().pairs,
                 -origin);
}

PrintedAnswer readPrintedAnswer(std::istream& input, int origin, Source source) {
  NumberReader reader(input, source, Writer::kProgram, {kCountOfAnswer});
  Cover cover = shifted(reader.read().pairs, -origin);
  return {std::move(cover), reader.strayText()};
}

}  // namespace antenas
