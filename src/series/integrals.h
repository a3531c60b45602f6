/* The integrals for Kepler's equation and the Kapteyn series. doc/integrals.md has the formulas.
 * Throughout, 0 <= e <= 1, count <= BLOCK_SIZE, and outputs must not overlap inputs. */
#ifndef KEPLER_SERIES_INTEGRALS_H
#define KEPLER_SERIES_INTEGRALS_H

#include "numeric/complex_pair.h"
#include "numeric/simd.h"
#include "series/precision.h"

typedef enum {
  INTEGRAL_STIELTJES,
  INTEGRAL_MEASURE,
  INTEGRAL_ARCTAN,
  INTEGRAL_CONTOUR,
} integral_method;

/* An order is the number of nodes, or AUTOMATIC_ORDER. */
enum { MIN_NODES = 2, MAX_NODES = 1000000 };

/* A double has converged if its estimate is within 2^-TOLERANCE_BITS of it: under 1e-14. */
enum { TOLERANCE_BITS = 47 };

typedef struct {
  double real, imag;
  double estimate; /* of the absolute error */
  int nodes;
  bool converged;
  bool needs_digits; /* rounding, not the rule, keeps it from converging */
} quadrature;

/* The root of E - e sin E = M. Inputs that are not finite give NaN. */
void kepler_integral(simd_path path, integral_method method, int order, size_t count,
                     const double *M, const double *e, quadrature *E);

/* The sum of z^m J_m(m e)/m, continued to the cut plane; on the cut, the limit from below.
 * `imag` may be NULL. Inputs that are not finite give NaN. */
void kapteyn_integral(simd_path path, int order, size_t count, const double *real,
                      const double *imag, const double *e, quadrature *sum);

/* The same two in many digits, for finite inputs and a newly initialised result. */
work_status kepler_integral_digits(integral_method method, double M, double e, goal wanted,
                                   monitor *listener, approximation *E);
work_status kapteyn_integral_digits(double real, double imag, double e, goal wanted,
                                    monitor *listener, approximation *sum);

#define MAX_BESSEL_ORDER 1e15

/* J_n(n e) for real 0 <= n <= MAX_BESSEL_ORDER, times exp(-lambda n) if `scaled`.
 * `lambda` may be NULL. NaN gives NaN. */
void kapteyn_bessel(simd_path path, bool scaled, size_t count, const double *n, const double *e,
                    double *J, double *lambda);

/* Li_nu(real + i imag) for nu > 0; on the cut, the limit from below. Infinite z gives NaN. */
SIMD_DECLARE(pair, polylog, double nu, double real, double imag);

typedef enum { DOTTIE_ARCTAN, DOTTIE_LOG, DOTTIE_EXP, DOTTIE_ARCCOT } dottie_method;

/* The root of cos D = D. The order must be automatic. */
work_status dottie_integral(dottie_method method, goal wanted, monitor *listener, approximation *D);

#endif
