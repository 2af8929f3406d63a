#include <catch2/catch.hpp>

#include "support/rotations.hpp"
#include "support/student.hpp"

namespace halfturn {
namespace {

TEST_CASE("the box flips about its middle axis alone") {
  for (const std::string axis : {"x", "y", "z"}) {
    Student student("spin");
    student.figure.act(axis);
    student.wait();
    CHECK((student.readout("flips")[0] > 1) == (axis == "y"));
  }
}

TEST_CASE("the drifts on show are the closed forms for a steady spin") {
  const Student student("spin", "spin=3,0,0&step=0.1&time=10");
  CHECK(student.readout("plainLength")[0] == Approx(std::pow(1 + 0.15 * 0.15, 50)));
  CHECK(student.readout("renormalisedLength")[0] == Approx(1));
  CHECK(student.readout("renormalisedError")[0] ==
        Approx(degrees(30 - 200 * std::atan(0.15))).epsilon(1e-4));
  CHECK(student.readout("exponentialError")[0] < 1e-4);
}

TEST_CASE("stretching the middle edge until it is the longest ends the flips") {
  Student student("spin");
  student.drag_handle("edge-y", {-80, -10});
  CHECK(student.value("size")[1] == 1.6);
  CHECK(student.solved());
  CHECK_FALSE(Student("spin", "spin=0,3,0").solved());
}

}  // namespace
}  // namespace halfturn
