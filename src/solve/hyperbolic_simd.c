/* e sinh H - H = M for e > 1. Inside this file M >= 0; the sign is put back last. */
#include "numeric/double_double.h"
#include "numeric/vector_math.h"
#include "solve/coefficients.h"
#include "solve/conics.h"
#include "solve/cubic.h"

/* While M, 1/M and e are below this, nothing on the main path overflows. */
static const double ORDINARY_LIMIT = 0x1p200;

/* Below this H, sinh comes from its polynomial; above, from exp. */
static const double POLYNOMIAL_LIMIT = 4;

/* Mikkola's cubic (1987) in s = sinh(H/3), with his fifth-order correction. */
LANE_INLINE double mikkola_start(double M, double e) {
  const double inverse = 1 / mul_add(4, e, 0.5);
  const double s = rough_cubic_root((e - 1) * inverse, 0.5 * M * inverse), s2 = s * s;
  return s + 0.071 * s * s2 * s2 / (mul_add(0.45, s2, 1) * mul_add(4, s2, 1) * e);
}

/* One step of Halley's method, cheap because sinh H and cosh H are algebraic in s. */
LANE_INLINE double halley_from_third(double s, double M, double e) {
  const double s2 = s * s, c = sqrt(1 + s2), H = 3 * lane_log(s + c);
  const double e_sinh = e * s * mul_add(4, s2, 3), slope = mul_add(e * c, mul_add(4, s2, 1), -1);
  const double f = (e_sinh - M) - H;
  const double improved = H - f * slope / mul_add(slope, slope, -0.5 * f * e_sinh);
  /* For small s the residual cancels, and the cubic is right as it is. */
  return s < 0.01 ? s * mul_add(-0.5, s2, 3) : improved;
}

LANE_INLINE root refine(double near, double M, double e) {
  const bool small = near < POLYNOMIAL_LIMIT;
  const double H = small ? leading_bits(near, START_BITS) : near, H2 = H * H, H3 = H2 * H;
  /* sinh H = sinh_hi + sinh_lo, the cubic term's rounding recovered as on the ellipse. */
  const dd cubic = two_product(H3, SIXTH_HI), lead = two_sum(H, cubic.hi);
  const double tail = mul_add(H3, mul_add(H2, POLYNOMIAL(H2, SINH_TO_FOUR), SIXTH_LO), cubic.lo);
  const double half_exp = 0.5 * lane_exp(H);
  const double sinh_hi = small ? lead.hi : half_exp;
  const double sinh_lo = small ? lead.lo + tail : -0.25 / half_exp;
  const double sinh = sinh_hi + sinh_lo, square = sinh * sinh;
  const double slope = mul_add(e, square / (1 + sqrt(1 + square)), e - 1);

  const dd right = two_sum(M, H);
  const double f = exact_mul_add(e, sinh_hi, -right.hi) + mul_add(e, sinh_lo, -right.lo);
  const double inverse = 1 / slope;
  const double step =
      inverse_series(-f * inverse, 0.5 * e * sinh * inverse, mul_add(inverse, 1.0 / 6, 1.0 / 6), 1);

  /* The equation gives sinh without magnifying the rounding of H. */
  const double sine = (right.hi + (right.lo + step)) / e, cosine = sqrt(mul_add(sine, sine, 1));
  return (root){H + step, sine, cosine, sine * sine / (1 + cosine)};
}

LANE_INLINE root with_sign_of(double M, root found) {
  return (root){copysign(found.anomaly, M), copysign(found.sine, M), found.cosine, found.versine};
}

/* Where M, 1/M or e is beyond ORDINARY_LIMIT, or NaN. */
static root extreme_root(double M, double e) {
  const double ratio = M / e;
  if (isnan(ratio))
    return (root){NAN, NAN, NAN, NAN};
  if (ratio < 0x1p-100 || (ratio < 0x1p-30 && e > 2)) {
    const double H = M / (e - 1);
    return (root){H, H, 1, H * H / 2};
  }
  if (ratio > 0x1p90) {
    const double H = ratio < 0x1p1023 ? log(2 * ratio) : log(ratio) + log(2);
    return (root){H, ratio, ratio, ratio};
  }
  /* Only the ratio matters once e is this large. */
  const int excess = ilogb(e) - 100;
  const double lesser_M = ldexp(M, -excess), lesser_e = ldexp(e, -excess);
  return refine(asinh(ratio), lesser_M, lesser_e);
}

LANE_INLINE bool is_ordinary(double M, double e) {
  return (M > 1 / ORDINARY_LIMIT) & (M + e < ORDINARY_LIMIT);
}

LANE_INLINE void solve_ordinary(size_t count, const double *M, const double *e, solve_outputs out,
                                bool with_functions) {
  _Alignas(64) double near[BLOCK_SIZE];
  interleaver marks;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    near[i] = mikkola_start(fabs(M[i]), e[i]);
    interleave(&marks, i);
  }
  interleave_end(&marks);
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    near[i] = halley_from_third(near[i], fabs(M[i]), e[i]);
    interleave(&marks, i);
  }
  interleave_end(&marks);
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    store_root(&out, i, with_sign_of(M[i], refine(near[i], fabs(M[i]), e[i])), with_functions);
    interleave(&marks, i);
  }
  interleave_end(&marks);
}

void SIMD_NAME(solve_hyperbolic)(size_t count, const double *M, const double *e,
                                 const solve_outputs *out) {
  if (out->sine)
    solve_ordinary(count, M, e, *out, true);
  else
    solve_ordinary(count, M, e, *out, false);
  size_t ordinary_count = 0;
  for (size_t i = 0; i < count; i++)
    ordinary_count += is_ordinary(fabs(M[i]), e[i]);
  for (size_t i = 0; ordinary_count < count && i < count; i++)
    if (!is_ordinary(fabs(M[i]), e[i]))
      store_root(out, i, with_sign_of(M[i], extreme_root(fabs(M[i]), e[i])), out->sine != NULL);
}
