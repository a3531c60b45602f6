/* Closed intervals. Rounding is not directed: the caller pads where it counts. */
#ifndef KEPLER_DYNAMICS_INTERVAL_H
#define KEPLER_DYNAMICS_INTERVAL_H

#include "numeric/choices.h"
#include "numeric/vector_math.h"

typedef struct {
  double lo, hi;
} interval;

LANE_INLINE interval interval_around(double centre, double radius) {
  return (interval){centre - radius, centre + radius};
}

LANE_INLINE double interval_centre(interval a) {
  return (a.lo + a.hi) / 2;
}

LANE_INLINE double interval_width(interval a) {
  return a.hi - a.lo;
}

/* The greatest and the least absolute value. */
LANE_INLINE double interval_most(interval a) {
  return greater(-a.lo, a.hi);
}

LANE_INLINE double interval_least(interval a) {
  return greater(greater(a.lo, -a.hi), 0);
}

LANE_INLINE bool interval_holds(interval a, double x) {
  return a.lo <= x && x <= a.hi;
}

LANE_INLINE interval interval_hull(interval a, interval b) {
  return (interval){lesser(a.lo, b.lo), greater(a.hi, b.hi)};
}

/* lo > hi if they do not meet. */
LANE_INLINE interval interval_meet(interval a, interval b) {
  return (interval){greater(a.lo, b.lo), lesser(a.hi, b.hi)};
}

LANE_INLINE interval interval_add(interval a, interval b) {
  return (interval){a.lo + b.lo, a.hi + b.hi};
}

LANE_INLINE interval interval_subtract(interval a, interval b) {
  return (interval){a.lo - b.hi, a.hi - b.lo};
}

LANE_INLINE interval interval_multiply(interval a, interval b) {
  const double p = a.lo * b.lo, q = a.lo * b.hi, r = a.hi * b.lo, s = a.hi * b.hi;
  return (interval){lesser(lesser(p, q), lesser(r, s)), greater(greater(p, q), greater(r, s))};
}

typedef struct {
  interval sine, cosine;
} interval_sines;

/* For ends within LANE_SINCOS_LIMIT. */
LANE_INLINE interval_sines interval_sincos(interval x) {
  const interval whole = {-1, 1};
  if (interval_width(x) >= 2 * PI_HI)
    return (interval_sines){whole, whole};
  const sine_cosine a = lane_sincos(x.lo), b = lane_sincos(x.hi);
  interval_sines range = {{lesser(a.sine, b.sine), greater(a.sine, b.sine)},
                          {lesser(a.cosine, b.cosine), greater(a.cosine, b.cosine)}};
  /* An extreme lies inside where the other function changes sign, or where there is room for the
   * sign to change twice. */
  const bool wide = interval_width(x) >= PI_HI;
  const bool both_sines = wide && a.cosine * b.cosine >= 0;
  const bool both_cosines = wide && a.sine * b.sine >= 0;
  range.sine.hi = both_sines || (a.cosine >= 0 && b.cosine <= 0) ? 1 : range.sine.hi;
  range.sine.lo = both_sines || (a.cosine <= 0 && b.cosine >= 0) ? -1 : range.sine.lo;
  range.cosine.hi = both_cosines || (a.sine <= 0 && b.sine >= 0) ? 1 : range.cosine.hi;
  range.cosine.lo = both_cosines || (a.sine >= 0 && b.sine <= 0) ? -1 : range.cosine.lo;
  return range;
}

#endif
