#include "rotation/matrix.hpp"

#include "rotation/nearest.hpp"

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
  const Fit fit = fit_rotation(matrix);
  if (fit.flaw == Flaw::none && fit.nearest) return *fit.nearest;
  return Error{"the matrix " + std::string(describe(fit.flaw))};
}

}  // namespace halfturn
