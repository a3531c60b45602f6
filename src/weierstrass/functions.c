#include "weierstrass/functions.h"

pair weierstrass_p_at(const lattice *L, pair z, pair *slope) {
  pair p;
  const values out[3] = {{&p.re, &p.im}, {slope ? &slope->re : NULL, slope ? &slope->im : NULL}};
  SIMD_SELECT(simd_best(), weierstrass_p)(L, (points){1, &z.re, &z.im}, out);
  return p;
}

static pair at_point(void (*function)(const lattice *, points, values), const lattice *L, pair z) {
  pair value;
  function(L, (points){1, &z.re, &z.im}, (values){&value.re, &value.im});
  return value;
}

pair weierstrass_zeta_at(const lattice *L, pair z) {
  return at_point(SIMD_SELECT(simd_best(), weierstrass_zeta), L, z);
}

pair weierstrass_sigma_at(const lattice *L, pair z) {
  return at_point(SIMD_SELECT(simd_best(), weierstrass_sigma), L, z);
}

pair weierstrass_log_sigma_at(const lattice *L, pair z) {
  return at_point(SIMD_SELECT(simd_best(), weierstrass_log_sigma), L, z);
}
