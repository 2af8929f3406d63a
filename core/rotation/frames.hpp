#pragma once

#include <span>
#include <vector>

#include "base/result.hpp"
#include "rotation/algebra.hpp"

// Rotations in N dimensions (Hanson). A frame is an orthogonal matrix of determinant 1, whose
// columns are the turned axes. Axes are counted from 0.

namespace halfturn {

using VecN = Eigen::VectorXd;
using MatN = Eigen::MatrixXd;

inline constexpr int kMostDimensions = 64;

/// a b. At these sizes Eigen's blocked product gains nothing, and it is a great deal of code.
MatN product(const MatN& a, const MatN& b);

/// For a matrix from outside: the nearest frame if it is one up to three decimals, or why it is
/// not.
Result<MatN> checked_frame(const MatN& matrix);

/// Turns axis `i` towards axis `j`.
MatN plane_turn(int n, int i, int j, double angle);

/// The least rotation that takes one unit vector to another, as Palais's two reflections in lines.
MatN transvection_n(const VecN& from, const VecN& to);

/// The rolling ball: tilts axis `pulled` towards `drag` by atan |drag|. The part of `drag` that is
/// along that axis is ignored.
MatN rolling_ball(const VecN& drag, int pulled);

/// The coordinate planes in the order 01, 02, 12, 03, 13, 23, …: each N's list begins the next's.
std::vector<std::pair<int, int>> coordinate_planes(int n);
/// One turn in each of those planes, the first applied first. Angles that are left out are zero.
MatN from_plane_angles(int n, std::span<const double> angles);
std::vector<double> to_plane_angles(MatN frame);

/// The nested spheres: unit vectors with 2, 3, …, N components. The last is where the last axis
/// goes. Rolling that back leaves a frame of one dimension fewer, which gives the rest.
std::vector<VecN> to_spheres(MatN frame);
MatN from_spheres(const std::vector<VecN>& points);

/// Slerp on each of the nested spheres. It is smooth, but seldom the shortest way.
MatN nested_slerp(const MatN& a, const MatN& b, double t);

/// A rotation of four dimensions as p ↦ left p right⁻¹, on points x, y, z, w with w the real part.
struct QuatPair {
  UnitQuat left;
  UnitQuat right;

  /// The angles in its two perpendicular planes, the larger first, each from 0 to π.
  std::pair<double, double> angles() const;
};

MatN to_frame(const QuatPair& pair);
/// Of the two pairs that differ in both signs, the one nearer to the identity.
QuatPair to_quat_pair(const MatN& frame);

/// The geodesic in four dimensions: one slerp for each quaternion.
MatN double_slerp(const MatN& a, const MatN& b, double t);

}  // namespace halfturn
