#include "rotation/batch.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace halfturn {
namespace {

/// The compiler maps these to wasm SIMD, SSE or NEON.
using Four = float __attribute__((vector_size(16)));
using Mask = int __attribute__((vector_size(16)));
using Block = std::array<Four, 4>;

constexpr Four all(float value) { return Four{value, value, value, value}; }

Four square_root(Four v) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Four>(wasm_f32x4_sqrt(reinterpret_cast<v128_t>(v)));
#else
  return Four{std::sqrt(v[0]), std::sqrt(v[1]), std::sqrt(v[2]), std::sqrt(v[3])};
#endif
}

/// The dot products of four pairs of quaternions.
[[gnu::always_inline]] inline Four dots(const Block& a, const Block& b) {
  const auto halves = [](Four p, Four q) {
    return __builtin_shufflevector(p, q, 0, 4, 1, 5) + __builtin_shufflevector(p, q, 2, 6, 3, 7);
  };
  const Four low = halves(a[0] * b[0], a[1] * b[1]);
  const Four high = halves(a[2] * b[2], a[3] * b[3]);
  return __builtin_shufflevector(low, high, 0, 1, 4, 5) +
         __builtin_shufflevector(low, high, 2, 3, 6, 7);
}

/// Eberly's series for sin(tθ)/sin θ in powers of cos θ - 1, for θ up to π/2. Its last term is
/// scaled to stand for those that are left out, which leaves an error of 1.6e-6.
class SineRatio {
 public:
  explicit SineRatio(Four t) : terms_{t} {
#pragma GCC unroll 11
    for (size_t i = 1; i < terms_.size(); ++i) {
      const auto n = static_cast<float>(i);
      const float scale = (i + 1 == terms_.size() ? 1.888F : 1) / (n * (2 * n + 1));
      terms_[i] = terms_[i - 1] * (t * t - all(n * n)) * all(scale);
    }
  }

  /// Even and odd powers go apart, so that neither waits for the other.
  [[gnu::always_inline]] Four at(Four x) const {
    const Four square = x * x;
    Four even = terms_[10];
    Four odd = terms_[11];
#pragma GCC unroll 5
    for (size_t i = 10; i > 0; i -= 2) {
      even = even * square + terms_[i - 2];
      odd = odd * square + terms_[i - 1];
    }
    return even + odd * x;
  }

 private:
  std::array<Four, 12> terms_;
};

[[gnu::always_inline]] inline Block load(const float* from) {
  Block block;
#pragma GCC unroll 4
  for (size_t i = 0; i < 4; ++i) std::memcpy(&block[i], from + 4 * i, sizeof(Four));
  return block;
}

/// Slerps `blocks` of four pairs, and says whether all had good lengths. `shares(block, x)` gives
/// the two ratios of sines. Each stage is a loop of its own, short enough for the processor to
/// overlap several blocks while it waits on one.
template <class Shares>
bool slerp_blocks(const float* a, const float* b, size_t blocks, Shares shares, float* out) {
  constexpr size_t kAtOnce = 32;
  std::array<Four, kAtOnce> x;
  std::array<Four, kAtOnce> of_a;
  std::array<Four, kAtOnce> of_b;
  Mask good{-1, -1, -1, -1};
  for (size_t first = 0; first < blocks; first += kAtOnce) {
    const size_t count = std::min(kAtOnce, blocks - first);
    for (size_t i = 0; i < count; ++i) {
      const Block from = load(a + 16 * (first + i));
      const Block to = load(b + 16 * (first + i));
      of_a[i] = dots(from, from);
      of_b[i] = dots(to, to);
      x[i] = dots(from, to);
    }
    for (size_t i = 0; i < count; ++i) {
      const Four a_length = square_root(of_a[i]);
      const Four b_length = square_root(of_b[i]);
      const Four scale = all(1) / (a_length * b_length);
      const Mask sign = reinterpret_cast<Mask>(x[i]) & reinterpret_cast<Mask>(all(-0.0F));
      const auto signed_scale = reinterpret_cast<Four>(reinterpret_cast<Mask>(scale) ^ sign);
      good &= (scale < all(1e19F)) & (scale > all(1e-19F));
      x[i] = x[i] * signed_scale - all(1);
      of_a[i] = scale * b_length;
      of_b[i] = signed_scale * a_length;
    }
    for (size_t i = 0; i < count; ++i) {
      const std::array<Four, 2> ratios = shares(first + i, x[i]);
      of_a[i] *= ratios[0];
      of_b[i] *= ratios[1];
    }
    for (size_t i = 0; i < count; ++i) {
      const size_t at = 16 * (first + i);
      const Block from = load(a + at);
      const Block to = load(b + at);
#pragma GCC unroll 4
      for (size_t lane = 0; lane < 4; ++lane) {
        const Four q = all(of_a[i][lane]) * from[lane] + all(of_b[i][lane]) * to[lane];
        std::memcpy(out + at + 4 * lane, &q, sizeof q);
      }
    }
  }
  return (good[0] & good[1] & good[2] & good[3]) != 0;
}

}  // namespace

void transform_many(const Mat3& matrix, std::span<const float> xyz, std::span<float> out) {
  const auto column = [&matrix](int i) {
    return Four{static_cast<float>(matrix(0, i)), static_cast<float>(matrix(1, i)),
                static_cast<float>(matrix(2, i)), 0};
  };
  const Four x = column(0);
  const Four y = column(1);
  const Four z = column(2);
  // Each point writes four floats, and the next overwrites the spare one. The last has no next.
  const auto turn = [&](size_t at, size_t floats) {
    const Four point = x * all(xyz[at]) + y * all(xyz[at + 1]) + z * all(xyz[at + 2]);
    std::memcpy(&out[at], &point, floats * sizeof(float));
  };
  if (xyz.empty()) return;
  const size_t last = xyz.size() - 3;
#pragma GCC unroll 4
  for (size_t at = 0; at < last; at += 3) turn(at, 4);
  turn(last, 3);
}

bool slerp_many(std::span<const float> a, std::span<const float> b, std::span<const float> t,
                std::span<float> out) {
  if (!std::all_of(t.begin(), t.end(), [](float each) { return each >= 0 && each <= 1; }))
    return false;
  const size_t whole = a.size() / 16 * 16;
  const SineRatio share_of_a(all(t.empty() ? 0 : 1 - t[0]));
  const SineRatio share_of_b(all(t.empty() ? 0 : t[0]));
  const auto at_one_time = [&](size_t, Four x) {
    return std::array<Four, 2>{share_of_a.at(x), share_of_b.at(x)};
  };
  const auto at_own_times = [t](size_t block, Four x) {
    Four times;
    std::memcpy(&times, &t[4 * block], sizeof times);
    return std::array<Four, 2>{SineRatio(all(1) - times).at(x), SineRatio(times).at(x)};
  };
  const bool good = t.size() == 1
                        ? slerp_blocks(a.data(), b.data(), whole / 16, at_one_time, out.data())
                        : slerp_blocks(a.data(), b.data(), whole / 16, at_own_times, out.data());
  if (!good) return false;
  if (whole == a.size()) return true;

  // The last one to three go round again, padded to four by repeating them.
  std::array<std::array<float, 16>, 3> padded{};
  std::array<float, 4> times{};
  const size_t left = a.size() - whole;
  for (size_t i = 0; i < 16; ++i) {
    padded[0][i] = a[whole + i % left];
    padded[1][i] = b[whole + i % left];
    times[i / 4] = t[t.size() == 1 ? 0 : (whole + i % left) / 4];
  }
  const bool done = slerp_many(padded[0], padded[1], times, padded[2]);
  std::copy_n(padded[2].begin(), left, &out[whole]);
  return done;
}

}  // namespace halfturn
