/* f(E) = E - e sin E - M for 0 <= e <= 1 and finite M, as the classic iterations see it.
 * It is compiled for each path to gain fused operations, on which double-doubles depend. */
#ifndef KEPLER_DYNAMICS_EQUATION_H
#define KEPLER_DYNAMICS_EQUATION_H

#include "numeric/simd.h"

typedef struct {
  double M, e;
} equation;

typedef struct {
  double E, sine;
  double f, slope; /* free of the cancellation near e = 1 and periapsis */
} sample;

SIMD_DECLARE(sample, equation_sample, const equation *self, double E);

/* A bound on the distance to the root, but for the rounding of f. It tends to |f/f'|. */
SIMD_DECLARE(double, equation_error_bound, const equation *self, const sample *at);

/* A point with the root between it and M. From there Newton's method cannot fail. */
SIMD_DECLARE(sample, equation_far_end, const equation *self);

#endif
