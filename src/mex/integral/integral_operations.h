#ifndef KEPLER_MEX_INTEGRAL_OPERATIONS_H
#define KEPLER_MEX_INTEGRAL_OPERATIONS_H

#include "mex/call.h"

void run_kepler_integral(const call *caller);
void run_kepler_dottie(const call *caller);
void run_kapteyn_watson(const call *caller);
void run_kapteyn_density(const call *caller);
void run_kapteyn_besselj(const call *caller);
void run_kapteyn_polylog(const call *caller);

#endif
