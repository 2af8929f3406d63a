#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("an eighth of the sphere turns the arrow, and a trackball, by a right angle") {
  const Student student("transport", "trackball=true");
  for (const char* name : {"holonomy", "enclosed", "trackball", "apart"})
    CHECK(student.readout(name)[0] == Approx(90).margin(1e-3));
}

TEST_CASE("a drawn loop's turn is its curvature, and on the sphere the trackball's too") {
  for (const std::string surface : {"sphere", "hills", "torus"}) {
    INFO(surface);
    Student student("transport", "trackball=true&surface=" + surface);
    const Vec2 centre = student.handle("pen") + Vec2(0, surface == "torus" ? 130 : -20);
    const double radius = surface == "sphere" ? 150 : 50;  // on the sphere it goes near the pole
    student.figure.press(1, centre + Vec2(radius, 0), 0);
    for (int i = 1; i < 30; ++i)
      student.figure.move(
          1, centre + radius * Vec2(std::cos(kPi * i / 15), -std::sin(kPi * i / 15)), i);
    student.figure.cancel(1);
    CHECK(student.value("path").size() > 20);
    CHECK(std::abs(student.readout("holonomy")[0]) > 1);
    CHECK(student.readout("holonomy")[0] == Approx(student.readout("enclosed")[0]).margin(1e-2));
    if (surface == "sphere")
      CHECK(student.readout("trackball")[0] == Approx(student.readout("holonomy")[0]).margin(0.05));
  }
}

TEST_CASE("a circle of latitude gives Foucault's angle, and at 30° does the task") {
  const Student student("transport", "mode=latitude&latitude=30");
  CHECK(student.readout("compass")[0] == Approx(-180));
  CHECK(student.solved());
}

TEST_CASE("the lesson's buttons drive the rover home, and its knob drives it on") {
  Student student("transport", "mode=drive&route=");
  for (int side = 0; side < 3; ++side) {
    for (const char* button : {"ahead", "ahead", "ahead", "ahead", "left", "left", "left"})
      student.figure.act(button);
  }
  CHECK(student.readout("fromHome")[0] < 1e-4);
  CHECK(student.readout("steered")[0] == Approx(-90).margin(1e-2));
  student.drag_handle("steer", {100, -60});
  CHECK(student.readout("fromHome")[0] > 0.3);
}

}  // namespace
}  // namespace halfturn
