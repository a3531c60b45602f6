/* Kepler's equation by series. doc/series.md describes the methods. */
#ifndef KEPLER_SERIES_KEPLER_SERIES_H
#define KEPLER_SERIES_KEPLER_SERIES_H

#include "series/approximant.h"

/* E for finite M and 0 <= e <= 1.
 * Notes: the estimate is a bound, from the residual of the equation. The residual also tells when
 *        to stop, but never changes a value. */
work_status kepler_series(const series *self, double M, goal wanted, approximation *result);

#endif
