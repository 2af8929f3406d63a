#include "rotation/matrix.hpp"

namespace halfturn {

Mat3 to_matrix(const UnitQuat& q) {
  return Eigen::Quaterniond(q.w(), q.vec().x(), q.vec().y(), q.vec().z()).toRotationMatrix();
}

UnitQuat from_matrix(const Mat3& rotation) {
  // Eigen divides by a large component, whichever that is, so 0° and 180° are ordinary cases.
  const Eigen::Quaterniond q(rotation);
  return shorter(UnitQuat::along(q.w(), q.vec()));
}

Result<UnitQuat> checked_rotation(const Mat3& matrix) {
  constexpr double kRounding = 2e-3;
  const auto departure = [](const Mat3& m) -> Mat3 { return m.transpose() * m - Mat3::Identity(); };
  if (!(departure(matrix).array().abs() <= kRounding).all()) {
    return Error{"the matrix scales or shears: its columns must be perpendicular unit vectors"};
  }
  if (matrix.determinant() < 0) return Error{"the matrix is a mirror: its determinant is -1"};
  // The Newton-Schulz iteration squares the departure each time, and ends at the polar factor.
  Mat3 nearest = matrix;
  for (int step = 0; step < 3; ++step) nearest -= Mat3(nearest * departure(nearest) / 2);
  return from_matrix(nearest);
}

}  // namespace halfturn
