#include "orbit/angles.h"

#include "numeric/reduce_angle.h"
#include "numeric/vector_math.h"

/* Below this, three doubles of 2 pi leave an error under 1e-19. */
static const double HUGE_ANGLE = 0x1p40;

LANE_INLINE dd less_whole_turns(dd angle, bool closed) {
  const double turns = closed ? nearest_integer(angle.hi, INVERSE_PI / 2) : 0;
  const dd second = two_product(turns, -2 * PI_LO), low = two_sum(angle.lo, second.hi);
  const dd sum = two_sum(exact_mul_add(turns, -2 * PI_HI, angle.hi), low.hi);
  return ordered_two_sum(sum.hi, sum.lo + (low.lo + mul_add(turns, -2 * PI_LOWER, second.lo)));
}

void SIMD_NAME(orbit_reduce)(size_t count, const double *closed, dd_block *angles) {
  uint64_t any_huge = 0;
  for (size_t i = 0; i < count; i++)
    any_huge |= flag_of(fabs(angles->hi[i]) > HUGE_ANGLE);
  for (size_t i = 0; any_huge && i < count; i++)
    if (fabs(angles->hi[i]) > HUGE_ANGLE && (closed == NULL || closed[i] > 0))
      store_dd(angles, i, dd_add(reduce_angle(angles->hi[i]), reduce_angle(angles->lo[i])));
  if (closed) {
    VECTOR_LOOP
    for (size_t i = 0; i < count; i++)
      store_dd(angles, i, less_whole_turns(load_dd(angles, i), closed[i] > 0));
  } else {
    VECTOR_LOOP
    for (size_t i = 0; i < count; i++)
      store_dd(angles, i, less_whole_turns(load_dd(angles, i), true));
  }
}

void SIMD_NAME(orbit_sincos)(size_t count, const double *angles, sincos_block *out) {
  uint64_t any_huge = 0;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const sine_cosine of = lane_sincos(angles[i]);
    out->sine[i] = of.sine;
    out->cosine[i] = of.cosine;
    any_huge |= flag_of(fabs(angles[i]) >= LANE_SINCOS_LIMIT);
  }
  for (size_t i = 0; any_huge && i < count; i++) {
    if (fabs(angles[i]) >= LANE_SINCOS_LIMIT) {
      out->sine[i] = sin(angles[i]);
      out->cosine[i] = cos(angles[i]);
    }
  }
}
