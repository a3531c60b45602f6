/* What the elliptic and the hyperbolic solver share. */
#ifndef KEPLER_SOLVE_CONICS_H
#define KEPLER_SOLVE_CONICS_H

#include "numeric/arithmetic.h"
#include "solve/solve.h"

/* As solve_kepler for one kind of conic, e being in range or NaN. The three functions of the
 * root are either all NULL or all present. */
SIMD_DECLARE(void, solve_elliptic, size_t count, const double *M, const double *e,
             const solve_outputs *out);
SIMD_DECLARE(void, solve_hyperbolic, size_t count, const double *M, const double *e,
             const solve_outputs *out);

typedef struct {
  double anomaly, sine, cosine, versine;
} root;

LANE_INLINE void store_root(const solve_outputs *out, size_t i, root found, bool with_functions) {
  out->anomaly[i] = found.anomaly;
  if (with_functions) {
    out->sine[i] = found.sine;
    out->cosine[i] = found.cosine;
    out->versine[i] = found.versine;
  }
}

/* The cube of a start with this many bits is exact. */
enum { START_BITS = 17 };

/* The step to the root from a point where Newton's step is u and the derivatives after the first,
 * divided by it, are f2, f3 and conic f2; conic is -1 on an ellipse and 1 on a hyperbola. This is
 * Taylor's series of the inverse function, through the fourth power of u. */
LANE_INLINE double inverse_series(double u, double half_f2, double sixth_f3, double conic) {
  const double excess = mul_add(half_f2, half_f2, -sixth_f3);
  const double third = mul_add(half_f2, half_f2, excess);
  const double fourth = half_f2 * mul_add(-5, excess, -conic / 12);
  return mul_add(u * u, mul_add(u, mul_add(u, fourth, third), -half_f2), u);
}

#endif
