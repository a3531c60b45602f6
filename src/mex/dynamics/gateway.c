#include "mex/dynamics/operations.h"

static const operation OPERATIONS[] = {
    {"kepler_iterate", 2, ANY_COUNT, 2, run_iterate},
    {"kepler_map", 4, ANY_COUNT, 2, run_map},
    {"kepler_escape", 3, ANY_COUNT, 2, run_escape},
    {"kepler_lyapunov", 2, ANY_COUNT, 1, run_lyapunov},
    {"kepler_schwarzian", 1, 1, 1, run_schwarzian},
    {"kepler_bifurcation", 3, ANY_COUNT, 2, run_bifurcation},
};

GATEWAY(OPERATIONS)
