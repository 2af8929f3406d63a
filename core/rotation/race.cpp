#include "rotation/race.hpp"

#include "rotation/pair_algebra.hpp"

namespace halfturn {
namespace {

using Float4 = Eigen::Vector4f;

/// Two reflections. `second` need not have length 1 if `scale` is 2 over its square.
auto reflections(const Float3& first, const Float3& second, float scale = 2) {
  return [first, second, twice_first = Float3(2 * first),
          scaled_second = Float3(scale * second)](const Float3& v) -> Float3 {
    const Float3 once = v - first.dot(v) * twice_first;
    return once - second.dot(once) * scaled_second;
  };
}

auto quaternion(float w, const Float3& u) {
  return [w, u](const Float3& v) -> Float3 {
    const Float3 twice = 2 * u.cross(v);
    return v + w * twice + u.cross(twice);
  };
}

/// The shares of two unit vectors, whose dot product is `cosine`, in a slerp between them.
std::array<float, 2> shares(float cosine, float t) {
  const float angle = std::acos(cosine);
  const float over_sine = 1 / std::sqrt(1 - cosine * cosine);
  return {over_sine * std::sin((1 - t) * angle), over_sine * std::sin(t * angle)};
}

auto slerped_pair(const Float3& first, const Float3& from, const Float3& to, float t) {
  const auto [of_from, of_to] = shares(from.dot(to), t);
  return reflections(first, of_from * from + of_to * to);
}

auto turn_by_pair(const Problem& p) {
  return reflections(p.from, p.from + p.to, 1 / (1 + p.from.dot(p.to)));
}

auto turn_by_quaternion(const Problem& p) {
  const float length = std::sqrt(2 + 2 * p.from.dot(p.to));
  return quaternion(length / 2, p.from.cross(p.to) * (1 / length));
}

/// Möller and Hughes's matrix, which needs no square root.
auto turn_by_matrix(const Problem& p) {
  const Float3 u = p.from.cross(p.to);
  const float cosine = p.from.dot(p.to);
  const Float3 scaled = u * (1 / (1 + cosine));
  const Float3 x = u.x() * scaled + Float3(cosine, u.z(), -u.y());
  const Float3 y = u.y() * scaled + Float3(-u.z(), cosine, u.x());
  const Float3 z = u.z() * scaled + Float3(u.y(), -u.x(), cosine);
  return [x, y, z](const Float3& v) -> Float3 { return v.x() * x + v.y() * y + v.z() * z; };
}

auto slerp_shared_pairs(const Problem& p) { return slerped_pair(p.first, p.from, p.to, p.t); }

/// Each pair must first slide to the line where the two planes meet.
auto slerp_any_pairs(const Problem& p) {
  const Float3 one = p.first.cross(p.from);
  const Float3 other = p.other_first.cross(p.other_second);
  const Float3 shared = one.cross(other).normalized();
  return slerped_pair(shared, p.first.dot(p.from) * shared + one.cross(shared),
                      p.other_first.dot(p.other_second) * shared + other.cross(shared), p.t);
}

auto slerp_quaternions(const Problem& p) {
  const auto [of_a, of_b] = shares(p.a.dot(p.b), p.t);
  const Float4 q = of_a * p.a + of_b * p.b;
  return quaternion(q[0], q.tail<3>());
}

template <auto SetUp>
void run(Course& course, size_t rounds) {
  course.run(rounds, [](const Problem& problem) { return SetUp(problem); });
}

constexpr auto kRunners =
    std::to_array<Runner>({{"Two reflections", false, run<turn_by_pair>},
                           {"Quaternion", false, run<turn_by_quaternion>},
                           {"Matrix", false, run<turn_by_matrix>},
                           {"Pairs that share a vector", true, run<slerp_shared_pairs>},
                           {"Any two pairs", true, run<slerp_any_pairs>},
                           {"Quaternions", true, run<slerp_quaternions>}});

}  // namespace

Course::Course(size_t vectors) : given(vectors), turned(vectors) {
  const auto floats = [](const UnitVec3& u) { return Float3(u.vec().cast<float>()); };
  for (int i = 0; i < 64; ++i) {
    const UnitVec3 first = UnitVec3::at(1.2, i);
    const ReflectingPair a{first, UnitVec3::at(0.3, 2 * i)};
    const ReflectingPair b{first, UnitVec3::at(-0.2, 2 * i + 0.8)};
    const ReflectingPair other = slide(b, 1);
    problems.push_back({floats(first), floats(a.second), floats(b.second), floats(other.first),
                        floats(other.second), to_quat(a).wxyz().cast<float>(),
                        to_quat(b).wxyz().cast<float>(), static_cast<float>(i + 1) / 66});
  }
  for (size_t i = 0; i < vectors; ++i) given[i] = problems[(i + 5) % problems.size()].other_first;
}

std::span<const Runner> runners() { return kRunners; }

}  // namespace halfturn
