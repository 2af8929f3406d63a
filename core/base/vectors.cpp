#include "base/vectors.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {

double smoothstep(double low, double high, double x) {
  const double t = std::clamp((x - low) / (high - low), 0.0, 1.0);
  return t * t * (3 - 2 * t);
}

std::optional<UnitVec3> UnitVec3::of(const Vec3& v) {
  const auto scaled = unit(v);
  if (!scaled) return std::nullopt;
  return UnitVec3(*scaled);
}

UnitVec3 UnitVec3::along(const Vec3& v, const UnitVec3& fallback) {
  return of(v).value_or(fallback);
}

UnitVec3 UnitVec3::at(double latitude, double longitude) {
  const double ring = std::cos(latitude);
  return UnitVec3({ring * std::cos(longitude), ring * std::sin(longitude), std::sin(latitude)});
}

double angle_between(const Vec3& a, const Vec3& b) {
  return std::atan2(a.cross(b).norm(), a.dot(b));
}

UnitVec3 perpendicular(const UnitVec3& u) {
  const bool at_pole = std::hypot(u.vec().x(), u.vec().y()) < 1e-6;
  const UnitVec3 reference = at_pole ? UnitVec3::x() : UnitVec3::z();
  return UnitVec3::along(u.cross(reference.cross(u)));
}

}  // namespace halfturn
