/* g2 and g3 from Eisenstein's series E4 and E6, in double-doubles: either can cancel to nothing. */
#include "weierstrass/basis.h"
#include "weierstrass/constants.h"

static const cdd ONE = {{1, 0}, {0, 0}}, ZERO = {{0, 0}, {0, 0}};

/* Above this Im tau, q^2 is below 2^-140. */
static const double TALLEST = 16;

/* exp(2 pi i tau): Taylor's series at a 2^10th of the argument, squared ten times. */
static cdd squared_nome(cdd tau) {
  if (!(tau.im.hi < TALLEST))
    return ZERO;
  const cdd x = cdd_scale_exactly(cdd_times_i(cdd_multiply(cdd_real(DD_PI), tau)), 0x1p-9);
  cdd power = ONE;
  for (int k = 16; k > 0; k--)
    power = cdd_add(ONE, cdd_over(cdd_multiply(power, x), k));
  for (int k = 0; k < 10; k++)
    power = cdd_multiply(power, power);
  return power;
}

/* factor (1 + sum) 2^exponent, less any part that is only the rounding of a zero. */
static pair finished(cdd factor, cdd sum, int exponent) {
  const pair value = cdd_rounded(cdd_multiply(factor, cdd_add(ONE, sum)));
  const double noise = 0x1p-88 * cdd_size(factor);
  return pair_ldexp(
      (pair){fabs(value.re) < noise ? 0 : value.re, fabs(value.im) < noise ? 0 : value.im},
      exponent);
}

/* For the shortest half-period, omega 2^exponent. */
static void sum_eisenstein(cdd omega, int exponent, cdd Q, pair *g2, pair *g3) {
  cdd cubes = ZERO, fifths = ZERO, power = Q;
  for (int n = 1; n < 20 && cdd_size(power) > 0x1p-135; n++) {
    const cdd term = cdd_times(cdd_divide(power, cdd_subtract(ONE, power)), n * n * n);
    cubes = cdd_add(cubes, term);
    fifths = cdd_add(fifths, cdd_times(term, n * n));
    power = cdd_multiply(power, Q);
  }
  const int shift = pair_exponent(cdd_rounded(omega));
  const cdd k = cdd_divide(cdd_real(DD_PI), cdd_ldexp(omega, -shift));
  const cdd square = cdd_multiply(k, k), fourth = cdd_multiply(square, square);
  *g2 = finished(cdd_over(fourth, 12), cdd_times(cubes, 240), -4 * (exponent + shift));
  *g3 = finished(cdd_over(cdd_multiply(fourth, square), 216), cdd_times(fifths, -504),
                 -6 * (exponent + shift));
}

bool invariants_from_half_periods(pair first, pair second, pair *g2, pair *g3) {
  const bool undefined = pair_is_nan(first) || pair_is_nan(second);
  const bool swapped = pair_size(first) > pair_size(second);
  const pair shorter = swapped ? second : first, longer = swapped ? first : second;
  *g2 = *g3 = (pair){undefined ? NAN : 0, 0};
  if (undefined || !pair_is_finite(shorter))
    return true;
  if (pair_is_zero(shorter))
    return false;
  const int exponent = pair_exponent(shorter);
  const pair a = pair_ldexp(shorter, -exponent);
  cdd omega = cdd_from(a), Q = ZERO;
  if (pair_is_finite(longer)) {
    const int ratio = pair_exponent(longer) - exponent;
    const pair b = pair_ldexp(longer, -exponent - ratio);
    const double area = dd_subtract(two_product(a.re, b.im), two_product(a.im, b.re)).hi;
    if (fabs(area) < 0x1p-900)
      return false;
    if (times_power_of_two(fabs(area), ratio) < TALLEST * pair_dot(a, a)) {
      const cdd other = cdd_from(pair_ldexp(pair_scale(b, area < 0 ? -1 : 1), ratio));
      const basis reduced = reduced_basis((basis){omega, other, cdd_divide(other, omega)});
      omega = reduced.omega1;
      Q = squared_nome(reduced.tau);
    }
  }
  sum_eisenstein(omega, exponent, Q, g2, g3);
  return true;
}
