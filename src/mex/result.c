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

static void fill_part(void *part, const double *values, size_t count, bool single) {
  for (size_t k = 0; k < count; k++) {
    if (single)
      ((float *)part)[k] = (float)values[k];
    else
      ((double *)part)[k] = values[k];
  }
}

mxArray *result_from_doubles(const call *caller, size_t rows, size_t columns, const double *real,
                             const double *imag, bool single) {
  const shape sizes = {2, {rows, columns}};
  mxArray *array =
      result_create(caller, &sizes, single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, imag != NULL);
  fill_part(mxGetData(array), real, rows * columns, single);
  if (imag)
    fill_part(mxGetImagData(array), imag, rows * columns, single);
  return array;
}

mxArray *result_struct(void) {
  return mxCreateStructMatrix(1, 1, 0, NULL);
}

void result_add_field(mxArray *to, const char *name, mxArray *value) {
  mxSetFieldByNumber(to, 0, mxAddField(to, name), value);
}
