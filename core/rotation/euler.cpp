#include "rotation/euler.hpp"

#include <cmath>

#include "base/text.hpp"

namespace halfturn {
namespace {

UnitQuat turn(const EulerSequence& sequence, const Vec3& angles, int gimbal) {
  const int index = sequence.turn_of_gimbal(gimbal);
  return UnitQuat::about(UnitVec3::along(Vec3::Unit(sequence.axis(index))), angles[index]);
}

double wrapped(double angle) { return std::remainder(angle, 2 * kPi); }

/// The angle of the product of two complex numbers.
double angle_of_product(const Vec2& a, const Vec2& b) {
  return std::atan2(a.x() * b.y() + a.y() * b.x(), a.x() * b.x() - a.y() * b.y());
}

/// Bernardes and Viollet's method. With gimbal angles a, b, c from the outside in, a quaternion's
/// components make two complex numbers whose angles are (a + c)/2 and (a - c)/2, and whose lengths
/// give b. Near a lock one is short and its angle is noise, but it is the same noise in a and in c,
/// so the rotation stays exact. In the lock, the sequence's last angle is `last`.
Vec3 solve(const EulerSequence& sequence, const UnitQuat& q, double last) {
  const int i = sequence.axis(sequence.turn_of_gimbal(0));
  const int j = sequence.axis(1);
  const double handed = (j - i + 3) % 3 == 1 ? 1 : -1;
  const double w = q.w();
  const double qi = q.vec()[i];
  const double qj = q.vec()[j];
  const double qk = q.vec()[3 - i - j];

  const bool repeats = sequence.repeats();
  const Vec2 sum = repeats ? Vec2(w, qi) : Vec2(w + handed * qj, qi + qk);
  const Vec2 difference = repeats ? Vec2(qj, handed * qk) : Vec2(w - handed * qj, qi - qk);
  const double sum_length = std::hypot(sum.x(), sum.y());
  const double difference_length = std::hypot(difference.x(), difference.y());
  const double middle =
      repeats ? 2 * std::atan2(difference_length, sum_length)
              : std::atan2(2 * (w * qj + handed * qi * qk), sum_length * difference_length);

  const double rounding = 2e-15 * q.vec().cwiseAbs().maxCoeff();
  if (std::min(sum_length, difference_length) <= rounding) {
    const bool adds = difference_length < sum_length;
    const double known =
        adds ? angle_of_product(sum, sum) : angle_of_product(difference, difference);
    const double signed_known = adds || sequence.moving() ? known : -known;
    return {wrapped(adds ? signed_known - last : signed_known + last), middle, last};
  }
  const Vec2 s = sum / sum_length;
  const Vec2 d = difference / difference_length;
  const double outer = angle_of_product(s, d);
  const double inner = angle_of_product(s, {d.x(), -d.y()});
  return sequence.moving() ? Vec3(outer, middle, inner) : Vec3(inner, middle, outer);
}

}  // namespace

Result<EulerSequence> EulerSequence::parse(std::string_view letters) {
  for (const std::string_view alphabet : {"xyz", "XYZ"}) {
    if (letters.size() != 3 || letters.find_first_not_of(alphabet) != std::string_view::npos)
      continue;
    if (letters[0] == letters[1] || letters[1] == letters[2]) {
      return Error{"the sequence " + in_quotes(letters) + " turns twice running about one axis"};
    }
    const char x = alphabet[0];
    return EulerSequence({letters[0] - x, letters[1] - x, letters[2] - x}, x == 'X');
  }
  return Error{
      "the sequence must be three of x, y, z (fixed axes) or of X, Y, Z (moving axes), not " +
      in_quotes(letters)};
}

std::string EulerSequence::letters() const {
  std::string text;
  for (const int axis : axes_) text += (moving_ ? "XYZ" : "xyz")[axis];
  return text;
}

UnitQuat from_euler(const EulerSequence& sequence, const Vec3& angles) {
  return turn(sequence, angles, 0) * turn(sequence, angles, 1) * turn(sequence, angles, 2);
}

Vec3 to_euler(const EulerSequence& sequence, const UnitQuat& q) { return solve(sequence, q, 0); }

Vec3 nearest_euler(const EulerSequence& sequence, const UnitQuat& q, const Vec3& previous) {
  const Vec3 one = solve(sequence, q, wrapped(previous[2]));
  const Vec3 other(wrapped(one[0] + kPi), wrapped((sequence.repeats() ? 0 : kPi) - one[1]),
                   wrapped(one[2] + kPi));
  const auto distance = [&](const Vec3& angles) {
    return (angles - previous).unaryExpr(&wrapped).squaredNorm();
  };
  return distance(one) <= distance(other) ? one : other;
}

Mat3 gimbal_axes(const EulerSequence& sequence, const Vec3& angles) {
  Mat3 axes;
  UnitQuat carried;
  for (int gimbal = 0; gimbal < 3; ++gimbal) {
    const int index = sequence.turn_of_gimbal(gimbal);
    axes.col(index) = rotate(carried, Vec3(Vec3::Unit(sequence.axis(index))));
    carried = carried * turn(sequence, angles, gimbal);
  }
  return axes;
}

double gimbal_freedom(const EulerSequence& sequence, const Vec3& angles) {
  return std::abs(gimbal_axes(sequence, angles).determinant());
}

}  // namespace halfturn
