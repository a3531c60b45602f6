#include "mex/dynamics/history.h"

#include "mex/result.h"

static const char *const FIELDS[HISTORY_FIELDS] = {"iterates", "residuals", "estimates"};

static void put(const history *self, int field, size_t index, double value) {
  if (self->single)
    ((float *)self->values[field])[index] = (float)value;
  else
    ((double *)self->values[field])[index] = value;
}

static double get(const history *self, int field, size_t index) {
  return self->single ? (double)((const float *)self->values[field])[index]
                      : ((const double *)self->values[field])[index];
}

mxArray *history_create(const call *caller, history *self) {
  mxArray *fields = result_struct();
  for (int field = 0; field < HISTORY_FIELDS; field++) {
    mxArray *array = result_create(caller, &(shape){2, {self->rows, self->columns}},
                                   self->single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, false);
    self->values[field] = mxGetData(array);
    for (size_t k = 0; k < self->rows * self->columns; k++)
      put(self, field, k, NAN);
    result_add_field(fields, FIELDS[field], array);
  }
  return fields;
}

void history_put(const history *self, size_t element, size_t step, iterate_row row) {
  const size_t index = element + step * self->rows;
  put(self, 0, index, row.E);
  put(self, 1, index, row.residual);
  put(self, 2, index, row.estimate);
}

void history_print(const history *self, const double *steps) {
  for (size_t element = 0; element < self->rows; element++) {
    if (self->rows > 1)
      mexPrintf("%sElement %.0f\n", element > 0 ? "\n" : "", (double)element + 1);
    mexPrintf("%6s  %24s  %12s  %14s\n", "Step", "Iterate", "Residual", "Error estimate");
    for (size_t step = 0; step <= (size_t)steps[element]; step++) {
      const size_t index = element + step * self->rows;
      mexPrintf("%6.0f  %#24.*g  %12.4e  %14.2e\n", (double)step, self->single ? 9 : 17,
                get(self, 0, index), get(self, 1, index), get(self, 2, index));
    }
  }
}
