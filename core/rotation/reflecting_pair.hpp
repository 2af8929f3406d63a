#pragma once

#include "rotation/quaternion.hpp"

namespace halfturn {

/// A rotation as two half-turns: about `first`, then about `second` (Palais and Palais).
struct ReflectingPair {
  UnitVec3 first;
  UnitVec3 second;
};

/// Half a turn about `axis`: keeps the axis and reverses all that is perpendicular to it.
Vec3 half_turn(const UnitVec3& axis, const Vec3& v);

/// Turns `v` in the plane of the pair, by twice the angle from `first` to `second`.
Vec3 rotate(const ReflectingPair& pair, const Vec3& v);

/// The least rotation that takes `from` to `to`: the pair of `from` and their bisector.
/// Opposite vectors have a whole circle of bisectors, of which this takes the northernmost.
ReflectingPair transvection(const UnitVec3& from, const UnitVec3& to);

/// [first · second, first × second].
UnitQuat to_quat(const ReflectingPair& pair);

/// One of the pairs whose quaternion is `q`, sign included.
ReflectingPair to_pair(const UnitQuat& q);

/// The normal of the pair's plane. Parallel vectors lie in many planes; this picks one.
UnitVec3 normal(const ReflectingPair& pair);

/// The pair moved by `angle` round its great circle, which leaves its quaternion as it was.
ReflectingPair slide(const ReflectingPair& pair, double angle);

}  // namespace halfturn
