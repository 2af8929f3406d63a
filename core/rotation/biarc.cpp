#include <algorithm>
#include <cmath>

#include "rotation/algebra.hpp"
#include "rotation/curves.hpp"

namespace halfturn {
namespace {

double sinc(double x) { return x == 0 ? 1 : std::sin(x) / x; }

/// The arc of a circle that leaves `start` along the unit vector `heading` and reaches `end`.
class Arc {
 public:
  Arc(const Vec4& start, const Vec4& heading, const Vec4& end) : start_(start), heading_(heading) {
    const Vec4 chord = end - start;
    if (chord.squaredNorm() == 0) return;
    const Vec4 aside = chord - chord.dot(heading) * heading;
    curvature_ = 2 * aside / chord.squaredNorm();
    length_ = chord.norm() / sinc(std::atan2(aside.norm(), chord.dot(heading)));
  }

  double length() const { return length_; }
  Vec4 at(double distance) const {
    const double turned = distance * curvature_.norm();
    const double half_chord = distance * sinc(turned / 2);
    return start_ + distance * sinc(turned) * heading_ + half_chord * half_chord / 2 * curvature_;
  }

 private:
  Vec4 start_;
  Vec4 heading_;
  Vec4 curvature_ = Vec4::Zero();
  double length_ = 0;
};

struct Biarc {
  Arc leaving;
  Arc arriving;  // traced backwards from the second key
  double start_speed;
  double end_speed;
};

/// The unit tangent at `q` for this angular velocity, or for `otherwise` if that is at rest.
Vec4 heading(const UnitQuat& q, const Vec3& velocity, const Vec3& otherwise) {
  return multiply(q.wxyz(), pure(UnitVec3::along(velocity.norm() > 1e-12 ? velocity : otherwise)));
}

Biarc join(const UnitQuat& a, const Vec3& a_velocity, const UnitQuat& b, const Vec3& b_velocity) {
  const Vec3 step = step_between(a, b);
  const Vec4 out = heading(a, a_velocity, step);
  const Vec4 in = heading(b, b_velocity, step);
  // Go k along the tangent at each end, to two points that are 2k apart. The joint is midway
  // between them, where |joint|² = (1 + k²) - k² puts it on the sphere, and both arcs with it.
  const Vec4 chord = b.wxyz() - a.wxyz();
  const double lean = chord.dot(out + in);
  const double below =
      lean + std::sqrt(lean * lean + (out - in).squaredNorm() * chord.squaredNorm());
  const double k = below > 0 ? chord.squaredNorm() / below : 0;
  const Vec4 joint = (a.wxyz() + b.wxyz() + k * (out - in)) / 2;
  return {
      {a.wxyz(), out, joint}, {b.wxyz(), -in, joint}, a_velocity.norm() / 2, b_velocity.norm() / 2};
}

}  // namespace

Curve biarc_curve(const Keys& keys) {
  const Keys q = aligned(keys);
  std::vector<Vec3> velocities = key_velocities(q);
  // Slow down beside a short leg, or the distance along it would overshoot and run back.
  for (size_t i = 1; i < q.size(); ++i) {
    const double most = 3 * angle_between(q[i - 1], q[i]);
    for (Vec3* velocity : {&velocities[i - 1], &velocities[i]}) {
      if (velocity->norm() > most) *velocity *= most / velocity->norm();
    }
  }
  std::vector<Biarc> legs;
  for (size_t i = 1; i < q.size(); ++i)
    legs.push_back(join(q[i - 1], velocities[i - 1], q[i], velocities[i]));

  return [legs](double time) {
    const auto [i, t] = locate(time, legs.size() + 1);
    const Biarc& leg = legs[i];
    const double length = leg.leaving.length() + leg.arriving.length();
    // The cubic in time that has the keys' speeds.
    const double distance = length * t * t * (3 - 2 * t) +
                            t * (1 - t) * ((1 - t) * leg.start_speed - t * leg.end_speed);
    const Vec4 point = distance < leg.leaving.length() ? leg.leaving.at(distance)
                                                       : leg.arriving.at(length - distance);
    return UnitQuat::along(point[0], point.tail<3>());
  };
}

}  // namespace halfturn
