#include "rotation/frames.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

/// Mixes rows `i` and `j`, which applies `plane_turn` after the frame.
void turn_rows(MatN& frame, int i, int j, double angle) {
  const double c = std::cos(angle);
  const double s = std::sin(angle);
  for (int column = 0; column < frame.cols(); ++column) {
    const double a = frame(i, column);
    const double b = frame(j, column);
    frame(i, column) = c * a - s * b;
    frame(j, column) = s * a + c * b;
  }
}

/// A unit vector perpendicular to `u`, from the axis that `u` has least of.
VecN across(const VecN& u) {
  Eigen::Index least = 0;
  u.cwiseAbs().minCoeff(&least);
  return (VecN::Unit(u.size(), least) - u[least] * u).normalized();
}

VecN slerp_n(const VecN& a, const VecN& b, double t) {
  VecN aside = b - a.dot(b) * a;
  aside -= a.dot(aside) * a;
  const double angle = std::atan2(aside.norm(), a.dot(b));
  return std::cos(t * angle) * a +
         std::sin(t * angle) * (aside.norm() < 1e-14 ? across(a) : aside.normalized());
}

Vec4 as_quaternion(const VecN& point) { return {point[3], point[0], point[1], point[2]}; }

Vec4 axis_quaternion(int axis) { return Vec4::Unit((axis + 1) % 4); }

}  // namespace

MatN product(const MatN& a, const MatN& b) { return a.lazyProduct(b); }

Result<MatN> checked_frame(const MatN& matrix) {
  const auto n = static_cast<int>(matrix.rows());
  const auto departure = [n](const MatN& m) -> MatN {
    return product(m.transpose(), m) - MatN::Identity(n, n);
  };
  if (!(departure(matrix).array().abs() <= 1e-3 * std::sqrt(n)).all()) {
    return Error{"is no rotation: its columns must be perpendicular unit vectors"};
  }
  // Newton-Schulz squares the departure each time, and ends at the nearest orthogonal matrix.
  MatN frame = matrix;
  for (int round = 0; round < 6 && departure(frame).cwiseAbs().maxCoeff() > 1e-14; ++round) {
    frame -= product(frame, departure(frame)) / 2;
  }
  // Turns alone can make it again only if it is no mirror.
  if ((from_plane_angles(n, to_plane_angles(frame)) - frame).norm() > 1)
    return Error{"is a mirror: its determinant is -1"};
  return frame;
}

MatN plane_turn(int n, int i, int j, double angle) {
  MatN frame = MatN::Identity(n, n);
  turn_rows(frame, i, j, angle);
  return frame;
}

MatN transvection_n(const VecN& from, const VecN& to) {
  VecN sum = from + to;
  if (from.dot(to) < 0) {  // as in three dimensions, a short sum needs mending
    const VecN difference = (from - to).normalized();
    sum -= difference.dot(sum) * difference;
    if (sum.norm() < 1e-14) sum = across(from);
  }
  const auto half_turn = [](const VecN& u) -> MatN {
    return 2 / u.squaredNorm() * u.lazyProduct(u.transpose()) - MatN::Identity(u.size(), u.size());
  };
  return product(half_turn(sum), half_turn(from));
}

MatN rolling_ball(const VecN& drag, int pulled) {
  VecN tilted = drag;
  tilted[pulled] = 1;
  return transvection_n(VecN::Unit(drag.size(), pulled), unit(tilted).value_or(tilted));
}

std::vector<std::pair<int, int>> coordinate_planes(int n) {
  std::vector<std::pair<int, int>> planes;
  for (int j = 1; j < n; ++j) {
    for (int i = 0; i < j; ++i) planes.emplace_back(i, j);
  }
  return planes;
}

MatN from_plane_angles(int n, std::span<const double> angles) {
  MatN frame = MatN::Identity(n, n);
  const auto planes = coordinate_planes(n);
  for (size_t k = 0; k < std::min(planes.size(), angles.size()); ++k)
    turn_rows(frame, planes[k].first, planes[k].second, angles[k]);
  return frame;
}

std::vector<double> to_plane_angles(MatN frame) {
  const auto planes = coordinate_planes(static_cast<int>(frame.rows()));
  std::vector<double> angles(planes.size());
  for (size_t k = planes.size(); k-- > 0;) {  // Givens's elimination, from the last column
    const auto [i, j] = planes[k];
    angles[k] = std::atan2(-frame(i, j), frame(j, j));
    turn_rows(frame, i, j, -angles[k]);
  }
  return angles;
}

std::vector<VecN> to_spheres(MatN frame) {
  std::vector<VecN> points(static_cast<size_t>(frame.rows() - 1));
  for (auto k = frame.rows(); k > 1; --k) {
    const VecN& point = points[static_cast<size_t>(k - 2)] = frame.col(k - 1).normalized();
    const MatN back = transvection_n(VecN::Unit(k, k - 1), point).transpose();
    frame = product(back, frame).topLeftCorner(k - 1, k - 1).eval();
  }
  return points;
}

MatN from_spheres(const std::vector<VecN>& points) {
  MatN frame = MatN::Identity(1, 1);
  for (const VecN& point : points) {
    const auto k = point.size();
    MatN larger = MatN::Identity(k, k);
    larger.topLeftCorner(k - 1, k - 1) = frame;
    frame = product(transvection_n(VecN::Unit(k, k - 1), point), larger);
  }
  return frame;
}

MatN nested_slerp(const MatN& a, const MatN& b, double t) {
  // Each sphere's slerp is a roll from its last axis, in a's own axes.
  std::vector<VecN> points = to_spheres(product(a.transpose(), b));
  for (VecN& point : points) point = slerp_n(VecN::Unit(point.size(), point.size() - 1), point, t);
  return product(a, from_spheres(points));
}

std::pair<double, double> QuatPair::angles() const {
  const double a = to_axis_angle(left).angle / 2;
  const double b = to_axis_angle(right).angle / 2;
  return {std::abs(std::remainder(a + b, 2 * kPi)), std::abs(a - b)};
}

MatN to_frame(const QuatPair& pair) {
  MatN frame(4, 4);
  for (int axis = 0; axis < 4; ++axis) {
    const Vec4 turned =
        multiply(multiply(pair.left.wxyz(), axis_quaternion(axis)), pair.right.inverse().wxyz());
    for (int row = 0; row < 4; ++row) frame(row, axis) = turned[(row + 1) % 4];
  }
  return frame;
}

QuatPair to_quat_pair(const MatN& frame) {
  // The real axis goes to left right⁻¹. Undoing that on the right leaves the 3D rotation of left.
  const Vec4 real = as_quaternion(frame.col(3));
  const UnitQuat quotient = UnitQuat::along(real[0], real.tail<3>());
  Mat3 turn;
  for (int axis = 0; axis < 3; ++axis)
    turn.col(axis) = multiply(as_quaternion(frame.col(axis)), quotient.inverse().wxyz()).tail<3>();
  const UnitQuat left = from_matrix(turn);
  const UnitQuat right = quotient.inverse() * left;
  return left.w() + right.w() < 0 ? QuatPair{-left, -right} : QuatPair{left, right};
}

MatN double_slerp(const MatN& a, const MatN& b, double t) {
  const QuatPair step = to_quat_pair(product(a.transpose(), b));
  return product(a, to_frame({power(step.left, t), power(step.right, t)}));
}

}  // namespace halfturn
