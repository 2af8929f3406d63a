#include "rotation/algebra.hpp"

namespace halfturn {

Vec4 multiply(const Vec4& a, const Vec4& b) {
  const Vec3 u = a.tail<3>();
  const Vec3 v = b.tail<3>();
  const Vec3 vector = a[0] * v + b[0] * u + u.cross(v);
  return {a[0] * b[0] - u.dot(v), vector.x(), vector.y(), vector.z()};
}

Mat4 left_matrix(const Vec4& q) {
  Mat4 matrix;
  for (int i = 0; i < 4; ++i) matrix.col(i) = multiply(q, Vec4::Unit(i));
  return matrix;
}

Mat4 right_matrix(const Vec4& q) {
  Mat4 matrix;
  for (int i = 0; i < 4; ++i) matrix.col(i) = multiply(Vec4::Unit(i), q);
  return matrix;
}

UnitQuat power(const UnitQuat& q, double t) {
  const auto [axis, angle] = to_axis_angle(q);
  return UnitQuat::about(axis, t * angle);
}

UnitQuat great_arc(const UnitQuat& a, const UnitQuat& b, double t) {
  if (t == 0) return a;
  if (t == 1) return b;
  return a * power(a.inverse() * b, t);
}

}  // namespace halfturn
