#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("as the circle comes to the eye's plane it is an ellipse, a parabola and a hyperbola") {
  for (const auto& [depth, words] :
       std::vector<std::pair<std::string, const char*>>{{"1.5", "An ellipse"},
                                                        {"1.4", "A parabola"},
                                                        {"1.3", "A hyperbola"},
                                                        {"-2", "behind the eye"}}) {
    CHECK(Student("circles", "centre=0.5,-1," + depth).sees(words));
  }
}

TEST_CASE("the centre's image follows the finger, and is not the ellipse's centre") {
  Student student("circles");
  const Vec2 target = student.handle("image") + Vec2(-90, 20);
  student.drag(student.handle("image"), target);
  CHECK((student.handle("image") - target).norm() < 0.01);
  CHECK(student.readout("offset")[0] > 0.1);
}

TEST_CASE("the construction, made from rays alone, ends on the exact ellipse") {
  Student student("circles", "mode=construction");
  const Numbers centre = student.readout("centre");
  const Numbers axes = student.readout("axes");
  const auto& strokes = student.figure.stage().picture.panels.back().strokes;
  const auto drawn = std::find_if(strokes.begin(), strokes.end(),
                                  [](const Stroke& stroke) { return stroke.width == 3.5; });
  REQUIRE(drawn != strokes.end());
  for (const Vec3& p : drawn->points)
    CHECK(std::hypot(p.x() / axes[0], (p.y() - centre[1]) / axes[1]) == Approx(1));
  student.set("time=2.5");
  CHECK(student.sees("3. The tangent"));
}

TEST_CASE("the wheel rule's error is shown, and goes in the middle") {
  Student student("circles", "mode=wheel");
  CHECK(student.readout("error")[0] > 3);
  student.set("hub=0,0,4.5");
  CHECK(student.sees("out by 0.0°"));
}

TEST_CASE("a centre that has left the picture can be fetched back") {
  Student student("circles", "centre=0,7,3");
  student.drag_handle("image", {0, 100});
  CHECK(student.value("centre")[1] < 0);
}

TEST_CASE("the circles' task wants y² = z² - r²") {
  CHECK(Student("circles", "centre=0,-1.428,2").solved());
}

}  // namespace
}  // namespace halfturn
