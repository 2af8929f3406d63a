#include "rotation/belt.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {
namespace {

UnitQuat about_z(double angle) { return UnitQuat::about(UnitVec3::z(), angle); }

/// The path of u for up to two turns. It starts as an arc of the equator, π × turns long, and
/// passes over the north pole through the circles that share its ends, to the arc the other way.
UnitVec3 slipping_arc(double turns, double time, double along) {
  if (turns < 1) return UnitVec3::at(0, kPi * turns * along);  // already the shorter way
  const double half_gap = kPi * (2 - turns) / 2;
  const double crest = kPi * time;  // how far the middle of the arc has gone along its meridian
  const double tilt = std::atan2(std::sin(crest), std::cos(half_gap) + std::cos(crest));
  const UnitVec3 axis = UnitVec3::at(kPi / 2 - tilt, -half_gap);
  const double sweep =
      2 * kPi - 2 * std::atan2(std::sin(half_gap), std::cos(half_gap) * std::cos(tilt));
  return rotate(UnitQuat::about(axis, sweep * along), UnitVec3::x());
}

/// Beyond two turns, the two nearest the object slip off, and then the rest spreads along the belt.
UnitVec3 shedding_two(double turns, double time, double along) {
  constexpr double kSlipEnds = 0.7;
  const double rest = turns - 2;
  const double rest_share = std::lerp(rest / turns, 1.0, smoothstep(kSlipEnds, 1, time));
  if (along <= rest_share) return slipping_arc(rest, 0, along / rest_share);
  const double along_loop = (along - rest_share) / (1 - rest_share);
  return rotate(about_z(kPi * rest), slipping_arc(2, std::min(time / kSlipEnds, 1.0), along_loop));
}

UnitVec3 second_vector(double turns, double time, double along) {
  constexpr double kFirstSlip = 0.55;  // of the time, where there are two slips to make
  if (turns <= 2) return slipping_arc(turns, time, along);
  if (turns < 3) return shedding_two(turns, time, along);
  if (time < kFirstSlip) return shedding_two(turns, time / kFirstSlip, along);
  return slipping_arc(turns - 2, (time - kFirstSlip) / (1 - kFirstSlip), along);
}

}  // namespace

ReflectingPair belt_pair(double turns, double time, double along) {
  return {UnitVec3::x(), second_vector(turns, time, along)};
}

double twist_left(double turns) { return turns - 2 * std::floor((turns + 1) / 2); }

UnitQuat spinning_belt(double angle, double along) {
  const UnitQuat spin = about_z(angle / 2);
  const UnitQuat tip = UnitQuat::about(UnitVec3::x(), kPi * along);
  return spin * tip * spin.inverse() * tip.inverse();
}

std::vector<std::vector<BallPoint>> path_in_ball(const std::vector<UnitQuat>& path) {
  constexpr double kOnSurface = 1e-12;  // a path that only touches the surface does not jump
  std::vector<std::vector<BallPoint>> pieces(1);
  const double step = 1 / static_cast<double>(path.size() - 1);
  double side = path.front().w() < 0 ? -1 : 1;
  for (size_t i = 0; i < path.size(); ++i) {
    const UnitQuat& q = path[i];
    const double along = static_cast<double>(i) * step;
    if (side * q.w() < -kOnSurface) {
      const UnitQuat& before = path[i - 1];
      const double back = q.w() / (q.w() - before.w());
      const Vec3 axis = q.vec() + back * (before.vec() - q.vec());
      const Vec3 exit = side * kPi * UnitVec3::along(axis);
      pieces.back().push_back({exit, along - back * step});
      pieces.push_back({{-exit, along - back * step}});
      side = -side;
    }
    const auto [axis, angle] = to_axis_angle(side > 0 ? q : -q);
    pieces.back().push_back({angle * axis, along});
  }
  return pieces;
}

}  // namespace halfturn
