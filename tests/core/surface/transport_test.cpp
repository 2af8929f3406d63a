#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "surface/catalogue.hpp"
#include "surface/transport.hpp"

namespace halfturn {
namespace {

TEST_CASE("round a circle of latitude the arrow turns by Foucault's angle, and encloses the cap") {
  const Surface sphere = Surface::sphere();
  for (const double latitude : {-0.9, 0.0, 0.5, 1.5}) {
    const Places loop =
        refined(sphere, Places{{0, latitude}, {2, latitude}, {-2, latitude}, {0, latitude}}, 0.1);
    const double cap = 2 * kPi * (1 - std::sin(latitude));
    CHECK(transport_turns(sphere, loop).back() ==
          Approx(-2 * kPi * std::sin(latitude)).margin(1e-12));
    CHECK(holonomy(sphere, loop) == Approx(cap).margin(1e-12));
    CHECK(enclosed_curvature(sphere, loop).value() == Approx(cap).margin(1e-7));
  }
}

TEST_CASE(
    "on every surface the turn after a loop is the curvature inside it, even if it crosses "
    "itself") {
  Random random;
  for (int kind = 0; kind <= static_cast<int>(SurfaceKind::formula); ++kind) {
    const Surface surface = make_surface(static_cast<SurfaceKind>(kind), "0.8sin(u)cos(v)");
    Places corners;
    // About the seams, where there are any.
    const Vec2 middle(surface.topology() == Surface::Topology::sheet ? 0 : kPi,
                      surface.topology() == Surface::Topology::torus ? kPi : 0);
    for (int i = 0; i < 5; ++i)
      corners.push_back(surface.within_reach(middle + 1.5 * random.vector().head<2>()));
    corners.push_back(corners[0]);
    const Places loop = refined(surface, corners, 0.1);
    INFO("surface " << kind);
    CHECK(holonomy(surface, loop) ==
          Approx(enclosed_curvature(surface, loop).value()).margin(1e-6).epsilon(0));
    CHECK((std::abs(holonomy(surface, loop)) > 1e-3) == (kind > 0));
  }
}

TEST_CASE("a loop round the torus encloses nothing") {
  const Surface torus = Surface::torus();
  const Places loop = refined(torus, Places{{0, 1}, {2, 1}, {-2, 1}, {0, 1}}, 0.1);
  CHECK_FALSE(enclosed_curvature(torus, loop));
  CHECK(holonomy(torus, loop) == Approx(-2 * kPi * std::sin(1)));
}

TEST_CASE("three right angles bring the rover home, with its arrow a quarter-turn round") {
  const std::vector<Manoeuvre> route{
      {0, kPi / 2}, {kPi / 2, kPi / 2}, {kPi / 2, kPi / 2}, {kPi / 2, 0}};
  const std::vector<Pose> poses = drive_route(Surface::sphere(), {0, 0}, route, 0.05);
  CHECK(gap(poses.back().point, poses[0].point) < 1e-7);
  CHECK(rotation_gap(poses.back().body, poses[0].body) < 1e-7);
  CHECK(gap(to_rotvec(poses[0].carried.inverse() * poses.back().carried), Vec3(0, 0, kPi / 2)) <
        1e-7);
}

TEST_CASE("least rotations keep the rover's nose along its geodesic") {
  const Surface torus = Surface::torus();
  const std::vector<Pose> poses =
      drive_route(torus, {0, 0}, std::vector<Manoeuvre>{{0.8, 6}}, 0.01);
  CHECK(gap(rotate(poses.back().body, Vec3(1, 0, 0)),
            shoot(torus, {{0, 0}, 0.8, 6}).velocities.back()) < 1e-4);
}

}  // namespace
}  // namespace halfturn
