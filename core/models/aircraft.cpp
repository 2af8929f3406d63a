#include "models/aircraft.hpp"

#include <cmath>

namespace halfturn {
namespace {

constexpr Color kDark = Color::hex(0x39465c);

/// A point of an ellipse across the x axis.
Vec3 section(double around, const Vec3& centre, double half_width, double half_height) {
  const double angle = 2 * kPi * around;
  return centre + Vec3(0, half_width * std::cos(angle), half_height * std::sin(angle));
}

/// Steps that crowd towards both ends, where a rounded shape bends most.
double crowded(double v) { return (1 - std::cos(kPi * v)) / 2; }

void add_ellipsoid(Mesh& mesh, const Vec3& centre, const Vec3& radii, Color color) {
  const auto surface = [&](double u, double v) {
    const double ring = std::sin(kPi * v);
    return section(u, centre - Vec3(radii.x() * std::cos(kPi * v), 0, 0), ring * radii.y(),
                   ring * radii.z());
  };
  mesh.add_patch(14, 12, surface, color);
}

void add_fuselage(Mesh& mesh) {
  const auto surface = [](double u, double v) {
    const double t = crowded(v);  // from the tail to the nose
    const double girth =
        std::sqrt(std::max(1 - std::pow(2 * t - 1, 8), 0.0)) *
        (0.035 + 0.115 * smoothstep(-0.05, 0.66, t) - 0.04 * smoothstep(0.7, 1, t));
    const double rise = 0.07 * smoothstep(0.6, 0, t);
    return section(u, {std::lerp(-0.92, 0.8, t), 0, rise}, 0.9 * girth, 1.08 * girth);
  };
  mesh.add_patch(22, 30, surface, kAircraftBody);
}

/// A tapering aerofoil with a rounded tip. Its chord lies along x.
void add_wing(Mesh& mesh, const Vec3& root, const Vec3& tip, double chord, Color color) {
  const Vec3 across = (tip - root).cross(Vec3::UnitX()).normalized();
  const auto surface = [&](double u, double v) -> Vec3 {
    const double out = std::sin(kPi * v / 2);
    const double size = chord * (1 - 0.36 * out) * std::sqrt(std::max(1 - std::pow(out, 12), 0.0));
    const double forward = std::cos(2 * kPi * u);
    const double thickness = 0.062 * std::sin(2 * kPi * u) * (1 + 0.5 * forward);
    return root + out * (tip - root) + size * (forward / 2 * Vec3::UnitX() + thickness * across);
  };
  mesh.add_patch(20, 14, surface, color);
}

Mesh build_aircraft() {
  Mesh mesh;
  add_fuselage(mesh);
  for (const double side : {1.0, -1.0}) {
    const Color color = side > 0 ? kLeftWing : kRightWing;
    add_wing(mesh, {0.24, 0, -0.07}, {0.15, 0.97 * side, 0.03}, 0.5, color);
    add_wing(mesh, {-0.73, 0, 0.07}, {-0.8, 0.37 * side, 0.08}, 0.27, color);
  }
  add_wing(mesh, {-0.72, 0, 0.07}, {-0.84, 0, 0.43}, 0.35, kAircraftFin);
  add_ellipsoid(mesh, {0.2, 0, 0.13}, {0.27, 0.09, 0.115}, kDark);
  add_ellipsoid(mesh, {0.8, 0, 0}, {0.135, 0.068, 0.068}, kAircraftFin);
  add_ellipsoid(mesh, {0.84, 0, 0}, {0.012, 0.3, 0.032}, kDark);
  return mesh;
}

}  // namespace

const SharedMesh& aircraft_mesh() {
  static const SharedMesh aircraft = share(build_aircraft());
  return aircraft;
}

}  // namespace halfturn
