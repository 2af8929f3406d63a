#include "models/outdoors.hpp"

#include <cmath>

#include "draw/shapes.hpp"

namespace halfturn {
namespace {

Vec3 in_sky(double elevation, double bearing) {
  const Vec3 u = 1e6 * UnitVec3::at(elevation, bearing);
  return {u.x(), u.z(), -u.y()};
}

void add_tree(World& world, double bearing, double height) {
  const Color green =
      mix(Color::hex(0x3f6b4a), Color::hex(0x5f8a55), std::abs(std::sin(40 * bearing)));
  world.backdrop.push_back({{in_sky(-0.02, bearing - 0.3 * height), green},
                            {in_sky(-0.02, bearing + 0.3 * height), green},
                            {in_sky(height, bearing), green}});
}

void add_cloud(World& world, double elevation, double bearing) {
  for (const double puff : {-1.0, 0.0, 1.0}) {
    const double size = puff == 0 ? 0.085 : 0.06;
    const UnitVec3 centre =
        UnitVec3::along(in_sky(elevation + size, bearing + 0.1 * puff / std::cos(elevation)));
    const Mat3 axes = frame_along(centre);
    Face& face = world.backdrop.emplace_back();
    for (int i = 0; i < 16; ++i) {
      face.push_back(
          {1e6 * axes * UnitVec3::at(kPi / 2 - size, kPi * i / 8).vec(), Color::hex(0xf4f8fc)});
    }
  }
}

World build_airfield() {
  World world;
  add_sky_and_lawn(world);
  for (int i = 0; i < 44; ++i)
    add_tree(world, 2 * kPi * i / 44 + 0.04 * std::sin(7.0 * i), 0.13 + 0.05 * std::sin(2.4 * i));
  for (int i = 0; i < 9; ++i) add_cloud(world, 0.3 + 0.085 * i, 2.4 * i + 0.7);
  for (const double elevation : {30, 60}) {
    world.lines.push_back(
        sample(48, [=](double t) { return in_sky(radians(elevation), 2 * kPi * t); }));
  }
  for (int i = 0; i < 8; ++i) world.lines.push_back({in_sky(0.2, kPi * i / 4), in_sky(kPi / 2, 0)});
  return world;
}

}  // namespace

void add_sky_and_lawn(World& world) {
  constexpr int kSectors = 12;
  struct Band {
    double elevation;
    Color color;
  };
  constexpr auto kBands = std::to_array<Band>({{-90, Color::hex(0x8fa877)},
                                               {-12, Color::hex(0x9db585)},
                                               {0, Color::hex(0xc5d3b4)},
                                               {0, Color::hex(0xeef0ea)},
                                               {14, Color::hex(0xc9e0f0)},
                                               {45, Color::hex(0x9cc5ea)},
                                               {90, Color::hex(0x84b4e4)}});
  const auto corner = [](const Band& band, int sector) -> Corner {
    return {in_sky(radians(band.elevation), 2 * kPi * sector / kSectors), band.color};
  };
  for (size_t i = 1; i < kBands.size(); ++i) {
    if (kBands[i].elevation == kBands[i - 1].elevation) continue;
    for (int sector = 0; sector < kSectors; ++sector) {
      world.backdrop.push_back({corner(kBands[i - 1], sector), corner(kBands[i - 1], sector + 1),
                                corner(kBands[i], sector + 1), corner(kBands[i], sector)});
    }
  }
}

const World& airfield() {
  static const World world = build_airfield();
  return world;
}

}  // namespace halfturn
