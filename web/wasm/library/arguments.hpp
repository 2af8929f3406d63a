#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "plain_values.hpp"
#include "rotation/euler.hpp"
#include "rotation/frames.hpp"
#include "rotation/pair_algebra.hpp"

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
  /// Of any length, which is kept.
  Vec4 raw_quaternion(std::string_view name);
  /// The lengths of its vectors count.
  ScaledPair scaled_pair(std::string_view name);
  ReflectingPair pair(std::string_view name);
  Mat3 matrix(std::string_view name);
  /// Of 2 to 64 components, scaled to length 1.
  VecN direction_n(std::string_view name);
  VecN vector_n(std::string_view name);
  /// An N×N rotation.
  MatN frame(std::string_view name);
  EulerSequence sequence();
  std::string text(std::string_view name);
  UnitQuat rotation_matrix(std::string_view name);
  /// The index of one of `options`.
  size_t choice(std::string_view name, std::span<const std::string_view> options);

  /// An array of at least `least` items, each read by `read`. It is empty after any error.
  template <class Item>
  std::vector<Item> list(std::string_view name, size_t least,
                         Item (Arguments::*read)(std::string_view)) {
    Arguments items(next());
    const size_t count = list_length(items.given_, name, least);
    std::vector<Item> found;
    for (size_t i = 0; i < count && !error_; ++i) {
      found.push_back((items.*read)(std::string(name) + "[" + std::to_string(i) + "]"));
      error_ = items.error_;
    }
    if (error_) found.clear();
    return found;
  }

  /// Goes on to read these fields of the next argument, in order, as if they were the arguments.
  void unpack(std::initializer_list<const char*> names);

  /// For an argument that web/library has already checked.
  val anything() { return next(); }

  bool next_is_pair() const;
  /// Steps over the next argument if it was left out.
  bool omitted();

  void refuse(std::string message);
  const std::optional<Error>& error() const { return error_; }

 private:
  val next() { return given_[index_++]; }
  size_t list_length(const val& value, std::string_view name, size_t least);
  Vec3 vector_from(const val& value, std::string_view name);
  UnitVec3 direction_from(const val& value, std::string_view name);
  void refuse(std::string_view name, std::string_view wanted);

  val given_;
  int index_ = 0;
  std::optional<Error> error_;
};

}  // namespace halfturn
