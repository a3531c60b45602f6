#include "integral_operations.h"

static const operation OPERATIONS[] = {
    {"kepler_integral", 2, ANY_COUNT, 2, run_kepler_integral},
    {"kepler_dottie", 0, ANY_COUNT, 2, run_kepler_dottie},
    {"kapteyn_watson", 2, 2, 1, run_kapteyn_watson},
    {"kapteyn_density", 2, 2, 2, run_kapteyn_density},
    {"kapteyn_besselj", 2, 3, 2, run_kapteyn_besselj},
    {"kapteyn_polylog", 2, 2, 1, run_kapteyn_polylog},
};

GATEWAY(OPERATIONS)
