#include "figure/parts.hpp"

#include <utility>

#include "draw/shapes.hpp"

namespace halfturn {
namespace {

constexpr double kEyeDistance = 6;

}  // namespace

Panel& add_orbit(Stage& stage, const Rect& frame, double radius, const Param<UnitQuat>& view,
                 const Values& values) {
  const Camera camera = Camera::on_ball(frame.centre(), radius, values[view], kEyeDistance);
  Handle handle = ball_handle(std::string(view.name), std::string(view.label), camera, {&view});
  handle.covers = [frame](const Vec2& pixel) { return frame.contains(pixel); };
  stage.handles.push_back(std::move(handle));
  if (!stage.pickable) stage.pickable = camera;
  return stage.add_panel(frame, camera);
}

Panel& add_glass_orbit(Stage& stage, const Rect& frame, double radius, const Param<UnitQuat>& view,
                       const Values& values) {
  Panel& panel = add_orbit(stage, frame, radius, view, values);
  add_graticule(panel, Mat3::Identity(), stage.palette[Ink::glass].faded(0.22));
  add_glass_ball(panel, 1, stage.palette, stage.lively == view.name);
  return panel;
}

void add_object_handle(Stage& stage, const Camera& camera, double radius,
                       const Param<UnitQuat>& view, const Turnable& object, const Values& values) {
  const Turnable as_seen{[object, &view](const Values& now) { return now[view] * object.get(now); },
                         [object, &view](const UnitQuat& q, Values& changed) {
                           object.set(changed[view].inverse() * q, changed);
                         }};
  stage.pickable = camera.on_inner_ball(radius, object.get(values));
  stage.handles.push_back(ball_handle("object", "The object", *stage.pickable, {as_seen}));
}

void add_direction_knob(Stage& stage, Panel& panel, const UnitVec3& direction, Ink ink,
                        const std::string& symbol, std::string id, std::string label,
                        const SetDirection& set, Snap snap) {
  stage.add_knob(
      panel, direction, ink,
      direction_handle(std::move(id), std::move(label), panel.camera, direction, 1, set, snap));
  if (!symbol.empty()) stage.label(panel, direction, symbol, ink, Lettering::symbol, 16);
}

void add_direction_knob(Stage& stage, Panel& panel, const Param<UnitVec3>& parameter,
                        const Values& values, Ink ink, const std::string& symbol) {
  add_direction_knob(
      stage, panel, values[parameter], ink, symbol, std::string(parameter.name),
      std::string(parameter.label),
      [&parameter](const UnitVec3& to, Values& changed) { changed.set(parameter, to); });
}

void add_slide_knob(Stage& stage, Panel& panel, const ReflectingPair& pair, Ink ink, std::string id,
                    const SetPair& set) {
  const double apart = angle_between(pair.first, pair.second);
  if (apart < radians(12)) return;
  const UnitVec3 middle = slide(pair, apart / 2).first;
  const auto turn = [=](double angle, Values& values) { set(slide(pair, angle), values); };
  stage.add_knob(panel, middle, ink,
                 dial_handle(std::move(id), "Slide the pair round its circle", panel.camera,
                             normal(pair), middle, turn));
}

void add_axis(Stage& stage, Panel& panel, const UnitQuat& q, double reach) {
  if (q.vec().norm() < 1e-9) return;
  const Vec3 tip = reach * to_axis_angle(q).axis;
  add_arrow(panel, -0.9 * tip, tip, 3 * stage.weight(), stage.palette[Ink::axis]);
  stage.label(panel, tip, "axis", Ink::axis, Lettering::caption, 6);
}

Panel& add_thumbnail(Stage& stage, const Rect& cell, const UnitQuat& view, Solid solid,
                     std::string name, Ink ink) {
  constexpr double kNameRoom = 18;
  const Rect room = cell.inset(0, 0, 0, kNameRoom);
  const double radius = 0.48 * room.shorter_side();
  Panel& panel = stage.add_panel(cell, Camera::on_ball(room.centre(), radius, view, kEyeDistance));
  panel.ball = Ball{1, stage.palette[ink].faded(0.16), false};
  panel.solids.push_back(std::move(solid));
  stage.caption(room.centre() + Vec2(0, radius + kNameRoom / 2), std::move(name), ink,
                cell.width < 120 ? Lettering::tick : Lettering::title);
  return panel;
}

}  // namespace halfturn
