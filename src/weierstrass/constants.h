/* A lattice's constants as the user sees them, and the way back to the invariants. */
#ifndef KEPLER_WEIERSTRASS_CONSTANTS_H
#define KEPLER_WEIERSTRASS_CONSTANTS_H

#include "weierstrass/lattice.h"

/* In the reduced basis. A degenerate lattice has the limits, some of them infinite. */
typedef struct {
  pair omega1, omega3, tau, discriminant, j;
  pair roots[3], eta[2];
  double real_period; /* NaN unless the invariants are real */
} lattice_constants;

lattice_constants constants_of(const lattice *L);

/* From any two half-periods that span the lattice; either or both may be infinite.
 * Returns false if one is zero, or their ratio is real. */
bool invariants_from_half_periods(pair first, pair second, pair *g2, pair *g3);

#endif
