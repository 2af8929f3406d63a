#pragma once

#include "draw/rect.hpp"
#include "rotation/quaternion.hpp"

namespace halfturn {

/// Palais's view: an eye on the z axis looks at the origin, where the image plane stands.
/// The default is a flat camera, for which x and y are pixels.
struct Camera {
  /// From the scene's axes to view axes: x right, y up, z towards the eye.
  Mat3 view = Vec3(1, -1, 1).asDiagonal();
  /// One over the eye's distance. Zero puts the eye infinitely far away.
  double convergence = 0;
  /// The pixel of the origin.
  Vec2 centre = Vec2::Zero();
  /// Pixels for one unit of the image plane.
  double scale = 1;

  /// A camera for which the outline of the unit ball is a circle of `radius` pixels.
  static Camera on_ball(const Vec2& centre, double radius, const UnitQuat& view, double distance);

  /// The same view, for which a ball of this radius, so turned, is the unit ball.
  Camera on_inner_ball(double radius, const UnitQuat& turn) const;

  double distance() const { return 1 / convergence; }
  /// The radius in pixels of the outline of a ball about the origin.
  double outline_radius(double radius = 1) const;

  /// The pixel, and a nearness that grows towards the eye and is linear across the picture.
  Vec3 project(const Vec3& point) const;
  /// The same, for a point that is in view axes already.
  Vec3 project_view(const Vec3& v) const {
    const double magnification = 1 / std::max(1 - convergence * v.z(), 1e-3);
    return {centre.x() + scale * magnification * v.x(), centre.y() - scale * magnification * v.y(),
            magnification * v.z()};
  }
  Vec2 pixel(const Vec3& point) const { return project(point).head<2>(); }
  /// The point of the image plane under a pixel.
  Vec2 image(const Vec2& pixel) const;
  /// Whether a point on a ball about the origin is on the side that the eye sees.
  bool faces_eye(const Vec3& point) const;
};

/// Nearness runs from minus this to plus this; what lies beyond is not drawn.
inline constexpr double kNearnessRange = 32;

}  // namespace halfturn
