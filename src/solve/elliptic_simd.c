/* E - e sin E = M for 0 <= e <= 1: a start in float, then one correction in double. */
#include "numeric/coefficients.h"
#include "numeric/reduce_angle.h"
#include "solve/coefficients.h"
#include "solve/elliptic_start.h"

/* Below this reduced M, the start underflows a float. */
static const double TINY_M = 0x1p-60;

/* Two doubles of 2 pi reduce M well enough while the remainder is above this part of M. */
static const double LEAST_REMAINDER = 0x1p-40;

/* The functions of a start y of START_BITS bits. */
typedef struct {
  double sine_hi, sine_lo, versine;
} functions;

LANE_INLINE functions functions_of(double y) {
  /* The cubic term's rounding is recovered, for near e = 1 the residual is all in that term. */
  const double y2 = y * y, y3 = y2 * y, sine_hi = mul_add(y3, -SIXTH_HI, y);
  const double sine_lo = mul_add(y3, mul_add(y2, POLYNOMIAL(y2, SINE_TO_HALF_PI), -SIXTH_LO),
                                 exact_mul_add(y3, -SIXTH_HI, y - sine_hi));
  return (functions){sine_hi, sine_lo, y2 * mul_add(y2, POLYNOMIAL(y2, VERSINE_TO_HALF_PI), 0.5)};
}

/* The step to the root from a start that is `lead` ahead of M. k is e about periapsis and -e about
 * apoapsis. */
LANE_INLINE double step_from(functions at, dd lead, double k) {
  const double lack = exact_mul_add(k, at.sine_hi, -lead.hi) + mul_add(k, at.sine_lo, -lead.lo);
  const double inverse = 1 / mul_add(k, at.versine, 1 - k);
  return inverse_series(lack * inverse, 0.5 * k * (at.sine_hi + at.sine_lo) * inverse,
                        mul_add(inverse, 1.0 / 6, -1.0 / 6), -1);
}

/* A whole number of half turns, and a sign bit that is set if it is odd. */
typedef struct {
  double half_turns;
  uint64_t odd;
} apsis;

/* The apsis from which the root is about y. E - M is at most 1, which cannot tip the rounding. */
LANE_INLINE apsis apsis_of(double M, double y) {
  const double shifted = mul_add(M - y, INVERSE_PI, ROUNDING_SHIFT);
  return (apsis){shifted - ROUNDING_SHIFT, double_bits(shifted) << 63};
}

LANE_INLINE double negated_at_apoapsis(apsis near, double x) {
  return double_from_bits(double_bits(x) ^ near.odd);
}

/* The addition theorems carry the functions along the step. */
LANE_INLINE root after_step(double anomaly, apsis near, functions at, double step) {
  const double step2 = step * step, sine = at.sine_hi + at.sine_lo, cosine = 1 - at.versine;
  const double step_sine = mul_add(step * step2, -1.0 / 6, step);
  const double step_versine = step2 * mul_add(step2, -1.0 / 24, 0.5);
  const double sine_change = mul_add(cosine, step_sine, mul_add(-sine, step_versine, at.sine_lo));
  const double versine_change = mul_add(sine, step_sine, cosine * step_versine);
  const double side = negated_at_apoapsis(near, 1);
  return (root){anomaly, side * (at.sine_hi + sine_change), side * (cosine - versine_change),
                mul_add(side, at.versine + versine_change, 1 - side)};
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
  const double y = offset_from_apsis((float)m.hi, markley_cubic((float)m.hi, (float)(1 - e)));
  const apsis near = apsis_of(m.hi, y);
  const dd to_apsis = dd_subtract((dd){near.half_turns * PI_HI, near.half_turns * PI_LO}, m);
  const functions at = functions_of(y);
  const double step = step_from(at, dd_add_double(to_apsis, y), negated_at_apoapsis(near, e));
  root found = after_step(y + step, near, at, step);
  if (fabs(M) >= 1)
    found.anomaly = mul_add(e, found.sine, M);
  return found;
}

LANE_INLINE root fast_root(double M, double e, double y) {
  /* The start, j pi + y, is rough + rest. */
  const apsis near = apsis_of(M, y);
  const double j = near.half_turns, rough = mul_add(j, PI_HI, y);
  const double rest = mul_add(j, PI_LO, exact_mul_add(j, PI_HI, -rough) + y);
  const double rough_lead = rough - M;
  const dd lead = {rough_lead, ((rough - rough_lead) - M) + rest};
  const functions at = functions_of(y);
  const double step = step_from(at, lead, negated_at_apoapsis(near, e));
  return after_step(rough + (rest + step), near, at, step);
}

typedef struct {
  _Alignas(64) float reduced[BLOCK_SIZE], offset[BLOCK_SIZE];
} block_starts;

/* In short passes, whose iterations the CPU can overlap. Returns false if surely no lane is rare.
 */
static bool find_starts(size_t count, const double *M, const double *e, block_starts *to) {
  _Alignas(64) float gap[BLOCK_SIZE], d[BLOCK_SIZE], q[BLOCK_SIZE], r[BLOCK_SIZE], cube[BLOCK_SIZE];
  interleaver marks;
  uint64_t sizes = 0;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const double k = nearest_integer(M[i], INVERSE_PI / 2);
    to->reduced[i] = (float)mul_add(k, -2 * PI_LO, exact_mul_add(k, -2 * PI_HI, M[i]));
    gap[i] = (float)(1 - e[i]);
    sizes |= double_bits(k * 0x1p-19);
  }
  int32_t least = INT32_MAX;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const cubic c = markley_cubic(to->reduced[i], gap[i]);
    d[i] = c.d;
    q[i] = c.q;
    r[i] = c.r;
    cube[i] = c.cube;
    const int32_t size = (int32_t)float_bits(fabsf(to->reduced[i]));
    least = size < least ? size : least;
    interleave(&marks, i);
  }
  interleave_end(&marks);
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    to->offset[i] = offset_from_apsis(to->reduced[i], (cubic){d[i], q[i], r[i], cube[i]});
    interleave(&marks, i);
  }
  interleave_end(&marks);
  /* The exponent's top bit shows 2^20 turns or more. Short of that, 2^-17 is remainder enough. */
  return (sizes & double_bits(2)) != 0 || least < (int32_t)float_bits(0x1p-17F);
}

static bool is_ordinary(double M, double reduced) {
  return fabs(reduced) > mul_add(fabs(M), LEAST_REMAINDER, TINY_M) && fabs(reduced) < 4;
}

LANE_INLINE void refine_starts(size_t count, const double *M, const double *e,
                               const block_starts *from, solve_outputs out, bool with_functions) {
  interleaver marks;
  for (size_t first = 0; first < count; first += PREFETCH_CHUNK) {
    prefetch_next_block(M + first);
    prefetch_next_block(e + first);
    prefetch_next_block(out.anomaly + first);
    if (with_functions) {
      prefetch_next_block(out.sine + first);
      prefetch_next_block(out.cosine + first);
    }
    const size_t end = count - first < PREFETCH_CHUNK ? count : first + PREFETCH_CHUNK;
    VECTOR_LOOP
    for (size_t i = first; i < end; i++) {
      store_root(&out, i, fast_root(M[i], e[i], from->offset[i]), with_functions);
      interleave(&marks, i);
    }
  }
  interleave_end(&marks);
}

void SIMD_NAME(solve_elliptic)(size_t count, const double *M, const double *e,
                               const solve_outputs *out) {
  block_starts starts;
  const bool any_rare = find_starts(count, M, e, &starts);
  if (out->sine)
    refine_starts(count, M, e, &starts, *out, true);
  else
    refine_starts(count, M, e, &starts, *out, false);
  for (size_t i = 0; any_rare && i < count; i++)
    if (!is_ordinary(M[i], starts.reduced[i]))
      store_root(out, i, careful_root(M[i], e[i]), out->sine != NULL);
}
