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

/// Four pairs. The lanes of the result say which had good lengths.
[[gnu::always_inline]] inline Mask slerp_four(const float* from, const float* to,
                                              const SineRatio& share_of_a,
                                              const SineRatio& share_of_b, float* out) {
  const Block a = load(from);
  const Block b = load(to);
  const Four a_length = square_root(dots(a, a));
  const Four b_length = square_root(dots(b, b));
  const Four scale = all(1) / (a_length * b_length);
  const Four cosine = dots(a, b) * scale;
  const Mask sign = reinterpret_cast<Mask>(cosine) & reinterpret_cast<Mask>(all(-0.0F));
  const auto flipped = [sign](Four v) {
    return reinterpret_cast<Four>(reinterpret_cast<Mask>(v) ^ sign);
  };
  const Four x = flipped(cosine) - all(1);
  const Four of_a = share_of_a.at(x) * (scale * b_length);
  const Four of_b = flipped(share_of_b.at(x) * (scale * a_length));
#pragma GCC unroll 4
  for (size_t i = 0; i < 4; ++i) {
    const Four q = all(of_a[i]) * a[i] + all(of_b[i]) * b[i];
    std::memcpy(out + 4 * i, &q, sizeof q);
  }
  return (scale < all(1e19F)) & (scale > all(1e-19F));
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
  Mask good = all(0) == all(0);
  if (t.size() == 1) {
    const SineRatio share_of_a(all(1 - t[0]));
    const SineRatio share_of_b(all(t[0]));
    for (size_t at = 0; at < whole; at += 16)
      good &= slerp_four(&a[at], &b[at], share_of_a, share_of_b, &out[at]);
  } else {
    for (size_t at = 0; at < whole; at += 16) {
      Four times;
      std::memcpy(&times, &t[at / 4], sizeof times);
      good &= slerp_four(&a[at], &b[at], SineRatio(all(1) - times), SineRatio(times), &out[at]);
    }
  }
  if ((good[0] & good[1] & good[2] & good[3]) == 0) return false;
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
