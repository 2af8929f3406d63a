#pragma once

#include "rotation/quaternion.hpp"

// Shoemake's algebra, for quaternions of any length. A Vec4 holds w, x, y, z.

namespace halfturn {

using Mat4 = Eigen::Matrix4d;

/// [0, v].
inline Vec4 pure(const Vec3& v) { return {0, v.x(), v.y(), v.z()}; }

Vec4 multiply(const Vec4& a, const Vec4& b);

/// L, for which L p = q p.
Mat4 left_matrix(const Vec4& q);
/// R, for which R p = p q.
Mat4 right_matrix(const Vec4& q);

/// `t` times the turn, about the same axis. q and -q go opposite ways round; -1 goes about z.
UnitQuat power(const UnitQuat& q, double t);

/// Halfway from the identity to `q`.
inline UnitQuat square_root(const UnitQuat& q) { return power(q, 0.5); }

/// The great arc from `a` to `b` themselves, which is the long way round if a · b < 0.
UnitQuat great_arc(const UnitQuat& a, const UnitQuat& b, double t);

}  // namespace halfturn
