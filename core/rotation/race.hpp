#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "base/vectors.hpp"

// Palais's claims of speed, set up for timing. Each runner starts from what a program would have in
// hand, does its own setting up, and turns some vectors. All is in floats, with no guards.

namespace halfturn {

using Float3 = Eigen::Vector3f;

/// One problem. To turn: take `from` to `to`. To slerp: go `t` of the way from the pair (`first`,
/// `from`), or its quaternion `a`, to the pair (`first`, `to`), or `b`. That second rotation is
/// also given as the pair (`other_first`, `other_second`), which shares no vector.
struct Problem {
  Float3 first, from, to, other_first, other_second;
  Eigen::Vector4f a, b;
  float t;
};

class Course {
 public:
  explicit Course(size_t vectors);

  /// Solves `rounds` problems. `set_up` takes one and gives a function that turns a vector.
  template <class SetUp>
  void run(size_t rounds, SetUp set_up) {
    for (size_t round = 0; round < rounds; ++round) {
      const auto turn = set_up(problems[round % problems.size()]);
      for (size_t i = 0; i < given.size(); ++i) turned[i] = turn(given[i]);
      asm volatile("" : : "r"(turned.data()) : "memory");  // so that no round is optimised away
    }
  }

  std::vector<Problem> problems;
  std::vector<Float3> given;
  std::vector<Float3> turned;
};

struct Runner {
  std::string_view name;
  /// Whether it slerps, or only turns.
  bool slerps;
  void (*run)(Course&, size_t rounds);
};

std::span<const Runner> runners();

}  // namespace halfturn
