#pragma once

#include <vector>

#include "rotation/reflecting_pair.hpp"

// A belt is a path of rotations. `along` runs from 0 at the wall to 1 at the object.

namespace halfturn {

inline constexpr double kMostTurns = 4;

/// The belt of an object that has made `turns` (0 to 4) about z, as the pair (x, u). As `time`
/// goes from 0 to 1 the path of u slips over the sphere while both of its ends stay still. For two
/// turns this is Pengelley and Ramras's double-tipping homotopy.
ReflectingPair belt_pair(double turns, double time, double along);

/// The twist at time 1, from -1 up to but not including 1. Each slip takes away exactly two turns.
double twist_left(double turns);

/// The belt of an object that spins about z for ever. The object has turned by `angle`, and the
/// belt repeats after 4π.
UnitQuat spinning_belt(double angle, double along);

/// A point of a path in the solid ball of rotation vectors, whose radius is π.
struct BallPoint {
  Vec3 rotvec;
  double along;
};

/// A finely and evenly sampled path, in unbroken pieces. Each piece but the last ends on the
/// ball's surface, and the next starts at the opposite point, which is the same half-turn.
std::vector<std::vector<BallPoint>> path_in_ball(const std::vector<UnitQuat>& path);

}  // namespace halfturn
