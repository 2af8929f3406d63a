#pragma once

#include <vector>

#include "rotation/algebra.hpp"

// Shoemake's dq/dt = ω q/2. Here ω is in the body's own axes, where the same law is dq/dt = q ω/2.

namespace halfturn {

enum class Stepping {
  plain,         // q + h dq/dt, which leaves the sphere
  renormalised,  // the same, scaled back to length 1
  exponential,   // q exp(h ω/2), along a great circle
};

/// `q` after `seconds` at the angular velocity `spin`.
Vec4 step_orientation(const Vec4& q, const Vec3& spin, double seconds, Stepping stepping);

/// The principal moments of a uniform box of mass 1 with these edges.
Vec3 box_inertia(const Vec3& size);

struct BodyState {
  UnitQuat orientation;
  Vec3 spin;
};

/// A free body that starts unturned, at `count` + 1 times that are `interval` apart. Euler's
/// equations and the orientation are integrated together, in Runge-Kutta steps of at most 0.05 rad.
std::vector<BodyState> tumble(const Vec3& inertia, const Vec3& spin, double interval, int count);

}  // namespace halfturn
