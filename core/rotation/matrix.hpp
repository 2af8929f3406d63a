#pragma once

#include "base/result.hpp"
#include "rotation/quaternion.hpp"

namespace halfturn {

/// The columns are the turned x, y and z axes.
Mat3 to_matrix(const UnitQuat& q);

/// The quaternion with w ≥ 0. `rotation` must be orthogonal, with determinant 1.
UnitQuat from_matrix(const Mat3& rotation);

/// For a matrix from outside. Forgives entries rounded to two decimals, for which it gives the
/// nearest rotation, and refuses a mirror, a scale or a shear.
Result<UnitQuat> checked_rotation(const Mat3& matrix);

}  // namespace halfturn
