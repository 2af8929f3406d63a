#include "rotation/blends.hpp"

#include <cmath>

#include "rotation/matrix.hpp"

namespace halfturn {

UnitQuat nlerp(const UnitQuat& a, const UnitQuat& b, double t) {
  return UnitQuat::of((1 - t) * a.wxyz() + t * b.wxyz()).value_or(a);
}

double worst_nlerp_error(double angle) {
  // From the middle of an arc of ±h, nlerp is at atan(s tan h) and slerp at s h. They are furthest
  // apart where their speeds agree, and rotations are twice as far apart as their quaternions.
  const double h = angle / 4;
  if (h < 1e-3) return 4 * h * h * h / (9 * std::sqrt(3.0));
  const double tangent = std::tan(h);
  const double reach = std::sqrt(tangent / h - 1);
  return 2 * (std::atan(reach) - h * reach / tangent);
}

UnitQuat euler_lerp(const EulerSequence& sequence, const UnitQuat& a, const UnitQuat& b, double t) {
  const Vec3 start = to_euler(sequence, a);
  Vec3 change = to_euler(sequence, b) - start;
  for (double& angle : change) angle = std::remainder(angle, 2 * kPi);
  return from_euler(sequence, start + t * change);
}

Mat3 matrix_lerp(const UnitQuat& a, const UnitQuat& b, double t) {
  return (1 - t) * to_matrix(a) + t * to_matrix(b);
}

}  // namespace halfturn
