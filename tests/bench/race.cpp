// Palais's claims, natively: the core's runners beside Eigen and GLM.

#include "rotation/race.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/quaternion.hpp>

namespace halfturn {
namespace {

glm::vec3 to_glm(const Float3& v) { return {v.x(), v.y(), v.z()}; }
glm::quat to_glm(const Eigen::Vector4f& q) { return {q[0], q[1], q[2], q[3]}; }
Eigen::Quaternionf to_eigen(const Eigen::Vector4f& q) { return {q[0], q[1], q[2], q[3]}; }

template <class Rotation>
auto by_eigen(const Rotation& rotation) {
  return [rotation](const Float3& v) -> Float3 { return rotation * v; };
}

template <class Rotation>
auto by_glm(const Rotation& rotation) {
  return [rotation](const Float3& v) -> Float3 {
    const glm::vec3 turned = rotation * to_glm(v);
    return {turned.x, turned.y, turned.z};
  };
}

template <class SetUp>
Runner peer(std::string_view name, bool slerps, SetUp /*stateless*/) {
  return {name, slerps, [](Course& course, size_t rounds) { course.run(rounds, SetUp{}); }};
}

std::vector<Runner> field() {
  using P = const Problem&;
  std::vector<Runner> all{
      peer("Eigen quaternion", false,
           [](P p) { return by_eigen(Eigen::Quaternionf::FromTwoVectors(p.from, p.to)); }),
      peer("Eigen matrix", false,
           [](P p) {
             return by_eigen(Eigen::Quaternionf::FromTwoVectors(p.from, p.to).toRotationMatrix());
           }),
      peer("GLM quaternion", false,
           [](P p) { return by_glm(glm::rotation(to_glm(p.from), to_glm(p.to))); }),
      peer("GLM matrix", false,
           [](P p) { return by_glm(glm::mat3_cast(glm::rotation(to_glm(p.from), to_glm(p.to)))); }),
      peer("Eigen slerp", true,
           [](P p) { return by_eigen(to_eigen(p.a).slerp(p.t, to_eigen(p.b))); }),
      peer("GLM slerp", true,
           [](P p) { return by_glm(glm::slerp(to_glm(p.a), to_glm(p.b), p.t)); })};
  all.insert(all.begin(), runners().begin(), runners().end());
  return all;
}

double nanoseconds(const Runner& runner, Course& course) {
  const size_t rounds = 1 + 1000000 / (course.given.size() + 8);
  const auto start = std::chrono::steady_clock::now();
  runner.run(course, rounds);
  const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
  return taken.count() / static_cast<double>(rounds * course.given.size());
}

}  // namespace
}  // namespace halfturn

/// Prints a line for each runner: whether it slerps, its name, and its time for each count given.
int main(int count, char** arguments) {
  for (const halfturn::Runner& runner : halfturn::field()) {
    std::printf("%d\t%s", runner.slerps ? 1 : 0, runner.name.data());
    for (int i = 1; i < count; ++i) {
      halfturn::Course course(std::strtoul(arguments[i], nullptr, 10));
      double best = HUGE_VAL;
      for (int trial = 0; trial < 9; ++trial)
        best = std::min(best, halfturn::nanoseconds(runner, course));
      std::printf("\t%g", best);
    }
    std::puts("");
  }
}
