/* The operations that sum series. */
#ifndef KEPLER_MEX_SERIES_SUMS_H
#define KEPLER_MEX_SERIES_SUMS_H

#include "mex/call.h"

void run_kepler_series(const call *caller);
void run_kapteyn_sum(const call *caller);
void run_series_sum(const call *caller);
void run_series_pade(const call *caller);

#endif
