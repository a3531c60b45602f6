/* fmin and fmax without the call of libm. Each gives b if either is NaN. */
#ifndef KEPLER_DYNAMICS_EXTREMES_H
#define KEPLER_DYNAMICS_EXTREMES_H

#include "numeric/simd.h"

LANE_INLINE double lesser(double a, double b) {
  return a < b ? a : b;
}

LANE_INLINE double greater(double a, double b) {
  return a > b ? a : b;
}

#endif
