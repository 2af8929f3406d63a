#pragma once

#include <optional>
#include <vector>

#include "base/vectors.hpp"

// Coffey, section 2.1, in his left-handed axes: x right, y up and z away from the eye. The picture
// plane is z = 1, and a point of it is (u, v).

namespace halfturn {

/// An eye that has gone `drop` below the origin, and looks up by `pitch`.
struct Viewer {
  double drop = 0;
  double pitch = 0;

  /// A direction, in the eye's own axes.
  Vec3 turned(const Vec3& direction) const;
  Vec3 seen(const Vec3& point) const { return turned(point + Vec3(0, drop, 0)); }
  /// The point that is at `seen` in the eye's axes.
  Vec3 in_world(const Vec3& seen) const {
    return Viewer{0, -pitch}.turned(seen) - Vec3(0, drop, 0);
  }
};

/// (x/z, y/z). Nothing for a point that is not in front of the eye.
std::optional<Vec2> picture_of(const Vec3& seen);

/// Where lines with this direction meet. Nothing if they are parallel to the picture, and stay so.
std::optional<Vec2> vanishing_point(const Vec3& direction);

/// What the eye can see through a window in the picture plane.
class Frustum {
 public:
  /// Nothing nearer than this is drawn.
  static constexpr double kNear = 0.04;

  Frustum(const Vec2& low, const Vec2& high);

  /// The parts of a polyline that are inside.
  std::vector<std::vector<Vec3>> clip_line(const std::vector<Vec3>& points) const;
  /// The part of a convex polygon that is inside.
  std::vector<Vec3> clip_polygon(std::vector<Vec3> corners) const;

 private:
  /// A point is inside where each of these, dotted with (x, y, z, 1), is positive.
  std::array<Vec4, 5> planes_;
};

}  // namespace halfturn
