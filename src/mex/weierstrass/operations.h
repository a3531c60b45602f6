/* The operations of the weierstrass gateway. */
#ifndef KEPLER_MEX_WEIERSTRASS_OPERATIONS_H
#define KEPLER_MEX_WEIERSTRASS_OPERATIONS_H

#include "mex/call.h"

/* functions.c */
void run_p(const call *caller);
void run_zeta(const call *caller);
void run_sigma(const call *caller);
void run_schwarzian(const call *caller);
void run_pinv(const call *caller);

/* constants.c */
void run_lattice(const call *caller);
void run_invariants(const call *caller);

/* formulas.c */
void run_duplicate(const call *caller);
void run_add(const call *caller);
void run_laurent(const call *caller);

/* quartic.c */
void run_quartic(const call *caller);

/* thrust.c */
void run_radial_thrust(const call *caller);

#endif
