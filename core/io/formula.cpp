#include "io/formula.hpp"

#include <cmath>

#include "base/text.hpp"

namespace halfturn {
namespace {

using Operation = Formula::Operation;
using Function = Jet (*)(const Jet&);

Jet result_of(const Formula::Step& step, const std::vector<Jet>& results, const Vec2& place) {
  switch (step.operation) {
    case Operation::number: return {step.number};
    case Operation::u: return {place.x(), 1, 0};
    case Operation::v: return {place.y(), 0, 1};
    case Operation::add: return results[step.left] + results[step.right];
    case Operation::subtract: return results[step.left] - results[step.right];
    case Operation::multiply: return results[step.left] * results[step.right];
    case Operation::divide: return results[step.left] / results[step.right];
    case Operation::power: return pow(results[step.left], results[step.right]);
    default: return step.function(results[step.left]);
  }
}

/// What must not be zero for this step to be finite and smooth.
Jet guard_of(const Formula::Step& step, const std::vector<Jet>& results) {
  const Jet& left = results[step.left];
  if (step.operation == Operation::divide) return results[step.right];
  if (step.operation == Operation::power) {
    const Jet& n = results[step.right];
    return n.constant() && (n.value >= 2 || n.value == 1 || n.value == 0) ? Jet{1} : left;
  }
  if (step.function == Function{tan}) return cos(left);
  for (const Function at_zero : {Function{log}, Function{sqrt}, Function{abs}}) {
    if (step.function == at_zero) return left;
  }
  return {1};
}

/// Newton's step to where a guard is zero, or one of infinite length where it is level.
Vec2 way_to_zero(const Jet& guard) {
  const Vec2 slope(guard.u, guard.v);
  if (guard.value == 0 && !guard.constant()) return Vec2::Zero();
  return slope.squaredNorm() > 0 ? Vec2(-guard.value * slope / slope.squaredNorm())
                                 : Vec2(HUGE_VAL, 0);
}

}  // namespace

void Formula::run(const Vec2& place, std::vector<Jet>& results) const {
  results.resize(steps_.size());
  for (size_t i = 0; i < steps_.size(); ++i) results[i] = result_of(steps_[i], results, place);
}

Jet Formula::at(const Vec2& place) const {
  thread_local std::vector<Jet> results;  // this is an integrator's innermost loop
  run(place, results);
  return results.back();
}

Error Formula::fault(const Step& step, const Vec2& place) const {
  return {"it is not finite and smooth at " +
          in_quotes(std::string_view(text_).substr(step.position)) +
          ", where u = " + trimmed_text(place.x(), 3) + " and v = " + trimmed_text(place.y(), 3)};
}

std::optional<Error> Formula::fault_at(const Vec2& place) const {
  std::vector<Jet> results;
  run(place, results);
  for (size_t i = 0; i < steps_.size(); ++i) {
    if (!results[i].finite()) return fault(steps_[i], place);
  }
  return std::nullopt;
}

std::optional<Error> Formula::fault_within(double reach) const {
  constexpr int kHalfGrid = 16;
  std::vector<Jet> results;
  std::vector<std::pair<double, Vec2>> nearest_zero(steps_.size(), {reach, Vec2::Zero()});
  for (int i = -kHalfGrid; i <= kHalfGrid; ++i) {
    for (int j = -kHalfGrid; j <= kHalfGrid; ++j) {
      const Vec2 place = reach * Vec2(i, j) / kHalfGrid;
      run(place, results);
      for (size_t k = 0; k < steps_.size(); ++k) {
        if (!results[k].finite()) return fault(steps_[k], place);
        const double distance = way_to_zero(guard_of(steps_[k], results)).norm();
        if (distance < nearest_zero[k].first) nearest_zero[k] = {distance, place};
      }
    }
  }
  for (size_t k = 0; k < steps_.size(); ++k) {
    auto [distance, place] = nearest_zero[k];
    for (int round = 0; round < 200 && distance < reach && place.cwiseAbs().maxCoeff() <= reach;
         ++round) {
      run(place, results);
      const Vec2 way = way_to_zero(guard_of(steps_[k], results));
      distance = way.norm();
      if (distance < 1e-9) return fault(steps_[k], place);
      place += way;
    }
  }
  return std::nullopt;
}

Result<double> evaluate(std::string_view text) {
  const auto formula = Formula::parse(text, Formula::Variables::none);
  if (!formula) return formula.error();
  const double value = formula->at(Vec2::Zero()).value;
  if (!std::isfinite(value)) return Error{"it has no finite value"};
  return value;
}

}  // namespace halfturn
