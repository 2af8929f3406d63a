#include <array>
#include <cmath>

#include "control/trackball.hpp"
#include "library/functions.hpp"
#include "rotation/belt.hpp"
#include "rotation/matrix.hpp"

// Each argument is read in a statement of its own: C++ leaves the order within a call open.

namespace halfturn {
namespace {

double fraction(Arguments& in, std::string_view name) {
  return in.number(name, 0, 1, "from 0 to 1");
}

double eye_distance(Arguments& in) {
  return in.number("distance", std::nextafter(1.0, 2.0), 1e100, "greater than 1 and at most 1e100");
}

constexpr auto kFunctions = std::to_array<Function>({
    {"halfTurn",
     [](Arguments& in) {
       const UnitVec3 axis = in.direction("axis");
       return to_js(half_turn(axis, in.vector("v")));
     }},
    {"transvection",
     [](Arguments& in) {
       const UnitVec3 from = in.direction("from");
       return to_js(transvection(from, in.direction("to")));
     }},
    {"rotate",
     [](Arguments& in) {
       if (in.next_is_pair()) {
         const ReflectingPair pair = in.pair("pair");
         return to_js(rotate(pair, in.vector("v")));
       }
       const UnitQuat q = in.quaternion("the rotation, unless it is a pair {first, second},");
       return to_js(rotate(q, in.vector("v")));
     }},
    {"slidePair",
     [](Arguments& in) {
       const ReflectingPair pair = in.pair("pair");
       return to_js(slide(pair, in.number("angle")));
     }},
    {"pairToQuat", [](Arguments& in) { return to_js(to_quat(in.pair("pair"))); }},
    {"quatToPair", [](Arguments& in) { return to_js(to_pair(in.quaternion("q"))); }},
    {"pairToMatrix", [](Arguments& in) { return to_js(to_matrix(to_quat(in.pair("pair")))); }},
    {"matrixToPair", [](Arguments& in) { return to_js(to_pair(in.rotation_matrix("matrix"))); }},
    {"quatToMatrix", [](Arguments& in) { return to_js(to_matrix(in.quaternion("q"))); }},
    {"matrixToQuat", [](Arguments& in) { return to_js(in.rotation_matrix("matrix")); }},
    {"quatToRotvec", [](Arguments& in) { return to_js(to_rotvec(in.quaternion("q"))); }},
    {"rotvecToQuat", [](Arguments& in) { return to_js(from_rotvec(in.vector("rotvec"))); }},
    {"slerp",
     [](Arguments& in) {
       const UnitQuat a = in.quaternion("a");
       const UnitQuat b = in.quaternion("b");
       return to_js(slerp(a, b, in.number("t", -1e15, 1e15, "within 1e15 of zero")));
     }},
    {"horizonRadius", [](Arguments& in) { return to_js(horizon_radius(eye_distance(in))); }},
    {"trackballPoint",
     [](Arguments& in) {
       const Vec2 image = in.point("image");
       return to_js(trackball_point(image, eye_distance(in)));
     }},
    {"trackballDrag",
     [](Arguments& in) {
       ViewFrame frame(in.quaternion("orientation"));
       const Vec2 from = in.point("from");
       const Vec2 to = in.point("to");
       frame.drag(from, to, eye_distance(in));
       return to_js(frame.orientation());
     }},
    {"beltPair",
     [](Arguments& in) {
       const double turns = in.number("turns", 0, kMostTurns, "from 0 to 4");
       const double time = fraction(in, "time");
       return to_js(belt_pair(turns, time, fraction(in, "along")));
     }},
    {"spinningBelt",
     [](Arguments& in) {
       const double angle = in.number("angle");
       return to_js(spinning_belt(angle, fraction(in, "along")));
     }},
});

}  // namespace

std::span<const Function> rotation_functions() { return kFunctions; }

}  // namespace halfturn
