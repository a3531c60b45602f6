/* Complex arguments and results of a broadcast. */
#ifndef KEPLER_MEX_WEIERSTRASS_COMPLEX_IO_H
#define KEPLER_MEX_WEIERSTRASS_COMPLEX_IO_H

#include "mex/broadcast.h"
#include "weierstrass/complex_pair.h"

#define ANY_NUMBER(text)                                                                           \
  { .name = (text), .rules = MAY_BE_COMPLEX }
#define INVARIANT(text)                                                                            \
  { .name = (text), .rules = MAY_BE_COMPLEX | FINITE }

static inline pair input_at(const block *b, int channel, size_t i) {
  return (pair){b->in[channel][i], b->in_imag[channel] ? b->in_imag[channel][i] : 0};
}

/* Does nothing with a part that is not wanted. */
static inline void output_at(block *b, int channel, size_t i, pair value) {
  if (b->out[channel])
    b->out[channel][i] = value.re;
  if (b->out_imag[channel])
    b->out_imag[channel][i] = value.im;
}

/* For a function that is real at real arguments. */
static inline output_kind like_inputs(const broadcast *plan) {
  return plan->any_complex ? OUTPUT_COMPLEX : OUTPUT_REAL;
}

/* A matrix with a row for each element of the broadcast, which kernels fill directly. */
typedef struct {
  mxArray *array;
  void *real, *imag;
  size_t rows;
  bool single;
} row_matrix;

row_matrix row_matrix_create(const broadcast *plan, size_t columns, output_kind kind);
void row_matrix_set(const row_matrix *self, size_t row, size_t column, pair value);

/* Drops an imaginary part that is all zeros, as MATLAB would not. Returns `array`. */
mxArray *narrowed(mxArray *array);

/* Runs the broadcast, and narrows the call's numeric results. */
void run_and_narrow(broadcast *plan, const kernel *work, const void *context);

#endif
