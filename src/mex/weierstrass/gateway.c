#include "mex/weierstrass/operations.h"

static const operation OPERATIONS[] = {
    {"weierstrass_p", 3, ANY_COUNT, 4, run_p},
    {"weierstrass_zeta", 3, 3, 1, run_zeta},
    {"weierstrass_sigma", 3, 3, 1, run_sigma},
    {"weierstrass_schwarzian", 3, 3, 1, run_schwarzian},
    {"weierstrass_pinv", 3, 4, 1, run_pinv},
    {"weierstrass_lattice", 2, 2, 1, run_lattice},
    {"weierstrass_invariants", 2, 2, 2, run_invariants},
    {"weierstrass_duplicate", 3, 3, 1, run_duplicate},
    {"weierstrass_add", 6, 6, 2, run_add},
    {"weierstrass_laurent", 3, 3, 1, run_laurent},
    {"weierstrass_quartic", 4, 4, 3, run_quartic},
    {"kepler_radial_thrust", 5, 5, 3, run_radial_thrust},
};

GATEWAY(OPERATIONS)
