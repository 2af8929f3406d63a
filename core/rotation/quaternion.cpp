#include "rotation/quaternion.hpp"

#include <cmath>

namespace halfturn {

std::optional<UnitQuat> UnitQuat::of(const Vec4& wxyz) {
  const auto scaled = unit(wxyz);
  if (!scaled) return std::nullopt;
  return UnitQuat((*scaled)[0], scaled->tail<3>());
}

UnitQuat UnitQuat::along(double w, const Vec3& v) {
  return of({w, v.x(), v.y(), v.z()}).value_or(UnitQuat());
}

UnitQuat UnitQuat::about(const UnitVec3& axis, double angle) {
  return {std::cos(angle / 2), std::sin(angle / 2) * axis};
}

UnitQuat operator*(const UnitQuat& a, const UnitQuat& b) {
  const double w = a.w_ * b.w_ - a.v_.dot(b.v_);
  const Vec3 v = a.w_ * b.v_ + b.w_ * a.v_ + a.v_.cross(b.v_);
  // One Newton step towards length 1, so that rounding cannot build up in a long product.
  const double scale = (3 - w * w - v.squaredNorm()) / 2;
  return {scale * w, scale * v};
}

Vec3 rotate(const UnitQuat& q, const Vec3& v) {
  const Vec3 twice_cross = 2 * q.vec().cross(v);
  return v + q.w() * twice_cross + q.vec().cross(twice_cross);
}

UnitVec3 rotate(const UnitQuat& q, const UnitVec3& u) {
  return UnitVec3::along(rotate(q, u.vec()));
}

UnitQuat shorter(const UnitQuat& q) { return q.w() < 0 ? -q : q; }

AxisAngle to_axis_angle(const UnitQuat& q) {
  const UnitVec3 axis = UnitVec3::along(q.vec());
  return {axis, 2 * std::atan2(axis.dot(q.vec()), q.w())};
}

Vec3 to_rotvec(const UnitQuat& q) {
  const auto [axis, angle] = to_axis_angle(shorter(q));
  return angle * axis;
}

UnitQuat from_rotvec(const Vec3& rotvec) {
  const UnitVec3 axis = UnitVec3::along(rotvec);
  const double half = axis.dot(rotvec / 2);  // halved first: the length itself may overflow
  return UnitQuat::along(std::cos(half), std::sin(half) * axis);
}

double angle_between(const UnitQuat& a, const UnitQuat& b) {
  return to_axis_angle(shorter(a.inverse() * b)).angle;
}

UnitQuat slerp(const UnitQuat& a, const UnitQuat& b, double t) {
  const UnitQuat step = a.inverse() * b;
  if (t == 0) return a;
  if (t == 1) return step.w() < 0 ? -b : b;
  return a * from_rotvec(t * to_rotvec(step));
}

}  // namespace halfturn
