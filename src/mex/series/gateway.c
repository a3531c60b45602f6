#include "mex/series/operations.h"

static const operation OPERATIONS[] = {
    {"kepler_series", 2, ANY_COUNT, 2, run_series},
    {"kapteyn_sum", 2, ANY_COUNT, 2, run_kapteyn_sum},
    {"series_sum", 1, ANY_COUNT, 2, run_series_sum},
    {"series_pade", 3, 3, 2, run_pade},
    {"kepler_integral", 2, ANY_COUNT, 2, run_integral},
    {"kepler_dottie", 0, ANY_COUNT, 2, run_dottie},
    {"kapteyn_watson", 2, 2, 1, run_watson},
    {"kapteyn_density", 2, 2, 2, run_density},
    {"kapteyn_besselj", 2, 3, 2, run_besselj},
    {"kapteyn_polylog", 2, 2, 1, run_polylog},
};

GATEWAY(OPERATIONS)
