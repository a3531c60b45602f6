/* Arrays and structs to return. */
#ifndef KEPLER_MEX_RESULT_H
#define KEPLER_MEX_RESULT_H

#include "mex/operand.h"
#include "numeric/complex_pair.h"

/* An array of doubles, singles or logicals, to be filled completely. Fails with reason `memory`
 * rather than exhaust the machine. */
mxArray *result_create(const call *caller, const shape *sizes, mxClassID type, bool is_complex);

/* A matrix of doubles or singles, to be filled completely by matrix_set. */
typedef struct {
  mxArray *array;
  void *real, *imag; /* imag is NULL in a real one */
  size_t rows;
  bool single;
} matrix;

matrix matrix_create(const call *caller, size_t rows, size_t columns, bool single, bool is_complex);

/* Both are safe in threads. A real matrix ignores the imaginary part. */
void matrix_set(const matrix *self, size_t row, size_t column, pair value);
double matrix_real_at(const matrix *self, size_t row, size_t column);

/* Drops an imaginary part that is all zeros, as Octave would but MATLAB would not. */
void result_narrow(mxArray *array);

/* A rows x columns copy of `real` and of `imag`, which may be NULL. */
mxArray *result_from_doubles(const call *caller, size_t rows, size_t columns, const double *real,
                             const double *imag, bool single);

mxArray *result_struct(void);
void result_add_field(mxArray *to, const char *name, mxArray *value);

#endif
