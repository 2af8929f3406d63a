#pragma once

#include <optional>

#include "base/vectors.hpp"

namespace halfturn {

/// A rotation, with its sign: [cos(θ/2), sin(θ/2) n] turns by θ about n, right-handedly.
/// It cannot be built with a length other than 1. Components are always in the order w, x, y, z.
class UnitQuat {
 public:
  /// The identity.
  UnitQuat() = default;
  /// `wxyz` scaled to length 1; nothing if it is zero or not finite.
  static std::optional<UnitQuat> of(const Vec4& wxyz);
  /// [w, v] scaled to length 1, or the identity where it has no direction.
  static UnitQuat along(double w, const Vec3& v);
  static UnitQuat about(const UnitVec3& axis, double angle);

  double w() const { return w_; }
  const Vec3& vec() const { return v_; }
  Vec4 wxyz() const { return {w_, v_.x(), v_.y(), v_.z()}; }

  UnitQuat inverse() const { return {w_, -v_}; }
  /// The other quaternion of the same rotation.
  UnitQuat operator-() const { return {-w_, -v_}; }
  /// The rotation `b`, then `a`.
  friend UnitQuat operator*(const UnitQuat& a, const UnitQuat& b);

 private:
  UnitQuat(double w, const Vec3& v) : w_(w), v_(v) {}
  double w_ = 1;
  Vec3 v_ = Vec3::Zero();
};

struct AxisAngle {
  UnitVec3 axis;
  double angle;
};

Vec3 rotate(const UnitQuat& q, const Vec3& v);
UnitVec3 rotate(const UnitQuat& q, const UnitVec3& u);

/// Of q and -q, the one that turns by at most π.
UnitQuat shorter(const UnitQuat& q);

/// The angle is from 0 to 2π, so q and -q differ. Where there is no turn the axis is z.
AxisAngle to_axis_angle(const UnitQuat& q);

/// The axis times the whole angle, which is at most π.
Vec3 to_rotvec(const UnitQuat& q);
UnitQuat from_rotvec(const Vec3& rotvec);

/// The angle of the least rotation from `a` to `b`.
double angle_between(const UnitQuat& a, const UnitQuat& b);

/// Turns steadily from `a` at t = 0 to the rotation `b` at t = 1, by the shorter arc.
UnitQuat slerp(const UnitQuat& a, const UnitQuat& b, double t);

}  // namespace halfturn
