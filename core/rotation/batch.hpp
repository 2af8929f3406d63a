#pragma once

#include <span>

#include "base/vectors.hpp"

// Many points or quaternions at once, as interleaved floats, four lanes at a time.

namespace halfturn {

/// Applies `matrix` to each x, y, z. `out` is as long as `xyz`, and does not overlap it.
void transform_many(const Mat3& matrix, std::span<const float> xyz, std::span<float> out);

/// Slerps each w, x, y, z of `a` towards that of `b` by the shorter arc, to within 1e-5 rad. `t`
/// has one number from 0 to 1 for all, or one for each. The quaternions may have any length from
/// 1e-9 to 1e9; this returns false, with `out` spoilt, if one has not or if a `t` is out of range.
bool slerp_many(std::span<const float> a, std::span<const float> b, std::span<const float> t,
                std::span<float> out);

}  // namespace halfturn
