#pragma once

#include <optional>

#include "rotation/quaternion.hpp"

// The virtual trackball of Palais and Palais. The ball has radius 1, the image plane passes through
// its centre, and the eye is at `distance` > 1 along z. View axes: x right, y up, z to the eye.

namespace halfturn {

/// The radius of the ball's outline in the image plane: r² = d²/(d² - 1).
double horizon_radius(double distance);

/// Where the ray from the eye through an image point enters and leaves the ball, in view axes.
struct BallHits {
  Vec3 near;
  Vec3 far;
};

/// Nothing outside the horizon.
std::optional<BallHits> hit_ball(const Vec2& image, double distance);

/// As `hit_ball`, but a point outside the horizon is first brought in to it.
BallHits hit_ball_or_horizon(const Vec2& image, double distance);

/// The point that the pointer holds: on the ball inside the horizon, in the image plane outside.
Vec3 trackball_point(const Vec2& image, double distance);

/// The viewer's axes, written in the object's.
class ViewFrame {
 public:
  /// `orientation` takes the object's axes to the viewer's.
  explicit ViewFrame(const UnitQuat& orientation);

  /// Turns the object so that the unit vector `from` goes to `to`, both in view axes, by giving
  /// the frame the inverse transvection. The two must not be opposite.
  void transvect(const Vec3& from, const Vec3& to);

  /// Follows the pointer along a straight step in the image plane: the ball's point stays under it
  /// inside the horizon, and the ball rolls about the line of sight outside.
  void drag(const Vec2& from, const Vec2& to, double distance);

  /// Rolls about the line of sight, by the angle between two vectors in the image plane.
  void roll(const Vec2& from, const Vec2& to);

  Vec3 to_object(const Vec3& v) const { return v.x() * right_ + v.y() * up_ + v.z() * back_; }
  UnitQuat orientation() const;

 private:
  Vec3 right_;
  Vec3 up_;
  Vec3 back_;
};

}  // namespace halfturn
