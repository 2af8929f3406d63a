#pragma once

#include <functional>
#include <vector>

#include "draw/mesh.hpp"
#include "rotation/quaternion.hpp"

// Belts in space. Each sphere about the origin turns rigidly, by the belt's rotation at that
// radius. That moves space one to one, so belts that start apart can never meet.

namespace halfturn {

/// The object is a ball of this radius, and the walls are at distance 1.
inline constexpr double kHubRadius = 0.27;
inline constexpr double kBeltHalfWidth = 0.09;
inline constexpr int kMostBelts = 6;

/// The rotation at each place along a belt, from 0 at the wall to 1 at the object.
using RotationPath = std::function<UnitQuat(double along)>;

/// The place along the belt that turns the sphere of this radius. It is constant near both ends,
/// so that the belt leaves them straight.
double along_at(double radius);

/// Belt `index` before any turn: its columns are its width, its normal and the way to its wall.
/// The first two run along z and -z.
Mat3 belt_axes(int index);

/// A point of a belt: `out` is 0 at the object and 1 at the wall, and `across` is from -1 to 1.
Vec3 belt_point(const RotationPath& path, int index, double out, double across);

/// The value of `out` at which a belt's middle line has reached `along`.
double out_at(double along);

struct Ribbons {
  SharedMesh mesh;
  /// Two for each belt.
  std::vector<std::vector<Vec3>> edges;
};

/// The first `count` belts.
Ribbons ribbons(const RotationPath& path, int count);

}  // namespace halfturn
