#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rotation/quaternion.hpp"
#include "surface/geodesic.hpp"

// Saleh and Magno's CarryNoTwist. A path goes straight in (u, v) from each place to the next, the
// shorter way round any seam. A loop is a path that ends where it starts.

namespace halfturn {

using Places = std::vector<Vec2>;

/// The same path with no jumps at the seams, in steps no longer than `spacing` in (u, v).
Places refined(const Surface& surface, std::span<const Vec2> path, double spacing);

/// How far a transported arrow has turned from X_u at each place of a refined path, anticlockwise.
/// It is found from the Christoffel symbols alone.
std::vector<double> transport_turns(const Surface& surface, const Places& path);

/// The turn that a refined loop leaves in an arrow. A loop round the sphere's axis counts the turn
/// that X_u itself makes about the north pole.
double holonomy(const Surface& surface, const Places& loop);

/// ∬K dA over what a refined loop goes round anticlockwise, from the second fundamental form alone.
/// Nothing for a loop that goes round the torus, and so encloses nothing.
std::optional<double> enclosed_curvature(const Surface& surface, const Places& loop);

/// A turn on the spot, and then a drive straight ahead.
struct Manoeuvre {
  double turn;
  double distance;
};

struct Pose {
  Vec3 point;
  /// The vehicle's nose is x and its roof is z.
  UnitQuat body;
  /// The same, had it never steered: its x is the arrow that it carries.
  UnitQuat carried;
};

/// All three operators. The vehicle drives along geodesics, and SnapTurn keeps its roof along the
/// normal, which in small steps is CarryNoTwist. It starts facing along X_u.
std::vector<Pose> drive_route(const Surface& surface, const Vec2& start,
                              std::span<const Manoeuvre> route, double spacing);

}  // namespace halfturn
