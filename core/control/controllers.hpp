#pragma once

#include <span>

#include "rotation/quaternion.hpp"

// Ways to turn a drag into a rotation. Points are in radii of the ball's outline, x right and y up,
// and an orientation takes the object's axes to the viewer's.

namespace halfturn {

enum class Controller {
  trackball,       // Palais: the held point follows the pointer through a perspective eye
  arcball,         // Shoemake: half-turns about the first point and the present one
  virtual_sphere,  // Chen: the held point follows the pointer on a hemisphere seen head on
  rolling_ball,    // Hanson: a step of r tilts the ball by atan r, wherever it is made
  rolling_linear,  // the same, by r radians
  turntable,       // sideways spins the object about its own z, and up or down tips it
};

inline constexpr int kControllerCount = 6;
/// The trackball's eye, in radii of the ball.
inline constexpr double kControllerEye = 4;

/// The orientation after one drag along `path`, in a step from each point to the next.
UnitQuat drive(Controller controller, const UnitQuat& start, std::span<const Vec2> path);

/// The point of the front hemisphere straight behind `point`, or the nearest point of its rim.
UnitVec3 hemisphere_point(const Vec2& point);

/// Hanson's disc. The unit disc is the front hemisphere, and the ring out to radius 2 is the back,
/// whose whole outer edge is straight behind.
UnitVec3 light_direction(const Vec2& point);
Vec2 light_point(const UnitVec3& direction);

}  // namespace halfturn
