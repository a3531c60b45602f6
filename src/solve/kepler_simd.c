/* Sorts a block by conic and hands each kind to its solver. */
#include "solve/conics.h"

/* In a sorted block the ellipses start at 0 and the hyperbolas at OPEN_START. */
enum { WIDEST_VECTOR = 16, OPEN_START = BLOCK_SIZE, SORTED_SIZE = 2 * BLOCK_SIZE };

typedef struct {
  _Alignas(64) double M[SORTED_SIZE], e[SORTED_SIZE];
  double anomaly[SORTED_SIZE], sine[SORTED_SIZE], cosine[SORTED_SIZE], versine[SORTED_SIZE];
} sorted_block;

typedef void conic_solver(size_t count, const double *M, const double *e, const solve_outputs *out);

static void solve_part(conic_solver *solver, sorted_block *sorted, size_t first, size_t end,
                       bool with_functions) {
  /* Filled up to whole vectors, as a few scalar lanes cost more than a vector. */
  for (; end % WIDEST_VECTOR != 0; end++) {
    sorted->M[end] = sorted->M[first];
    sorted->e[end] = sorted->e[first];
  }
  const solve_outputs all = {sorted->anomaly + first, sorted->sine + first, sorted->cosine + first,
                             sorted->versine + first};
  const solve_outputs anomaly_only = {.anomaly = all.anomaly};
  solver(end - first, sorted->M + first, sorted->e + first, with_functions ? &all : &anomaly_only);
}

static void unsort(size_t count, const size_t *places, const double *from, double *to) {
  if (to == NULL)
    return;
  PARTLY_UNROLLED_LOOP
  for (size_t i = 0; i < count; i++)
    to[i] = from[places[i]];
}

/* Returns the number of hyperbolas. Only their running count is left to a scalar loop. */
static size_t find_places(size_t count, const double *e, size_t *places) {
  for (size_t i = 0; i < count; i++)
    places[i] = e[i] > 1;
  size_t open_count = 0;
  PARTLY_UNROLLED_LOOP
  for (size_t i = 0; i < count; i++)
    places[i] = open_count += places[i];
  VECTOR_LOOP
  for (size_t i = 0; i < count; i++)
    places[i] = e[i] > 1 ? OPEN_START - 1 + places[i] : i - places[i];
  return open_count;
}

/* Sorted first, so that no lane does the other conic's work. */
static void solve_mixed(size_t count, const double *M, const double *e, const solve_outputs *out) {
  _Alignas(64) size_t places[BLOCK_SIZE];
  const size_t open_count = find_places(count, e, places);
  const size_t closed_end = count - open_count, open_end = OPEN_START + open_count;
  sorted_block sorted;
  for (size_t first = 0; first < count; first += PREFETCH_CHUNK) {
    prefetch_next_block(M + first);
    prefetch_next_block(e + first);
    prefetch_next_block(out->anomaly + first);
    const size_t end = count - first < PREFETCH_CHUNK ? count : first + PREFETCH_CHUNK;
    PARTLY_UNROLLED_LOOP
    for (size_t i = first; i < end; i++) {
      sorted.M[places[i]] = M[i];
      sorted.e[places[i]] = e[i];
    }
  }
  solve_part(SIMD_NAME(solve_elliptic), &sorted, 0, closed_end, out->sine != NULL);
  solve_part(SIMD_NAME(solve_hyperbolic), &sorted, OPEN_START, open_end, out->sine != NULL);
  unsort(count, places, sorted.anomaly, out->anomaly);
  unsort(count, places, sorted.sine, out->sine);
  unsort(count, places, sorted.cosine, out->cosine);
  unsort(count, places, sorted.versine, out->versine);
}

size_t SIMD_NAME(solve_kepler)(size_t count, const double *M, const double *e,
                               const solve_outputs *out) {
  _Alignas(64) double unwanted[3][BLOCK_SIZE];
  solve_outputs complete = *out;
  if (out->sine || out->cosine || out->versine) {
    complete.sine = out->sine ? out->sine : unwanted[0];
    complete.cosine = out->cosine ? out->cosine : unwanted[1];
    complete.versine = out->versine ? out->versine : unwanted[2];
  }

  /* As unsigned integers, the doubles from 0 to 1 come first: one test clears most blocks. */
  uint64_t beyond_one = 0;
  PARTLY_UNROLLED_LOOP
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
