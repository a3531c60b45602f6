/* The operations of the dynamics gateway. */
#ifndef KEPLER_MEX_DYNAMICS_OPERATIONS_H
#define KEPLER_MEX_DYNAMICS_OPERATIONS_H

#include "mex/call.h"

/* The most points that an orbit or a history may hold, over all elements. */
#define MAX_STORED_POINTS 1e8

void run_iterate(const call *caller);
void run_map(const call *caller);
void run_escape(const call *caller);
void run_lyapunov(const call *caller);
void run_schwarzian(const call *caller);
void run_bifurcation(const call *caller);

#endif
