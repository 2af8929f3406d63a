#include "models/circle_construction.hpp"

#include <algorithm>
#include <cmath>

#include "draw/shapes.hpp"
#include "models/easel.hpp"

namespace halfturn {
namespace {

constexpr auto kCaptions = std::to_array<const char*>(
    {"1. Rays to the nearest and furthest points give the top and bottom, and E midway.",
     "2. Rays to the corners of the square give a trapezium.",
     "3. The tangent from the eye gives the half-width a.",
     "4. Compass circles of radius a and b give each point.",
     "5. The diagonals cross at C′, the centre’s image, which is not E."});

Panel& add_diagram(Stage& stage, const Rect& frame, const char* title, double middle_y) {
  const double scale = std::min(frame.width / 7.2, frame.height / 4.8);
  Panel& panel = stage.add_panel(
      frame, {Mat3::Identity(), 0, frame.centre() + scale * Vec2(-3.2, middle_y), scale});
  panel.strokes.push_back({{{0, 0, 0}, {6.5, 0, 0}}, stage.palette[Ink::rule]});
  panel.strokes.push_back({{{1, -1.3, 0}, {1, 1.3, 0}}, stage.palette[Ink::text], 2});
  add_dot(panel, Vec3::Zero(), 4, stage.palette[Ink::text], stage.palette);
  stage.picture.labels.push_back(
      {title, stage.palette[Ink::text], Lettering::title, frame.at(0, 0) + Vec2(8, 14), {1, 0}, 0});
  return panel;
}

/// A ray from the eye, drawn this far, and where it cuts the picture plane.
double cut(Panel& panel, const Vec2& target, double drawn, Ink ink, const Palette& palette) {
  const double height = target.y() / target.x();
  if (drawn > 0) panel.strokes.push_back({{Vec3::Zero(), drawn * flat(target)}, palette[ink], 1.4});
  if (drawn * target.x() >= 1) add_dot(panel, {1, height, 0}, 3, palette[ink], palette);
  return height;
}

}  // namespace

ConstructionPanels draw_construction(const LevelCircle& circle_to_draw, double step, Stage& stage) {
  const auto [height, depth, r] = circle_to_draw;
  const Palette& palette = stage.palette;
  // In each step the rays go out first, and then the marks are carried over.
  const auto rays = [step](int number) { return smoothstep(number - 1, number - 0.4, step); };
  const auto marks = [step](int number) { return smoothstep(number - 0.5, number, step); };
  const auto [diagrams, below] = stage.frame().rows(0.44);

  Panel& side = add_diagram(stage, diagrams.cell(0, 2, 1), "From the side", 0);
  side.strokes.push_back(
      {{{depth - r, height, 0}, {depth + r, height, 0}}, palette[Ink::first], 4});
  const double near_v = cut(side, {depth - r, height}, rays(1), Ink::target, palette);
  const double far_v = cut(side, {depth + r, height}, rays(1), Ink::target, palette);

  Panel& plan = add_diagram(stage, diagrams.cell(1, 2, 1), "From above", 0);
  plan.strokes.push_back({circle({depth, 0}, r), palette[Ink::first], 3});
  if (step > 1)
    plan.strokes.push_back({outline({depth - r, -r, 2 * r, 2 * r}), palette[Ink::muted], 1.2});
  const double near_u = cut(plan, {depth - r, r}, rays(2), Ink::muted, palette);
  const double far_u = cut(plan, {depth + r, r}, rays(2), Ink::muted, palette);
  // The tangent touches where the compass circle on the line from the eye to the centre crosses.
  if (step > 2)
    plan.strokes.push_back({sample(48,
                                   [z = depth, done = rays(3)](double t) -> Vec3 {
                                     return z / 2 *
                                            (Vec3::UnitX() - UnitVec3::at(0, kPi * t * done).vec());
                                   }),
                            palette[Ink::axis].faded(0.6), 1, 3});
  const double touch = depth - r * r / depth;
  const double a = cut(plan, {touch, -std::sqrt(r * r - (depth - touch) * (depth - touch))},
                       rays(3), Ink::axis, palette) *
                   -1;

  const double middle = (near_v + far_v) / 2;
  const double b = std::abs(near_v - far_v) / 2;
  const auto [picture, words] = below.rows(std::max(1 - 38 / below.height, 0.3));
  Panel& page =
      Easel(stage, picture.inset(6, 0, 6, 2), {0, middle}, {2.3 * near_u, 2.2 * std::max(a, b)})
          .panel();
  const auto line = [&](std::vector<Vec3> points, Ink ink, double shown, double width,
                        double dash = 0) {
    if (shown > 0)
      page.strokes.push_back({std::move(points), palette[ink].faded(shown), width, dash});
  };
  const auto point = [&](const Vec3& at, const char* name, Ink ink, const Vec2& way) {
    add_dot(page, at, 3.5, palette[ink], palette);
    stage.picture.labels.push_back(
        {name, palette[ink], Lettering::symbol, page.camera.pixel(at), way, 5});
  };
  const double reach = 1.12 * near_u;
  for (const double v : {near_v, far_v})
    line({{-reach, v, 0}, {reach, v, 0}}, Ink::target, marks(1), 1.4);
  line({{-reach, middle, 0}, {reach, middle, 0}}, Ink::target, marks(1), 1, 5);
  for (const double sign : {1, -1}) {
    line({{sign * near_u, near_v, 0}, {sign * far_u, far_v, 0}}, Ink::muted, marks(2), 1.6);
    line({{sign * a, near_v, 0}, {sign * a, far_v, 0}}, Ink::axis, marks(3), 1.6);
    line({{sign * near_u, near_v, 0}, {-sign * far_u, far_v, 0}}, Ink::muted, marks(5), 1);
  }
  if (step > 3) {
    const double swept = 2 * kPi * std::min(step - 3, 1.0);
    const auto on_ellipse = [&](double angle) {
      return Vec3(a * std::cos(angle), middle + b * std::sin(angle), 0);
    };
    const double tools = 1 - 0.8 * marks(5);
    for (const double radius : {a, b})
      line(circle({0, middle}, radius), Ink::axis, 0.6 * tools, 1, 3);
    const Vec3 centre(0, middle, 0);
    const Vec3 spoke = UnitVec3::at(0, swept + 0.9);
    line({centre, centre + a * spoke, on_ellipse(swept + 0.9), centre + b * spoke}, Ink::text,
         tools, 1);
    line(sample(120, [&](double t) { return on_ellipse(0.9 + t * swept); }), Ink::second, 1, 3.5);
  }
  if (step > 0.9) point({0, middle, 0}, "E", Ink::second, {0, height < 0 ? 1 : -1});
  if (step > 4.9)
    point({0, (near_v * far_u + far_v * near_u) / (near_u + far_u), 0}, "C′", Ink::first,
          {0, height < 0 ? -1 : 1});
  stage.paragraph(words.inset(8, 2, 8, 0),
                  kCaptions[static_cast<size_t>(std::clamp(std::ceil(step), 1.0, 5.0)) - 1],
                  Ink::text);
  return {side, plan};
}

}  // namespace halfturn
