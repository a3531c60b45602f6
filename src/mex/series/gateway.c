#include "mex/series/sums.h"

static const operation OPERATIONS[] = {
    {"kepler_series", 2, ANY_COUNT, 2, run_kepler_series},
    {"kapteyn_sum", 2, ANY_COUNT, 2, run_kapteyn_sum},
    {"series_sum", 1, ANY_COUNT, 2, run_series_sum},
    {"series_pade", 3, 3, 2, run_series_pade},
};

GATEWAY(OPERATIONS)
