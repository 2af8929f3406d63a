#include "models/rover.hpp"

#include "draw/shapes.hpp"

namespace halfturn {

void add_rover(Panel& panel, const Vec3& at, const Mat3& axes) {
  panel.solids.push_back({box_mesh(), axes * Vec3(0.075, 0.04, 0.014).asDiagonal(),
                          at + 0.032 * axes.col(2), Color::hex(0xf4c430)});
  panel.solids.push_back({box_mesh(), axes * Vec3(0.028, 0.034, 0.016).asDiagonal(),
                          at + axes * Vec3(-0.025, 0, 0.06), kWhite});
  for (const double x : {-0.048, 0.048}) {
    for (const double side : {-1, 1}) {
      add_rod(panel, at + axes * Vec3(x, side * 0.04, 0.022),
              at + axes * Vec3(x, side * 0.058, 0.022), 0.022, Color::hex(0x39465c));
    }
  }
}

}  // namespace halfturn
