#pragma once

#include <vector>

#include "surface/surface.hpp"

// Saleh and Magno's ShortestCurve.

namespace halfturn {

struct Geodesic {
  enum class Stop {
    arrived,
    edge,        // it left the surface's reach
    not_finite,  // the surface is not finite just ahead
    too_rough,   // it ran out of steps
  };

  /// Evenly spaced along it, in space.
  std::vector<Vec3> points;
  /// The integrator's own velocity at each point. Nothing holds it to length 1, so its length is a
  /// check.
  std::vector<Vec3> velocities;
  double length = 0;
  Stop stop = Stop::arrived;
};

struct Shot {
  Vec2 start;
  /// From X_u, anticlockwise.
  double heading;
  double length;
  int segments = 1;
  /// The error allowed in one step.
  double tolerance = 1e-12;
  int most_steps = 4000;
};

/// Solves u″ = -Γ u′u′ by Dormand and Prince's adaptive method. On the sphere it changes to
/// coordinates whose poles are elsewhere whenever it nears one.
Geodesic shoot(const Surface& surface, const Shot& shot);

/// The geodesics found between two places, shortest first. It shoots all round, a little further
/// than the straight line in (u, v), and homes in from each near miss. So it can miss one that is
/// much longer than that line, or that only a very narrow fan of shots comes near.
std::vector<Geodesic> connect(const Surface& surface, const Vec2& from, const Vec2& to,
                              int segments);

/// The length on the surface of the straight line in (u, v).
double straight_length(const Surface& surface, const Vec2& from, const Vec2& to);

}  // namespace halfturn
