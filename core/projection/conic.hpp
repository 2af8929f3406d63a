#pragma once

#include <optional>

#include "base/vectors.hpp"

// Coffey, sections 2.2 and 2.3 and Appendix 1, in the axes of projection/perspective.hpp.

namespace halfturn {

/// The points centre + a cos t + b sin t.
struct SpaceEllipse {
  Vec3 centre;
  Vec3 a;
  Vec3 b;

  Vec3 at(double t) const;
};

struct Conic {
  enum class Kind {
    ellipse,
    parabola,   // it touches the plane through the eye that is parallel to the picture
    hyperbola,  // it crosses that plane, and the eye sees one branch
    line,       // it is seen edge on
    unseen,     // it is all behind the eye
  };

  Kind kind;
  /// For a parabola, the focus.
  Vec2 centre = Vec2::Zero();
  /// Semi-axes. For a hyperbola the first is the one that meets it. Zero for a parabola.
  double major = 0;
  double minor = 0;
  /// Of the first axis, or a parabola's, from u towards v: within ±π/2.
  double tilt = 0;
};

/// The exact picture. `slack` is how near, for its size, it must come to count as touching the
/// eye's plane or as edge on.
Conic picture_of(const SpaceEllipse& ellipse, double slack = 1e-12);

/// The half-angles of its cone of rays, the wider first.
std::pair<double, double> cone_angles(const SpaceEllipse& ellipse);

/// Wootton's rule is that a wheel's major axis is drawn square to its axle. This is by how much it
/// is not. Nothing where the wheel is drawn as no ellipse, or the axle as a point.
std::optional<double> wheel_rule_error(const Vec3& centre, const UnitVec3& axle, double radius);

SpaceEllipse wheel(const Vec3& centre, const UnitVec3& axle, double radius);

}  // namespace halfturn
