/* Sorts a block by conic and hands each kind to its solver. */
#include "solve/conics.h"

typedef void conic_solver(size_t count, const double *M, const double *e, const solve_outputs *out);

typedef struct {
  double anomaly[BLOCK_SIZE], sine[BLOCK_SIZE], cosine[BLOCK_SIZE], versine[BLOCK_SIZE];
} root_buffer;

static void scatter(size_t count, const uint16_t *places, const double *from, double *to) {
  if (to == NULL)
    return;
  for (size_t k = 0; k < count; k++)
    to[places[k]] = from[k];
}

/* Packs the chosen elements, so that no lane does the other conic's work. */
static void solve_chosen(conic_solver *solver, size_t count, const uint16_t *places,
                         const double *M, const double *e, const solve_outputs *out) {
  double packed_M[BLOCK_SIZE], packed_e[BLOCK_SIZE];
  for (size_t k = 0; k < count; k++) {
    packed_M[k] = M[places[k]];
    packed_e[k] = e[places[k]];
  }
  root_buffer roots;
  const solve_outputs all = {roots.anomaly, roots.sine, roots.cosine, roots.versine};
  const solve_outputs anomaly_only = {roots.anomaly, NULL, NULL, NULL};
  solver(count, packed_M, packed_e, out->sine ? &all : &anomaly_only);
  scatter(count, places, roots.anomaly, out->anomaly);
  scatter(count, places, roots.sine, out->sine);
  scatter(count, places, roots.cosine, out->cosine);
  scatter(count, places, roots.versine, out->versine);
}

static void solve_mixed(size_t count, const double *M, const double *e, const solve_outputs *out) {
  uint16_t closed[BLOCK_SIZE] = {0}, open[BLOCK_SIZE] = {0};
  size_t open_count = 0;
  for (size_t i = 0; i < count; i++) {
    closed[i - open_count] = open[open_count] = (uint16_t)i;
    open_count += e[i] > 1;
  }
  solve_chosen(SIMD_NAME(solve_elliptic), count - open_count, closed, M, e, out);
  solve_chosen(SIMD_NAME(solve_hyperbolic), open_count, open, M, e, out);
}

size_t SIMD_NAME(solve_kepler)(size_t count, const double *M, const double *e,
                               const solve_outputs *out) {
  root_buffer unwanted;
  solve_outputs complete = *out;
  if (out->sine || out->cosine || out->versine) {
    complete.sine = out->sine ? out->sine : unwanted.sine;
    complete.cosine = out->cosine ? out->cosine : unwanted.cosine;
    complete.versine = out->versine ? out->versine : unwanted.versine;
  }

  /* As unsigned integers, the doubles from 0 to 1 come first: one test clears most blocks. */
  uint64_t beyond_one = 0;
  for (size_t i = 0; i < count; i++)
    beyond_one |= (double_bits(1) - double_bits(e[i])) | double_bits(e[i]);
  if (beyond_one >> 63 == 0) {
    SIMD_NAME(solve_elliptic)(count, M, e, &complete);
    return count;
  }

  size_t open_count = 0, invalid_count = 0;
  for (size_t i = 0; i < count; i++) {
    open_count += e[i] > 1;
    invalid_count += (size_t)((e[i] < 0) | (e[i] == INFINITY));
  }
  for (size_t i = 0; invalid_count > 0 && i < count; i++)
    if (e[i] < 0 || e[i] == INFINITY)
      return i;
  if (open_count == count)
    SIMD_NAME(solve_hyperbolic)(count, M, e, &complete);
  else
    solve_mixed(count, M, e, &complete);
  return count;
}
