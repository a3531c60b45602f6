#ifndef KEPLER_NUMERIC_REDUCE_ANGLE_H
#define KEPLER_NUMERIC_REDUCE_ANGLE_H

#include "numeric/double_double.h"

/* x less the nearest multiple of 2 pi, to about 2^-100 of the result, for every finite x. */
dd reduce_angle(double x);

#endif
