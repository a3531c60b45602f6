#include "check.h"
#include "weierstrass/functions.h"

static double distance(pair a, pair b) {
  return pair_abs(pair_subtract(a, b));
}

static void inputs_that_broke_other_libraries(void) {
  table cases = table_read("cases/weierstrass");
  for (size_t k = 0; k < cases.rows; k++) {
    const double *row = table_row(&cases, k);
    const pair z = {row[1], row[2]}, p = {row[7], row[8]}, zeta = {row[9], row[10]};
    lattice L;
    lattice_from_invariants(&L, (pair){row[3], row[4]}, (pair){row[5], row[6]});
    CHECK(distance(weierstrass_p_at(&L, z, NULL), p) <= 8 * DBL_EPSILON * pair_abs(p), "p, %zu", k);
    CHECK(distance(weierstrass_zeta_at(&L, z), zeta) <= 8 * DBL_EPSILON * pair_abs(zeta),
          "zeta, %zu", k);
  }
  table_free(&cases);
}

/* With roots 1 apart and a gap g between two of them, the long half-period is log(16 / g) / 2. */
static void gaps_keep_the_long_period(void) {
  const double gap = 1e-40;
  lattice L;
  lattice_from_gaps(&L, (pair[]){{1, 0}, {-1, 0}, {gap, 0}}, true);
  CHECK(ulp_error(lattice_real_half_period(&L).hi, log(16 / gap) / 2, 0) <= 1, "real roots");
  lattice_from_gaps(&L, (pair[]){{1, -gap / 2}, {0, gap}, {-1, -gap / 2}}, true);
  CHECK(ulp_error(pair_abs(cdd_rounded(L.axial.omega1)), PI_HI / 2, 0) <= 1, "conjugate roots");
  CHECK(ulp_error(L.axial.tau.im.hi, log(16 / gap) / PI_HI, 0) <= 2, "conjugate roots");
}

static void differences_from_the_roots_keep_their_digits(void) {
  lattice L;
  pair less[3], slope;
  for (int trial = 0; trial < 200; trial++) {
    lattice_from_invariants(&L, (pair){random_between(-3, 3), 1}, (pair){random_between(-3, 3), 0});
    const pair z = {random_between(-5, 5), random_between(-5, 5)};
    const pair p = weierstrass_p_at(&L, z, &slope);
    weierstrass_p_less_roots(&L, z, less);
    for (int k = 0; k < 3; k++)
      CHECK(distance(pair_add(less[k], cdd_rounded(L.reduced.roots[k])), p) <=
                16 * DBL_EPSILON * (pair_abs(p) + 1),
            "root %d", k);
  }
  lattice_from_invariants(&L, (pair){12, 0}, (pair){-8, 0});
  weierstrass_p_less_roots(&L, (pair){20, 0}, less);
  CHECK(ulp_error(less[2].re, 3 / pow(sinh(20 * sqrt(3)), 2), 0) <= 100, "the double root");
}

int main(void) {
  RUN(inputs_that_broke_other_libraries);
  RUN(gaps_keep_the_long_period);
  RUN(differences_from_the_roots_keep_their_digits);
  return tests_status();
}
