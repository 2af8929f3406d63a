#include "rotation/recording.hpp"

#include <algorithm>
#include <cmath>

#include "rotation/batch.hpp"

namespace halfturn {

void Recording::reserve(size_t rows) {
  times_.reserve(rows);
  quats_.reserve(rows);
  travel_.reserve(rows);
}

bool Recording::add(double time, const UnitQuat& q) {
  const bool first = quats_.empty();
  const bool flipped = !first && q.wxyz().dot(quats_.back().wxyz()) < 0;
  travel_.push_back(first ? 0 : travel_.back() + angle_between(quats_.back(), q));
  quats_.push_back(flipped ? -q : q);
  times_.push_back(time);
  return flipped;
}

std::pair<size_t, double> Recording::locate(double time) const {
  const auto after = std::upper_bound(times_.begin() + 1, times_.end(), time);
  const auto row = static_cast<size_t>(after - times_.begin()) - 1;
  if (after == times_.end() || time <= times_[row]) return {row, 0};
  return {row, (time - times_[row]) / (*after - times_[row])};
}

UnitQuat Recording::at(double time) const {
  const auto [row, share] = locate(time);
  return share > 0 ? slerp(quats_[row], quats_[row + 1], share) : quats_[row];
}

std::vector<UnitQuat> Recording::sampled(double from, double to, size_t steps) const {
  std::array<std::vector<float>, 2> ends;
  std::vector<float> shares;
  for (size_t step = 0; step <= steps; ++step) {
    const auto [row, share] =
        locate(std::lerp(from, to, static_cast<double>(step) / static_cast<double>(steps)));
    shares.push_back(static_cast<float>(share));
    for (const size_t end : {0U, 1U}) {
      for (const double part : quats_[share > 0 ? row + end : row].wxyz())
        ends[end].push_back(static_cast<float>(part));
    }
  }
  std::vector<float> between(ends[0].size());
  slerp_many(ends[0], ends[1], shares, between);
  std::vector<UnitQuat> samples;
  for (size_t at = 0; at < between.size(); at += 4) {
    samples.push_back(
        UnitQuat::along(between[at], {between[at + 1], between[at + 2], between[at + 3]}));
  }
  return samples;
}

double Recording::travelled(double time) const {
  const auto [row, share] = locate(time);
  return share > 0 ? std::lerp(travel_[row], travel_[row + 1], share) : travel_[row];
}

double Recording::mean_speed(double from, double to) const {
  from = std::max(from, 0.0);
  to = std::min(to, duration());
  return to > from ? (travelled(to) - travelled(from)) / (to - from) : 0;
}

Recording::Reduction Recording::reduce(size_t most_keys) const {
  const size_t stride = 1 + quats_.size() / 1000;
  std::vector<size_t> keys{0, quats_.size() - 1};
  while (true) {
    double worst = 0;
    size_t worst_row = 0;
    for (size_t leg = 1; leg < keys.size(); ++leg) {
      const size_t from = keys[leg - 1];
      const size_t to = keys[leg];
      const double seconds = times_[to] - times_[from];
      for (size_t row = from + stride; row < to && seconds > 0; row += stride) {
        const UnitQuat guess =
            slerp(quats_[from], quats_[to], (times_[row] - times_[from]) / seconds);
        const double miss = angle_between(guess, quats_[row]);
        if (miss <= worst) continue;
        worst = miss;
        worst_row = row;
      }
    }
    if (keys.size() >= most_keys || worst < 1e-9) return {keys, worst};
    keys.insert(std::upper_bound(keys.begin(), keys.end(), worst_row), worst_row);
  }
}

UnitQuat gyroscope_step(const Vec3& from, const Vec3& to, double seconds) {
  return from_rotvec(seconds / 2 * (from + to) + seconds * seconds / 12 * from.cross(to));
}

}  // namespace halfturn
