#include "rotation/pair_algebra.hpp"

#include <cmath>

namespace halfturn {
namespace {

/// `u` turned in the plane of the pair by the pair's own angle, forwards or back.
UnitVec3 stepped(const ReflectingPair& pair, const UnitVec3& u, double way) {
  return UnitVec3::along(pair.first.dot(pair.second) * u +
                         way * pair.first.cross(pair.second).cross(u.vec()));
}

}  // namespace

UnitVec3 shared_vector(const ReflectingPair& a, const ReflectingPair& b, const Vec3& near) {
  const UnitVec3 across = normal(a);
  const auto in_plane = [&](const Vec3& v) -> Vec3 { return v - across.dot(v) * across; };
  // When the planes nearly coincide, rounding tips their short cross product out of both.
  const Vec3 line = in_plane(across.cross(normal(b)));
  if (line.norm() < 1e-14) {
    const Vec3 nearest = in_plane(near);
    return nearest.norm() > 0.1 ? UnitVec3::along(nearest) : perpendicular(across);
  }
  return UnitVec3::along(line.dot(near) < 0 ? Vec3(-line) : line);
}

ReflectingPair starting_at(const ReflectingPair& pair, const UnitVec3& u) {
  return {u, stepped(pair, u, 1)};
}

ReflectingPair ending_at(const ReflectingPair& pair, const UnitVec3& u) {
  return {stepped(pair, u, -1), u};
}

TipToTail tip_to_tail(const ReflectingPair& before, const ReflectingPair& after) {
  const UnitVec3 middle = shared_vector(before, after, before.second);
  return {ending_at(before, middle).first, middle, starting_at(after, middle).second};
}

ReflectingPair compose(const ReflectingPair& before, const ReflectingPair& after) {
  const TipToTail chain = tip_to_tail(before, after);
  return {chain.start, chain.end};
}

Fan fan_of(const ReflectingPair& a, const ReflectingPair& b) {
  const UnitVec3 first = shared_vector(a, b, a.first);
  return {first, starting_at(a, first).second, starting_at(b, first).second};
}

ReflectingPair pair_slerp(const Fan& fan, double t) {
  if (t == 1) return {fan.first, fan.b};
  const double angle = t * angle_between(fan.a, fan.b);
  const Vec3 ahead = normal({fan.a, fan.b}).cross(fan.a);
  return {fan.first, UnitVec3::along(std::cos(angle) * fan.a + std::sin(angle) * ahead)};
}

Vec4 ScaledPair::wxyz() const {
  const Vec3 cross = first.cross(second);
  return {first.dot(second), cross.x(), cross.y(), cross.z()};
}

ScaledPair add(const ScaledPair& a, const ScaledPair& b) {
  const UnitVec3 along_a = UnitVec3::along(a.second);
  const UnitVec3 along_b = UnitVec3::along(b.second);
  const Fan fan = fan_of({a.first, along_a}, {b.first, along_b});
  return {fan.first, along_a.dot(a.second) * fan.a + along_b.dot(b.second) * fan.b};
}

}  // namespace halfturn
