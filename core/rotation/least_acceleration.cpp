#include <algorithm>
#include <cmath>

#include "rotation/curves.hpp"

namespace halfturn {
namespace {

constexpr size_t kSamplesPerLeg = 16;

/// How the rotation vector `step` changes when its end is turned a little about its own axes.
Mat3 log_jacobian(const Vec3& step) {
  Mat3 cross;
  for (int i = 0; i < 3; ++i) cross.col(i) = step.cross(Vec3::Unit(i));
  const double angle = step.norm();
  const double bend =
      angle < 1e-3 ? 1.0 / 12 : (1 - angle / 2 / std::tan(angle / 2)) / (angle * angle);
  return Mat3::Identity() + cross / 2 + bend * cross * cross;
}

std::vector<Vec3> steps_of(const Keys& samples) {
  std::vector<Vec3> steps;
  for (size_t i = 1; i < samples.size(); ++i)
    steps.push_back(step_between(samples[i - 1], samples[i]));
  return steps;
}

double cost_of(const Keys& samples) {
  const std::vector<Vec3> steps = steps_of(samples);
  double cost = 0;
  for (size_t i = 1; i < steps.size(); ++i) cost += (steps[i] - steps[i - 1]).squaredNorm();
  return cost;
}

/// One block row of the normal equations: the diagonal, the two blocks to its right, and the
/// right-hand side. Each acceleration involves three samples, so there are no others.
struct Row {
  std::array<Mat3, 3> blocks{Mat3::Zero(), Mat3::Zero(), Mat3::Zero()};
  Vec3 target = Vec3::Zero();
};

/// Gaussian elimination for a symmetric, positive definite band. It leaves the answer in `target`.
void solve(std::vector<Row>& rows) {
  for (size_t i = 0; i < rows.size(); ++i) {
    Row& pivot = rows[i];
    // Any asymmetry that rounding leaves would grow from row to row.
    pivot.blocks[0] = Mat3((pivot.blocks[0] + pivot.blocks[0].transpose()) / 2).inverse();
    for (size_t down = 1; down < 3 && i + down < rows.size(); ++down) {
      const Mat3 factor = pivot.blocks[down].transpose() * pivot.blocks[0];
      for (size_t k = down; k < 3; ++k) rows[i + down].blocks[k - down] -= factor * pivot.blocks[k];
      rows[i + down].target -= factor * pivot.target;
    }
  }
  for (size_t i = rows.size(); i-- > 0;) {
    Vec3 rest = rows[i].target;
    for (size_t k = 1; k < 3 && i + k < rows.size(); ++k)
      rest -= rows[i].blocks[k] * rows[i + k].target;
    rows[i].target = rows[i].blocks[0] * rest;
  }
}

/// The Gauss-Newton turn for each sample. The keys do not move.
std::vector<Row> corrections(const Keys& samples) {
  const std::vector<Vec3> steps = steps_of(samples);
  std::vector<Row> rows(samples.size());
  const auto is_key = [](size_t i) { return i % kSamplesPerLeg == 0; };
  for (size_t i = 0; i + 1 < steps.size(); ++i) {
    const Mat3 before = log_jacobian(steps[i]);
    const Mat3 after = log_jacobian(steps[i + 1]);
    const std::array<Mat3, 3> slopes{before.transpose(), -before - after.transpose(), after};
    for (size_t a = 0; a < 3; ++a) {
      if (is_key(i + a)) continue;
      rows[i + a].target -= slopes[a].transpose() * (steps[i + 1] - steps[i]);
      for (size_t b = a; b < 3; ++b) {
        if (!is_key(i + b)) rows[i + a].blocks[b - a] += slopes[a].transpose() * slopes[b];
      }
    }
  }
  for (size_t i = 0; i < rows.size(); i += kSamplesPerLeg) rows[i].blocks[0].setIdentity();
  solve(rows);
  return rows;
}

/// Takes as much of the Gauss-Newton step as helps. Says whether another is worth taking.
bool improve(Keys& samples) {
  const double cost = cost_of(samples);
  const std::vector<Row> turns = corrections(samples);
  for (const double share : {1.0, 0.5, 0.25, 0.125}) {
    Keys moved = samples;
    for (size_t i = 0; i < moved.size(); ++i) {
      if (i % kSamplesPerLeg != 0) moved[i] = moved[i] * from_rotvec(share * turns[i].target);
    }
    const double lower = cost_of(moved);
    if (lower < cost) {
      samples = std::move(moved);
      return lower < (1 - 1e-7) * cost;
    }
  }
  return false;
}

}  // namespace

Curve least_acceleration_curve(const Keys& keys) {
  const Curve guess = bezier_curve(keys);
  Keys samples;
  for (size_t i = 0; i <= (keys.size() - 1) * kSamplesPerLeg; ++i) {
    samples.push_back(guess(static_cast<double>(i) / kSamplesPerLeg));
  }
  for (int round = 0; round < 40; ++round) {
    if (!improve(samples)) break;
  }
  return [smooth = bezier_curve(samples)](double time) { return smooth(time * kSamplesPerLeg); };
}

}  // namespace halfturn
