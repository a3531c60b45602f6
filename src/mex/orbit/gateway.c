#include "mex/orbit/operations.h"

static const operation OPERATIONS[] = {
    {"kepler_convert", 4, 4, 3, run_convert},    {"kepler_state", 3, 3, 2, run_state},
    {"kepler_elements", 4, 4, 1, run_elements},  {"kepler_propagate", 4, 4, 3, run_propagate},
    {"kepler_rv", 6, 6, 1, run_radial_velocity},
};

GATEWAY(OPERATIONS)
