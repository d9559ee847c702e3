// The map as a picture. It brings its own background, for dark pages, and things differ in shape or
// lightness as well as in hue. The hues are from Okabe and Ito's palette for colour blindness.
#include <algorithm>
#include <sstream>
#include <string>

#include "cli/draw/map.hpp"

namespace antenas {
namespace {

constexpr int kMargin = 40;
constexpr int kMapTop = 56;
constexpr int kLegendRowHeight = 24;
constexpr int kLegendColumnWidth = 165;
constexpr int kLegendColumns = 3;
constexpr int kSwatch = 16;

constexpr const char* kServedFill = "#c4cad1";
constexpr const char* kHoleFill = "#fff8e1";
constexpr const char* kHoleLeftFill = "url(#left)";
constexpr const char* kInk = "#1b1f24";
constexpr const char* kBlue = "#0072b2";

// Shapes are in cell units, so that the map and its legend are drawn by the same code.
class Canvas {
 public:
  Canvas() { text_.exceptions(std::ios::badbit); }  // Or a lack of memory would cut it short.

  template <class... Parts>
  void add(const Parts&... parts) {
    (text_ << ... << parts) << '\n';
  }

  [[nodiscard]] std::string text() const { return text_.str(); }

  void label(double x, double y, const char* anchor, const std::string& words) {
    add("<text x='", x, "' y='", y, "' text-anchor='", anchor, "'>", words, "</text>");
  }

  void beginCells(int x, int y, int cellSize) {
    add("<g transform='translate(", x, " ", y, ") scale(", cellSize, ")'>");
  }

  void endCells() { add("</g>"); }

  void fill(Box box, const char* paint) {
    add("<rect x='", box.left, "' y='", box.top, "' width='", box.right - box.left + 1,
        "' height='", box.bottom - box.top + 1, "' fill='", paint,
        "' shape-rendering='crispEdges'/>");
  }

  // Set in a little, so that squares side by side stay apart.
  void outline(Box box, const char* paint, double width, double inset) {
    add("<rect x='", box.left + inset, "' y='", box.top + inset, "' width='",
        box.right - box.left + 1 - 2 * inset, "' height='", box.bottom - box.top + 1 - 2 * inset,
        "' fill='none' stroke='", paint, "' stroke-width='", width, "'/>");
  }

  void existingAntenna(Cell cell) {
    add("<path d='M", cell.col, " ", cell.row, "m.5 .08l.44 .8h-.88z' fill='", kInk, "'/>");
  }

  void newAntenna(Cell cell) {
    add("<circle cx='", cell.col + 0.5, "' cy='", cell.row + 0.5, "' r='.38' fill='", kBlue, "'/>");
  }

 private:
  std::ostringstream text_;
};

// One rectangle for each run of holes in a row.
void drawHoles(Canvas& canvas, const Map& map) {
  const City& city = map.task.city;
  for (int row = 0; row < city.rows; ++row) {
    for (int left = 0, end = 0; left < city.cols; left = end) {
      const Ground ground = map.coverage.ground[{row, left}];
      while (end < city.cols && map.coverage.ground[{row, end}] == ground) ++end;
      if (ground == Ground::kServed) continue;
      const bool isLeft = map.hasAnswer && ground == Ground::kHole;
      canvas.fill({row, left, row, end - 1}, isLeft ? kHoleLeftFill : kHoleFill);
    }
  }
}

void drawCity(Canvas& canvas, const Map& map, int cellSize) {
  const City& city = map.task.city;
  const double pixel = 1.0 / cellSize;
  canvas.beginCells(kMargin, kMapTop, cellSize);
  canvas.fill(wholeOf(city), kServedFill);
  drawHoles(canvas, map);
  if (cellSize >= kSwatch / 2) {
    std::ostringstream lines;
    lines.exceptions(std::ios::badbit);
    for (int row = 1; row < city.rows; ++row) lines << "M0 " << row << "h" << city.cols;
    for (int col = 1; col < city.cols; ++col) lines << "M" << col << " 0v" << city.rows;
    canvas.add("<path d='", lines.str(), "' stroke='", kInk, "' opacity='.1' stroke-width='", pixel,
               "'/>");
  }
  canvas.outline(wholeOf(city), kInk, pixel, 0);
  const double stroke = std::max(pixel, 0.07);
  for (const Cell antenna : map.answer) {
    canvas.outline(intersection(square(antenna, city.reach), wholeOf(city)), kBlue, stroke, stroke);
  }
  for (const Cell antenna : city.antennas) canvas.existingAntenna(antenna);
  for (const Cell antenna : map.answer) canvas.newAntenna(antenna);
  canvas.endCells();
}

void drawAxes(Canvas& canvas, const Map& map, int cellSize) {
  constexpr int kLeastLabelDistance = 32;
  int spacing = 1;
  for (const int wider : {5, 10, 20}) {
    if (spacing * cellSize < kLeastLabelDistance) spacing = wider;
  }
  const City& city = map.task.city;
  for (int index = 0; index < std::max(city.rows, city.cols); ++index) {
    const int number = index + map.task.origin;
    if (index > 0 && number % spacing != 0) continue;
    const double centre = (index + 0.5) * cellSize;
    const std::string digits = std::to_string(number);
    if (index < city.cols) canvas.label(kMargin + centre, kMapTop - 6, "middle", digits);
    if (index < city.rows) canvas.label(kMargin - 6, kMapTop + centre + 4, "end", digits);
  }
}

void drawLegend(Canvas& canvas, const Map& map, int top) {
  constexpr Cell kCell{0, 0};
  int entries = 0;
  const auto entry = [&](const char* meaning, auto drawSymbol) {
    const int x = kMargin + entries % kLegendColumns * kLegendColumnWidth;
    const int y = top + entries / kLegendColumns * kLegendRowHeight;
    ++entries;
    canvas.beginCells(x, y, kSwatch);
    drawSymbol();
    canvas.endCells();
    canvas.label(x + kSwatch + 6, y + kSwatch - 3, "start", meaning);
  };
  const auto swatch = [&](const char* paint) {
    canvas.fill(only(kCell), paint);
    canvas.outline(only(kCell), kInk, 0.04, 0);
  };
  entry("existing antenna", [&] { canvas.existingAntenna(kCell); });
  entry("served", [&] { swatch(kServedFill); });
  entry(map.hasAnswer ? "hole, now served" : "hole", [&] { swatch(kHoleFill); });
  if (!map.hasAnswer) return;
  entry("new antenna", [&] { canvas.newAntenna(kCell); });
  entry("its square", [&] { canvas.outline(only(kCell), kBlue, 0.12, 0.06); });
  entry("hole left", [&] { swatch(kHoleLeftFill); });
}

}  // namespace

std::string drawSvg(const Map& map) {
  const City& city = map.task.city;
  const int cellSize = std::clamp(800 / std::max(city.rows, city.cols), 4, 40);
  const int legendTop = kMapTop + city.rows * cellSize + kSwatch;
  const int width =
      std::max(city.cols * cellSize, kLegendColumns * kLegendColumnWidth - kMargin) + 2 * kMargin;
  const int height = legendTop + (map.hasAnswer ? 2 : 1) * kLegendRowHeight + kSwatch / 2;

  Canvas canvas;
  canvas.add("<svg xmlns='http://www.w3.org/2000/svg' width='", width, "' height='", height,
             "' viewBox='0 0 ", width, " ", height,
             "' font-family='sans-serif' font-size='13' fill='", kInk, "'>");
  canvas.add("<title>", captionOf(map), "</title>");
  canvas.add("<pattern id='left' width='1' height='1' patternUnits='userSpaceOnUse'>",
             "<rect width='1' height='1' fill='#d55e00'/>",
             "<path d='M.2 .2L.8 .8M.8 .2L.2 .8' stroke='#000' stroke-width='.16'/></pattern>");
  canvas.add("<rect width='100%' height='100%' rx='8' fill='#fff'/>");
  canvas.label(kMargin, kMapTop / 2.0 - 4, "start", captionOf(map));
  drawAxes(canvas, map, cellSize);
  drawCity(canvas, map, cellSize);
  drawLegend(canvas, map, legendTop);
  canvas.add("</svg>");
  return canvas.text();
}

}  // namespace antenas
