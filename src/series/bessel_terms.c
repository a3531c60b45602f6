#include "series/bessel_terms.h"

#include <limits.h>
#include <math.h>

enum { GUARD_BITS = 32 };

/* The power series cancels by I_n(n e) / J_n(n e), which is below 2^(0.77 n e^2). */
static mpfr_prec_t cancelled_bits(int n, double e) {
  return (mpfr_prec_t)ceil(0.77 * n * e * e);
}

/* The index of the last term that is above 2^-bits of J_n, or `most` if that is less. */
static int series_length(int n, double e, mpfr_prec_t bits, int most) {
  const double square = n * e * n * e / 4;
  const int floor = -(int)(bits + cancelled_bits(n, e));
  double term = 1;
  int k = 0;
  for (int exponent = 0, step; k < most && term > 0 && exponent > floor; exponent += step) {
    k++;
    term = frexp(term * square / ((double)k * (n + k)), &step);
  }
  return k;
}

/* J_n(x) = (x/2)^n / n! sum (-x^2/4)^k / (k! (n + 1)_k), for k <= most. As x^2 is short, each step
 * costs time in proportion to the precision. */
static void by_power_series(mpfr_ptr J, int n, double e, int most) {
  const mpfr_prec_t bits = mpfr_get_prec(J) + GUARD_BITS;
  MPFR_DECL_INIT(half_x, 96);
  MPFR_DECL_INIT(square, 192);
  mpfr_set_d(half_x, e, MPFR_RNDN);
  mpfr_mul_d(half_x, half_x, n / 2.0, MPFR_RNDN);
  mpfr_sqr(square, half_x, MPFR_RNDN);
  mpfr_t sum, factor;
  mpfr_init2(sum, bits + cancelled_bits(n, e));
  mpfr_init2(factor, bits);
  mpfr_set_ui(sum, 1, MPFR_RNDN);
  for (int k = series_length(n, e, bits, most); k > 0; k--) {
    mpfr_mul(sum, sum, square, MPFR_RNDF);
    mpfr_div_ui(sum, sum, (unsigned long)k * (unsigned long)(n + k), MPFR_RNDF);
    mpfr_ui_sub(sum, 1, sum, MPFR_RNDF);
  }
  mpfr_pow_ui(factor, half_x, (unsigned long)n, MPFR_RNDN);
  mpfr_mul(sum, sum, factor, MPFR_RNDN);
  mpz_t factorial;
  mpz_init(factorial);
  mpz_fac_ui(factorial, (unsigned long)n);
  mpfr_div_z(J, sum, factorial, MPFR_RNDN);
  mpz_clear(factorial);
  mpfr_clears(sum, factor, (mpfr_ptr)NULL);
}

/* Miller's method: J_(k-1) = (2k/x) J_k - J_(k+1) downwards from where J_k is negligible, scaled
 * so that J_0 + 2 J_2 + 2 J_4 + ... = 1. It takes n steps, but nothing cancels. */
static void by_recurrence(mpfr_ptr J, int n, double e) {
  const mpfr_prec_t bits = mpfr_get_prec(J) + GUARD_BITS;
  int start = n;
  for (double fallen = 0; fallen < (double)bits * log(2);)
    fallen += acosh(++start / (n * e));
  mpfr_t ratio, above, here, below, evens, kept;
  mpfr_inits2(bits, ratio, above, here, below, evens, kept, (mpfr_ptr)NULL);
  mpfr_set_d(ratio, e, MPFR_RNDN);
  mpfr_mul_si(ratio, ratio, n, MPFR_RNDN);
  mpfr_ui_div(ratio, 2, ratio, MPFR_RNDN);
  mpfr_set_zero(above, 1);
  mpfr_set_zero(evens, 1);
  mpfr_set_ui(here, 1, MPFR_RNDN);
  for (int k = start; k > 0; k--) {
    if (k == n)
      mpfr_set(kept, here, MPFR_RNDN);
    if (k % 2 == 0)
      mpfr_add(evens, evens, here, MPFR_RNDN);
    mpfr_mul(below, here, ratio, MPFR_RNDN);
    mpfr_mul_ui(below, below, (unsigned long)k, MPFR_RNDN);
    mpfr_sub(above, below, above, MPFR_RNDN);
    mpfr_swap(above, here);
  }
  mpfr_mul_2ui(evens, evens, 1, MPFR_RNDN);
  mpfr_add(evens, evens, here, MPFR_RNDN);
  mpfr_div(J, kept, evens, MPFR_RNDN);
  mpfr_clears(ratio, above, here, below, evens, kept, (mpfr_ptr)NULL);
}

work_status bessel_terms(mpfr_ptr terms, int first, int end, double e, monitor *listener) {
  for (int n = first > 0 ? first : 1; n < end; n++) {
    if (monitor_stopped(listener))
      return WORK_STOPPED;
    if (cancelled_bits(n, e) > 4 * mpfr_get_prec(&terms[n]))
      by_recurrence(&terms[n], n, e);
    else
      by_power_series(&terms[n], n, e, INT_MAX);
    mpfr_div_si(&terms[n], &terms[n], n, MPFR_RNDN);
  }
  return WORK_DONE;
}

work_status lagrange_terms(mpfr_ptr terms, int order, double e, monitor *listener) {
  for (int n = 1; n <= order; n++) {
    if (monitor_stopped(listener))
      return WORK_STOPPED;
    by_power_series(&terms[n], n, e, (order - n) / 2);
    mpfr_div_si(&terms[n], &terms[n], n, MPFR_RNDN);
  }
  return WORK_DONE;
}
