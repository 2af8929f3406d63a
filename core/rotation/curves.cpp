#include "rotation/curves.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/algebra.hpp"

namespace halfturn {

Keys aligned(Keys keys) {
  for (size_t i = 1; i < keys.size(); ++i) {
    if ((keys[i - 1].inverse() * keys[i]).w() < 0) keys[i] = -keys[i];
  }
  return keys;
}

Leg locate(double time, size_t key_count) {
  const size_t key = std::min(static_cast<size_t>(std::max(time, 0.0)), key_count - 2);
  return {key, time - static_cast<double>(key)};
}

std::vector<Vec3> key_velocities(const Keys& keys) {
  std::vector<Vec3> velocities(keys.size(), Vec3::Zero());
  for (size_t i = 1; i < keys.size(); ++i) {
    const Vec3 step = step_between(keys[i - 1], keys[i]);
    velocities[i - 1] += i == 1 ? step : step / 2;
    velocities[i] += i + 1 == keys.size() ? step : step / 2;
  }
  return velocities;
}

Curve slerp_chain(const Keys& keys) {
  return [q = aligned(keys)](double time) {
    const auto [i, t] = locate(time, q.size());
    return great_arc(q[i], q[i + 1], t);
  };
}

Curve bezier_curve(const Keys& keys) {
  const Keys q = aligned(keys);
  return [q, velocities = key_velocities(q)](double time) {
    const auto [i, t] = locate(time, q.size());
    std::array points{q[i], q[i] * from_rotvec(velocities[i] / 3),
                      q[i + 1] * from_rotvec(-velocities[i + 1] / 3), q[i + 1]};
    for (size_t count = 3; count > 0; --count) {
      for (size_t k = 0; k < count; ++k) points[k] = great_arc(points[k], points[k + 1], t);
    }
    return points[0];
  };
}

Curve squad_curve(const Keys& keys) {
  const Keys q = aligned(keys);
  Keys inner = q;
  for (size_t i = 1; i + 1 < q.size(); ++i) {
    inner[i] =
        q[i] * from_rotvec((step_between(q[i - 1], q[i]) - step_between(q[i], q[i + 1])) / 4);
  }
  return [q, inner](double time) {
    const auto [i, t] = locate(time, q.size());
    return great_arc(great_arc(q[i], q[i + 1], t), great_arc(inner[i], inner[i + 1], t),
                     2 * t * (1 - t));
  };
}

double total_acceleration(const Curve& curve, double duration, int steps) {
  const double h = duration / steps;
  double total = 0;
  UnitQuat last = curve(0);
  Vec3 last_step = Vec3::Zero();
  for (int i = 1; i <= steps; ++i) {
    const UnitQuat next = curve(i * h);
    const Vec3 step = step_between(last, next);
    // The differences fall at the inner samples, so the outermost two also stand for the ends.
    const double weight = 1 + (i == 2 ? 0.5 : 0) + (i == steps ? 0.5 : 0);
    if (i > 1) total += weight * (step - last_step).squaredNorm() / (h * h * h);
    last = next;
    last_step = step;
  }
  return total;
}

}  // namespace halfturn
