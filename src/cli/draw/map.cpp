#include "cli/draw/map.hpp"

#include <utility>

#include "city/phrases.hpp"
#include "solver/containers.hpp"
#include "verdict/coverage.hpp"

namespace antenas {

Map makeMap(Case task, std::optional<Cover> answer) {
  const bool hasAnswer = answer.has_value();
  Grid<Ground> ground(task.city.rows, task.city.cols);
  Map map{std::move(task), std::move(answer).value_or(Cover{}), hasAnswer, std::move(ground), 0};

  const City& city = map.task.city;
  const Coverage existing(city, city.antennas);
  const Coverage added(city, map.answer);
  forEachCell(wholeOf(city), [&](Cell cell) {
    if (existing.serves(cell)) return;
    map.ground[cell] = added.serves(cell) ? Ground::kFilledHole : Ground::kHole;
    if (map.ground[cell] == Ground::kHole) ++map.holesLeft;
  });
  return map;
}

std::string captionOf(const Map& map) {
  const City& city = map.task.city;
  std::string caption = std::to_string(city.rows) + " x " + std::to_string(city.cols) +
                        ", L = " + std::to_string(sideOf(city)) + ": " +
                        counted(sizeOf(city.antennas), "existing antenna") + ", ";
  if (!map.hasAnswer) return caption + counted(map.holesLeft, "hole");
  return caption + std::to_string(map.answer.size()) + " new, " + counted(map.holesLeft, "hole") +
         " left";
}

}  // namespace antenas
