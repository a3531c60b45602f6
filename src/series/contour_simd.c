/* The lanes are the orbits. */
#include "numeric/vector_math.h"
#include "series/contour.h"

#include <float.h>

typedef struct {
  double real, imag;
} pair;

LANE_INLINE pair times(pair a, pair b) {
  return (pair){mul_add(a.real, b.real, -a.imag * b.imag),
                mul_add(a.real, b.imag, a.imag * b.real)};
}

/* 1 - x/(n (n + 1)) (1 - x/((n + 2) (n + 3)) (...)) from n = first, for |x| <= 1. */
LANE_INLINE pair taylor_tail(pair x, int first) {
  pair sum = {1, 0};
  UNROLLED_LOOP
  for (int n = first + 14; n >= first; n -= 2) {
    const pair product = times(x, sum);
    const double factor = -1.0 / (n * (n + 1));
    sum = (pair){mul_add(product.real, factor, 1), product.imag * factor};
  }
  return sum;
}

/* f/e = fixed + (1 - cos m) sin u - sin m cos u, where fixed = (1 - e) v + (u - sin u). In this
 * form it does not cancel near the corner. */
typedef struct {
  pair fixed, sine, cosine;
} node;

LANE_INLINE node node_at(pair v, double e) {
  const pair u = {e * v.real, e * v.imag}, square = times(u, u);
  const pair sixfold = times(times(square, u), taylor_tail(square, 4));
  const pair excess = {sixfold.real * (1.0 / 6), sixfold.imag * (1.0 / 6)};
  const pair twofold = times(square, taylor_tail(square, 3));
  return (node){{mul_add(1 - e, v.real, excess.real), mul_add(1 - e, v.imag, excess.imag)},
                {u.real - excess.real, u.imag - excess.imag},
                {mul_add(twofold.real, -0.5, 1), -0.5 * twofold.imag}};
}

/* The orbits still at work, packed. `bulk` adds up the sizes of the terms of `top`. */
typedef struct {
  size_t count, index[BLOCK_SIZE];
  bool one_e;
  _Alignas(64) double sine[BLOCK_SIZE], versine[BLOCK_SIZE], e[BLOCK_SIZE];
  _Alignas(64) double top[BLOCK_SIZE], bottom[BLOCK_SIZE], bulk[BLOCK_SIZE];
} orbits;

LANE_INLINE void add_node(orbits *o, size_t i, node at, pair du, pair v_du) {
  const double rough =
      mul_add(o->versine[i], at.sine.real, mul_add(-o->sine[i], at.cosine.real, at.fixed.real));
  const double imag =
      mul_add(o->versine[i], at.sine.imag, mul_add(-o->sine[i], at.cosine.imag, at.fixed.imag));
  /* A node on the root must outweigh the rest, but stay finite. */
  const double real = rough == 0 ? 0x1p-400 : rough;
  const double inverse = 1 / mul_add(real, real, imag * imag);
  const double term = mul_add(v_du.real, real, v_du.imag * imag) * inverse;
  o->top[i] += term;
  o->bulk[i] += fabs(term);
  o->bottom[i] += mul_add(du.real, real, du.imag * imag) * inverse;
}

static void add_nodes(orbits *o, int intervals, int first, int stride) {
  const size_t count = o->count;
  for (int j = first; j <= intervals; j += stride) {
    const sine_cosine y = lane_sincos(PI_HI / 2 * j / intervals);
    const double weight = j == 0 || j == intervals ? 0.5 : 1;
    const pair v = {y.sine * y.sine, j == intervals ? 0 : y.sine * y.cosine};
    const pair du = {weight * (2 * v.real - 1), weight * 2 * v.imag}, v_du = times(v, du);
    if (o->one_e) {
      const node at = node_at(v, o->e[0]);
      VECTOR_LOOP
      for (size_t i = 0; i < count; i++)
        add_node(o, i, at, du, v_du);
    } else {
      VECTOR_LOOP
      for (size_t i = 0; i < count; i++)
        add_node(o, i, node_at(v, o->e[i]), du, v_du);
    }
  }
}

/* Updates the result from the latest sums, and returns whether to double the intervals. */
static bool judge(const orbits *o, size_t i, int intervals, quadrature *result) {
  const double offset = o->e[i] * (o->top[i] / o->bottom[i]), size = fabs(offset);
  const double change = fabs(offset - result->real);
  const double rounding =
      DBL_EPSILON * (4 * size + 2 * o->e[i] * (o->bulk[i] / fabs(o->bottom[i])));
  const bool settled = change <= 4 * rounding;
  const bool trusted = settled || change <= size / (1 << TRUSTED_BITS);
  *result = (quadrature){.real = offset,
                         .estimate = trusted ? rounding + (settled ? 0 : change) : o->e[i] + size,
                         .nodes = intervals + 1,
                         .needs_digits = settled};
  return !settled &&
         !(contour_stalled(intervals, 0) && contour_stalled(intervals, log2(size / change)));
}

void SIMD_NAME(contour_offsets)(int order, size_t count, const double *sine, const double *versine,
                                const double *e, quadrature *offsets) {
  orbits o = {.count = count, .one_e = true};
  for (size_t i = 0; i < count; i++) {
    o.index[i] = i;
    o.sine[i] = sine[i];
    o.versine[i] = versine[i];
    o.e[i] = e[i];
    o.one_e &= e[i] == e[0];
    offsets[i].real = NAN;
  }
  int intervals = order < 0 ? FIRST_INTERVALS : order - 1;
  add_nodes(&o, intervals, 0, 1);
  /* contour_stalled ends this: a change beyond the rounding leaves under 53 bits agreed. */
  for (;;) {
    size_t kept = 0;
    for (size_t i = 0; i < o.count; i++) {
      if (!judge(&o, i, intervals, &offsets[o.index[i]]))
        continue;
      o.index[kept] = o.index[i];
      o.sine[kept] = o.sine[i];
      o.versine[kept] = o.versine[i];
      o.e[kept] = o.e[i];
      o.top[kept] = o.top[i];
      o.bottom[kept] = o.bottom[i];
      o.bulk[kept++] = o.bulk[i];
    }
    if (kept == 0 || order >= 0)
      return;
    o.count = kept;
    intervals *= 2;
    add_nodes(&o, intervals, 1, 2);
  }
}
