#include "surface/transport.hpp"

#include <cmath>

#include "base/quadrature.hpp"
#include "rotation/matrix.hpp"
#include "rotation/reflecting_pair.hpp"

namespace halfturn {
namespace {

Vec2 laps_of(const Places& loop) {
  return ((loop.back() - loop.front()) / (2 * kPi)).array().round();
}

int pieces_of(double length, double spacing) {
  return 1 + static_cast<int>(std::abs(length) / spacing);
}

}  // namespace

Places refined(const Surface& surface, std::span<const Vec2> path, double spacing) {
  Places fine{path.front()};
  for (size_t i = 1; i < path.size(); ++i) {
    const Vec2 from = fine.back();
    const Vec2 step = surface.step_between(path[i - 1], path[i]);
    const int pieces = pieces_of(step.norm(), spacing);
    for (int piece = 1; piece <= pieces; ++piece) fine.emplace_back(from + step * piece / pieces);
  }
  return fine;
}

std::vector<double> transport_turns(const Surface& surface, const Places& path) {
  std::vector<double> turns{0};
  for (size_t i = 1; i < path.size(); ++i) {
    const Vec2 step = path[i] - path[i - 1];
    // X_u turns against the surface at the rate (√g / g₁₁)(Γ²₁₁ u′ + Γ²₁₂ v′). The arrow does not.
    const auto rate = [&](double t) {
      const Local local = surface.at(path[i - 1] + t * step);
      const double symbols =
          local.christoffel(0).y() * step.x() + local.christoffel(1).y() * step.y();
      return local.area() / local.metric()(0, 0) * symbols;
    };
    turns.push_back(turns.back() - gauss(rate, 0, 1));
  }
  return turns;
}

double holonomy(const Surface& surface, const Places& loop) {
  const double about_pole = surface.topology() == Surface::Topology::sphere ? laps_of(loop).x() : 0;
  return transport_turns(surface, loop).back() + 2 * kPi * about_pole;
}

std::optional<double> enclosed_curvature(const Surface& surface, const Places& loop) {
  constexpr double kSpacing = 0.2;
  if (surface.topology() == Surface::Topology::torus && !laps_of(loop).isZero())
    return std::nullopt;
  // Add up strips from the loop to one line of constant v, which on the sphere is the north pole.
  const double top = surface.topology() == Surface::Topology::sphere ? kPi / 2 : loop.front().y();
  const auto strip = [&](const Vec2& foot) {
    const auto density = [&](double v) {
      const Local local = surface.at({foot.x(), v});
      return local.curvature() * local.area();
    };
    const int pieces = pieces_of(top - foot.y(), kSpacing);
    const double height = (top - foot.y()) / pieces;
    double total = 0;
    for (int i = 0; i < pieces; ++i)
      total += gauss(density, foot.y() + i * height, foot.y() + (i + 1) * height);
    return total;
  };
  double total = 0;
  for (size_t i = 1; i < loop.size(); ++i) {
    const Vec2 step = loop[i] - loop[i - 1];
    if (step.x() != 0)
      total += step.x() * gauss([&](double t) { return strip(loop[i - 1] + t * step); }, 0, 1);
  }
  return total;
}

std::vector<Pose> drive_route(const Surface& surface, const Vec2& start,
                              std::span<const Manoeuvre> route, double spacing) {
  const Local home = surface.at(start);
  Mat3 axes;
  axes << home.heading(0), home.heading(kPi / 2), home.normal().vec();
  std::vector<Pose> poses{{home.point, from_matrix(axes), from_matrix(axes)}};
  for (const auto& [turn, distance] : route) {
    Pose pose = poses.back();
    pose.body = pose.body * UnitQuat::about(UnitVec3::z(), turn);
    poses.push_back(pose);
    const Vec2 place = surface.place_of(pose.point);
    const double heading = surface.at(place).angle_of(rotate(pose.body, Vec3(1, 0, 0)));
    for (const Vec3& point :
         shoot(surface, {place, heading, distance, pieces_of(distance, spacing), 1e-9}).points) {
      const UnitVec3 normal = surface.at(surface.place_of(point)).normal();
      const UnitQuat snap = to_quat(transvection(rotate(pose.body, UnitVec3::z()), normal));
      pose = {point, snap * pose.body, snap * pose.carried};
      poses.push_back(pose);
    }
  }
  return poses;
}

}  // namespace halfturn
