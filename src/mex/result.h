/* Arrays and structs to return. */
#ifndef KEPLER_MEX_RESULT_H
#define KEPLER_MEX_RESULT_H

#include "mex/operand.h"

/* An array of doubles, singles or logicals, to be filled completely. Fails with reason `memory`
 * rather than exhaust the machine. */
mxArray *result_create(const call *caller, const shape *sizes, mxClassID type, bool is_complex);

/* A rows x columns copy of `real` and of `imag`, which may be NULL. */
mxArray *result_from_doubles(const call *caller, size_t rows, size_t columns, const double *real,
                             const double *imag, bool single);

mxArray *result_struct(void);
void result_add_field(mxArray *to, const char *name, mxArray *value);

#endif
