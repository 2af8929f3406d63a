#include "library/arguments.hpp"

#include <cmath>

#include "base/text.hpp"
#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

/// Past this, products of the components overflow.
constexpr double kLargestComponent = 1e300;

val field(const val& value, const char* name) {
  return value.isNull() || value.isUndefined() ? val::undefined() : value[name];
}

bool has_length(const val& value, size_t length) {
  return field(value, "length").strictlyEquals(val(length));
}

bool read_number(const val& value, double& into) {
  if (!value.isNumber() || !std::isfinite(value.as<double>())) return false;
  into = value.as<double>();
  return true;
}

bool read_numbers(const val& value, std::span<double> into) {
  if (!has_length(value, into.size())) return false;
  for (size_t i = 0; i < into.size(); ++i) {
    if (!read_number(value[i], into[i])) return false;
  }
  return true;
}

/// Its length, if that is a number of dimensions that we take. Otherwise one that it has not.
int dimensions_of(const val& value) {
  double length = 0;
  return read_number(field(value, "length"), length) && length >= 2 && length <= kMostDimensions
             ? static_cast<int>(length)
             : 2;
}

}  // namespace

void Arguments::refuse(std::string message) {
  if (!error_) error_ = Error{std::move(message)};
}

void Arguments::refuse(std::string_view name, std::string_view wanted) {
  refuse(std::string(name) + " must be " + std::string(wanted));
}

bool Arguments::next_is_pair() const { return !field(given_[index_], "first").isUndefined(); }

bool Arguments::omitted() {
  if (!given_[index_].isUndefined()) return false;
  ++index_;
  return true;
}

double Arguments::number(std::string_view name) {
  double value = 0;
  if (!read_number(next(), value)) refuse(name, "a finite number");
  return value;
}

double Arguments::number(std::string_view name, double min, double max, std::string_view range) {
  const double value = number(name);
  if (value >= min && value <= max) return value;
  refuse(name, std::string(range) + ", not " + exact_text(value));
  return min;
}

Vec2 Arguments::point(std::string_view name) {
  Vec2 p = Vec2::Zero();
  if (!read_numbers(next(), {p.data(), 2})) refuse(name, "[x, y], with finite numbers");
  return p;
}

Vec3 Arguments::vector_from(const val& value, std::string_view name) {
  Vec3 v = Vec3::Zero();
  if (!read_numbers(value, {v.data(), 3})) refuse(name, "a vector [x, y, z] of finite numbers");
  return v;
}

Vec3 Arguments::vector(std::string_view name) {
  Vec3 v = vector_from(next(), name);
  if (v.cwiseAbs().maxCoeff() > kLargestComponent) refuse(name, "no larger than 1e300");
  return v;
}

UnitVec3 Arguments::direction_from(const val& value, std::string_view name) {
  const auto direction = UnitVec3::of(vector_from(value, name));
  if (!direction) refuse(std::string(name) + " is the zero vector, which has no direction");
  return direction.value_or(UnitVec3::z());
}

UnitVec3 Arguments::direction(std::string_view name) { return direction_from(next(), name); }

Vec4 Arguments::raw_quaternion(std::string_view name) {
  const val value = next();
  Vec4 wxyz = Vec4::Zero();
  int index = 0;
  for (const char* part : {"w", "x", "y", "z"}) {
    if (!read_number(field(value, part), wxyz[index++])) {
      refuse(name, "a quaternion {w, x, y, z} of finite numbers");
    }
  }
  return wxyz;
}

UnitQuat Arguments::quaternion(std::string_view name) {
  const auto q = UnitQuat::of(raw_quaternion(name));
  if (!q) refuse(std::string(name) + " is the zero quaternion, which is no rotation");
  return q.value_or(UnitQuat());
}

ReflectingPair Arguments::pair(std::string_view name) {
  const val value = next();
  return {direction_from(field(value, "first"), std::string(name) + ".first"),
          direction_from(field(value, "second"), std::string(name) + ".second")};
}

ScaledPair Arguments::scaled_pair(std::string_view name) {
  const val value = next();
  const Vec3 first = vector_from(field(value, "first"), std::string(name) + ".first");
  const Vec3 second = vector_from(field(value, "second"), std::string(name) + ".second");
  const UnitVec3 direction = UnitVec3::along(first);
  return {direction, direction.dot(first) * second};
}

void Arguments::unpack(std::initializer_list<const char*> names) {
  const val options = next();
  given_ = array_of(names, [&](const char* name) { return field(options, name); });
  index_ = 0;
}

VecN Arguments::vector_n(std::string_view name) {
  const val value = next();
  VecN v(dimensions_of(value));
  if (read_numbers(value, {v.data(), static_cast<size_t>(v.size())})) return v;
  refuse(name, "a vector of 2 to 64 finite numbers");
  return VecN::Unit(2, 0);
}

VecN Arguments::direction_n(std::string_view name) {
  const auto direction = unit(vector_n(name));
  if (!direction) refuse(std::string(name) + " is the zero vector, which has no direction");
  return direction.value_or(VecN::Unit(2, 0));
}

MatN Arguments::frame(std::string_view name) {
  const val rows = next();
  const int n = dimensions_of(rows);
  MatN by_rows = MatN::Identity(n, n);
  for (int row = 0; row < n; ++row) {
    if (!has_length(rows, static_cast<size_t>(n)) ||
        !read_numbers(rows[row], {by_rows.col(row).data(), static_cast<size_t>(n)})) {
      refuse(name, "N rows of N finite numbers, for N from 2 to 64");
    }
  }
  const auto checked = checked_frame(by_rows.transpose());
  if (!checked) refuse(std::string(name) + " " + checked.error().message);
  return checked ? *checked : MatN::Identity(n, n);
}

std::string Arguments::text(std::string_view name) {
  const val value = next();
  if (value.isString()) return value.as<std::string>();
  refuse(name, "a string");
  return {};
}

EulerSequence Arguments::sequence() {
  const auto parsed = EulerSequence::parse(text("the sequence"));
  if (!parsed) refuse(parsed.error().message);
  return parsed ? *parsed : *EulerSequence::parse("xyz");
}

size_t Arguments::list_length(const val& value, std::string_view name, size_t least) {
  constexpr double kLongestList = 1e6;
  double length = 0;
  if (read_number(field(value, "length"), length) && length >= static_cast<double>(least) &&
      length <= kLongestList) {
    return static_cast<size_t>(length);
  }
  refuse(name, "an array of " + std::to_string(least) + " to a million items");
  return 0;
}

Mat3 Arguments::matrix(std::string_view name) {
  const val rows = next();
  Mat3 by_rows = Mat3::Identity();
  for (int row = 0; row < 3; ++row) {
    if (!has_length(rows, 3) || !read_numbers(rows[row], {by_rows.col(row).data(), 3})) {
      refuse(name, "three rows of three finite numbers");
    }
  }
  return by_rows.transpose();
}

UnitQuat Arguments::rotation_matrix(std::string_view name) {
  const auto q = checked_rotation(matrix(name));
  if (!q) refuse(q.error().message);
  return q ? *q : UnitQuat();
}

size_t Arguments::choice(std::string_view name, std::span<const std::string_view> options) {
  const val value = next();
  for (size_t i = 0; i < options.size(); ++i) {
    if (value.strictlyEquals(to_js(options[i]))) return i;
  }
  refuse(name, join_words({options.begin(), options.end()}, "or"));
  return 0;
}

}  // namespace halfturn
