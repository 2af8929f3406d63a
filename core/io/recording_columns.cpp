#include "io/recording_columns.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace halfturn {
namespace {

/// Whether `text` is, or with `within` holds, one of some words that have spaces between them.
bool among(std::string_view text, std::string_view words, bool within = false) {
  const std::vector<std::string_view> all = split(words, ' ');
  return std::any_of(all.begin(), all.end(), [=](std::string_view word) {
    return within ? contains(text, word) : text == word;
  });
}

constexpr std::array<std::string_view, 4> kTimeUnits{
    "s sec secs second seconds", "ms msec millis millisecond milliseconds",
    "us µs μs usec micros microsecond microseconds", "ns nsec nanos nanosecond nanoseconds"};

/// "Gyroscope x (rad/s)" has the stem "gyroscope", the part 'x' and the unit words "rad" and "s".
struct Name {
  std::string stem;
  char part = 0;
  std::string whole;
  std::optional<bool> degrees;
  std::optional<size_t> time_unit;
};

Name parse_name(std::string_view written) {
  std::string text;
  for (size_t i = 0; i < written.size(); ++i) {
    const char c = written[i];
    const bool hump =
        i > 0 && c >= 'A' && c <= 'Z' && written[i - 1] >= 'a' && written[i - 1] <= 'z';
    if (hump) text += ' ';
    if (c == '(' || c == '[') text += " (";
    text += is_letter(c) || is_digit(c) || (c & 0x80) != 0 ? c : ' ';
  }
  text = lower_case(text);
  replace_all(text, "°", " deg ");

  Name name;
  std::vector<std::string_view> words;
  bool in_brackets = false;
  for (const std::string_view word : split(text, ' ')) {
    in_brackets = in_brackets || word == "(";
    if (word.empty() || word == "(") continue;
    if (among(word, "deg degs degree degrees dps rad rads radian radians")) {
      name.degrees = word[0] == 'd';
      in_brackets = true;  // what follows is more of the unit
    }
    for (size_t unit = 0; unit < kTimeUnits.size(); ++unit) {
      if (among(word, kTimeUnits[unit])) name.time_unit = unit;
    }
    if (!in_brackets || (words.size() == 1 && among(word, "w x y z 0 1 2 3 4")))
      words.push_back(word);
  }
  // "x_gyro" names its part first.
  if (words.size() > 1 && among(words[0], "w x y z") && !among(words.back(), "w x y z")) {
    std::rotate(words.begin(), words.begin() + 1, words.end());
  }
  for (const std::string_view word : words) name.whole += word;
  if (!name.whole.empty()) {
    name.part = name.whole.back();
    name.stem = name.whole.substr(0, name.whole.size() - 1);
  }
  return name;
}

/// The columns that have a stem and each of some parts, or nothing.
std::vector<size_t> parts_of(const std::vector<Name>& names, std::string_view stem,
                             std::string_view parts) {
  std::vector<size_t> found;
  for (const char part : parts) {
    const auto at = std::find_if(names.begin(), names.end(), [&](const Name& name) {
      return name.part == part && name.stem == stem;
    });
    if (at == names.end()) return {};
    found.push_back(static_cast<size_t>(at - names.begin()));
  }
  return found;
}

std::optional<Columns> find_quaternion(const std::vector<Name>& names) {
  for (const Name& name : names) {
    if (name.part != 'w') continue;
    if (auto found = parts_of(names, name.stem, "wxyz"); !found.empty())
      return Columns{Source::quaternion, found};
  }
  for (const Name& name : names) {
    if (name.part != '1' || (name.stem != "q" && !contains(name.stem, "quat"))) continue;
    for (const bool last : {false, true}) {
      const auto found = parts_of(names, name.stem, last ? "1234" : "0123");
      if (!found.empty()) return Columns{Source::quaternion, found, std::nullopt, last};
    }
  }
  return std::nullopt;
}

std::optional<Columns> find_euler(const std::vector<Name>& names) {
  Columns columns{Source::euler, {}};
  for (const std::string_view words : {"yaw|heading azimuth", "pitch|elevation", "roll|bank"}) {
    const size_t before = columns.indices.size();
    for (const std::string_view wanted : split(words, '|')) {
      for (size_t i = 0; i < names.size() && columns.indices.size() == before; ++i) {
        const std::string& name = names[i].whole;
        if (!among(name, wanted, true) || among(name, "rate speed vel gyr acc err", true)) continue;
        columns.indices.push_back(i);
        if (!columns.degrees) columns.degrees = names[i].degrees;
      }
    }
    if (columns.indices.size() == before) return std::nullopt;
  }
  // A title such as "Yaw, pitch and roll" must not pass for three columns.
  if (columns.indices[0] == columns.indices[1] || columns.indices[1] == columns.indices[2] ||
      columns.indices[0] == columns.indices[2]) {
    return std::nullopt;
  }
  return columns;
}

std::optional<Columns> find_gyroscope(const std::vector<Name>& names, bool of_gyroscope) {
  for (const Name& name : names) {
    const bool per_second = name.degrees && name.time_unit;
    const bool named = among(name.stem, "gyr omega angularvel angvel rotationrate ω", true) ||
                       among(name.stem, "g w wrss") || (name.stem.empty() && of_gyroscope);
    const bool other =
        among(name.stem, "bias bwrss drift", true) || (name.time_unit && !name.degrees);
    if (name.part != 'x' || !(named || per_second) || other) continue;
    if (auto found = parts_of(names, name.stem, "xyz"); !found.empty()) {
      return Columns{Source::gyroscope, found, name.degrees};
    }
  }
  return std::nullopt;
}

/// Higher for a likelier time column, and 0 for none.
int time_score(const Name& name) {
  if (contains(name.whole, "elapsed")) return 4;
  if (name.whole.starts_with("time") || name.whole == "t") return name.time_unit ? 3 : 2;
  const bool only_a_unit = name.time_unit && among(name.whole, kTimeUnits[*name.time_unit]);
  const bool t_and_unit = name.time_unit && name.whole.starts_with('t') &&
                          among(name.whole.substr(1), kTimeUnits[*name.time_unit]);
  return only_a_unit || t_and_unit || among(name.whole, "time stamp epoch", true) ||
                 name.whole == "ts"
             ? 1
             : 0;
}

}  // namespace

Header read_header(std::vector<std::string> names, bool of_gyroscope) {
  std::vector<Name> parsed;
  parsed.reserve(names.size());
  for (const std::string& name : names) parsed.push_back(parse_name(name));
  Header header{std::move(names)};
  for (const auto& columns :
       {find_quaternion(parsed), find_euler(parsed), find_gyroscope(parsed, of_gyroscope)}) {
    if (columns) header.sources.push_back(*columns);
  }
  int best = 0;
  for (size_t i = 0; i < parsed.size(); ++i) {
    if (time_score(parsed[i]) <= best) continue;
    best = time_score(parsed[i]);
    header.time = i;
    header.time_unit = parsed[i].time_unit;
  }
  return header;
}

}  // namespace halfturn
