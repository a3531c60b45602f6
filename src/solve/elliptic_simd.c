/* E - e sin E = M for 0 <= e <= 1: a start in float, then one correction in double. */
#include "numeric/coefficients.h"
#include "numeric/reduce_angle.h"
#include "solve/coefficients.h"
#include "solve/conics.h"

/* Below this reduced M, the start underflows a float. */
static const double TINY_M = 0x1p-60;

/* Two doubles of 2 pi reduce M well enough while the remainder is above this part of M. */
static const double LEAST_REMAINDER = 0x1p-40;

/* The root is near offset + pi half_turns, with |offset| <= pi/2. */
typedef struct {
  float offset, half_turns;
} start;

/* x^(2/3) to 2e-5. The bits of a float are nearly its logarithm, which gives t near x^(-1/3). */
LANE_INLINE float rough_power_two_thirds(float x) {
  const float bits = mul_add_float((float)(int32_t)float_bits(x), -1.0F / 3, (float)0x54A23280);
  const float t = float_from_bits((uint32_t)(int32_t)bits), power = x * t;
  const float h = mul_add_float(-power, t * t, 1);
  return power *
         mul_add_float(h, mul_add_float(h, mul_add_float(h, 14.0F / 81, 2.0F / 9), 1.0F / 3), 1);
}

/* Markley's cubic (1995) for |m| <= pi; `gap` is 1 - e, formed in double. NaN gives NaN. */
LANE_INLINE start markley_start(float signed_m, float gap) {
  const float pi = (float)PI_HI, m = fabsf(signed_m), m2 = m * m;
  const float alpha =
      mul_add_float(1.6F * pi / (pi * pi - 6), (pi - m) / (2 - gap), 3 * pi * pi / (pi * pi - 6));
  const float d = mul_add_float(gap, 3 - alpha, alpha), alpha_d = alpha * d;
  const float q = mul_add_float(alpha_d, gap + gap, -m2), q2 = q * q;
  const float r = m * mul_add_float(3 * alpha_d, d - gap, m2);
  const float w = rough_power_two_thirds(r + sqrtf(mul_add_float(q2, q, r * r)));
  const float below = mul_add_float(w, w + q, q2);
  const float x = mul_add_float(r + r, w, m * below) / (below * d);

  const bool far_side = x > pi / 2;
  /* A start of 0 beside apoapsis keeps its own error from swamping a tiny sine. */
  const float offset = far_side ? (x < pi - 0x1p-16F ? x - pi : 0) : x;
  const uint32_t sign = float_bits(signed_m) & 0x80000000U, unit = 1U << (24 - START_BITS);
  return (start){float_from_bits(((float_bits(offset) + unit / 2) & ~(unit - 1)) ^ sign),
                 far_side ? float_from_bits(float_bits(1) | sign) : 0};
}

/* The root from a start that is y, of START_BITS bits, past periapsis (side 1) or apoapsis (side
 * -1), and `lead` ahead of M. The anomaly returned is the step from the start. */
LANE_INLINE root refine(double y, dd lead, double e, double side) {
  /* sin y = sine_hi + sine_lo. The cubic term's rounding is recovered, for near e = 1 the
   * residual is all in that term. */
  const double y2 = y * y, y3 = y2 * y;
  const double sine_hi = mul_add(y3, -SIXTH_HI, y);
  const double sine_lo = mul_add(y3, mul_add(y2, POLYNOMIAL(y2, SINE_TO_HALF_PI), -SIXTH_LO),
                                 exact_mul_add(y3, -SIXTH_HI, y - sine_hi));
  const double sine = sine_hi + sine_lo;
  const double versine = y2 * mul_add(y2, POLYNOMIAL(y2, VERSINE_TO_HALF_PI), 0.5);

  const double k = e * side;
  const double f = exact_mul_add(-k, sine_hi, lead.hi) + mul_add(-k, sine_lo, lead.lo);
  const double slope = mul_add(k, versine, 1 - k);
  const double step = step_to_root(f, slope, k * sine, 1 - slope, -1);

  /* The addition theorems carry the functions along the step. */
  const double step2 = step * step, cosine = 1 - versine;
  const double step_sine = mul_add(step * step2, -1.0 / 6, step);
  const double step_versine = step2 * mul_add(step2, -1.0 / 24, 0.5);
  const double sine_change = mul_add(cosine, step_sine, mul_add(-sine, step_versine, sine_lo));
  const double versine_change = mul_add(sine, step_sine, cosine * step_versine);
  return (root){step, side * (sine_hi + sine_change), side * (cosine - versine_change),
                mul_add(side, versine + versine_change, 1 - side)};
}

LANE_INLINE double side_of(double half_turns) {
  return mul_add(fabs(half_turns), -2, 1);
}

/* For 0 <= m < TINY_M, where sin x = x - x^3/6 + x^5/120. */
static double tiny_root(double m, double e) {
  if (e < 1) {
    /* The cubic term counts only if e >= 1/2, and then 1 - e is exact. Scaling keeps the
     * remainder of a subnormal quotient. */
    const dd gap = two_sum(1, -e);
    if (m < 0x1p-120)
      return dd_divide(dd_from(m * 0x1p200), gap).hi * 0x1p-200;
  }
  if (m == 0)
    return 0;
  /* At e = 1 the equation is homogeneous to leading order: solve for x / scale. */
  const double scale = m < 0x1p-120 ? 0x1p-200 : 1, target = m / scale / scale / scale;
  const dd gap = two_sum(1, -e);
  double x = fmin(target / gap.hi, cbrt(6 * target / fabs(e)));
  /* Newton falls to the root from either bound, which is at most 47 % above it. */
  for (int step = 0; step < 7; step++) {
    const dd cube = dd_multiply_double(two_product(x, x), x);
    const dd defect = dd_multiply(cube, (dd){SIXTH_HI, SIXTH_LO - x * scale * x * scale / 120});
    const dd left = dd_add(dd_multiply_double(gap, x), dd_multiply_double(defect, e));
    x -= dd_add_double(left, -target).hi / (gap.hi + e * x * x / 2);
  }
  return x * scale;
}

/* Any M at all, one element at a time. */
static root careful_root(double M, double e) {
  const dd m = reduce_angle(M);
  if (isnan(m.hi) || isnan(e))
    return (root){NAN, NAN, NAN, NAN};
  if (fabs(m.hi) < TINY_M) {
    /* m is M here: no other double comes this near a whole turn. */
    const double x = copysign(tiny_root(fabs(M), e), M), x2 = x * x;
    const double versine = x2 * (0.5 - x2 / 24);
    return (root){x, x * x2 == 0 ? x : x - x * x2 / 6, 1 - versine, versine};
  }
  const start near = markley_start((float)m.hi, (float)(1 - e));
  const dd apsis = {near.half_turns * PI_HI, near.half_turns * PI_LO};
  const dd lead = dd_add_double(dd_subtract(apsis, m), near.offset);
  root found = refine(near.offset, lead, e, side_of(near.half_turns));
  found.anomaly = fabs(M) < 1 ? near.offset + found.anomaly : mul_add(e, found.sine, M);
  return found;
}

LANE_INLINE root fast_root(double M, double e, double turns, double y, double half_turns) {
  /* The start, j pi + y, is rough + rest. */
  const double j = mul_add(2, turns, half_turns), rough = mul_add(j, PI_HI, y);
  const double rest = mul_add(j, PI_LO, exact_mul_add(j, PI_HI, -rough) + y);
  const dd lead = ordered_two_sum(rough, -M);
  root found = refine(y, (dd){lead.hi, lead.lo + rest}, e, side_of(half_turns));
  found.anomaly = rough + (rest + found.anomaly);
  return found;
}

void SIMD_NAME(solve_elliptic)(size_t count, const double *M, const double *e,
                               const solve_outputs *outputs) {
  const solve_outputs out = *outputs;
  _Alignas(64) double turns[BLOCK_SIZE];
  _Alignas(64) float reduced[BLOCK_SIZE], gap[BLOCK_SIZE], offset[BLOCK_SIZE],
      half_turns[BLOCK_SIZE];

  /* A NaN marks the lanes left to careful_root. */
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const double k = nearest_integer(M[i], INVERSE_PI / 2);
    const double m = mul_add(k, -2 * PI_LO, exact_mul_add(k, -2 * PI_HI, M[i]));
    turns[i] = k;
    const bool ordinary = (fabs(m) > mul_add(fabs(M[i]), LEAST_REMAINDER, TINY_M)) & (fabs(m) < 4);
    reduced[i] = (float)(ordinary ? m : (double)NAN);
    gap[i] = (float)(1 - e[i]);
  }
  int any_rare = 0;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const start near = markley_start(reduced[i], gap[i]);
    offset[i] = near.offset;
    half_turns[i] = near.half_turns;
    any_rare |= reduced[i] != reduced[i];
  }
  if (out.sine) {
    VECTOR_LOOP
    for (size_t i = 0; i < count; i++)
      store_root(&out, i, fast_root(M[i], e[i], turns[i], offset[i], half_turns[i]), true);
  } else {
    VECTOR_LOOP
    for (size_t i = 0; i < count; i++)
      store_root(&out, i, fast_root(M[i], e[i], turns[i], offset[i], half_turns[i]), false);
  }
  for (size_t i = 0; any_rare && i < count; i++)
    if (isnan(reduced[i]))
      store_root(&out, i, careful_root(M[i], e[i]), out.sine != NULL);
}
