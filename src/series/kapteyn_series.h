/* K(z), the sum of z^n J_n(n e)/n, from its terms. doc/series.md describes the methods. */
#ifndef KEPLER_SERIES_KAPTEYN_SERIES_H
#define KEPLER_SERIES_KAPTEYN_SERIES_H

#include "series/approximant.h"

/* For finite z = x + i y, 0 <= e <= 1, and a method up to SERIES_PARTIAL. Without `judged`, a
 * fixed order skips its estimate, which is most of the work, and leaves it infinite. */
work_status kapteyn_series(const series *self, double x, double y, goal wanted, bool judged,
                           approximation *result);

#endif
