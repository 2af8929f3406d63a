#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <cmath>
#include <numbers>
#include <optional>

namespace halfturn {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Vec4 = Eigen::Vector4d;
using Mat3 = Eigen::Matrix3d;

inline constexpr double kPi = std::numbers::pi;

constexpr double radians(double angle) { return angle * (kPi / 180); }
constexpr double degrees(double angle) { return angle * (180 / kPi); }

/// 0 up to `low`, 1 from `high` on, and a cubic with level ends between them.
double smoothstep(double low, double high, double x);

/// Scales `v` to length 1 without overflow or underflow; nothing if it is zero or not finite.
template <class Vector>
std::optional<Vector> unit(const Vector& v) {
  if (std::abs(v.squaredNorm() - 1) < 5e-16) return v;  // scaling would only add rounding
  const double largest = v.cwiseAbs().maxCoeff();
  if (!v.allFinite() || largest == 0) return std::nullopt;
  const Vector scaled = v / largest;
  return Vector(scaled / scaled.norm());
}

/// A direction in space. It cannot be built with a length other than 1.
class UnitVec3 {
 public:
  /// The direction of `v`; nothing if `v` is zero or not finite.
  static std::optional<UnitVec3> of(const Vec3& v);
  /// The direction of `v`, or `fallback` where it has none.
  static UnitVec3 along(const Vec3& v, const UnitVec3& fallback = z());
  /// North is z, and longitude runs from x towards y.
  static UnitVec3 at(double latitude, double longitude);

  static UnitVec3 x() { return UnitVec3({1, 0, 0}); }
  static UnitVec3 y() { return UnitVec3({0, 1, 0}); }
  static UnitVec3 z() { return UnitVec3({0, 0, 1}); }

  const Vec3& vec() const { return v_; }
  operator const Vec3&() const { return v_; }
  double dot(const Vec3& other) const { return v_.dot(other); }
  Vec3 cross(const Vec3& other) const { return v_.cross(other); }
  UnitVec3 operator-() const { return UnitVec3(-v_); }
  friend Vec3 operator*(double scale, const UnitVec3& u) { return scale * u.v_; }

 private:
  explicit UnitVec3(const Vec3& v) : v_(v) {}
  Vec3 v_;
};

/// The angle between two vectors, accurate near 0 and π, where the arc cosine is not.
double angle_between(const Vec3& a, const Vec3& b);

/// A direction perpendicular to `u`: due north, or towards x when `u` is at a pole.
UnitVec3 perpendicular(const UnitVec3& u);

}  // namespace halfturn
