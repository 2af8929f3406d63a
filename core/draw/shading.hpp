#pragma once

#include "draw/picture.hpp"

// How light and depth colour things. The WebGL shaders follow the same formulas, per pixel.

namespace halfturn {

/// How much of a colour is left on the far side of a ball.
inline constexpr double kDimmedOpacity = 0.34;

/// The depths, in view axes, at which things start and finish dimming behind a panel's ball.
struct Veil {
  double starts = -1e6;
  double ends = -2e6;

  /// For lines and labels, which mostly lie on the ball: from its horizon back.
  static Veil of(const Panel& panel);
  /// For solids, which mostly start at its centre: from there back.
  static Veil of(const Solid& solid, const Panel& panel);
  double opacity(double view_z) const;
};

/// A surface lit from the viewer's upper left. `normal` is a unit vector in view axes.
Color lit(Color color, const Vec3& normal);

/// A glass ball, which is densest at its edge and on the side away from the light.
Color glass(Color color, const Vec3& normal);

/// A tube, from its middle at `edge` 0 to its side at 1. It pales with distance.
Color wire(Color color, Color paper, double edge, double nearness);

/// The matrix that carries a solid's normals, up to a positive scale. It is the cofactor matrix,
/// which unlike the inverse transpose exists for a solid squashed flat in a mirror.
Mat3 normal_map(const Mat3& transform);

}  // namespace halfturn
