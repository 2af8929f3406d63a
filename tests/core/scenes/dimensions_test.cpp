#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("a drag pulls the chosen axis, in the chosen plane alone") {
  Student student("dimensions", "n=6&angles=&pulled=5&right=3");
  student.drag_handle("roll", {100, 0});
  const Numbers angles = student.value("angles");
  for (size_t plane = 0; plane < angles.size(); ++plane)
    CHECK((angles[plane] < -15) == (plane == 8));
  CHECK(student.readout("turns")[1] < 1e-9);
}

TEST_CASE("outside the virtual sphere a drag turns its own plane") {
  Student student("dimensions", "mode=sphere&angles=");
  const Vec2 centre = student.handle("roll");
  student.drag(centre + Vec2(300, 0), centre + Vec2(300, -300));
  CHECK(gap(Vec3(student.value("angles").data()), Vec3(45, 0, 0)) < 1e-4);
}

TEST_CASE("there is a dial for each plane, big enough for a finger, and each turns its own") {
  Student student("dimensions", "mode=dials&n=8&angles=");
  student.figure.resize(360, 400);
  CHECK(student.figure.stage().handles.size() == 28);
  for (const Handle& dial : student.figure.stage().handles) CHECK(dial.region.width >= kKnobSize);
  const Vec2 centre = student.handle("dial-2,4");
  student.drag(centre + Vec2(18, 0), centre + Vec2(0, -18));
  CHECK_THAT(student.value("angles"), Catch::Approx(Numbers{0, 0, 0, 0, 90}));
}

TEST_CASE("small circles turn the missing plane backwards, by about their area") {
  CHECK(Student("dimensions", "mode=circles&n=7").readout("roll")[0] ==
        Approx(-degrees(10 * kPi * 0.04)).epsilon(0.1));
}

TEST_CASE("the 4D cases are named, and one Arcball alone is isoclinic") {
  Student student("dimensions", "mode=arcball");
  for (const auto& [action, name] : std::vector<std::pair<const char*, const char*>>{
           {"simple", "Simple"}, {"double", "Double"}, {"isoclinic", "Isoclinic"}}) {
    student.figure.act(action);
    student.wait();
    CHECK(student.sees(name));
  }
  student.set("angles=");
  student.drag_handle("left", {30, 20});
  CHECK(student.sees("Isoclinic"));
  CHECK(gap(student.quaternion_readout("right"), UnitQuat()) < 1e-6);
}

TEST_CASE("the light is a unit vector, and its shadow moves it level") {
  Student student("dimensions", "mode=light");
  student.drag_handle("shadow", {30, -8});
  CHECK(student.value("light")[1] == 0.45);
  CHECK(Vec4(student.readout("light").data()).norm() == Approx(1));
}

TEST_CASE("nested slerps are the longer way, and two slerps are the geodesic") {
  const Student student("dimensions", "mode=paths&angles=100;-50;70;60;-65;80");
  CHECK(student.readout("nested")[0] > student.readout("geodesic")[0] + 5);
  CHECK(student.readout("twoSlerps")[0] == Approx(student.readout("geodesic")[0]));
  CHECK(Student("dimensions", "angles=0;0;0;180").solved());
}

}  // namespace
}  // namespace halfturn
