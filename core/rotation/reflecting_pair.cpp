#include "rotation/reflecting_pair.hpp"

namespace halfturn {
namespace {

/// Two unit vectors that are closer than this to one line differ from it only by rounding.
constexpr double kRounding = 1e-14;

}  // namespace

Vec3 half_turn(const UnitVec3& axis, const Vec3& v) { return 2 * axis.dot(v) * axis - v; }

Vec3 rotate(const ReflectingPair& pair, const Vec3& v) {
  return half_turn(pair.second, half_turn(pair.first, v));
}

ReflectingPair transvection(const UnitVec3& from, const UnitVec3& to) {
  Vec3 sum = from.vec() + to.vec();
  if (from.dot(to) < 0) {
    // The half-turn swaps the two only if their sum is perpendicular to their difference. A
    // short sum is mostly rounding error in that direction, so take that part out.
    const UnitVec3 difference = UnitVec3::along(from.vec() - to.vec());
    sum -= difference.dot(sum) * difference;
    if (sum.norm() < kRounding) return {from, perpendicular(from)};
  }
  return {from, UnitVec3::along(sum)};
}

UnitQuat to_quat(const ReflectingPair& pair) {
  return UnitQuat::along(pair.first.dot(pair.second), pair.first.cross(pair.second));
}

ReflectingPair to_pair(const UnitQuat& q) {
  const UnitVec3 first = perpendicular(UnitVec3::along(q.vec()));
  return {first, UnitVec3::along(q.w() * first + q.vec().cross(first.vec()))};
}

UnitVec3 normal(const ReflectingPair& pair) {
  const Vec3 cross = pair.first.cross(pair.second);
  return cross.norm() < kRounding ? perpendicular(pair.first) : UnitVec3::along(cross);
}

ReflectingPair slide(const ReflectingPair& pair, double angle) {
  const UnitQuat turn = UnitQuat::about(normal(pair), angle);
  return {rotate(turn, pair.first), rotate(turn, pair.second)};
}

}  // namespace halfturn
