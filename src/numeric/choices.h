/* Choosing between numbers, in forms that vectorise on every path. */
#ifndef KEPLER_NUMERIC_CHOICES_H
#define KEPLER_NUMERIC_CHOICES_H

#include "numeric/arithmetic.h"

/* fmin and fmax without the call of libm. Each gives b if either is NaN. */
LANE_INLINE double lesser(double a, double b) {
  return a < b ? a : b;
}

LANE_INLINE double greater(double a, double b) {
  return a > b ? a : b;
}

static inline int greater_exponent(int a, int b) {
  return a > b ? a : b;
}

/* Both return x if it is NaN. */
LANE_INLINE double at_most(double x, double limit) {
  return lesser(limit, x);
}

LANE_INLINE double at_least(double x, double limit) {
  return greater(limit, x);
}

/* Not 0 if the condition holds, in a form that every path can OR together in a vector loop. */
LANE_INLINE uint64_t flag_of(bool condition) {
  return double_bits(condition ? 1.0 : 0.0);
}

/* condition ? yes : no. Where many choices depend on each other, GCC turns ?: into branches that it
 * then cannot vectorise; it leaves this form alone. */
LANE_INLINE double blend(bool condition, double yes, double no) {
  const uint64_t mask = 0 - (uint64_t)condition;
  return double_from_bits((double_bits(yes) & mask) | (double_bits(no) & ~mask));
}

#endif
