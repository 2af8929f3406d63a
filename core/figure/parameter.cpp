#include "figure/parameter.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace halfturn {
namespace {

bool is_unit(const Parameter& parameter) {
  return parameter.kind == Kind::direction || parameter.kind == Kind::rotation;
}

size_t length_of(const Parameter& parameter) { return split(parameter.initial, ',').size(); }

std::optional<Numbers> parse_numbers(const Parameter& parameter, std::string_view text) {
  Numbers numbers;
  for (const std::string_view piece : split(text, ',')) {
    const auto number = parse_number(piece);
    if (!number) return std::nullopt;
    if (!is_unit(parameter) && (*number < parameter.min || *number > parameter.max)) {
      return std::nullopt;
    }
    if (parameter.kind == Kind::integer && *number != std::floor(*number)) return std::nullopt;
    numbers.push_back(*number);
  }
  if (numbers.size() != length_of(parameter)) return std::nullopt;
  if (is_unit(parameter) && numbers == Numbers(numbers.size(), 0.0)) return std::nullopt;
  return numbers;
}

std::optional<Numbers> parse(const Parameter& parameter, std::string_view text) {
  if (parameter.kind == Kind::boolean) {
    if (text == "true" || text == "1") return Numbers{1};
    if (text == "false" || text == "0") return Numbers{0};
    return std::nullopt;
  }
  if (parameter.kind != Kind::choice) return parse_numbers(parameter, text);
  for (size_t i = 0; i < parameter.options.size(); ++i) {
    if (parameter.options[i].name == text) return Numbers{static_cast<double>(i)};
  }
  return std::nullopt;
}

}  // namespace

Result<Numbers> parse_value(const Parameter& parameter, std::string_view text) {
  if (auto value = parse(parameter, text)) return std::move(*value);
  return Error{in_quotes(parameter.name) + " must be " + accepted_values(parameter) + ", not " +
               in_quotes(text) + "."};
}

std::string value_text(const Parameter& parameter, const Numbers& value) {
  if (parameter.kind == Kind::boolean) return value[0] != 0 ? "true" : "false";
  if (parameter.kind == Kind::choice) {
    return std::string(parameter.options[static_cast<size_t>(value[0])].name);
  }
  std::string text;
  for (const double number : value) text += (text.empty() ? "" : ",") + exact_text(number);
  return text;
}

std::string accepted_values(const Parameter& parameter) {
  const std::string range =
      " from " + exact_text(parameter.min) + " to " + exact_text(parameter.max);
  switch (parameter.kind) {
    case Kind::number: return "a number" + range;
    case Kind::integer: return "a whole number" + range;
    case Kind::boolean: return "true or false";
    case Kind::direction: return "three numbers x,y,z that are not all zero";
    case Kind::rotation: return "a quaternion: four numbers w,x,y,z that are not all zero";
    case Kind::list: return std::to_string(length_of(parameter)) + " numbers, each" + range;
    case Kind::choice: break;
  }
  std::vector<std::string_view> names;
  for (const Option& option : parameter.options) names.push_back(option.name);
  return join_words(names, "or");
}

Numbers normalised(const Parameter& parameter, Numbers value) {
  if (!is_unit(parameter)) return value;
  Vec4 padded = Vec4::Zero();
  std::copy(value.begin(), value.end(), padded.data());
  const Vec4 scaled = unit(padded).value_or(padded);
  std::copy_n(scaled.data(), value.size(), value.begin());
  return value;
}

}  // namespace halfturn
