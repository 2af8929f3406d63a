#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/result.hpp"
#include "plain_values.hpp"

namespace halfturn {

/// The arguments of one call from JavaScript, read in order. A bad one is remembered and replaced
/// by something harmless, so a binding reads straight through and the call then fails as a whole.
class Arguments {
 public:
  explicit Arguments(val given) : given_(std::move(given)) {}

  double number(std::string_view name);
  /// From `min` to `max`; `range` says so in words.
  double number(std::string_view name, double min, double max, std::string_view range);
  Vec2 point(std::string_view name);
  Vec3 vector(std::string_view name);
  /// A vector of any length but zero.
  UnitVec3 direction(std::string_view name);
  /// Of any length but zero.
  UnitQuat quaternion(std::string_view name);
  ReflectingPair pair(std::string_view name);
  UnitQuat rotation_matrix(std::string_view name);
  /// The index of one of `options`.
  size_t choice(std::string_view name, std::span<const std::string_view> options);

  bool next_is_pair() const;
  /// Steps over the next argument if it was left out.
  bool omitted();

  void refuse(std::string message);
  const std::optional<Error>& error() const { return error_; }

 private:
  val next() { return given_[index_++]; }
  Vec3 vector_from(const val& value, std::string_view name);
  UnitVec3 direction_from(const val& value, std::string_view name);
  void refuse(std::string_view name, std::string_view wanted);

  val given_;
  int index_ = 0;
  std::optional<Error> error_;
};

}  // namespace halfturn
