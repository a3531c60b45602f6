/* K (cos(nu + omega) + e cos omega) = K chi (chi cos omega cos E - sin omega sin E) / (1 - e cos
 * E), where chi^2 = 1 - e^2. The second form needs no true anomaly, and does not cancel near e = 1.
 */
#include "numeric/coefficients.h"
#include "orbit/angles.h"
#include "solve/solve.h"

/* Up to this many periods, a product with 1/period finds the nearest whole one. */
static const double MANY_PERIODS = 0x1p40;

typedef struct {
  _Alignas(64) double frequency[BLOCK_SIZE];
  sincos_block weights; /* of sin E and cos E */
} constants;

/* The difference of the times and the whole periods in it are both exact. */
LANE_INLINE double mean_anomaly(double t, double tp, double period, double frequency) {
  const dd elapsed = two_sum(t, -tp);
  const double periods = nearest_integer(elapsed.hi, frequency);
  const double turn = (exact_mul_add(-periods, period, elapsed.hi) + elapsed.lo) * frequency;
  return fabs(periods) < MANY_PERIODS ? mul_add(turn, 2 * PI_HI, turn * (2 * PI_LO)) : (double)NAN;
}

static double distant_mean_anomaly(double t, double tp, double period) {
  int exponent;
  const double unit = frexp(period, &exponent);
  return mean_anomaly(ldexp(remainder(t, period), -exponent),
                      ldexp(remainder(tp, period), -exponent), unit, 1 / unit);
}

/* `step` is 0 for one orbit, and otherwise 1. */
LANE_INLINE void evaluate(size_t count, velocity_curve curve, const constants *of, size_t step,
                          double *vr) {
  _Alignas(64) double M[BLOCK_SIZE], E[BLOCK_SIZE], sine[BLOCK_SIZE], cosine[BLOCK_SIZE],
      versine[BLOCK_SIZE];
  uint64_t any_distant = 0;
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    M[i] = mean_anomaly(curve.t[i], curve.tp[i], curve.period[i * step], of->frequency[i * step]);
  }
  for (size_t i = 0; i < count; i++)
    any_distant |= flag_of(M[i] != M[i]);
  for (size_t i = 0; any_distant && i < count; i++)
    if (isnan(M[i]))
      M[i] = distant_mean_anomaly(curve.t[i], curve.tp[i], curve.period[i]);
  SIMD_NAME(solve_kepler)(count, M, curve.e, &(solve_outputs){E, sine, cosine, versine});
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++) {
    const size_t k = i * step;
    vr[i] = mul_add(of->weights.cosine[k], cosine[i], of->weights.sine[k] * sine[i]) /
            mul_add(curve.e[k], versine[i], 1 - curve.e[k]);
  }
}

void SIMD_NAME(orbit_radial_velocity)(size_t count, const velocity_curve *given, double *vr) {
  const velocity_curve curve = *given;
  const size_t orbits = curve.one_orbit && count > 0 ? 1 : count;
  constants of;
  SIMD_NAME(orbit_sincos)(orbits, curve.omega, &of.weights);
  VECTOR_LOOP
  for (size_t k = 0; k < orbits; k++) {
    const double chi2 = exact_mul_add(-curve.e[k], curve.e[k], 1);
    of.frequency[k] = 1 / curve.period[k];
    of.weights.sine[k] *= -curve.amplitude[k] * sqrt(chi2);
    of.weights.cosine[k] *= curve.amplitude[k] * chi2;
  }
  if (curve.one_orbit)
    evaluate(count, curve, &of, 0, vr);
  else
    evaluate(count, curve, &of, 1, vr);
}
