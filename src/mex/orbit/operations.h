/* The operations of the orbit gateway. */
#ifndef KEPLER_MEX_ORBIT_OPERATIONS_H
#define KEPLER_MEX_ORBIT_OPERATIONS_H

#include "mex/broadcast.h"
#include "orbit/orbit.h"

/* `faults` has an entry for each problem that the kernel can report. */
static inline void pass_on(block *b, orbit_status status, const fault *faults) {
  if (status.problem != ORBIT_FINE)
    block_reject(b, status.index, &faults[status.problem]);
}

/* anomalies.c */
void run_convert(const call *caller);
void run_radial_velocity(const call *caller);

/* vectors.c */
void run_state(const call *caller);
void run_elements(const call *caller);
void run_propagate(const call *caller);

#endif
