#include "draw/stroke_mesh.hpp"

namespace halfturn {

void StrokeMesh::add(const Stroke& stroke, const FlatRun& run) {
  constexpr double kSharpBend = 0.8;  // the cosine of the turn
  const double half_width = stroke.width / 2;
  const double reach = half_width + 1;  // a pixel more, for the smooth edge
  const auto narrow = [](double value) { return static_cast<float>(value); };

  // Two vertices across the ribbon, `past` pixels beyond the point, joined to the two before.
  const auto rung = [&](const FlatPoint& point, const Vec2& heading, double past) {
    const auto at = static_cast<uint32_t>(vertices.size());
    const Color color = stroke.color_at(point.along).faded(point.opacity);
    const Vec2 middle = point.pixel + past * heading;
    for (const double side : {-reach, reach}) {
      vertices.push_back({{narrow(middle.x() - side * heading.y()),
                           narrow(middle.y() + side * heading.x()), narrow(point.nearness)},
                          {narrow(side), narrow(past)},
                          narrow(half_width),
                          color});
    }
    if (past >= 0) quads.push_back({at - 2, at - 1, at, at - 1, at + 1, at});
  };
  const auto open = [&](const FlatPoint& point, const Vec2& heading) {
    rung(point, heading, -reach);
    rung(point, heading, 0);
  };
  const auto close = [&](const FlatPoint& point, const Vec2& heading) {
    rung(point, heading, 0);
    rung(point, heading, reach);
  };

  const auto heading_from = [&](size_t i) -> Vec2 {
    return (run[i + 1].pixel - run[i].pixel).normalized();
  };
  Vec2 heading = run.size() > 1 ? heading_from(0) : Vec2(1, 0);
  open(run.front(), heading);
  for (size_t i = 1; i + 1 < run.size(); ++i) {
    const Vec2 next = heading_from(i);
    if (heading.dot(next) > kSharpBend) {
      rung(run[i], (heading + next) / (1 + heading.dot(next)), 0);
    } else {
      close(run[i], heading);
      open(run[i], next);
    }
    heading = next;
  }
  close(run.back(), heading);
}

}  // namespace halfturn
