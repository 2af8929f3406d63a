#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("the button shows ij = k") {
  Student student("compose");
  student.figure.act("ijk");
  CHECK(student.readout("a") == Numbers{0, 0, 1, 0});
  CHECK(student.readout("b") == Numbers{0, 1, 0, 0});
  CHECK(student.readout("product") == Numbers{0, 0, 0, 1});
}

TEST_CASE("the formula's terms add up to the third side, however the corners are dragged") {
  Student student("compose");
  for (const char* corner : {"a0", "a1", "b1"}) {
    const Vec2 target = student.handle(corner) + Vec2(25, -30);
    student.drag(student.handle(corner), target);
    CHECK((student.handle(corner) - target).norm() < 0.01);
    const UnitQuat product = student.quaternion_readout("product");
    CHECK(product.w() == Approx(student.readout("scalar")[0]));
    CHECK(gap(product.vec(), student.vector_readout("blend") + student.vector_readout("cross")) <
          1e-14);
  }
}

TEST_CASE("sliding a pair away leaves the product as it was") {
  Student student("compose");
  const UnitQuat product = student.quaternion_readout("product");
  student.drag_handle("slide-b", {40, -60});
  CHECK(student.number("time") == 0);
  CHECK(gap(student.quaternion_readout("product"), product) < 1e-5);
}

TEST_CASE("the axes make Rodrigues' triangle, with the half-angles at its corners") {
  Student student("compose", "mode=triangle");
  student.drag_handle("pole-a", {-40, 30});
  const auto pole = [&](const char* name) {
    return student.quaternion_readout(name).vec().normalized().eval();
  };
  const auto corner = [](const Vec3& at, const Vec3& one, const Vec3& other) {
    return degrees(angle_between(at.cross(one), at.cross(other)));
  };
  CHECK(corner(pole("a"), pole("b"), pole("product")) == Approx(student.readout("angleA")[0] / 2));
  CHECK(corner(pole("b"), pole("a"), pole("product")) == Approx(student.readout("angleB")[0] / 2));
  CHECK(corner(pole("product"), pole("a"), pole("b")) ==
        Approx(180 - student.readout("angle")[0] / 2));
}

TEST_CASE("the two orders agree only in a shared plane, and a sum may vanish") {
  Student student("compose", "mode=orders");
  CHECK(student.readout("apart")[0] > 30);
  student.set("a0=1,0,0&a1=1,1,0&b0=0,1,0&b1=1,3,0");
  CHECK(student.readout("apart")[0] < 1e-12);
  student.set("mode=sum&b0=1,0,0&b1=-1,-1,0&lengthA=1");
  CHECK(student.readout("length")[0] < 1e-15);
}

TEST_CASE("the composing task wants half-turns about axes 45° apart") {
  CHECK(Student("compose", "a0=1,0,0&a1=0,0,1&b0=0,0,1&b1=1,1,0").solved());
  CHECK_FALSE(Student("compose", "a0=1,0,0&a1=0,0,1&b0=0,0,1&b1=0,1,0").solved());
}

}  // namespace
}  // namespace halfturn
