/* The polylogarithm from its Stieltjes integral, taken once by parts so that small nu is harmless:
 *
 *   Li_nu(z) = (1/Gamma(nu + 1)) int_0^inf x^nu / (2 sinh((x - log z)/2))^2 dx.
 *
 * The poles are at log z + 2 pi i k. For |z| > 1 the path bends away from the nearest, to run
 * midway between two of them, so the cut needs no other care. The lanes are the nodes. */
#include "series/integrals.h"
#include "series/logarithm.h"
#include "series/rule.h"

/* Nearer than this to z = 1, the squares in the integrand would underflow. */
static const double LEAST_PHASE = 0x1p-200;

/* From here Stirling's series is right to the last bit. */
static const double STIRLING_FROM = 20;

typedef struct {
  double nu;
  dd log_modulus;
  double phase;  /* in [0, pi] */
  double drop;   /* of the path below the real axis */
  double centre; /* where the integrand counts: it is taken relative to its size there */
} integrand;

/* x^power exp(-decay) / Gamma(nu + 1). Each factor alone could overflow. */
static double over_factorial(double nu, double x, dd power, dd decay) {
  dd exponent = dd_subtract(dd_multiply(precise_log(dd_from(x)), power), decay);
  double factorial = nu < 1 ? tgamma(1 + nu) : nu * tgamma(fmin(nu, STIRLING_FROM));
  if (nu >= STIRLING_FROM) {
    static const double STIRLING[] = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};
    const dd leading = dd_multiply_double(dd_add_double(precise_log(dd_from(nu)), -1), nu);
    exponent =
        dd_subtract(exponent, dd_add_double(leading, POLYNOMIAL(1 / (nu * nu), STIRLING) / nu));
    factorial = sqrt(2 * PI_HI * nu);
  }
  const double root = exp(exponent.hi / 2);
  return root * ((1 + exponent.lo) / factorial) * root;
}

/* The path is x = s - i drop s/(s + 1), with s = 2 log(1 + ratio): far out the nodes are evenly
 * spaced, as the poles stay at one distance. */
static void add_nodes(const integrand *of, const rule *chosen, int first, rule_sum *real_sum,
                      rule_sum *imag_sum) {
  _Alignas(64) double s[BLOCK_SIZE], ds[BLOCK_SIZE], real[BLOCK_SIZE], imag[BLOCK_SIZE];
  const integrand f = *of;
  const rule r = *chosen;
  const int left = (r.count - first + LANES - 1) / LANES * LANES;
  const int count = left < BLOCK_SIZE ? left : BLOCK_SIZE;
  VECTOR_LOOP
  for (int j = 0; j < count; j++) {
    /* The rule's own ratios would overflow, so this starts from their logarithms. */
    const double t = (first + j) * r.step + r.first, linear = r.spread * t + r.offset;
    const double tail = r.spread * lane_exp(t < 100 ? -t : -100), log_ratio = linear - tail;
    const bool large = log_ratio > 0;
    const double small =
        lane_exp(large ? (linear < 100 ? -linear : -100) : linear) * lane_exp(large ? tail : -tail);
    s[j] = 2 * ((large ? log_ratio : 0) + lane_log_or_log1p(1 + small, small));
    ds[j] = 2 * r.step * (r.spread + tail) * (large ? 1 : small) / (1 + small);
  }
  const double a = f.log_modulus.hi, inverse = 1 / f.centre;
  const double at_centre = (f.centre - a) - f.log_modulus.lo;
  VECTOR_LOOP
  for (int j = 0; j < count; j++) {
    const double bend = 1 / (s[j] + 1), slope = f.drop * bend, down = slope * s[j];
    const double along = (s[j] - a) - f.log_modulus.lo, depth = fabs(along);
    /* (x/centre)^nu exp(at_centre - depth), in modulus and angle. */
    const double u = s[j] * inverse, w = down * inverse;
    const double less_one = mul_add((s[j] - f.centre) * inverse, u + 1, w * w);
    const double fall = along > 0 ? f.centre - s[j] : at_centre - depth;
    const double exponent =
        mul_add(f.nu / 2, lane_log_or_log1p(mul_add(u, u, w * w), less_one), fall);
    const double size = ds[j] * lane_exp(exponent > -400 ? exponent : -400);
    const sine_cosine turn = lane_sincos(-f.nu * lane_atan2(slope, 1));
    /* 2 sinh((x - log z)/2) = exp(depth/2) (p - i q). */
    const exponential decay = lane_exp_parts(depth < 100 ? -depth : -100);
    const double m = mul_add(-decay.scale, decay.fraction, 1 - decay.scale);
    const sine_cosine half = lane_sincos(0.5 * (down + f.phase));
    const double p = copysign(m, along) * half.cosine, q = (2 - m) * half.sine;
    const double scale = 1 / mul_add(p, p, q * q), ps = p * scale, qs = q * scale;
    const double kernel_real = (ps - qs) * (ps + qs), kernel_imag = 2 * ps * qs;
    const double dx_imag = -slope * bend;
    const double dx_turned_real = mul_add(-dx_imag, turn.sine, turn.cosine);
    const double dx_turned_imag = mul_add(dx_imag, turn.cosine, turn.sine);
    real[j] = size * mul_add(kernel_real, dx_turned_real, -kernel_imag * dx_turned_imag);
    imag[j] = size * mul_add(kernel_real, dx_turned_imag, kernel_imag * dx_turned_real);
  }
  rule_add(real_sum, count, real);
  rule_add(imag_sum, count, imag);
}

static polylog_value integrate(double nu, dd log_modulus, double phase) {
  const double a = log_modulus.hi, nearest = fmin(hypot(a, phase), 1);
  const integrand f = {nu, log_modulus, phase, a > 0 ? PI_HI - phase : 0,
                       fmax(a, nu < 1 ? nearest : nu)};
  /* The path starts at a slope of up to pi, so s reaches a given |x| that much sooner. */
  const rule_shape shape = {
      .strip = 1, .lower.edge = log(nearest / (2 + 2 * f.drop)), .decays = true};
  rule chosen = rule_of_depth(&shape, DOUBLE_DEPTH + 4);
  const double last = fmax(a, nu) + 10 * sqrt(nu) + DOUBLE_DEPTH + 4;
  chosen.count = (int)(((last / 2 - chosen.offset) / chosen.spread - chosen.first) / chosen.step);
  rule_sum real = {0, 0}, imag = {0, 0};
  for (int first = 0; first < chosen.count; first += BLOCK_SIZE)
    add_nodes(&f, &chosen, first, &real, &imag);
  const dd beyond = dd_add_double(dd_negate(log_modulus), f.centre);
  const double scale = over_factorial(nu, f.centre, dd_from(nu), beyond);
  return (polylog_value){scale * (real.even + real.odd), scale * (imag.even + imag.odd)};
}

/* The integral diverges at z = 1 for nu <= 1 and is slow just above, so go by z = -1. */
static double zeta(double nu) {
  return nu > 1 ? integrate(nu, dd_from(0), PI_HI).real / expm1((1 - nu) * log(2))
                : (double)INFINITY;
}

/* For z = 1 + i phase, within LEAST_PHASE of 1. Only the term Gamma(1 - nu) (-i phase)^(nu - 1)
 * of the expansion about z = 1 still changes there. */
static polylog_value beside_one(double nu, double phase) {
  polylog_value value = integrate(nu, dd_from(0), LEAST_PHASE);
  if (nu >= 2)
    return value;
  const double ratio = phase / LEAST_PHASE, exponent = (nu - 1) * log(ratio);
  const double growth = fabs(exponent) < 1 ? expm1(exponent) : pow(ratio, nu) / ratio - 1;
  const double change =
      nu == 1 ? -log(ratio) : tgamma(1 - nu) * growth * (pow(LEAST_PHASE, nu) / LEAST_PHASE);
  value.real += change * sin(PI_HI / 2 * nu);
  value.imag += change * sin(PI_HI / 2 * (1 - nu));
  return value;
}

polylog_value SIMD_NAME(polylog)(double nu, double real, double imag) {
  if (isnan(nu) || !isfinite(real) || !isfinite(imag))
    return (polylog_value){NAN, 0};
  if (real == 0 && imag == 0)
    return (polylog_value){real, imag};
  const dd log_modulus = precise_log_modulus(real, imag);
  const double a = log_modulus.hi, phase = atan2(fabs(imag), real);
  polylog_value value;
  if (a - nu * log(2) < -DOUBLE_DEPTH - 4)
    value = (polylog_value){real, fabs(imag)}; /* the series' second term is beyond the last bit */
  else if (real == 1 && phase < LEAST_PHASE)
    value = phase == 0 ? (polylog_value){zeta(nu), 0} : beside_one(nu, phase);
  else
    value = integrate(nu, log_modulus, phase);
  /* On the real axis the imaginary part is half the residue, however far below the real part. */
  if (imag == 0)
    value.imag = real > 1 && nu < 1e4 ? PI_HI * nu *
                                            over_factorial(nu, a, two_sum(nu, -1),
                                                           dd_from((1 - nu) * log_modulus.lo / a))
                                      : 0;
  if (!(imag > 0))
    value.imag = 0 - value.imag;
  return value;
}
