#ifndef KEPLER_SOLVE_CUBIC_H
#define KEPLER_SOLVE_CUBIC_H

#include "numeric/vector_math.h"

/* The real root of x^3 + 3 p x = 2 q to 1e-4, for p > 0 and 0 <= q < 2^500. Cardano's z - p/z
 * is rearranged so that it does not cancel for small q. */
LANE_INLINE double rough_cubic_root(double p, double q) {
  const double cube = q + sqrt(mul_add(q, q, p * p * p));
  const double inverse = lane_rough_inverse_cbrt(cube), p_over_z = p * inverse;
  return (q + q) / mul_add(p_over_z, p_over_z, mul_add(cube, inverse, p));
}

#endif
