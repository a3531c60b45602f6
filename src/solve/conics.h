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

/* The step to the root from a point with residual f and derivatives f1, f2, f3 and
 * f4 = conic f2, where conic is -1 on an ellipse and 1 on a hyperbola: Taylor's series of the
 * inverse function, through the fourth power of Newton's step u. */
LANE_INLINE double step_to_root(double f, double f1, double f2, double f3, double conic) {
  const double inverse = 1 / f1, u = -f * inverse, w = u * inverse;
  const double a = 0.5 * f2 * w, b = (1.0 / 6) * f3 * w * u;
  const double cubic = mul_add(5, mul_add(-a, a, b), u * u * (-conic / 12));
  return mul_add(u, mul_add(a, mul_add(2, a, cubic - 1), -b), u);
}

#endif
