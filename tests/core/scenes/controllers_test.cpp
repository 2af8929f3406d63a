#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

/// Draws circles on one ball. On the screen y is down, so a positive `way` is anticlockwise.
void draw_circles(Student& student, const char* ball, int laps, double way) {
  const Vec2 centre = student.handle(ball);
  student.figure.press(1, centre + Vec2(50, 0), 0);
  for (int i = 1; i <= 40 * laps; ++i) {
    student.figure.move(
        1, centre + 50 * Vec2(std::cos(kPi * i / 20), -way * std::sin(kPi * i / 20)), i);
  }
  student.figure.cancel(1);
}

TEST_CASE("a loop on any ball drives all six, and only two come home") {
  Student student("controllers");
  draw_circles(student, "turntable", 1, 1);
  CHECK(std::abs(student.readout("arcball")[0]) < 1e-6);
  CHECK(std::abs(student.readout("turntable")[0]) < 1e-6);
  CHECK(student.readout("trackball")[0] > 10);
  CHECK(student.readout("rollingBall")[0] < -10);
  student.set("time=0");
  CHECK(std::abs(student.readout("rollingBall")[0]) < 1e-6);
}

TEST_CASE("a new drag goes on from the last, and a long one never jumps") {
  Student student("controllers");
  const Vec2 centre = student.handle("trackball");
  const Vec3 held = student.figure.pick(centre + Vec2(50, 0)).value();
  draw_circles(student, "trackball", 12, 1);
  CHECK(gap(student.figure.pick(centre + Vec2(50, 0)).value(), held) < 0.005);
}

TEST_CASE("a button replays its loop") {
  Student student("controllers");
  student.figure.act("circles");
  CHECK(student.figure.playing());
  student.wait();
  CHECK(student.readout("rollingLinear")[0] < -80);
}

TEST_CASE("the outer ring takes the light round the back") {
  Student student("controllers", "mode=light&light=0,0,1");
  const double radius = student.figure.stage().handle_named("disc")->region.width / 4;
  student.drag_handle("light", {1.5 * radius, 0});
  CHECK(student.readout("tilt")[0] == Approx(135).margin(1e-3));
}

TEST_CASE("the controllers' task wants clockwise loops") {
  for (const double way : {1, -1}) {
    Student student("controllers");
    draw_circles(student, "rollingBall", 4, way);
    CHECK(student.solved() == (way < 0));
  }
}

}  // namespace
}  // namespace halfturn
