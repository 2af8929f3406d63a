#include "io/pasted_rotation.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "io/formula.hpp"
#include "io/pasted_tokens.hpp"

namespace halfturn {
namespace {

constexpr size_t kLongestPaste = 10000;

using Tokens = std::vector<Token>;
using Numbers = std::vector<double>;

Pasted::Way way(std::string label, Notation notation, const Numbers& numbers,
                const PasteHints& hints = {}) {
  return {std::move(label), read_numbers(notation, {false, false, hints.sequence}, numbers)};
}

Result<Numbers> values_of(const Tokens& tokens) {
  Numbers values;
  for (const Token& token : tokens) {
    if (!token.value || !(std::abs(*token.value) < 1e100))
      return Error{in_quotes(token.text) + " is not a finite number."};
    values.push_back(*token.value);
  }
  return values;
}

/// Adds a way for each unit that the angles could be in. They are the numbers from `first` on.
Result<Pasted> with_angles(Pasted pasted, const std::string& label, Notation notation,
                           const Tokens& tokens, size_t first, const PasteHints& hints) {
  const Result<Numbers> values = values_of(tokens);
  if (!values) return values.error();
  std::optional<bool> said = hints.degrees;
  for (size_t i = first; i < tokens.size(); ++i) {
    if (tokens[i].degrees) said = tokens[i].degrees;
  }
  for (const bool in_degrees : {true, false}) {
    if (said && *said != in_degrees) continue;
    Numbers numbers = *values;
    for (size_t i = first; i < tokens.size(); ++i) {
      if (tokens[i].degrees.value_or(in_degrees)) numbers[i] = radians(numbers[i]);
    }
    pasted.ways.push_back(
        way(label + (in_degrees ? " in degrees" : " in radians"), notation, numbers, hints));
  }
  if (!said && pasted.hint.empty()) {
    pasted.doubt = "The angles could be degrees or radians.";
    pasted.hint = "unit";
  }
  return pasted;
}

/// Hamilton's w + xi + yj + zk, in any order. It is linear, so it is read by setting each letter
/// to 1.
std::optional<Result<Pasted>> read_hamilton(std::string_view plain) {
  plain = trimmed(plain);
  if (plain.ends_with(';')) plain.remove_suffix(1);
  plain.remove_prefix(plain.find_last_of("=:\n") + 1);
  bool found = false;
  const auto at = [&](std::string_view ijk) {
    std::string formula;
    for (size_t i = 0; i < plain.size(); ++i) {
      const bool alone = (i == 0 || !is_letter(plain[i - 1])) &&
                         (i + 1 == plain.size() || !is_letter(plain[i + 1]));
      const bool unit = alone && plain[i] >= 'i' && plain[i] <= 'k';
      formula += unit ? std::string{'(', ijk[static_cast<size_t>(plain[i] - 'i')], ')'}
                      : std::string{plain[i]};
      found = found || unit;
    }
    return evaluate(formula);
  };
  Numbers n;
  for (const std::string_view ijk : {"000", "100", "010", "001", "235"}) {
    const Result<double> value = at(ijk);
    if (!found || contains(plain, ",")) return std::nullopt;
    if (!value) return Error{in_quotes(trimmed(plain)) + " cannot be read as w + xi + yj + zk."};
    n.push_back(n.empty() ? *value : *value - n[0]);
  }
  if (!(std::abs(2 * n[1] + 3 * n[2] + 5 * n[3] - n[4]) <= 1e-9 * Vec4(n.data()).norm())) {
    return Error{"Multiply it out first: each term may have only one of i, j and k."};
  }
  return Pasted{{way("A quaternion", Notation::quaternion, n)}};
}

/// Numbers that each have a name, as in "x: 1" or under a heading. Each token's text is its name.
std::vector<Tokens> named_groups(const Tokens& tokens) {
  std::vector<Tokens> groups(1);
  for (size_t i = 0; i < tokens.size();) {
    size_t words = 0;
    size_t numbers = 0;
    for (; i < tokens.size() && tokens[i].is_word; ++i) ++words;
    const size_t first = i;
    for (; i < tokens.size() && !tokens[i].is_word; ++i) ++numbers;
    if (words != numbers) groups.emplace_back();
    for (size_t k = 0; k < numbers && numbers <= words; ++k) {
      Token named = tokens[first + k];
      if (named.value) named.text = tokens[first + k - numbers].text;
      const auto same = [&](const Token& other) { return other.text == named.text; };
      if (std::any_of(groups.back().begin(), groups.back().end(), same)) groups.emplace_back();
      groups.back().push_back(named);
    }
  }
  return groups;
}

Tokens pick(const Tokens& group, const std::string& stem, std::string_view names) {
  Tokens picked;
  for (const std::string_view name : split(names, ' ')) {
    const auto at = std::find_if(group.begin(), group.end(), [&](const Token& token) {
      return token.text == stem + std::string(name);
    });
    if (at == group.end()) return {};
    picked.push_back(*at);
  }
  return picked;
}

std::optional<Result<Pasted>> read_named(const Tokens& tokens, PasteHints hints) {
  const std::vector<Tokens> groups = named_groups(tokens);
  for (const Tokens& group : groups) {
    for (const Token& token : group) {
      if (!token.text.ends_with('w')) continue;
      const Tokens parts = pick(group, token.text.substr(0, token.text.size() - 1), "w x y z");
      if (parts.empty()) continue;
      const Result<Numbers> values = values_of(parts);
      if (!values) return values.error();
      return Pasted{{way("A quaternion", Notation::quaternion, *values)}};
    }
  }
  hints.sequence = PasteHints().sequence;
  for (const Tokens& group : groups) {
    const Tokens angles = pick(group, "", "yaw pitch roll");
    if (!angles.empty())
      return with_angles({}, "Yaw, pitch and roll, ZYX,", Notation::euler, angles, 0, hints);
  }
  return std::nullopt;
}

/// The one run of numbers that could be a matrix or else a quaternion, among others such as a size
/// or a translation. Failing that, all the numbers.
Tokens bare_numbers(const Tokens& tokens) {
  Tokens all;
  for (const Token& token : tokens) {
    if (!token.is_word) all.push_back(token);
  }
  for (const bool matrix : {true, false}) {
    std::vector<Tokens> fitting;
    for (size_t start = 0, end = 0; start < all.size(); start = end) {
      Tokens run;
      for (; end < all.size() && all[end].run == all[start].run; ++end) run.push_back(all[end]);
      const size_t count = run.size();
      if (matrix ? count == 9 || count == 12 || count == 16 : count == 4) fitting.push_back(run);
    }
    if (fitting.size() == 1) return fitting[0];
  }
  return all;
}

/// The numbers in each row, if all rows have as many, and otherwise 0.
size_t row_length(const Tokens& numbers) {
  size_t length = 1;
  while (length < numbers.size() && numbers[length].row == numbers[0].row) ++length;
  for (size_t i = 1; i < numbers.size(); ++i) {
    if ((numbers[i].row != numbers[i - 1].row) != (i % length == 0)) return 0;
  }
  return length;
}

Result<Pasted> read_matrix(const Numbers& n, size_t across, std::string_view plain) {
  if (n.size() == 12 && across == 3)
    return Error{"It has four rows of three. A matrix must be 3×3, 3×4 or 4×4."};
  const size_t stride = n.size() == 9 ? 3 : 4;
  // three.js and CSS list columns. A translation in the bottom row shows the same.
  bool by_columns = contains(plain, "elements") || contains(plain, "matrix3d(");
  if (n.size() == 16) {
    const bool bottom_clear = Vec3(n[12], n[13], n[14]).isZero(1e-6);
    const bool right_clear = Vec3(n[3], n[7], n[11]).isZero(1e-6);
    if ((!bottom_clear && !right_clear) || std::abs(n[15] - 1) > 1e-3) {
      return Error{"A 4×4 matrix must end in the row 0 0 0 1."};
    }
    if (bottom_clear != right_clear) by_columns = right_clear;
  }
  Numbers block;
  for (size_t i = 0; i < 9; ++i)
    block.push_back(by_columns ? n[i % 3 * stride + i / 3] : n[i / 3 * stride + i % 3]);
  const std::string shape = n.size() == 9 ? "A matrix" : "The rotation in a 3×4 or 4×4 matrix";
  return Pasted{
      {way(shape + (by_columns ? ", column by column" : ", row by row"), Notation::matrix, block)}};
}

/// Whether w comes last, if a comment, a heading or a constructor says.
std::optional<bool> stated_order(std::string_view text) {
  std::string letters;
  for (const char c : lower_case(text)) {
    if (is_letter(c) && c != 'q') letters += c;
  }
  if (contains(letters, "wxyz") != contains(letters, "xyzw")) return contains(letters, "xyzw");
  if (contains(letters, "scalarfirsttrue")) return false;
  if (contains(text, "THREE.Quaternion") || contains(text, "from_quat")) return true;
  const bool eigen = contains(text, "Quaterniond") || contains(text, "Quaternionf");
  if (contains(text, "Quaternion[") ||
      (eigen && !contains(letters, "vector") && !contains(letters, "coeffs")))
    return false;
  return std::nullopt;
}

Result<Pasted> read_four(const Numbers& n, std::optional<bool> scalar_last) {
  Pasted pasted;
  if (scalar_last != true)
    pasted.ways.push_back(way("A quaternion, w first", Notation::quaternion, n));
  if (scalar_last != false) {
    pasted.ways.push_back(
        way("A quaternion, w last", Notation::quaternion, {n[3], n[0], n[1], n[2]}));
  }
  if (!pasted.ways[0].reading.rotation) return Error{pasted.ways[0].reading.note};
  if (!scalar_last) {
    pasted.doubt = "Four bare numbers could be w, x, y, z or x, y, z, w.";
    pasted.hint = "order";
  }
  return pasted;
}

Result<Pasted> read_three(const Tokens& numbers, const PasteHints& hints) {
  const std::string euler = "Euler angles, " + hints.sequence.letters() + ",";
  if (hints.triple == Notation::euler)
    return with_angles({}, euler, Notation::euler, numbers, 0, hints);
  Result<Pasted> so_far = Pasted{};
  if (!hints.triple) {
    const Pasted doubted{
        {}, "Three numbers could be Euler angles or a rotation vector.", "sequence"};
    so_far = with_angles(doubted, euler, Notation::euler, numbers, 0, hints);
  }
  return so_far ? with_angles(*so_far, "A rotation vector", Notation::rotvec, numbers, 0, hints)
                : so_far;
}

/// The axis and then the angle, if one end of four numbers is marked or named as an angle, or if
/// it is written as "90° about z".
std::optional<Tokens> axis_and_angle(Tokens numbers, const Tokens& tokens, std::string_view plain) {
  const std::string& last = tokens.back().text;
  if (numbers.size() == 1 && (last == "x" || last == "y" || last == "z")) {
    for (const char* axis : {"x", "y", "z"}) numbers.push_back({false, axis, last == axis ? 1 : 0});
    if (contains(plain, "-" + last)) numbers[static_cast<size_t>(last[0] - 'x') + 1].value = -1;
    std::rotate(numbers.begin(), numbers.begin() + 1, numbers.end());
    return numbers;
  }
  if (numbers.size() != 4) return std::nullopt;
  const auto marked = [&](size_t i) {
    return numbers[i].degrees && !contains(numbers[i].text, "sin") &&
           !contains(numbers[i].text, "cos");
  };
  const bool named =
      contains(plain, "angle") || contains(plain, "about") || contains(plain, "around");
  const bool first =
      marked(0) || (named && (numbers[0].run != numbers[1].run ? numbers[1].run == numbers[3].run
                                                               : contains(plain, "angleaxis")));
  if (first) std::rotate(numbers.begin(), numbers.begin() + 1, numbers.end());
  if (first || named || marked(3)) return numbers;
  return std::nullopt;
}

}  // namespace

Result<Pasted> read_pasted(std::string_view text, const PasteHints& hints) {
  if (text.size() > kLongestPaste) return Error{"It is over the limit of 10,000 characters."};
  const std::string plain = plain_mathematics(text);
  const Tokens tokens = tokens_of(plain);
  if (auto named = read_named(tokens, hints)) return *named;
  if (auto hamilton = read_hamilton(plain)) return *hamilton;

  const Tokens numbers = bare_numbers(tokens);
  const Result<Numbers> values = values_of(numbers);
  if (!values) return values.error();
  const size_t count = numbers.size();
  if (count > 0) {
    if (const auto turn = axis_and_angle(numbers, tokens, plain)) {
      return with_angles({}, "An axis, and an angle", Notation::axis_angle, *turn, 3, hints);
    }
  }
  if (count == 9 || count == 12 || count == 16)
    return read_matrix(*values, row_length(numbers), plain);
  if (count == 4 && row_length(numbers) == 2)
    return Error{"It is a 2×2 matrix. A rotation in space needs 3×3."};
  if (count == 4)
    return read_four(*values, stated_order(text) ? stated_order(text) : hints.scalar_last);
  if (count == 3) return read_three(numbers, hints);
  return Error{"It has " + counted(count, "number") +
               ". A quaternion has 4, a matrix 9, 12 or 16, and Euler angles 3."};
}

}  // namespace halfturn
