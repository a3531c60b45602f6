/* The integrals in doubles: from arguments to sums, and from sums to results. */
#include "series/integrals.h"

#include "numeric/reduce_angle.h"
#include "series/arctan.h"
#include "series/contour.h"
#include "series/integrals_scaling.h"
#include "series/stieltjes.h"

/* What rounding does to a sum over Watson's path, relative to its size. */
static const double PATH_ROUNDING = 6 * DBL_EPSILON;

static const quadrature NOT_A_NUMBER = {.real = NAN, .estimate = NAN};

static quadrature exactly(double real, double imag) {
  return (quadrature){.real = real, .imag = imag, .converged = true};
}

static bool within_tolerance(const quadrature *q) {
  const double most = fabs(q->real) > fabs(q->imag) ? fabs(q->real) : fabs(q->imag);
  return q->estimate <= most / (double)(UINT64_C(1) << TOLERANCE_BITS);
}

static quadrature from_sums(const stieltjes_point *p) {
  const rule_sum x = p->real_sum, y = p->imag_sum;
  const double real = x.even + x.odd, imag = y.even + y.odd, size = fabs(real) + fabs(imag);
  const double gap = fabs(x.even - x.odd) + fabs(y.even - y.odd);
  return (quadrature){real,     imag,  PATH_ROUNDING * size + rule_error(gap, size),
                      p->nodes, false, true};
}

/* Judges a result that was computed 2^exponent times too large, and scales it back. */
static quadrature finished(quadrature q, int exponent) {
  q.converged = within_tolerance(&q);
  q.needs_digits &= !q.converged;
  if (exponent != 0) {
    q.real = ldexp(q.real, -exponent);
    q.imag = ldexp(q.imag, -exponent);
    q.estimate = ldexp(q.estimate, -exponent) + DBL_TRUE_MIN;
  }
  return q;
}

/* The error of a fixed order is its distance from the automatic one. */
static void judge_fixed(size_t count, const quadrature *automatic, quadrature *fixed) {
  for (size_t i = 0; i < count; i++) {
    const quadrature *best = &automatic[i];
    fixed[i].estimate =
        hypot(fixed[i].real - best->real, fixed[i].imag - best->imag) + best->estimate;
    fixed[i].converged = within_tolerance(&fixed[i]);
    fixed[i].needs_digits = best->needs_digits;
  }
}

/* The orbits of a block that need an integral, packed. M is scaled. */
typedef struct {
  size_t count, index[BLOCK_SIZE];
  int exponent[BLOCK_SIZE]; /* by which E is then too large */
  double M[BLOCK_SIZE], e[BLOCK_SIZE], sign[BLOCK_SIZE], sine[BLOCK_SIZE], versine[BLOCK_SIZE];
} anomalies;

static void add_anomaly(anomalies *list, size_t index, double M, double e) {
  const scaled_anomaly scaled = scale_anomaly(M, e);
  const size_t k = list->count++;
  list->index[k] = index;
  list->exponent[k] = scaled.exponent;
  list->M[k] = scaled.M;
  list->e[k] = e;
  const double half = fabs(list->M[k]) / 2, half_sine = sin(half), sine = 2 * half_sine * cos(half);
  list->sign[k] = (sine < 0) == (M < 0) ? 1 : -1;
  list->sine[k] = fabs(sine);
  list->versine[k] = 2 * half_sine * half_sine;
}

static void stieltjes_offsets(simd_path path, stieltjes_kernel kernel, int order,
                              const anomalies *list, quadrature *offsets) {
  stieltjes_point points[BLOCK_SIZE];
  double lambda = 0;
  for (size_t k = 0; k < list->count; k++) {
    const double e = list->e[k];
    if (k == 0 || e != list->e[k - 1])
      lambda = watson_lambda(e, aspect_ratio(e));
    points[k] = stieltjes_polar(e, lambda, list->sine[k], list->versine[k]);
  }
  SIMD_SELECT(path, stieltjes_sum)(kernel, order, list->count, points);
  for (size_t k = 0; k < list->count; k++) {
    const quadrature K = from_sums(&points[k]);
    offsets[k] = (quadrature){2 * K.imag, 0, 2 * K.estimate, K.nodes, false, true};
  }
}

static void find_offsets(simd_path path, integral_method method, int order, const anomalies *list,
                         quadrature *offsets) {
  if (method == INTEGRAL_CONTOUR) {
    SIMD_SELECT(path, contour_offsets)
    (order, list->count, list->sine, list->versine, list->e, offsets);
  } else if (method == INTEGRAL_ARCTAN) {
    double m[BLOCK_SIZE] = {0};
    for (size_t k = 0; k < list->count; k++)
      m[k] = fabs(reduce_angle(list->M[k]).hi);
    SIMD_SELECT(path, arctan_offsets)(order, list->count, m, list->e, offsets);
  } else {
    const stieltjes_kernel kernel = method == INTEGRAL_MEASURE ? KERNEL_MEASURE : KERNEL_ARGUMENT;
    stieltjes_offsets(path, kernel, order, list, offsets);
  }
}

static void solve_listed(simd_path path, integral_method method, int order, const anomalies *list,
                         quadrature *E) {
  find_offsets(path, method, order, list, E);
  for (size_t k = 0; k < list->count; k++) {
    E[k].real = list->M[k] + list->sign[k] * E[k].real;
    E[k].estimate += DBL_EPSILON / 2 * fabs(E[k].real);
    E[k] = finished(E[k], list->exponent[k]);
  }
}

void kepler_integral(simd_path path, integral_method method, int order, size_t count,
                     const double *M, const double *e, quadrature *E) {
  anomalies list;
  list.count = 0;
  for (size_t i = 0; i < count; i++) {
    if (!isfinite(M[i]) || isnan(e[i]))
      E[i] = NOT_A_NUMBER;
    else if (M[i] == 0 || e[i] == 0)
      E[i] = exactly(M[i], 0);
    else
      add_anomaly(&list, i, M[i], e[i]);
  }
  if (list.count == 0)
    return;
  quadrature automatic[BLOCK_SIZE], fixed[BLOCK_SIZE];
  solve_listed(path, method, AUTOMATIC_ORDER, &list, automatic);
  if (order != AUTOMATIC_ORDER) {
    solve_listed(path, method, order, &list, fixed);
    judge_fixed(list.count, automatic, fixed);
  }
  for (size_t k = 0; k < list.count; k++)
    E[list.index[k]] = order == AUTOMATIC_ORDER ? automatic[k] : fixed[k];
}

static void sum_kapteyn(simd_path path, int order, size_t count, const double *real,
                        const double *imag, const double *e, quadrature *sum) {
  stieltjes_point points[BLOCK_SIZE];
  size_t index[BLOCK_SIZE], listed = 0;
  int exponent[BLOCK_SIZE];
  for (size_t i = 0; i < count; i++) {
    double x = real[i], y = imag ? fabs(imag[i]) : 0;
    if (!isfinite(x) || !isfinite(y) || isnan(e[i])) {
      sum[i] = NOT_A_NUMBER;
      continue;
    }
    const double most = fabs(x) > y ? fabs(x) : y;
    if (most == 0 || e[i] == 0) {
      sum[i] = exactly(0, 0);
      continue;
    }
    /* A small K goes as z, so that too can be scaled. */
    exponent[listed] = 0;
    if (most * e[i] < ldexp(1, LEAST_EXPONENT - 2)) {
      exponent[listed] = LEAST_EXPONENT - ilogb(most) - ilogb(e[i]);
      x = ldexp(x, exponent[listed]);
      y = ldexp(y, exponent[listed]);
    }
    stieltjes_split split;
    if (stieltjes_plan(x, y, e[i], &points[listed], &split)) {
      const stieltjes_point sums = SIMD_SELECT(path, stieltjes_sum_split)(&split, order);
      sum[i] = finished(from_sums(&sums), 0);
    } else {
      index[listed++] = i;
    }
  }
  SIMD_SELECT(path, stieltjes_sum)(KERNEL_LOGARITHM, order, listed, points);
  for (size_t k = 0; k < listed; k++)
    sum[index[k]] = finished(from_sums(&points[k]), exponent[k]);
  for (size_t i = 0; i < count; i++)
    if (!(imag && imag[i] > 0))
      sum[i].imag = 0 - sum[i].imag;
}

void kapteyn_integral(simd_path path, int order, size_t count, const double *real,
                      const double *imag, const double *e, quadrature *sum) {
  sum_kapteyn(path, order, count, real, imag, e, sum);
  if (order == AUTOMATIC_ORDER)
    return;
  quadrature automatic[BLOCK_SIZE];
  sum_kapteyn(path, AUTOMATIC_ORDER, count, real, imag, e, automatic);
  judge_fixed(count, automatic, sum);
}

/* exp(lambda n) x. The exponent can be 700, so it needs more than a double. */
static double unscaled(double x, double n, dd lambda) {
  const dd exponent = dd_multiply_double(lambda, n);
  return exponent.hi < -750 ? 0 : exp(exponent.hi) * (x + x * exponent.lo);
}

void kapteyn_bessel(simd_path path, bool scaled, size_t count, const double *n, const double *e,
                    double *J, double *lambda) {
  stieltjes_point points[BLOCK_SIZE];
  for (size_t i = 0; i < count; i++)
    points[i] = stieltjes_power(isnan(e[i]) ? 0 : e[i], n[i]);
  if (count > 0)
    SIMD_SELECT(path, stieltjes_sum)(KERNEL_POWER, AUTOMATIC_ORDER, count, points);
  dd rate = dd_from(0);
  for (size_t i = 0; i < count; i++) {
    if ((lambda || !scaled) && (i == 0 || e[i] != e[i - 1]))
      rate = e[i] > 0 ? watson_precise_lambda(e[i]) : dd_from(e[i] - (double)INFINITY);
    if (lambda)
      lambda[i] = rate.hi + 0;
    const double mean = from_sums(&points[i]).real;
    if (isnan(n[i] + e[i]))
      J[i] = NAN;
    else if (n[i] == 0)
      J[i] = 1;
    else
      J[i] = scaled ? mean : e[i] == 0 ? 0 : unscaled(mean, n[i], rate);
  }
}
