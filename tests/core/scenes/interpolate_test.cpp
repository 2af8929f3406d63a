#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

size_t key_count(const Student& student) { return student.value("keys").size() / 4; }

TEST_CASE("keys are chosen by touch, dragged, added and deleted, within their limits") {
  for (const char* space : {"space=sphere", "space=ball"}) {
    Student student("interpolate", space);
    const Vec2 target = student.handle("key-3") + Vec2(30, -25);
    student.drag(student.handle("key-3"), target);
    CHECK((student.handle("key-3") - target).norm() < 0.01);
    CHECK(student.number("selected") == 3);
    student.figure.act("add");
    student.figure.act("delete");
    CHECK((student.handle("key-3") - target).norm() < 0.01);
    for (int i = 0; i < 9; ++i) student.figure.act("add");
    CHECK(key_count(student) == 8);
    for (int i = 0; i < 9; ++i) student.figure.act("delete");
    CHECK(key_count(student) == 2);
  }
}

TEST_CASE("the least acceleration on show is the least") {
  const Student student("interpolate");
  for (const char* other : {"bezier", "squad", "biarc"})
    CHECK(student.readout("least")[0] < student.readout(other)[0]);
}

TEST_CASE("between two keys, the long way is the rest of the circle, and pair slerp is slerp") {
  Student student("interpolate", "mode=two&keys=1,0,0,0;1,1,0,0&time=0.25");
  CHECK(student.readout("angle")[0] == Approx(90));
  CHECK(student.readout("nlerp")[0] ==
        Approx(22.5 - 2 * degrees(std::atan2(std::sqrt(0.5), 3 + std::sqrt(0.5)))));
  student.set("long=true");
  CHECK(student.readout("angle")[0] == Approx(270));
  CHECK(student.readout("pair")[0] < 1e-12);
}

TEST_CASE("the interpolation task wants keys nearly half a turn apart") {
  CHECK(Student("interpolate", "mode=two&keys=1,0,0,0;0.1,1,0,0").solved());
  CHECK_FALSE(Student("interpolate", "mode=two&keys=1,0,0,0;1,1,0,0").solved());
}

}  // namespace
}  // namespace halfturn
