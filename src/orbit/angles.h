/* Angles of any size, a block at a time. */
#ifndef KEPLER_ORBIT_ANGLES_H
#define KEPLER_ORBIT_ANGLES_H

#include "orbit/lanes.h"

/* Takes the nearest multiple of 2 pi from each angle, in place. Inf gives NaN. Where `closed` is
 * not NULL, only the angles with closed[i] > 0 change. */
SIMD_DECLARE(void, orbit_reduce, size_t count, const double *closed, dd_block *angles);

typedef struct {
  _Alignas(64) double sine[BLOCK_SIZE], cosine[BLOCK_SIZE];
} sincos_block;

SIMD_DECLARE(void, orbit_sincos, size_t count, const double *angles, sincos_block *out);

#endif
