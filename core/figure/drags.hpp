#pragma once

#include <functional>
#include <string>

#include "draw/camera.hpp"
#include "figure/handle.hpp"

// Handles that follow one finger.

namespace halfturn {

/// Called with each new place of the thing that is held.
using Drag = std::function<void(const Vec2& pixel, Values& values)>;

/// A gesture that gives `drag` the first finger's pixel plus `offset`, and ends with `finish`.
std::unique_ptr<Gesture> follow(Drag drag, const Vec2& offset = Vec2::Zero(),
                                std::function<void(Values&)> finish = {});

/// A knob that is now at `pixel`. It keeps its offset from the finger, so taking hold of it moves
/// nothing, and the arrow keys move it a few pixels. Each hold gets a fresh copy of `drag`.
Handle point_handle(std::string id, std::string label, const Vec2& pixel, const Drag& drag);

using SetDirection = std::function<void(const UnitVec3& direction, Values& values)>;

/// Draws a finger to places that it could never hit exactly. It does not apply to the keyboard,
/// whose small steps could then never leave them.
using Snap = UnitVec3 (*)(const UnitVec3& direction);

/// A knob on the sphere of `radius` about the origin. Pulled well past the outline and brought
/// back, it goes round to the other side.
Handle direction_handle(std::string id, std::string label, const Camera& camera,
                        const UnitVec3& direction, double radius, const SetDirection& set,
                        Snap snap = nullptr);

/// A knob that moves in space, parallel to the picture. Page Up and Page Down move it in depth.
Handle space_handle(std::string id, std::string label, const Camera& camera, const Vec3& point,
                    const std::function<void(const Vec3& point, Values& values)>& set);

/// A knob that keeps its y, and so slides as if on a floor.
Handle level_handle(std::string id, std::string label, const Camera& camera, const Vec3& point,
                    const std::function<void(const Vec3& point, Values& values)>& set);

using SetNumber = std::function<void(double number, Values& values)>;

/// A knob that slides along `curve` and is now at `curve(now)`. A key press moves it by `step`.
Handle curve_handle(std::string id, std::string label, const Camera& camera,
                    const std::function<Vec3(double)>& curve, double now, double step,
                    const SetNumber& set);

/// A knob at `point` that goes round an axis through the origin. `turn` gets the angle from there.
Handle dial_handle(std::string id, std::string label, const Camera& camera, const UnitVec3& axis,
                   const Vec3& point, const SetNumber& turn);

/// An area in which a touch brings a knob straight to the finger. It takes no keyboard focus.
Handle jump_handle(std::string id, Handle::Shape shape, const Rect& region, const Drag& drag);

/// Radians for one key press.
inline constexpr double kKeyAngle = radians(5);

/// The turn, in view axes, that moves the front of a ball the way that the keys point.
UnitQuat key_turn(const Vec3& keys);

}  // namespace halfturn
