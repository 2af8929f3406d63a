#include "io/formula.hpp"

#include <array>
#include <cmath>
#include <optional>

#include "base/text.hpp"
#include "base/vectors.hpp"

namespace halfturn {
namespace {

constexpr int kDeepestNesting = 64;

struct Function {
  std::string_view name;
  double (*apply)(double);
};

constexpr auto kFunctions = std::to_array<Function>({
    {"sqrt", std::sqrt},
    {"√", std::sqrt},
    {"sin", std::sin},
    {"cos", std::cos},
    {"tan", std::tan},
    {"asin", std::asin},
    {"acos", std::acos},
    {"atan", std::atan},
    {"exp", std::exp},
    {"ln", std::log},
    {"log", std::log},
    {"abs", std::fabs},
});

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Recursive descent. The first error is kept and ends the text, so every rule then returns.
class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  Result<double> whole() {
    const double value = sum();
    skip_spaces();
    if (!rest_.empty()) fail("an operator is missing");
    if (error_) return *error_;
    if (!std::isfinite(value)) return Error{"it has no finite value"};
    return value;
  }

 private:
  double sum() {
    double value = product();
    while (const double sign = take_sign()) value += sign * product();
    return value;
  }

  double product() {
    double value = signed_power();
    while (true) {
      if (take("/") || take("÷")) {
        value /= signed_power();
      } else if (take("*") || take("×") || take("·") || name_or_bracket_follows()) {
        value *= signed_power();
      } else {
        return value;
      }
    }
  }

  double signed_power() {
    if (++depth_ > kDeepestNesting) fail("it is nested more than 64 deep");
    double value = 0;
    if (const double sign = take_sign()) {
      value = sign * signed_power();
    } else {
      value = atom();
      if (take("°")) value = radians(value);
      if (take("^") || take("**")) value = std::pow(value, signed_power());
    }
    --depth_;
    return value;
  }

  double atom() {
    if (take("(")) {
      const double value = sum();
      if (!take(")")) fail("a closing bracket is missing");
      return value;
    }
    if (take("π") || take("pi") || take("Pi") || take("PI")) return kPi;
    for (const Function& function : kFunctions) {
      if (!take(function.name)) continue;
      skip_spaces();
      return function.apply(rest_.starts_with('(') ? atom() : signed_power());
    }
    return number();
  }

  double number() {
    size_t length = std::min(rest_.find_first_not_of("0123456789."), rest_.size());
    if (length > 0 && length + 1 < rest_.size() && (rest_[length] == 'e' || rest_[length] == 'E')) {
      size_t end = length + (rest_[length + 1] == '-' || rest_[length + 1] == '+' ? 2 : 1);
      while (end < rest_.size() && is_digit(rest_[end])) length = ++end;
    }
    const auto value = parse_number(rest_.substr(0, length));
    if (!value)
      return fail(!rest_.empty() && is_letter(rest_[0]) ? "there is an unknown name"
                                                        : "a number is needed");
    rest_.remove_prefix(length);
    return *value;
  }

  void skip_spaces() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
  }

  bool take(std::string_view token) {
    skip_spaces();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  double take_sign() { return take("+") ? 1 : take("-") || take("−") ? -1 : 0; }

  bool name_or_bracket_follows() const {
    return !rest_.empty() && (is_letter(rest_[0]) || rest_[0] == '(' || rest_.starts_with("π") ||
                              rest_.starts_with("√"));
  }

  double fail(const std::string& fault) {
    if (!error_)
      error_ = Error{fault + (rest_.empty() ? " at the end" : " at " + in_quotes(rest_))};
    rest_ = {};
    return 0;
  }

  std::string_view rest_;
  int depth_ = 0;
  std::optional<Error> error_;
};

}  // namespace

Result<double> evaluate(std::string_view text) { return Parser(text).whole(); }

}  // namespace halfturn
