/* From a position and a velocity to an orbit: its plane, its lattice, and where on it they are.
 *
 * U = (r - q)/K obeys U'^2 = 4 U (1 + a U)(1 + b U), where a and b are H less the other two roots
 * of p's cubic: a + b = g'(q)/4 and a b = alpha K/2. Their signs say which root H is. */
#include "numeric/coefficients.h"
#include "weierstrass/thrust_cubic.h"
#include "weierstrass/thrust_motion.h"

/* In the start's units, less gravity or thrust than this moves nothing within 1e100 of time. */
#define LEAST_MU 0x1p-600
#define LEAST_ALPHA 0x1p-800

static dd dot(const double a[3], const double b[3]) {
  return dd_add(dd_add(two_product(a[0], b[0]), two_product(a[1], b[1])), two_product(a[2], b[2]));
}

static int exponent_of(const double x[3]) {
  const double most = fmax(fmax(fabs(x[0]), fabs(x[1])), fabs(x[2]));
  return most > 0 ? ilogb(most) : -2000;
}

static int greater(int a, int b) {
  return a > b ? a : b;
}

/* Sets the units and h, and the axes along and across r0. */
static thrust_start enter_plane(double mu, double alpha, thrust_orbit *orbit) {
  const int length = exponent_of(orbit->r0);
  const int force = greater(ilogb(mu) - length, alpha != 0 ? ilogb(alpha) + length : -4000);
  const int speed = greater(exponent_of(orbit->v0), force / 2);
  orbit->length_unit = ldexp(1, length);
  orbit->speed_unit = ldexp(1, speed);
  double r[3], v[3], normal[3];
  for (int k = 0; k < 3; k++) {
    r[k] = ldexp(orbit->r0[k], -length);
    v[k] = ldexp(orbit->v0[k], -speed);
  }
  thrust_start start = {.r = dd_sqrt(dot(r, r)),
                        .speed_squared = dot(v, v),
                        .climb = dot(r, v),
                        .mu = fmax(ldexp(mu, -length - 2 * speed), LEAST_MU),
                        .alpha = ldexp(alpha, length - 2 * speed)};
  if (alpha != 0)
    start.alpha = copysign(fmax(fabs(start.alpha), LEAST_ALPHA), alpha);
  for (int k = 0; k < 3; k++) {
    const int i = (k + 1) % 3, j = (k + 2) % 3;
    const dd part = dd_subtract(two_product(r[i], v[j]), two_product(r[j], v[i]));
    start.h_squared = dd_add(start.h_squared, dd_multiply(part, part));
    normal[k] = part.hi;
  }
  /* Squares this small have lost digits, and their roots are far below rounding. */
  if (start.h_squared.hi < 0x1p-900)
    start.h_squared = dd_from(0);
  if (fabs(start.climb.hi) < 0x1p-400)
    start.climb = dd_from(0);
  orbit->h = dd_sqrt(start.h_squared).hi;
  for (int k = 0; k < 3; k++) {
    const int i = (k + 1) % 3, j = (k + 2) % 3;
    orbit->axis[0][k] = r[k] / start.r.hi;
    if (orbit->h > 0)
      orbit->axis[1][k] = (normal[i] * r[j] - normal[j] * r[i]) / (orbit->h * start.r.hi);
  }
  return start;
}

/* The larger and the smaller of two numbers, from their mean, half their difference and their
 * product. The larger in size comes from the sum, so that neither cancels. */
static void split_pair(dd mean, dd spread, dd product, dd *high, dd *low) {
  if (mean.hi < 0) {
    *low = dd_subtract(mean, spread);
    *high = dd_divide(product, *low);
  } else {
    *high = dd_add(mean, spread);
    *low = high->hi > 0 ? dd_divide(product, *high) : dd_from(0);
  }
}

static dd scaled(dd x, double power_of_two) {
  return (dd){x.hi * power_of_two, x.lo * power_of_two};
}

/* The root y >= 0 of y (y + linear) = product. */
static dd positive_root(dd linear, dd product) {
  const dd mean = scaled(linear, -0.5);
  dd high, low;
  split_pair(mean, dd_sqrt(dd_add(dd_multiply(mean, mean), product)), dd_negate(product), &high,
             &low);
  return high;
}

/* Three real roots. Returns p - e1 at the start, times U there. */
static dd set_rectangular(const thrust_cubic *cubic, double alpha, dd U, precise_arc *arc) {
  const dd difference = scaled(dd_sqrt(cubic->discriminant), 0.25);
  dd a, b;
  split_pair(scaled(cubic->at_q[1], 0.125), scaled(difference, 0.5),
             dd_multiply_double(arc->K, alpha / 2), &a, &b);
  const bool escapes = b.hi >= 0; /* then H is e1; else e2 for inward thrust, e3 for outward */
  arc->weight[escapes ? 0 : 1] = dd_from(1);
  arc->gap[0] = escapes ? a : difference;
  arc->gap[1] = escapes ? b : dd_negate(b);
  arc->pole[0] = dd_add(escapes ? dd_from(0) : arc->gap[1], dd_multiply_double(arc->q, alpha / 2));
  if (escapes)
    return dd_from(1);
  /* (1 + a U)(1 + b U) = g/g(q) has the small factor without cancellation. */
  return positive_root(dd_multiply(difference, U), dd_divide(cubic->at_r[0], cubic->at_q[0]));
}

/* One real root: p is the sum of two p's of a rectangular sublattice. Returns as above. */
static dd set_rhombic(const thrust_cubic *cubic, double alpha, dd U, precise_arc *arc) {
  const dd whole = dd_sqrt(dd_multiply_double(arc->K, alpha / 2));
  const dd quarter = scaled(cubic->at_q[1], 0.0625);
  dd gap, rest;
  split_pair(scaled(whole, 0.5), quarter.hi < 0 ? dd_negate(quarter) : quarter,
             scaled(cubic->discriminant, -1.0 / 256), quarter.hi < 0 ? &rest : &gap,
             quarter.hi < 0 ? &gap : &rest);
  arc->gap[0] = gap;
  arc->gap[1] = whole;
  arc->weight[0] = dd_divide(gap, whole);
  arc->weight[1] = dd_divide(rest, whole);

  const dd beta = dd_multiply_double(arc->q, alpha / 2);
  const dd lean = scaled(dd_subtract(whole, beta), 0.5);
  const dd spread = dd_sqrt(dd_add(dd_multiply(lean, lean), dd_multiply(beta, rest)));
  dd above, below; /* the poles less beta */
  split_pair(lean, spread, dd_negate(dd_multiply(beta, rest)), &above, &below);
  arc->pole[0] = dd_add(beta, above);
  arc->pole[1] = dd_multiply(beta, dd_divide(gap, arc->pole[0]));
  const dd share = dd_multiply(dd_divide(gap, arc->pole[0]), dd_divide(above, scaled(spread, 2)));
  arc->strength[1] = dd_multiply(arc->strength[0], share);
  arc->strength[0] = dd_subtract(arc->strength[0], arc->strength[1]);

  /* y U solves a quadratic with the linear term whole U - 1, which is small near the unstable
   * circle. So it comes from 1 - (whole U)^2 = (g - height g')/g(q). */
  const dd fall = dd_subtract(dd_multiply(cubic->height, cubic->at_r[1]), cubic->at_r[0]);
  const dd linear =
      dd_divide(dd_divide(fall, cubic->at_q[0]), dd_add_double(dd_multiply(whole, U), 1));
  return positive_root(linear, dd_multiply(gap, U));
}

/* The integral of twice the strengths over their poles, to the end of the arc. */
static dd whole_drift(const precise_arc *arc) {
  dd sum = dd_from(0);
  for (int k = 0; k < 2; k++)
    if (arc->strength[k].hi != 0)
      sum = dd_add(sum, thrust_complete_integral(arc, dd_from(0), arc->strength[k], arc->pole[k]));
  return scaled(sum, 2);
}

/* What lies at the far end of the arc. */
static void set_end(const precise_arc *arc, thrust_orbit *orbit) {
  orbit->bounded = arc->weight[0].hi == 0;
  if (!orbit->bounded) {
    const double speed = 2 * sqrt(arc->gap[0].hi * arc->q.hi);
    orbit->apsidal_angle = arc->gap[1].hi > 0 && orbit->h > 0
                               ? whole_drift(arc).hi
                               : 2 * atan2(orbit->arc.opening, speed);
    return;
  }
  orbit->apocentre = dd_add(arc->q, dd_divide(arc->K, arc->gap[1])).hi;
  if (arc->gap[0].hi == 0) {
    double anomaly;
    orbit->settled = thrust_time_to(arc, scaled(arc->gap[1], 0x1p-120), &anomaly).hi;
    orbit->apsidal_angle = orbit->h > 0 ? INFINITY : PI_HI;
    return;
  }
  const dd one = dd_from(1), at_apocentre = dd_add(dd_multiply(arc->q, arc->gap[1]), arc->K);
  orbit->period = scaled(thrust_complete_integral(arc, arc->q, at_apocentre, arc->gap[1]), 2);
  orbit->anomaly_period = 2 * thrust_complete_integral(arc, one, arc->gap[1], arc->gap[1]).hi;
  orbit->drift = scaled(whole_drift(arc), 2);
  orbit->apsidal_angle = PI_HI + orbit->drift.hi / 2;
  orbit->arc.inverse_span = 2 / orbit->period.hi;
}

static thrust_point set_arc(const thrust_start *start, const thrust_cubic *cubic,
                            thrust_orbit *orbit) {
  precise_arc arc = {.q = cubic->q, .K = scaled(cubic->at_q[0], 0.25)};
  arc.strength[0] = dd_multiply_double(dd_sqrt(start->h_squared), start->alpha / 4);
  const dd U = cubic->height.hi > 0 ? dd_divide(cubic->height, arc.K) : dd_from(0);
  const dd y_U =
      (cubic->discriminant.hi < 0 ? set_rhombic : set_rectangular)(cubic, start->alpha, U, &arc);
  thrust_arc *rounded = &orbit->arc;
  rounded->K = arc.K.hi;
  rounded->opening = arc.q.hi > 0 ? orbit->h / sqrt(arc.q.hi) : sqrt(2 * start->mu);
  for (int k = 0; k < 2; k++) {
    rounded->gap[k] = arc.gap[k].hi;
    rounded->weight[k] = arc.weight[k].hi;
    rounded->pole[k] = arc.pole[k].hi;
    rounded->strength[k] = arc.strength[k].hi;
  }
  set_end(&arc, orbit);
  if (U.hi == 0)
    return (thrust_point){.cosine = 1};

  const dd y = dd_divide(y_U, U);
  thrust_point at = thrust_arc_at_baseline(rounded, 1 / sqrt(y.hi));
  const double sign = start->climb.hi < 0 ? -1 : 1;
  orbit->start_time = scaled(thrust_time_to(&arc, y, &at.anomaly), sign);
  at.anomaly *= sign;
  at.angle *= sign;
  at.sine *= sign;
  return at;
}

static thrust_point set_spiral(const thrust_start *start, const thrust_cubic *cubic,
                               thrust_orbit *orbit) {
  const double direction = cubic->height.hi > 0 ? copysign(1, start->climb.hi) : 0;
  orbit->spiral = (thrust_spiral){sqrt(fmax(cubic->at_q[1].hi, 0)) / 2, direction, start->alpha};
  orbit->bounded = direction <= 0;
  orbit->apocentre = direction == 0 ? orbit->arc.q : INFINITY;
  orbit->apsidal_angle = orbit->h > 0 ? INFINITY : 0;
  return thrust_spiral_at_height(orbit, cubic->height.hi, &orbit->start_time.hi);
}

void thrust_prepare(const double r0[3], const double v0[3], double mu, double alpha,
                    thrust_orbit *orbit) {
  *orbit = (thrust_orbit){.kind = THRUST_UNDEFINED, .apocentre = INFINITY, .settled = INFINITY};
  bool defined = isfinite(mu) && mu > 0 && isfinite(alpha);
  for (int k = 0; k < 3; k++) {
    orbit->r0[k] = r0[k];
    orbit->v0[k] = v0[k];
    defined = defined && isfinite(r0[k]) && isfinite(v0[k]);
  }
  if (!defined || (r0[0] == 0 && r0[1] == 0 && r0[2] == 0))
    return;
  const thrust_start start = enter_plane(mu, alpha, orbit);
  const thrust_cubic cubic = thrust_split_cubic(&start);
  orbit->arc.q = cubic.q.hi;
  orbit->kind = cubic.at_q[0].hi == 0 && cubic.at_q[1].hi >= 0 ? THRUST_SPIRAL : THRUST_ARC;
  const thrust_point at = (orbit->kind == THRUST_ARC ? set_arc : set_spiral)(&start, &cubic, orbit);
  orbit->start_anomaly = at.anomaly;
  orbit->start_angle = at.angle;
  for (int k = 0; k < 3; k++) {
    const double outward = orbit->axis[0][k], across = orbit->axis[1][k];
    orbit->axis[0][k] = at.cosine * outward - at.sine * across;
    orbit->axis[1][k] = at.sine * outward + at.cosine * across;
  }
}

thrust_summary thrust_summarise(const thrust_orbit *orbit) {
  if (orbit->kind == THRUST_UNDEFINED)
    return (thrust_summary){NAN, NAN, NAN, NAN};
  const double period = orbit->period.hi > 0 ? orbit->period.hi : INFINITY;
  return (thrust_summary){orbit->arc.q * orbit->length_unit, orbit->apocentre * orbit->length_unit,
                          period / orbit->speed_unit * orbit->length_unit, orbit->apsidal_angle};
}
