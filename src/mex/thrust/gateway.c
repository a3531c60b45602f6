#include "mex/thrust/operations.h"

static const operation OPERATIONS[] = {
    {"weierstrass_quartic", 4, 4, 3, run_quartic},
    {"kepler_radial_thrust", 5, 5, 3, run_radial_thrust},
};

GATEWAY(OPERATIONS)
