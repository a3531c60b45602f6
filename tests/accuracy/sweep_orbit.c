/* The six conversions of anomalies against MPFR. Prints the worst error of each, in ULP. */
#include "check.h"
#include "orbit/orbit.h"

#include <mpfr.h>
#include <stdio.h>

enum { BITS = 192, BLOCKS = 400 };

static const char *const KINDS[] = {"mean", "eccentric", "true"};

/* anomaly[kind] are the three anomalies of one point; the rest is scratch. */
typedef struct {
  mpfr_t anomaly[3], a, b;
  double e;
} point;

static void mean_from_eccentric(point *at) {
  mpfr_ptr M = at->anomaly[ANOMALY_MEAN], E = at->anomaly[ANOMALY_ECCENTRIC];
  (at->e > 1 ? mpfr_sinh : mpfr_sin)(M, E, MPFR_RNDN);
  mpfr_mul_d(M, M, at->e, MPFR_RNDN);
  mpfr_sub(M, at->e > 1 ? M : E, at->e > 1 ? E : M, MPFR_RNDN);
}

/* Two of Newton's steps, from a start that is near the root if the code under test is right. */
static void eccentric_from_mean(point *at, double M, double start) {
  mpfr_ptr E = at->anomaly[ANOMALY_ECCENTRIC];
  mpfr_set_d(E, start, MPFR_RNDN);
  for (int step = 0; step < 2; step++) {
    mean_from_eccentric(at);
    mpfr_sub_d(at->a, at->anomaly[ANOMALY_MEAN], M, MPFR_RNDN);
    (at->e > 1 ? mpfr_cosh : mpfr_cos)(at->b, E, MPFR_RNDN);
    mpfr_mul_d(at->b, at->b, at->e, MPFR_RNDN);
    mpfr_sub_ui(at->b, at->b, 1, MPFR_RNDN);
    mpfr_abs(at->b, at->b, MPFR_RNDN);
    mpfr_div(at->a, at->a, at->b, MPFR_RNDN);
    mpfr_sub(E, E, at->a, MPFR_RNDN);
  }
}

/* Between the eccentric and true anomalies, by the tangents of their halves. */
static void by_half_tangents(point *at, bool to_true) {
  mpfr_ptr x = at->anomaly[to_true ? ANOMALY_ECCENTRIC : ANOMALY_TRUE];
  mpfr_ptr y = at->anomaly[to_true ? ANOMALY_TRUE : ANOMALY_ECCENTRIC];
  mpfr_set_d(at->a, at->e, MPFR_RNDN);
  mpfr_sub_ui(at->b, at->a, 1, MPFR_RNDN);
  mpfr_add_ui(at->a, at->a, 1, MPFR_RNDN);
  mpfr_div(at->a, to_true ? at->a : at->b, to_true ? at->b : at->a, MPFR_RNDN);
  mpfr_abs(at->a, at->a, MPFR_RNDN);
  mpfr_sqrt(at->a, at->a, MPFR_RNDN);
  mpfr_div_2ui(y, x, 1, MPFR_RNDN);
  (at->e > 1 && to_true ? mpfr_tanh : mpfr_tan)(y, y, MPFR_RNDN);
  mpfr_mul(y, y, at->a, MPFR_RNDN);
  (at->e > 1 && !to_true ? mpfr_atanh : mpfr_atan)(y, y, MPFR_RNDN);
  mpfr_mul_2ui(y, y, 1, MPFR_RNDN);
  if (at->e > 1)
    return;
  mpfr_const_pi(at->a, MPFR_RNDN);
  mpfr_mul_2ui(at->a, at->a, 1, MPFR_RNDN);
  mpfr_remainder(at->a, x, at->a, MPFR_RNDN);
  mpfr_sub(at->a, x, at->a, MPFR_RNDN);
  mpfr_add(y, y, at->a, MPFR_RNDN);
}

static void complete(point *at, anomaly_kind from, double x, double rough_E) {
  mpfr_set_d(at->anomaly[from], x, MPFR_RNDN);
  if (from == ANOMALY_MEAN)
    eccentric_from_mean(at, x, rough_E);
  by_half_tangents(at, from != ANOMALY_TRUE);
  if (from != ANOMALY_MEAN)
    mean_from_eccentric(at);
}

/* True anomalies stay a tenth of the way short of an asymptote. */
static void random_block(anomaly_kind from, bool open, double *x, double *e) {
  for (size_t i = 0; i < BLOCK_SIZE; i++) {
    const double gap = i % 3 ? random_between(1e-3, 1) : random_magnitude(DBL_EPSILON, 1);
    e[i] = open ? 1 + gap * (i % 5 ? 1 : 100) : 1 - gap;
    const double limit = open && from == ANOMALY_TRUE ? 0.9 * acos(-1 / e[i]) : 7;
    x[i] = i % 2 ? random_between(-limit, limit) : random_magnitude(i % 4 ? 1e-4 : 1e-25, limit);
  }
}

static void sweep(point *at, anomaly_kind from, bool open) {
  double worst[3] = {0};
  for (int block = 0; block < BLOCKS; block++) {
    double x[BLOCK_SIZE], e[BLOCK_SIZE], y[SIMD_PATH_COUNT][3][BLOCK_SIZE] = {0};
    random_block(from, open, x, e);
    for (simd_path path = SIMD_BASELINE; path <= simd_best(); path++)
      for (anomaly_kind to = ANOMALY_MEAN; to <= ANOMALY_TRUE; to++) {
        const conversion job = {from, to, x, e, y[path][to], NULL, NULL};
        SIMD_SELECT(path, orbit_convert)(BLOCK_SIZE, &job);
      }
    for (size_t i = 0; i < BLOCK_SIZE; i++) {
      at->e = e[i];
      complete(at, from, x[i], y[SIMD_BASELINE][ANOMALY_ECCENTRIC][i]);
      for (anomaly_kind to = ANOMALY_MEAN; to <= ANOMALY_TRUE; to++) {
        const double hi = mpfr_get_d(at->anomaly[to], MPFR_RNDN);
        mpfr_sub_d(at->a, at->anomaly[to], hi, MPFR_RNDN);
        for (simd_path path = SIMD_BASELINE; to != from && path <= simd_best(); path++)
          worst[to] = fmax(worst[to], ulp_error(y[path][to][i], hi, mpfr_get_d(at->a, MPFR_RNDN)));
      }
    }
  }
  for (anomaly_kind to = ANOMALY_MEAN; to <= ANOMALY_TRUE; to++) {
    if (to != from)
      printf("# %s, %s to %s: %.2f ULP\n", open ? "hyperbola" : "ellipse", KINDS[from], KINDS[to],
             worst[to]);
    CHECK(worst[to] <= 4, "%s to %s", KINDS[from], KINDS[to]);
  }
}

static void conversions_are_within_4_ulp_on_every_path(void) {
  point at;
  mpfr_inits2(BITS, at.anomaly[0], at.anomaly[1], at.anomaly[2], at.a, at.b, (mpfr_ptr)NULL);
  for (int k = 0; k < 6; k++)
    sweep(&at, (anomaly_kind)(k % 3), k >= 3);
  mpfr_clears(at.anomaly[0], at.anomaly[1], at.anomaly[2], at.a, at.b, (mpfr_ptr)NULL);
}

int main(void) {
  RUN(conversions_are_within_4_ulp_on_every_path);
  return tests_status();
}
