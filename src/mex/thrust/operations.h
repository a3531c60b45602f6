#ifndef KEPLER_MEX_THRUST_OPERATIONS_H
#define KEPLER_MEX_THRUST_OPERATIONS_H

#include "mex/call.h"

void run_quartic(const call *caller);
void run_radial_thrust(const call *caller);

#endif
