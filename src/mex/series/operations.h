/* The operations of the series gateway. */
#ifndef KEPLER_MEX_SERIES_OPERATIONS_H
#define KEPLER_MEX_SERIES_OPERATIONS_H

#include "mex/call.h"

/* series_methods.c */
void run_series(const call *caller);
void run_kapteyn_sum(const call *caller);

/* user_series.c */
void run_series_sum(const call *caller);
void run_pade(const call *caller);

/* integral_solvers.c */
void run_integral(const call *caller);
void run_dottie(const call *caller);

/* special_functions.c */
void run_watson(const call *caller);
void run_density(const call *caller);
void run_besselj(const call *caller);
void run_polylog(const call *caller);

#endif
