#include "mex/result.h"

#include "mex/host.h"

mxArray *result_create(const call *caller, const shape *sizes, mxClassID type, bool is_complex) {
  mwSize dimensions[MAX_RANK];
  double count = 1, extent = 1;
  for (int k = 0; k < sizes->rank; k++) {
    dimensions[k] = (mwSize)sizes->size[k];
    count *= (double)sizes->size[k];
    extent *= fmax((double)sizes->size[k], 1);
  }
  if (count == 0 && extent > 0x1p62)
    call_fail(caller, "size", "a result of size %s cannot be indexed", format_shape(sizes).text);
  /* Octave copies a complex result. */
  call_require_memory(caller, count * sizeof(double) * (is_complex ? 4 : 1));
  return host_create_array(sizes->rank, dimensions, type, is_complex);
}

matrix matrix_create(const call *caller, size_t rows, size_t columns, bool single,
                     bool is_complex) {
  const shape sizes = {2, {rows, columns}};
  mxArray *array =
      result_create(caller, &sizes, single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, is_complex);
  return (matrix){array, mxGetData(array), is_complex ? mxGetImagData(array) : NULL, rows, single};
}

static void set_part(void *part, bool single, size_t index, double value) {
  if (single)
    ((float *)part)[index] = (float)value;
  else
    ((double *)part)[index] = value;
}

static double part_at(const void *part, bool single, size_t index) {
  return single ? (double)((const float *)part)[index] : ((const double *)part)[index];
}

void matrix_set(const matrix *self, size_t row, size_t column, pair value) {
  set_part(self->real, self->single, row + column * self->rows, value.re);
  if (self->imag)
    set_part(self->imag, self->single, row + column * self->rows, value.im);
}

double matrix_real_at(const matrix *self, size_t row, size_t column) {
  return part_at(self->real, self->single, row + column * self->rows);
}

void result_narrow(mxArray *array) {
  if (!mxIsComplex(array))
    return;
  void *imag = mxGetImagData(array);
  const bool single = mxIsSingle(array);
  for (size_t k = 0, count = mxGetNumberOfElements(array); k < count; k++)
    if (part_at(imag, single, k) != 0)
      return;
  mxSetImagData(array, NULL);
  mxFree(imag);
}

mxArray *result_from_doubles(const call *caller, size_t rows, size_t columns, const double *real,
                             const double *imag, bool single) {
  const matrix made = matrix_create(caller, rows, columns, single, imag != NULL);
  for (size_t k = 0; k < rows * columns; k++)
    matrix_set(&made, k, 0, (pair){real[k], imag ? imag[k] : 0});
  return made.array;
}

mxArray *result_struct(void) {
  return mxCreateStructMatrix(1, 1, 0, NULL);
}

void result_add_field(mxArray *to, const char *name, mxArray *value) {
  mxSetFieldByNumber(to, 0, mxAddField(to, name), value);
}
