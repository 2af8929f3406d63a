#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "rotation/reflecting_pair.hpp"

// C++ values as plain JavaScript ones, which need no deleting.

namespace halfturn {

using emscripten::val;

val to_js(double number);
val to_js(std::string_view text);
val to_js(std::span<const double> numbers);
val to_js(const Vec3& v);
val to_js(const UnitVec3& u);
val to_js(const UnitQuat& q);
/// A quaternion of any length.
val to_js(const Vec4& wxyz);
val to_js(const ReflectingPair& pair);
/// An array of rows.
val to_js(const Mat3& matrix);

val object(std::initializer_list<std::pair<const char*, val>> fields);

/// {w, x, y, z}.
val quaternion_object(std::span<const double> wxyz);

template <class Items, class Convert>
val array_of(const Items& items, Convert convert) {
  val array = val::array();
  int index = 0;
  for (const auto& item : items) array.set(index++, convert(item));
  return array;
}

}  // namespace halfturn
