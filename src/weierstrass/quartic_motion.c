/* The solution from one start. */
#include "weierstrass/functions.h"
#include "weierstrass/quartic.h"

#include <float.h>

/* The fourth power of a start must stay in range. */
#define MOST_START 0x1p200

/* Below this tau, p is 1/tau^2 to the precision of a double-double. */
#define BESIDE_POLE 0x1p-60

/* The index of the real root nearest to x, or -1. */
static int nearest_root(const quartic_equation *equation, dd x) {
  int nearest = -1;
  double least = INFINITY;
  for (int k = 0; k < equation->real_count; k++) {
    const double distance = fabs(dd_subtract(equation->roots[k].re, x).hi);
    nearest = distance < least ? k : nearest;
    least = fmin(least, distance);
  }
  return nearest;
}

static bool is_rounded_root(const polynomial *P, double x, double value, double root) {
  double terms = 0;
  for (int k = P->degree; k >= 0; k--)
    terms = terms * fabs(x) + fabs(P->c[k].hi);
  return fabs(value) <= 4 * DBL_EPSILON * terms && fabs(x - root) <= 0x1p-12 * fabs(root);
}

/* With Q for A or N: the derivative of (M + S)/Q, times Q^2, for S = factor p'. */
static quartic_slope quotient_rule(const dd Q[3], const dd M[3], const dd slope_squared[4],
                                   double factor, double sign) {
  quartic_slope slope = {0};
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < i; j++) {
      const dd minor = dd_subtract(dd_multiply(M[i], Q[j]), dd_multiply(M[j], Q[i]));
      slope.odd[i + j - 1] = dd_multiply_double(minor, sign * (i - j));
    }
    for (int j = i == 0; j < 4; j++) {
      const dd part = dd_multiply_double(dd_multiply(slope_squared[j], Q[i]), j / 2.0 - i);
      slope.even[i + j - 1] = dd_add(slope.even[i + j - 1], dd_multiply_double(part, factor));
    }
  }
  return slope;
}

static void set_coefficients(const quartic_equation *equation, quartic_start *self) {
  dd *const powers[3] = {self->N, self->M, self->A};
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++) {
      const dd *in_start = equation->relation[i][j];
      const polynomial entry = {2, {in_start[0], in_start[1], in_start[2]}};
      powers[j][i] = dd_multiply_double(polynomial_value(&entry, self->x), j == 1 ? -0.5 : 1);
    }
  }
  self->over_A = quotient_rule(self->A, self->M, equation->slope_squared, -self->speed / 2, 1);
  self->over_M = quotient_rule(self->N, self->M, equation->slope_squared, -self->speed / 2, -1);
}

quartic_status quartic_begin(const quartic_equation *equation, double x0, double direction,
                             quartic_start *self) {
  const polynomial *P = &equation->P;
  const double x = ldexp(x0, -equation->length);
  *self = (quartic_start){.given = x0, .x = dd_from(x), .speed = NAN};
  if (!equation->defined || isnan(x0) || isnan(direction))
    return QUARTIC_FINE;
  if (fabs(x) > MOST_START || (x0 != 0 && P->c[0].hi == 0 && fabs(x) < 1 / MOST_START))
    return QUARTIC_OUT_OF_RANGE;
  double value = polynomial_value(P, self->x).hi;
  const int root = nearest_root(equation, self->x);
  if (value < 0) {
    if (root < 0 || !is_rounded_root(P, x, value, equation->roots[root].re.hi))
      return QUARTIC_NEGATIVE;
    value = 0;
  }
  if (value > 0 && direction == 0 &&
      (root < 0 || !is_rounded_root(P, x, value, equation->roots[root].re.hi)))
    return QUARTIC_NO_DIRECTION;
  self->speed = direction * sqrt(value);
  if (self->speed == 0 && root >= 0) {
    self->x = equation->roots[root].re;
    for (int k = 0; k < equation->real_count; k++)
      self->at_rest |= k != root && cdd_size(quartic_root_difference(equation, k, root)) == 0;
  }
  set_coefficients(equation, self);
  return QUARTIC_FINE;
}

/* With a triple root p is 1/tau^2, and 1/(x - root), or x if the root is infinite, a parabola. */
static void solve_parabola(const quartic_equation *equation, const quartic_start *start, double tau,
                           double *x, double *slope) {
  if (equation->P.degree <= 1) {
    const double gain = equation->P.c[1].hi / 4 * tau;
    const double root = equation->P.degree == 1 ? equation->roots[0].re.hi : INFINITY;
    *slope = start->speed + 2 * gain;
    /* From the root or from the start, whichever is the smaller. */
    *x = fabs(root) < fabs(start->x.hi) ? root + *slope * (*slope / equation->P.c[1].hi)
                                        : start->x.hi + tau * (start->speed + gain);
    return;
  }
  const dd root = equation->roots[1].re;
  const double height = dd_subtract(start->x, root).hi, rate = start->speed / height;
  const double cube = polynomial_about(&equation->P, root).c[3].hi;
  /* 1 - rate tau + cube height tau^2/4, factored so that it keeps its digits at a pole. */
  const double spread = equation->P.c[4].hi * height * height, half = 1 - rate * tau / 2;
  const double reach = sqrt(fabs(spread)) * tau / 2;
  const double far = copysign(sqrt(fabs(spread)), rate) + rate;
  const double ratio = spread > 0 ? (1 - far * tau / 2) * (1 - cube * height / far * tau / 2)
                                  : half * half + reach * reach;
  const double moved = tau * (start->speed - cube * height * height * tau / 4) / ratio;
  *x = fabs(root.hi) < fabs(start->x.hi) ? root.hi + height / ratio : start->x.hi + moved;
  *slope = (start->speed - cube * height * height * tau / 2) / ratio / ratio;
}

/* Where the polynomials in y are evaluated. Each of degree 2 n is scaled by the nth power of one
 * factor, to stay in range: of 1/y^2 near a pole, and of 1/y where they all vanish with y. */
typedef struct {
  dd variable; /* y, or 1/y if `inverted` */
  bool inverted, divided;
  double slope; /* p', times that factor */
} place;

static double scaled_value(const dd *c, int degree, const place *at) {
  const int lowest = at->divided ? degree / 2 : 0;
  dd sum = c[at->inverted ? 0 : degree];
  for (int k = degree - 1; k >= lowest; k--)
    sum = dd_add(dd_multiply(sum, at->variable), c[at->inverted ? degree - k : k]);
  return sum.hi;
}

static place place_of(const quartic_equation *equation, const quartic_start *start, double tau) {
  const bool settles = isinf(equation->period);
  const double far_gap = -equation->offsets[2].re.hi;
  const double u = settles ? copysign(fmin(fabs(tau), 400 / sqrt(far_gap)), tau)
                           : remainder(tau, equation->period);
  if (fabs(u) < BESIDE_POLE)
    return (place){two_product(u, u), true, false, -2 * u};
  pair differences[3];
  weierstrass_p_less_roots(&equation->lattice, (pair){fabs(u), 0}, differences);
  double slope = copysign(2, -u), least = INFINITY;
  dd y = dd_from(NAN);
  for (int k = 0; k < 3; k++) {
    const pair difference = differences[equation->lattice_index[k]];
    const double size = pair_abs(difference);
    slope *= sqrt(size);
    if (size < least)
      y = dd_add_double(equation->offsets[k].re, difference.re);
    least = fmin(least, size);
  }
  if (y.hi > 1)
    return (place){dd_divide(dd_from(1), y), true, false, slope / y.hi / y.hi};
  if (!settles)
    return (place){y, false, false, slope};
  /* y has underflowed if the body is that near its double root, but its sign still matters. */
  const bool divided = start->A[0].hi == 0 && start->M[0].hi == 0 && start->N[0].hi == 0;
  y = dd_from(fmax(y.hi, 0x1p-1064));
  return (place){y, false, divided, copysign(2, -u) * sqrt(y.hi + far_gap) * (divided ? 1 : y.hi)};
}

static void solve_relation(const quartic_equation *equation, const quartic_start *start, double tau,
                           double *x, double *slope) {
  const place at = place_of(equation, start, tau);
  const double M = scaled_value(start->M, 2, &at), S = -start->speed / 2 * at.slope;
  const double A = scaled_value(start->A, 2, &at), N = scaled_value(start->N, 2, &at);
  const bool over_A = M == 0 || S == 0 ? fabs(A) >= fabs(N) || M + S == 0 : (M < 0) == (S < 0);
  const quartic_slope *rule = over_A ? &start->over_A : &start->over_M;
  const double below = over_A ? A : M - S;
  *x = below == 0 && M + S == 0 ? INFINITY : (over_A ? M + S : N) / below;
  const double odd = scaled_value(rule->odd, 2, &at), even = scaled_value(rule->even, 4, &at);
  *slope = below == 0 ? INFINITY : (odd * at.slope + even) / below / below;
}

void quartic_solve(const quartic_equation *equation, const quartic_start *start, double tau,
                   double *x, double *slope) {
  const double scaled = times_power_of_two(tau, equation->rate);
  if (!isfinite(scaled) || isnan(start->speed)) {
    *x = *slope = NAN;
    return;
  }
  const bool moved = scaled != 0 && !start->at_rest;
  *slope = start->speed;
  if (moved)
    (equation->lattice.rank == 0 ? solve_parabola : solve_relation)(equation, start, scaled, x,
                                                                    slope);
  *x = moved ? times_power_of_two(*x, equation->length) : start->given;
  *slope = times_power_of_two(*slope, equation->length + equation->rate);
}
