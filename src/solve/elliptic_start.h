/* A start for the elliptic equation, in float, which doubles the lanes. */
#ifndef KEPLER_SOLVE_ELLIPTIC_START_H
#define KEPLER_SOLVE_ELLIPTIC_START_H

#include "numeric/coefficients.h"
#include "solve/conics.h"

/* x^(2/3) to 2e-5. The bits of a float are nearly its logarithm, which gives t near x^(-1/3). */
LANE_INLINE float rough_power_two_thirds(float x) {
  const float bits = mul_add_float((float)(int32_t)float_bits(x), -1.0F / 3, (float)0x54A23280);
  const float t = float_from_bits((uint32_t)(int32_t)bits), power = x * t;
  const float h = mul_add_float(-power, t * t, 1);
  return power *
         mul_add_float(h, mul_add_float(h, mul_add_float(h, 14.0F / 81, 2.0F / 9), 1.0F / 3), 1);
}

/* Markley's cubic (1995), y^3 + 3 q y = 2 r with y = d E - m. `cube` is Cardano's radicand. */
typedef struct {
  float d, q, r, cube;
} cubic;

/* For |m| <= pi; `gap` is 1 - e, formed in double. */
LANE_INLINE cubic markley_cubic(float m, float gap) {
  const float pi = (float)PI_HI, m2 = m * m;
  /* Markley's weight is 1.6 pi / ((pi^2 - 6) (1 + e)); a line in e does as well, to 3e-4. */
  const float weight = mul_add_float(gap, 0.42F, 0.65F);
  const float alpha = mul_add_float(weight, pi - fabsf(m), 3 * pi * pi / (pi * pi - 6));
  const float d = mul_add_float(gap, 3 - alpha, alpha), alpha_d = alpha * d;
  const float q = mul_add_float(alpha_d, gap + gap, -m2);
  const float r = m * mul_add_float(3 * alpha_d, d - gap, m2);
  return (cubic){d, q, r, fabsf(r) + sqrtf(mul_add_float(q * q, q, r * r))};
}

/* The cubic's root less the nearest multiple of pi, to START_BITS bits. */
LANE_INLINE float offset_from_apsis(float m, cubic c) {
  const float w = rough_power_two_thirds(c.cube), below = mul_add_float(w, w + c.q, c.q * c.q);
  const float x = mul_add_float(c.r + c.r, w, m * below) / (below * c.d);
  const float half_turns = mul_add_float(x, (float)INVERSE_PI, 0x1.8p23F) - 0x1.8p23F;
  const float offset = mul_add_float(half_turns, -(float)PI_HI, x);
  /* Rounding to the bits of x makes it 0 beside apoapsis, where its error would swamp the sine. */
  const float scale = 1 << (24 - START_BITS);
  return mul_add_float(x, -scale, mul_add_float(x, scale, offset));
}

#endif
