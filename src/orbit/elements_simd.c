/* Elements from position and velocity. */
#include "orbit/motion.h"
#include "orbit/precise.h"

/* Rounding alone gives the state of a circular orbit an eccentricity up to about this. */
static const double CIRCULAR = 0x1p-50;

/* With less squared angular momentum than this, in the state's own units, motion is radial. */
static const double RADIAL = 0x1p-800;

typedef struct {
  double e, q, a, M, nu;
  double mean_motion;
} in_plane;

typedef struct {
  double i, node, latitude; /* the argument of latitude, argp + nu */
} orientation;

/* From (-2 pi, 2 pi] into [0, 2 pi). */
LANE_INLINE double wrapped(double angle) {
  const double turned = angle < 0 ? (angle + 2 * PI_LO) + 2 * PI_HI : angle + 0.0;
  return turned >= 2 * PI_HI ? 0 : turned;
}

LANE_INLINE orientation orientation_of(vector r, vector h, double h_size) {
  const double i = lane_atan2(sqrt(mul_add(h.x, h.x, h.y * h.y)), h.z);
  const bool equatorial = (i == 0) | (i == PI_HI);
  const double up = equatorial ? copysign(1, h.z) * r.y : r.z * h_size;
  const double across = equatorial ? r.x : difference_of_products(r.y, h.x, r.x, h.y);
  return (orientation){i, equatorial ? 0 : wrapped(lane_atan2(h.x, -h.y)), lane_atan2(up, across)};
}

LANE_INLINE in_plane in_plane_of(const motion *body, double h_size) {
  const double inverse_mu = 1 / body->mu, p = body->h2 * inverse_mu, r = body->distance.hi;
  /* 1/a; an exact parabola becomes a hyperbola that no digit can tell from it. */
  const dd exact_alpha = dd_divide(body->beta, dd_from(body->mu));
  const double alpha = exact_alpha.hi == 0 ? -0x1p-300 : exact_alpha.hi;
  const double e_cos = dd_add_double(dd_multiply(exact_alpha, dd_negate(body->distance)), 1).hi;
  const double e_sin = body->sigma * sqrt(fabs(alpha) * inverse_mu);

  /* A small e comes from its two components; near 1, the gap 1 - e comes from q/a. */
  const double small_e2 = mul_add(e_cos, e_cos, e_sin * e_sin);
  const bool small = (alpha > 0) & (small_e2 < 0.25);
  const double rough_e = sqrt(small ? small_e2 : mul_add(-p, alpha, 1));
  const double q = p / (1 + rough_e), gap = small ? 1 - rough_e : q * alpha;
  const double e = fabs(gap) < 0.5 ? 1 - gap : rough_e;
  const double nu = lane_atan2(body->sigma * h_size * inverse_mu * (small ? alpha : 1),
                               small ? e_cos - small_e2 : p - r);

  const dd E = dd_from(lane_atan2(fabs(e_sin), e_cos)), sinh = dd_from(fabs(e_sin) / e);
  const double closed_M = at_most(closed_mean_anomaly(E, e, dd_from(gap)).hi, PI_HI);
  const double open_M = open_mean_anomaly(sinh, invert_sinh(sinh).excess, dd_from(-gap)).hi;
  const double M = copysign(alpha > 0 ? closed_M : open_M, e_sin + 0.0);

  /* Near periapsis the state says no more about a than the rounded e does. There a and M are made
   * to suit that e, so that any sufficient set of the elements gives the same orbit. */
  const bool suit_e = (fabs(gap) < 0x1p-6) & (r < 16 * q);
  const bool parabola = suit_e ? e == 1 : exact_alpha.hi == 0;
  const double a = suit_e ? q / (1 - e) : 1 / alpha;
  /* For Barker's equation the mean motion is sqrt(mu / (2 q^3)). */
  const double size = parabola ? q : fabs(a), factor = parabola ? 0.5 : 1;
  const double ratio = 1 / (size * fabs(alpha));
  return (in_plane){e,
                    q,
                    parabola ? (double)INFINITY : a,
                    suit_e | parabola ? M * ratio * sqrt(factor * ratio) : M,
                    nu,
                    sqrt(factor * body->mu / size) / size};
}

orbit_status SIMD_NAME(orbit_elements)(size_t count, const states *states_given, const double *t,
                                       double *const elements[ELEMENT_COUNT]) {
  const states given = *states_given;
  _Alignas(64) double out[ELEMENT_COUNT][BLOCK_SIZE], problems[BLOCK_SIZE];
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const motion body = motion_of(VECTOR_AT(given.r, i), VECTOR_AT(given.v, i), given.mu[i]);
    const double h_size = sqrt(body.h2);
    const orientation plane = orientation_of(body.r, body.h, h_size);
    const in_plane conic = in_plane_of(&body, h_size);
    const bool circular = conic.e < CIRCULAR;
    const double M = circular ? plane.latitude : conic.M;
    const double since = M / conic.mean_motion * body.length_unit * inverse_unit(body.speed_unit);
    /* NaN in any input, or an overflow, spoils every element. */
    const double poison = 0 * conic.e + 0 * M + 0 * t[i];
    out[ELEMENT_E][i] = (circular ? 0 : conic.e) + poison;
    out[ELEMENT_I][i] = plane.i + poison;
    out[ELEMENT_NODE][i] = plane.node + poison;
    out[ELEMENT_ARGP][i] = (circular ? 0 : wrapped(plane.latitude - conic.nu)) + poison;
    out[ELEMENT_Q][i] = (circular ? conic.a : conic.q) * body.length_unit + poison;
    out[ELEMENT_A][i] = conic.a * body.length_unit + poison;
    out[ELEMENT_TP][i] = t[i] - since + poison;
    out[ELEMENT_M][i] = M + poison;
    out[ELEMENT_EPOCH][i] = t[i];
    problems[i] = problem_if(body.distance.hi == 0, ORBIT_AT_CENTRE,
                             problem_if(body.h2 < RADIAL, ORBIT_NO_PLANE, 0));
  }
  for (int k = 0; k < ELEMENT_COUNT; k++)
    memcpy(elements[k], out[k], count * sizeof(double));
  return first_problem(count, problems);
}
