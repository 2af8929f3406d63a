#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("on every surface the ends are dragged, and the geodesic beats the straight line") {
  for (const std::string surface :
       {"plane", "sphere", "paraboloid", "torus", "saddle", "hills", "formula"}) {
    INFO(surface);
    Student student("geodesic", "surface=" + surface);
    const Vec2 target = student.handle("end") + Vec2(-40, 15);
    student.drag(student.handle("end"), target);
    CHECK((student.handle("end") - target).norm() < 1);
    CHECK(student.readout("length")[0] <= student.readout("straight")[0] + 1e-6);
    CHECK(student.readout("speed")[0] == Approx(1).epsilon(1e-8));
  }
}

TEST_CASE("the arrow aims the shot, which says when it meets the edge") {
  Student student("geodesic", "mode=shoot&surface=plane&start=0,0&heading=0");
  CHECK(student.sees("It stops at the edge"));
  student.drag_handle("heading", {-20, -60});
  CHECK(student.number("heading") > 20);
}

TEST_CASE("the symbols on show are those at the ring") {
  const Student student("geodesic", "surface=paraboloid&start=3,4&time=0");
  CHECK(gap(student.vector_readout("christoffel1"), Vec3(0.06, 0, 0.06)) < 1e-15);
  CHECK(gap(student.vector_readout("metric"), Vec3(1.36, 0.48, 1.64)) < 1e-15);
}

TEST_CASE("the geodesic task wants a tie") {
  CHECK(Student("geodesic", "surface=formula&height=3exp(-(u^2%2Bv^2)/2)&start=-3,0&end=3,0")
            .solved());
}

}  // namespace
}  // namespace halfturn
