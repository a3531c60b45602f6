/* What does not depend on the start: the roots, the lattice, and Euler's relation. */
#include "weierstrass/quartic.h"

/* After balancing, with no coefficient further below the largest than this, nothing overflows. */
enum { LEAST_EXPONENT = -300 };

/* Far from its root an iterate gains half a bit a step, over at most that range. */
enum { MAX_STEPS = 3000 };

/* Picks units in which the outer coefficients are of one size, and the largest is near 1. */
static bool balance(const double c[MAX_DEGREE + 1], quartic_equation *self) {
  int high = MAX_DEGREE, low = 0, most = -100000;
  while (high > 0 && c[high] == 0)
    high--;
  while (low < high && c[low] == 0)
    low++;
  self->P.degree = high;
  if (c[high] == 0 || !self->defined)
    return true;
  self->length = high > low ? (ilogb(c[low]) - ilogb(c[high])) / (high - low) : 0;
  for (int k = low; k <= high; k++)
    if (c[k] != 0 && ilogb(c[k]) + (k - 2) * self->length > most)
      most = ilogb(c[k]) + (k - 2) * self->length;
  self->rate = most / 2;
  for (int k = low; k <= high; k++) {
    self->P.c[k] = dd_from(ldexp(c[k], (k - 2) * self->length - 2 * self->rate));
    if (c[k] != 0 && fabs(self->P.c[k].hi) < ldexp(1, LEAST_EXPONENT))
      return false;
  }
  return true;
}

/* One step of Weierstrass's simultaneous iteration. Returns whether the root has yet to settle. */
static bool refine_root(quartic_equation *self, int which) {
  const cdd z = self->roots[which];
  cdd value = cdd_real(self->P.c[self->P.degree]), slope = value;
  double terms = cdd_size(value);
  for (int k = self->P.degree - 1; k >= 0; k--) {
    value = cdd_add(cdd_multiply(value, z), cdd_real(self->P.c[k]));
    terms = terms * pair_abs(cdd_rounded(z)) + fabs(self->P.c[k].hi);
    if (k != which)
      slope = cdd_multiply(slope, cdd_subtract(z, self->roots[k]));
  }
  if (cdd_size(slope) == 0)
    return false;
  self->roots[which] = cdd_subtract(z, cdd_divide(value, slope));
  return !is_rounding_noise(dd_from(cdd_size(value)), 4 * terms);
}

static void find_complex_roots(quartic_equation *self) {
  static const pair STARTS[MAX_DEGREE] = {{0.4, 0.9}, {-0.7, -0.6}, {-0.5, 1.1}, {0.9, -0.8}};
  cdd *roots = self->roots + self->real_count;
  const int count = self->P.degree - self->real_count;
  for (int k = 0; k < count; k++)
    roots[k] = cdd_from(STARTS[k]);
  bool moving = true;
  for (int step = 0; step < MAX_STEPS && moving; step++) {
    moving = false;
    for (int k = 0; k < count; k++)
      moving |= refine_root(self, self->real_count + k);
  }
  /* The highest of those left, and its exact conjugate in place of the lowest. */
  for (int first = 0; first + 1 < count; first += 2) {
    for (int k = first + 1; k < count; k++) {
      const int place = roots[k].im.hi > roots[first].im.hi ? first : k;
      const cdd displaced = roots[place];
      roots[place] = roots[k];
      roots[k] = displaced;
    }
    for (int k = first + 2; k < count; k++)
      if (roots[k].im.hi < roots[first + 1].im.hi) {
        const cdd lowest = roots[k];
        roots[k] = roots[first + 1];
        roots[first + 1] = lowest;
      }
    if (is_rounding_noise(roots[first].re, roots[first].im.hi))
      roots[first].re = dd_from(0);
    roots[first + 1] = (cdd){roots[first].re, dd_negate(roots[first].im)};
  }
}

static void find_roots(quartic_equation *self) {
  const double reach = 2 + 8 / fabs(self->P.c[self->P.degree].hi); /* Cauchy's bound */
  dd real[MAX_DEGREE];
  self->real_count = polynomial_real_roots(&self->P, -reach, reach, real);
  for (int k = 0; k < MAX_DEGREE; k++)
    self->roots[k] = cdd_real(k < self->real_count ? real[k] : dd_from(-1));
  find_complex_roots(self);
}

/* An infinite root is -1/0, so that its factor 0 x + 1 leaves P as it is. */
static double denominator(const quartic_equation *self, int root) {
  return root < self->P.degree;
}

cdd quartic_root_difference(const quartic_equation *self, int a, int b) {
  return cdd_subtract(cdd_scale_exactly(self->roots[a], denominator(self, b)),
                      cdd_scale_exactly(self->roots[b], denominator(self, a)));
}

static cdd half_pairing(const quartic_equation *self, int a, int b, int c, int d) {
  return cdd_scale_exactly(cdd_multiply(self->roots[a], self->roots[b]),
                           denominator(self, c) * denominator(self, d));
}

/* e[a] - e[b], from the gaps of a lattice_frame. */
static cdd gap_between(const cdd gaps[3], int a, int b) {
  if (a == b)
    return cdd_real(dd_from(0));
  return b == (a + 1) % 3 ? gaps[3 - a - b] : cdd_negate(gaps[3 - a - b]);
}

static void order_by_real_part(const cdd gaps[3], int order[3]) {
  for (int k = 0; k < 3; k++) {
    int place = k;
    for (; place > 0 && gap_between(gaps, k, order[place - 1]).re.hi > 0; place--)
      order[place] = order[place - 1];
    order[place] = k;
  }
}

static dd term(double factor, dd a, dd b, dd c) {
  return dd_multiply_double(dd_multiply(dd_multiply(a, b), c), factor);
}

/* Each of two close roots of P has half the digits of a double-double, and so has an `e` made from
 * them. If e is one of a close pair too, the third root of p's cubic gives it in full. */
static dd from_far_root(const quartic_equation *self, dd e) {
  const dd *c = self->P.c;
  const dd outer = dd_multiply_double(dd_multiply(c[4], c[0]), 4);
  const dd squares = dd_add(term(1, c[3], c[3], c[0]), term(1, c[4], c[1], c[1]));
  const polynomial resolvent = {3,
                                {dd_subtract(dd_multiply(outer, c[2]), squares),
                                 dd_subtract(dd_multiply(c[3], c[1]), outer), dd_negate(c[2]),
                                 dd_from(1)}};
  dd far = dd_multiply_double(dd_add(e, self->offsets[2].re), -4);
  const polynomial local = polynomial_about(&resolvent, far);
  far = dd_subtract(far, dd_divide(local.c[0], local.c[1]));
  const dd close_sum = dd_multiply_double(dd_subtract(far, c[2]), 0.25);
  return dd_multiply_double(dd_subtract(close_sum, self->offsets[1].re), 0.5);
}

/* Each way of pairing the four roots gives one of p's: e = c2/12 - c4 (x1 x2 + x3 x4)/4. The gaps
 * between those are products, and so keep their digits. Returns Re e - c2/12 of the greatest. */
static dd find_lattice(quartic_equation *self) {
  const double factor = -self->P.c[self->P.degree].hi / 4;
  const bool rhombic = self->P.degree - self->real_count == 2;
  cdd gaps[3];
  pair rounded[3];
  for (int k = 0; k < 3; k++) {
    gaps[k] = cdd_multiply(cdd_times(quartic_root_difference(self, 3, k), factor),
                           quartic_root_difference(self, (k + 1) % 3, (k + 2) % 3));
    if (!rhombic)
      gaps[k].im = dd_from(0);
    rounded[k] = cdd_rounded(gaps[k]);
  }
  lattice_from_gaps(&self->lattice, rounded, true);
  self->period = 2 * lattice_real_half_period(&self->lattice).hi;
  order_by_real_part(gaps, self->partner);
  order_by_real_part(self->lattice.reduced.gaps, self->lattice_index);

  const int k = self->partner[0], i = (k + 1) % 3, j = (k + 2) % 3;
  const dd mean_height = dd_divide(dd_subtract(gaps[j].im, gaps[i].im), dd_from(3));
  for (int n = 0; n < 3; n++) {
    self->offsets[n] = gap_between(gaps, self->partner[n], k);
    self->offsets[n].im = dd_add(self->offsets[n].im, mean_height);
  }
  const cdd first = half_pairing(self, 3, k, i, j), second = half_pairing(self, i, j, 3, k);
  const dd sum = dd_add(first.re, second.re);
  const dd e = dd_multiply_double(sum, is_rounding_noise(sum, 8 * cdd_size(first)) ? 0 : factor);
  const double close = cdd_size(self->offsets[1]), far = cdd_size(self->offsets[2]);
  const bool blurred = close > 0 && close < far / 16 &&
                       fabs(factor) * fmax(cdd_size(first), cdd_size(second)) > 0x1p-26 * far;
  return blurred ? from_far_root(self, e) : e;
}

/* a b + c d + e, and exactly 0 where a repeated root makes it so. */
static dd vanishing_sum(dd a, dd b, double c, double d, dd e) {
  const dd sum = dd_add(dd_add(dd_multiply(a, b), two_product(c, d)), e);
  return is_rounding_noise(sum, 8 * (fabs(a.hi * b.hi) + fabs(c * d) + fabs(e.hi))) ? dd_from(0)
                                                                                    : sum;
}

/* p^2 (x - x0)^2 - p R - (P(x) P(x0) - R^2)/(4 (x - x0)^2), where R is the polar form of P, at
 * p = c2/12 + e + y. It is symmetric in x and x0. */
static void set_relation(quartic_equation *self, dd e) {
  double c[MAX_DEGREE + 1];
  for (int k = 0; k <= MAX_DEGREE; k++)
    c[k] = self->P.c[k].hi;
  const dd zero = dd_from(0);
  dd(*constant)[3] = self->relation[0], (*linear)[3] = self->relation[1];
  for (int end = 0; end <= 2; end += 2) {
    const double outer = c[2 * end], inner = c[end + 1], opposite = c[3 - end];
    constant[end][end] =
        vanishing_sum(e, dd_from(-outer), inner / 16, inner, two_product(c[2], -outer / 4));
    constant[end][1] = constant[1][end] =
        vanishing_sum(e, dd_from(-inner / 2), opposite, -outer / 4, zero);
    constant[end][2 - end] = vanishing_sum(e, e, c[4], -c[0] / 4, zero);
    linear[end][end] = dd_from(-outer);
    linear[end][1] = linear[1][end] = dd_from(-inner / 2);
    linear[end][2 - end] = dd_multiply_double(e, 2);
    self->relation[2][end][2 - end] = dd_from(1);
  }
  const dd sum = vanishing_sum(e, dd_from(-2), c[2], -1, zero);
  constant[1][1] = vanishing_sum(e, sum, c[4], -c[0] / 2, two_product(c[1], -c[3] / 8));
  linear[1][1] = vanishing_sum(e, dd_from(-4), c[2], -1, zero);
  self->relation[2][1][1] = dd_from(-2);

  cdd product[4] = {cdd_real(dd_from(4))}; /* in falling powers */
  for (int n = 0; n < 3; n++)
    for (int k = n + 1; k > 0; k--)
      product[k] = cdd_subtract(product[k], cdd_multiply(product[k - 1], self->offsets[n]));
  for (int k = 0; k < 4; k++)
    self->slope_squared[k] = product[3 - k].re;
}

quartic_status quartic_prepare(const double c[MAX_DEGREE + 1], quartic_equation *self) {
  *self = (quartic_equation){.defined = true, .period = INFINITY};
  for (int k = 0; k <= MAX_DEGREE; k++)
    self->defined = self->defined && isfinite(c[k]);
  if (!balance(c, self))
    return QUARTIC_OUT_OF_RANGE;
  if (self->defined && self->P.degree > 0) {
    find_roots(self);
    set_relation(self, find_lattice(self));
  }
  return QUARTIC_FINE;
}

quartic_summary quartic_summarise(const quartic_equation *self) {
  if (!self->defined)
    return (quartic_summary){NAN, NAN, NAN, NAN, {NAN, NAN, NAN, NAN}, {0}};
  const dd *c = self->P.c, one = dd_from(1);
  const dd g2 = dd_add(dd_add(term(12, c[4], c[0], one), term(-3, c[3], c[1], one)),
                       term(1, c[2], c[2], one));
  const dd g3 = dd_add(dd_add(dd_add(term(72, c[4], c[2], c[0]), term(9, c[3], c[2], c[1])),
                              dd_add(term(-27, c[4], c[1], c[1]), term(-27, c[3], c[3], c[0]))),
                       term(-2, c[2], c[2], c[2]));
  cdd root = cdd_real(dd_from(4));
  for (int k = 0; k < 3; k++)
    root = cdd_multiply(root, cdd_subtract(self->offsets[k], self->offsets[(k + 1) % 3]));
  root = cdd_ldexp(root, 6 * self->rate);
  const double real = root.re.hi, imag = root.im.hi;
  quartic_summary summary = {.g2 = ldexp(dd_divide(g2, dd_from(12)).hi, 4 * self->rate),
                             .g3 = ldexp(dd_divide(g3, dd_from(432)).hi, 6 * self->rate),
                             .discriminant = fabs(imag) > fabs(real) ? -imag * imag : real * real,
                             .period = ldexp(self->period, -self->rate)};
  for (int k = 0; k < self->P.degree; k++) {
    summary.root_re[k] = ldexp(self->roots[k].re.hi, self->length);
    summary.root_im[k] = ldexp(self->roots[k].im.hi, self->length);
  }
  return summary;
}
