#include "mex/weierstrass/complex_io.h"

#include "mex/result.h"

row_matrix row_matrix_create(const broadcast *plan, size_t columns, output_kind kind) {
  const size_t rows = shape_count(&plan->shape);
  mxArray *array =
      result_create(plan->caller, &(shape){2, {rows, columns}},
                    plan->any_single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, kind == OUTPUT_COMPLEX);
  return (row_matrix){array, mxGetData(array), kind == OUTPUT_COMPLEX ? mxGetImagData(array) : NULL,
                      rows, plan->any_single};
}

static void set_part(const row_matrix *self, void *part, size_t index, double value) {
  if (part && self->single)
    ((float *)part)[index] = (float)value;
  else if (part)
    ((double *)part)[index] = value;
}

void row_matrix_set(const row_matrix *self, size_t row, size_t column, pair value) {
  set_part(self, self->real, row + column * self->rows, value.re);
  set_part(self, self->imag, row + column * self->rows, value.im);
}

mxArray *narrowed(mxArray *array) {
  if (!mxIsComplex(array))
    return array;
  void *imag = mxGetImagData(array);
  const bool single = mxIsSingle(array);
  const size_t count = mxGetNumberOfElements(array);
  for (size_t k = 0; k < count; k++)
    if ((single ? ((const float *)imag)[k] : ((const double *)imag)[k]) != 0)
      return array;
  mxSetImagData(array, NULL);
  mxFree(imag);
  return array;
}

void run_and_narrow(broadcast *plan, const kernel *work, const void *context) {
  broadcast_run(plan, work, context);
  for (int k = 0; k < plan->caller->result_count; k++)
    narrowed(plan->caller->results[k]);
}
