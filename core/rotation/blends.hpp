#pragma once

#include "rotation/euler.hpp"

// Slerp's rivals between two rotations.

namespace halfturn {

/// The straight line from `a` to `b` themselves, scaled back to the sphere (Saleh and Magno's ALI).
/// It follows slerp's path, but lags and then leads. Where the line passes through zero it gives
/// `a`.
UnitQuat nlerp(const UnitQuat& a, const UnitQuat& b, double t);

/// The largest angle between nlerp and slerp over a turn by `angle`, from 0 to 2π.
double worst_nlerp_error(double angle);

/// Each Euler angle changes steadily, the shorter way round.
UnitQuat euler_lerp(const EulerSequence& sequence, const UnitQuat& a, const UnitQuat& b, double t);

/// Each entry changes steadily. On the way it is no rotation: it shrinks across the axis.
Mat3 matrix_lerp(const UnitQuat& a, const UnitQuat& b, double t);

}  // namespace halfturn
