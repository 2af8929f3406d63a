#pragma once

#include <array>
#include <functional>

// An azimuthal projection draws the direction at the angle θ from the line of sight at the radius
// r(θ) from the centre of the picture, on the same bearing.

namespace halfturn {

/// r and dr/dθ at one angle.
struct Radial {
  double radius;
  double slope;
};

/// r(θ), for θ from 0 up to but not including π.
using Profile = std::function<Radial(double theta)>;

/// tan θ: a flat picture plane. Only for θ < π/2.
Radial linear(double theta);
/// 2 tan(θ/2): keeps angles.
Radial stereographic(double theta);
/// θ: keeps distances from the centre.
Radial equidistant(double theta);
/// 2 sin(θ/2): keeps areas.
Radial equal_area(double theta);

/// Airy's balance of errors: the least total error out to the angle `beta` < π.
/// With `beta` = 0 it is Coffey's Eq 26.
Profile airy(double beta);

inline constexpr int kBendKnots = 4;

/// A smooth, rising r(θ) out to `limit`, given its positive mean slope over each quarter.
Profile bent(const std::array<double, kBendKnots>& slopes, double limit);

}  // namespace halfturn
