/* Small branch-free helpers of this family's kernels. */
#ifndef KEPLER_ORBIT_LANES_H
#define KEPLER_ORBIT_LANES_H

#include "numeric/choices.h"
#include "numeric/double_double.h"
#include "orbit/orbit.h"

LANE_INLINE dd pick(bool condition, dd yes, dd no) {
  return (dd){condition ? yes.hi : no.hi, condition ? yes.lo : no.lo};
}

/* Cheaper than dd_add, and as good unless the sum cancels. */
LANE_INLINE dd loose_sum(dd a, dd b) {
  const dd sum = two_sum(a.hi, b.hi);
  return ordered_two_sum(sum.hi, sum.lo + (a.lo + b.lo));
}

typedef struct {
  _Alignas(64) double hi[BLOCK_SIZE], lo[BLOCK_SIZE];
} dd_block;

LANE_INLINE dd load_dd(const dd_block *from, size_t i) {
  return (dd){from->hi[i], from->lo[i]};
}

LANE_INLINE void store_dd(dd_block *to, size_t i, dd value) {
  to->hi[i] = value.hi;
  to->lo[i] = value.lo;
}

/* A kernel notes each lane's orbit_problem as a double, to keep its loop to one width. */
static inline orbit_status first_problem(size_t count, const double *problems) {
  uint64_t any = 0;
  for (size_t i = 0; i < count; i++)
    any |= double_bits(problems[i]);
  for (size_t i = 0; any && i < count; i++)
    if (problems[i] != ORBIT_FINE)
      return (orbit_status){(orbit_problem)problems[i], i};
  return (orbit_status){ORBIT_FINE, 0};
}

LANE_INLINE double problem_if(bool condition, orbit_problem problem, double otherwise) {
  return condition ? (double)problem : otherwise;
}

#endif
