#include "surface/geodesic.hpp"

#include <algorithm>
#include <cmath>

#include "base/order.hpp"

namespace halfturn {
namespace {

/// u, v and their rates.
using State = Vec4;

State rate_of(const Surface& surface, const State& state) {
  const Local local = surface.at(state.head<2>());
  const double du = state[2];
  const double dv = state[3];
  const Vec2 pull = local.components(du * du * local.bends[0] + 2 * du * dv * local.bends[1] +
                                     dv * dv * local.bends[2]);
  return {du, dv, -pull.x(), -pull.y()};
}

/// One Dormand-Prince step: the fifth-order result, and its difference from the fourth-order one.
std::pair<State, double> attempt(const Surface& surface, const State& state, double h) {
  static constexpr std::array<std::array<double, 6>, 6> kWeights{
      {{1.0 / 5},
       {3.0 / 40, 9.0 / 40},
       {44.0 / 45, -56.0 / 15, 32.0 / 9},
       {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
       {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
       {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}}};
  static constexpr std::array kErrors{71.0 / 57600,      0.0,        -71.0 / 16695, 71.0 / 1920,
                                      -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
  std::array<State, 7> rates{rate_of(surface, state)};
  State next = state;
  State error = kErrors[0] * rates[0];
  for (size_t stage = 1; stage < rates.size(); ++stage) {
    next = state;
    for (size_t k = 0; k < stage; ++k) next += h * kWeights[stage - 1][k] * rates[k];
    rates[stage] = rate_of(surface, next);
    error += kErrors[stage] * rates[stage];
  }
  return {next, h * error.norm()};
}

class Traveller {
 public:
  Traveller(const Surface& surface, const Shot& shot)
      : surface_(surface), shot_(shot), steps_left_(shot.most_steps) {
    const Local local = surface.at(shot.start);
    if (surface.topology() == Surface::Topology::sphere) {
      recentre(local.point, local.heading(shot.heading));
    } else {
      state_ << shot.start, local.components(local.heading(shot.heading));
    }
  }

  void record(Geodesic& geodesic) const {
    const Local local = surface_.at(state_.head<2>());
    geodesic.points.emplace_back(chart_ * local.point);
    geodesic.velocities.emplace_back(chart_ * (local.tangents * state_.tail<2>()));
    geodesic.length = travelled_;
  }

  Geodesic::Stop go_to(double distance) {
    constexpr double kLongestStep = 0.5;  // so that it cannot stride over a narrow hill unseen
    while (travelled_ < distance) {
      if (--steps_left_ < 0) return Geodesic::Stop::too_rough;
      const double h = std::min({step_, distance - travelled_, kLongestStep});
      const auto [next, error] = attempt(surface_, state_, h);
      const bool off_edge = surface_.topology() == Surface::Topology::sheet &&
                            next.head<2>().cwiseAbs().maxCoeff() > surface_.reach().x();
      if (off_edge || !std::isfinite(error)) {
        if (h < 1e-6) return off_edge ? Geodesic::Stop::edge : Geodesic::Stop::not_finite;
        step_ = h / 4;
        continue;
      }
      const double growth =
          std::clamp(0.9 * std::pow(shot_.tolerance / std::max(error, 1e-300), 0.2), 0.2, 4.0);
      if (error > shot_.tolerance || h == step_) step_ = h * growth;
      if (error > shot_.tolerance) continue;
      state_ = next;
      travelled_ = h == distance - travelled_ ? distance : travelled_ + h;
      if (surface_.topology() == Surface::Topology::sphere && std::abs(state_[1]) > 0.8) {
        const Local local = surface_.at(state_.head<2>());
        recentre(chart_ * local.point, chart_ * (local.tangents * state_.tail<2>()));
      }
    }
    return Geodesic::Stop::arrived;
  }

 private:
  /// Turns the sphere's coordinates so that this point is at (0, 0), with north still north.
  void recentre(const Vec3& point, const Vec3& velocity) {
    const UnitVec3 up = UnitVec3::along(point);
    const UnitVec3 north = perpendicular(up);
    chart_ << up.vec(), north.cross(up), north.vec();
    state_ << 0, 0, chart_.col(1).dot(velocity), chart_.col(2).dot(velocity);
  }

  const Surface& surface_;
  const Shot& shot_;
  Mat3 chart_ = Mat3::Identity();
  State state_;
  double travelled_ = 0;
  double step_ = 0.05;
  int steps_left_;
};

/// Newton's method on the heading and the length. Says whether the shot now ends at `target`.
bool home_in(const Surface& surface, Shot& shot, const Vec3& target, double longest) {
  constexpr double kNudge = 1e-5;
  for (int round = 0; round < 14; ++round) {
    const Geodesic hit = shoot(surface, shot);
    const Vec3 miss = target - hit.points.back();
    if (miss.norm() < 1e-8) return true;
    Shot beside = shot;
    beside.heading += kNudge;
    beside.length = hit.length;
    const Vec3 along = hit.velocities.back();
    Vec3 aside = (shoot(surface, beside).points.back() - hit.points.back()) / kNudge;
    aside -= aside.dot(along) * along;
    // Where all the shots meet again, as at the antipode, the heading makes no difference.
    shot.heading += std::clamp(miss.dot(aside) / (aside.squaredNorm() + 1e-14), -0.15, 0.15);
    shot.length = hit.length + miss.dot(along);
    if (!(shot.length > 0 && shot.length < 1.2 * longest)) return false;
  }
  return false;
}

/// Shoots all round, starting with `first`, and gives the shots that pass nearer to `to` than those
/// on either side do, cut off where they pass. The nearest misses come first.
std::vector<Shot> near_misses(const Surface& surface, const Shot& first, const Vec2& to) {
  constexpr size_t kFan = 48;
  constexpr size_t kLooks = 24;
  constexpr size_t kMostAims = 8;
  const Vec3 target = surface.at(to).point;
  const double stride = first.length / kLooks;
  const auto heading_of = [&](size_t ray) {
    return first.heading + 2 * kPi * static_cast<double>(ray) / kFan;
  };

  // Each shot may pass the target more than once, so every pass is kept.
  struct Pass {
    double miss;
    double length;
  };
  std::array<std::vector<Pass>, kFan> passes;
  for (size_t ray = 0; ray < kFan; ++ray) {
    const Geodesic shot =
        shoot(surface, {first.start, heading_of(ray), first.length, kLooks, 1e-5, 200});
    const auto ahead = [&](size_t k) { return (target - shot.points[k]).dot(shot.velocities[k]); };
    for (size_t k = 1; k < shot.points.size(); ++k) {
      const bool last = k + 1 == shot.points.size();
      if (!(ahead(k - 1) > 0 && (ahead(k) <= 0 || last))) continue;
      const double share = ahead(k) <= 0 ? ahead(k - 1) / (ahead(k - 1) - ahead(k)) : 1;
      const Vec3 nearest = shot.points[k - 1] + share * (shot.points[k] - shot.points[k - 1]);
      passes[ray].push_back(
          {(target - nearest).norm(), stride * (static_cast<double>(k - 1) + share)});
    }
  }

  std::vector<Shot> aims;
  std::vector<double> misses;
  for (size_t ray = 0; ray < kFan; ++ray) {
    for (const Pass& pass : passes[ray]) {
      const auto beats = [&](const Pass& other) {
        return other.miss < pass.miss && std::abs(other.length - pass.length) < 4 * stride;
      };
      const auto beaten_by = [&](size_t side) {
        return std::any_of(passes[side].begin(), passes[side].end(), beats);
      };
      if (beaten_by((ray + 1) % kFan) || beaten_by((ray + kFan - 1) % kFan)) continue;
      misses.push_back(pass.miss);
      aims.push_back({first.start, heading_of(ray), pass.length, 1, 1e-10, 600});
    }
  }
  const std::vector<size_t> order = ascending(misses);
  std::vector<Shot> best;
  for (size_t i = 0; i < std::min(order.size(), kMostAims); ++i) best.push_back(aims[order[i]]);
  return best;
}

}  // namespace

Geodesic shoot(const Surface& surface, const Shot& shot) {
  Geodesic geodesic;
  Traveller traveller(surface, shot);
  traveller.record(geodesic);
  for (int i = 1; i <= shot.segments && geodesic.stop == Geodesic::Stop::arrived; ++i) {
    geodesic.stop = traveller.go_to(shot.length * i / shot.segments);
    traveller.record(geodesic);
  }
  return geodesic;
}

double straight_length(const Surface& surface, const Vec2& from, const Vec2& to) {
  constexpr int kSteps = 200;
  const Vec2 step = surface.step_between(from, to) / kSteps;
  double length = 0;
  for (int i = 0; i < kSteps; ++i)
    length += (surface.at(from + (i + 0.5) * step).tangents * step).norm();
  return length;
}

std::vector<Geodesic> connect(const Surface& surface, const Vec2& from, const Vec2& to,
                              int segments) {
  const Local start = surface.at(from);
  const Vec3 target = surface.at(to).point;
  if ((target - start.point).norm() < 1e-8) return {shoot(surface, {from, 0, 0, segments})};
  const double longest = 1.25 * straight_length(surface, from, to);
  const double straight = start.angle_of(start.tangents * surface.step_between(from, to));

  const std::vector<Shot> aims = near_misses(surface, {from, straight, longest}, to);

  std::vector<Geodesic> found;
  for (Shot shot : aims) {
    if (!home_in(surface, shot, target, longest)) continue;
    Geodesic geodesic = shoot(surface, {from, shot.heading, shot.length, segments});
    const bool known = std::any_of(found.begin(), found.end(), [&](const Geodesic& other) {
      return (other.velocities[0] - geodesic.velocities[0]).norm() < 1e-3;
    });
    if (known) continue;
    const auto longer = std::find_if(found.begin(), found.end(), [&](const Geodesic& other) {
      return other.length > geodesic.length;
    });
    found.insert(longer, std::move(geodesic));
  }
  return found;
}

}  // namespace halfturn
