#include "plain_values.hpp"

#include <array>

namespace halfturn {

val to_js(double number) { return val(number + 0.0); }  // -0 + 0 is 0

val to_js(std::string_view text) { return val(std::string(text)); }

val to_js(std::span<const double> numbers) {
  return array_of(numbers, [](double number) { return to_js(number); });
}

val to_js(const Vec3& v) { return to_js(std::span<const double>(v.data(), 3)); }

val to_js(const UnitVec3& u) { return to_js(u.vec()); }

val to_js(const Vec4& wxyz) { return quaternion_object({wxyz.data(), 4}); }

val to_js(const UnitQuat& q) { return to_js(q.wxyz()); }

val to_js(const ReflectingPair& pair) {
  return object({{"first", to_js(pair.first)}, {"second", to_js(pair.second)}});
}

val to_js(const Mat3& matrix) {
  return array_of(std::array{0, 1, 2}, [&](int row) { return to_js(Vec3(matrix.row(row))); });
}

val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val made = val::object();
  for (const auto& [name, value] : fields) made.set(name, value);
  return made;
}

val quaternion_object(std::span<const double> wxyz) {
  return object(
      {{"w", to_js(wxyz[0])}, {"x", to_js(wxyz[1])}, {"y", to_js(wxyz[2])}, {"z", to_js(wxyz[3])}});
}

}  // namespace halfturn
