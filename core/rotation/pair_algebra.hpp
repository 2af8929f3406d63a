#pragma once

#include "rotation/reflecting_pair.hpp"

// Palais and Palais, section 2. Any two planes through the origin share a line, so two pairs can
// always be slid until they share a vector. Nothing here goes by way of quaternions.

namespace halfturn {

/// A direction in the planes of both pairs: of the two, the nearer to `near`.
UnitVec3 shared_vector(const ReflectingPair& a, const ReflectingPair& b, const Vec3& near);

/// The same pair slid round until it starts, or ends, at `u`, which must be in its plane.
ReflectingPair starting_at(const ReflectingPair& pair, const UnitVec3& u);
ReflectingPair ending_at(const ReflectingPair& pair, const UnitVec3& u);

/// Two pairs laid tip to tail: (start, middle) and then (middle, end).
struct TipToTail {
  UnitVec3 start;
  UnitVec3 middle;
  UnitVec3 end;
};

TipToTail tip_to_tail(const ReflectingPair& before, const ReflectingPair& after);

/// The rotation `before`, then `after`. The two half-turns about the shared vector cancel.
ReflectingPair compose(const ReflectingPair& before, const ReflectingPair& after);

/// Two pairs with one first vector.
struct Fan {
  UnitVec3 first;
  UnitVec3 a;
  UnitVec3 b;
};

Fan fan_of(const ReflectingPair& a, const ReflectingPair& b);

/// Slerp on the ordinary sphere: the second vector goes steadily along the great arc from `a` to
/// `b`.
ReflectingPair pair_slerp(const Fan& fan, double t);

/// A quaternion of any length, as a pair whose second vector has that length.
struct ScaledPair {
  UnitVec3 first;
  Vec3 second;

  Vec4 wxyz() const;
};

/// With a first vector in common, quaternions add as their second vectors do.
ScaledPair add(const ScaledPair& a, const ScaledPair& b);

}  // namespace halfturn
