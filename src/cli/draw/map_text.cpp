// The map in ASCII. The characters say everything; colour only repeats it.
#include <map>
#include <string>

#include "cli/draw/map.hpp"

namespace antenas {
namespace {

constexpr char kServed = '.';
constexpr char kHole = 'o';
constexpr char kHoleLeft = 'X';
constexpr char kExisting = 'A';
constexpr char kNew = 'N';

// Up to here a cell is two characters wide, which looks square and still fits 80 columns.
constexpr int kMostWideCols = 38;

// The terminal's own palette, which suits its background, light or dark.
std::string colourOf(char glyph) {
  static const std::map<char, std::string> colours = {{kServed, "0;2"},        {kHole, "0;33"},
                                                      {kHoleLeft, "0;1;7;31"}, {kExisting, "0;1"},
                                                      {kNew, "0;1;36"},        {' ', "0"}};
  const bool isEdge = colours.count(glyph) == 0;
  return "\033[" + (isEdge ? "0;36" : colours.at(glyph)) + 'm';
}

std::string coloured(const std::string& glyphs) {
  std::string text;
  char previous = ' ';
  for (const char glyph : glyphs) {
    if (glyph != previous) text += colourOf(glyph);
    text += glyph;
    previous = glyph;
  }
  return text + colourOf(' ');
}

// An edge beyond the border is left open.
void outline(Grid<char>& glyphs, Box box, Box whole) {
  const auto drawEdge = [&](Box edge, char stroke) {
    forEachCell(intersection(edge, whole), [&](Cell cell) {
      char& glyph = glyphs[cell];
      glyph = glyph == kServed || glyph == kHole || glyph == stroke ? stroke : '+';
    });
  };
  for (const int row : {box.top, box.bottom}) drawEdge({row, box.left, row, box.right}, '-');
  for (const int col : {box.left, box.right}) drawEdge({box.top, col, box.bottom, col}, '|');
}

Grid<char> glyphsOf(const Map& map) {
  const City& city = map.task.city;
  Grid<char> glyphs(city.rows, city.cols);
  forEachCell(wholeOf(city), [&](Cell cell) {
    const bool isLeft = map.hasAnswer && map.coverage.ground[cell] == Ground::kHole;
    const char hole = isLeft ? kHoleLeft : kHole;
    glyphs[cell] = map.coverage.ground[cell] == Ground::kServed ? kServed : hole;
  });
  for (const Cell antenna : map.answer) outline(glyphs, square(antenna, city.reach), wholeOf(city));
  for (const Cell antenna : city.antennas) glyphs[antenna] = kExisting;
  for (const Cell antenna : map.answer) glyphs[antenna] = kNew;
  return glyphs;
}

// Each number starts above its column.
std::string ruler(const Map& map, int cellWidth) {
  const int spacing = 10 / cellWidth;
  std::string text;
  for (int col = 0; col < map.task.city.cols; ++col) {
    const int number = col + map.task.origin;
    if (col > 0 && number % spacing != 0) continue;
    text.resize(static_cast<std::size_t>(col) * cellWidth, ' ');
    text += std::to_string(number);
  }
  return text;
}

}  // namespace

std::string drawText(const Map& map, bool inColour) {
  const City& city = map.task.city;
  const auto paint = [&](const std::string& glyphs) {
    return inColour ? coloured(glyphs) : glyphs;
  };
  const int cellWidth = city.cols <= kMostWideCols ? 2 : 1;
  const auto labelWidth = static_cast<int>(std::to_string(city.rows).size());
  const Grid<char> glyphs = glyphsOf(map);

  std::string text =
      captionOf(map) + "\n\n" + std::string(labelWidth + 1, ' ') + ruler(map, cellWidth) + '\n';
  for (int row = 0; row < city.rows; ++row) {
    std::string line;
    for (int col = 0; col < city.cols; ++col) {
      if (col > 0) line.append(cellWidth - 1, ' ');
      line += glyphs[{row, col}];
    }
    text += formatted("%*d ", labelWidth, row + map.task.origin) + paint(line) + '\n';
  }

  text += '\n' + paint({kExisting}) + " existing antenna   " + paint({kServed}) + " served   " +
          paint({kHole});
  if (!map.hasAnswer) return text + " hole\n";
  return text + " hole, now served\n" + paint({kNew}) + " new antenna   " + paint("+-|") +
         " edge cells of its square   " + paint({kHoleLeft}) + " hole left\n";
}

}  // namespace antenas
