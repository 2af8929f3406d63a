#include "rotation/tumble.hpp"

#include <cmath>

namespace halfturn {
namespace {

/// The quaternion, then the angular velocity.
using State = Eigen::Matrix<double, 7, 1>;

State rate_of(const State& state, const Vec3& inertia) {
  const Vec3 spin = state.tail<3>();
  State rate;
  rate.head<4>() = multiply(state.head<4>(), pure(spin)) / 2;
  rate.tail<3>() = inertia.cwiseProduct(spin).cross(spin).cwiseQuotient(inertia);
  return rate;
}

State runge_kutta(const State& state, const Vec3& inertia, double h) {
  const State a = rate_of(state, inertia);
  const State b = rate_of(state + h / 2 * a, inertia);
  const State c = rate_of(state + h / 2 * b, inertia);
  const State d = rate_of(state + h * c, inertia);
  return state + h / 6 * (a + 2 * b + 2 * c + d);
}

}  // namespace

Vec4 step_orientation(const Vec4& q, const Vec3& spin, double seconds, Stepping stepping) {
  if (stepping == Stepping::exponential) return multiply(q, from_rotvec(seconds * spin).wxyz());
  const Vec4 stepped = q + seconds / 2 * multiply(q, pure(spin));
  return stepping == Stepping::plain ? stepped : unit(stepped).value_or(q);
}

Vec3 box_inertia(const Vec3& size) {
  const Vec3 square = size.cwiseAbs2();
  return Vec3(square.y() + square.z(), square.z() + square.x(), square.x() + square.y()) / 12;
}

std::vector<BodyState> tumble(const Vec3& inertia, const Vec3& spin, double interval, int count) {
  constexpr double kLongestTurn = 0.05;
  State state;
  state << 1, 0, 0, 0, spin;
  std::vector<BodyState> states{{UnitQuat(), spin}};
  states.reserve(static_cast<size_t>(count) + 1);
  for (int i = 0; i < count; ++i) {
    const int steps = 1 + static_cast<int>(interval * state.tail<3>().norm() / kLongestTurn);
    for (int step = 0; step < steps; ++step) state = runge_kutta(state, inertia, interval / steps);
    states.push_back({UnitQuat::along(state[0], state.segment<3>(1)), state.tail<3>()});
  }
  return states;
}

}  // namespace halfturn
