#include "io/snippets.hpp"

#include "base/text.hpp"
#include "rotation/matrix.hpp"

namespace halfturn {
namespace {

std::string listed(std::initializer_list<double> numbers, std::string_view between,
                   int decimals = 15) {
  std::string text;
  for (const double number : numbers) {
    if (!text.empty()) text += between;
    text += trimmed_text(number, decimals);
  }
  return text;
}

std::string rows(const UnitQuat& q, std::string_view between, std::string_view between_rows,
                 int decimals = 15) {
  const Mat3 m = to_matrix(q);
  std::string text;
  for (int row = 0; row < 3; ++row) {
    if (row > 0) text += between_rows;
    text += listed({m(row, 0), m(row, 1), m(row, 2)}, between, decimals);
  }
  return text;
}

}  // namespace

std::string snippet(Language language, const UnitQuat& q) {
  const Vec3& v = q.vec();
  const std::string wxyz = listed({q.w(), v.x(), v.y(), v.z()}, ", ");
  const std::string xyzw = listed({v.x(), v.y(), v.z(), q.w()}, ", ");
  switch (language) {
    case Language::numpy: return "R = np.array([\n    [" + rows(q, ", ", "],\n    [") + "],\n])";
    case Language::scipy: return "# x, y, z, w\nr = Rotation.from_quat([" + xyzw + "])";
    case Language::eigen: return "// w, x, y, z\nEigen::Quaterniond q(" + wxyz + ");";
    case Language::three: return "// x, y, z, w\nconst q = new THREE.Quaternion(" + xyzw + ");";
    case Language::matlab:
      return "q = [" + wxyz + "]; % w, x, y, z\nR = [" + rows(q, ", ", ";\n     ") + "];";
    default:
      return "R = \\begin{pmatrix}\n  " + rows(q, " & ", " \\\\\n  ", 4) + "\n\\end{pmatrix}";
  }
}

}  // namespace halfturn
