/* When the solution reaches each root. It swings between the two real roots on either side of its
 * start, the way round through infinity included, and meets no other. */
#include "weierstrass/functions.h"
#include "weierstrass/quartic.h"

/* The start less a root, which is 1 for an infinite one. */
static cdd from_root(const quartic_equation *equation, dd x, int root) {
  return root < equation->P.degree ? cdd_subtract(cdd_real(x), equation->roots[root])
                                   : cdd_real(dd_from(1));
}

static bool is_simple(const quartic_equation *equation, int root) {
  for (int k = 0; k < MAX_DEGREE; k++)
    if (k != root && cdd_size(quartic_root_difference(equation, k, root)) == 0)
      return false;
  return true;
}

/* The time between x and a simple root n, either way. There p less its root for the pairing
 * (n, k | i, j) is c4 (xn - xi)(xn - xj)(x - xk)/(4 (x - xn)), a product with nothing to cancel. */
static double time_to(const quartic_equation *equation, dd x, int n) {
  const dd height = from_root(equation, x, n).re;
  const double factor = equation->P.c[equation->P.degree].hi / 4;
  int nearest = 0;
  cdd least = cdd_real(dd_from(INFINITY));
  for (int rank = 0; rank < 3; rank++) {
    const int k = n ^ 3 ^ equation->partner[rank]; /* paired with n as partner is with 3 */
    cdd offset = cdd_times(cdd_divide(from_root(equation, x, k), cdd_real(height)), factor);
    for (int other = 0; other < MAX_DEGREE; other++)
      if (other != n && other != k)
        offset = cdd_multiply(offset, quartic_root_difference(equation, n, other));
    if (cdd_size(offset) < cdd_size(least)) {
      least = offset;
      nearest = equation->lattice_index[rank];
    }
  }
  if (equation->lattice.rank == 0)
    return 1 / sqrt(least.re.hi);
  least.im = dd_negate(equation->lattice.reduced.roots[nearest].im);
  return fabs(weierstrass_inverse_near(&equation->lattice, nearest, least, NULL).re);
}

/* The root at a place on the ring of real roots, where the infinite ones come last. */
static int root_on_ring(const quartic_equation *equation, int place) {
  const int size = equation->real_count + MAX_DEGREE - equation->P.degree;
  place = (place + size) % size;
  return place < equation->real_count ? place : equation->P.degree;
}

void quartic_passages(const quartic_equation *equation, const quartic_start *start,
                      double times[MAX_DEGREE]) {
  int below = 0, on = -1;
  for (int k = 0; k < MAX_DEGREE; k++)
    times[k] = isnan(start->speed) ? NAN : INFINITY;
  if (isnan(start->speed) || equation->real_count == 0)
    return;
  for (int k = 0; k < equation->real_count; k++) {
    const double height = from_root(equation, start->x, k).re.hi;
    below += height > 0;
    if (height == 0) {
      times[k] = 0;
      on = k;
    }
  }
  if (start->at_rest)
    return;
  const double heading = on < 0 ? start->speed : polynomial_about(&equation->P, start->x).c[1].hi;
  const int upper = root_on_ring(equation, below + (on >= 0));
  const int lower = root_on_ring(equation, below - 1);
  const int ahead = heading > 0 ? upper : lower, behind = heading > 0 ? lower : upper;
  if (ahead < equation->real_count && is_simple(equation, ahead))
    times[ahead] = on >= 0 ? equation->period / 2 : time_to(equation, start->x, ahead);
  if (on < 0 && behind < equation->real_count && isfinite(equation->period))
    times[behind] = equation->period - time_to(equation, start->x, behind);
  for (int k = 0; k < MAX_DEGREE; k++)
    times[k] = ldexp(times[k], -equation->rate);
}
