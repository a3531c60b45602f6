/* The C tests' harness. Programs run from the project's root, and print "ok" or "not ok". */
#ifndef KEPLER_TESTS_CHECK_H
#define KEPLER_TESTS_CHECK_H

#include "numeric/arithmetic.h"

#include <float.h>

/* Write the condition so that NaN makes it false: error <= bound, never !(error > bound). */
#define CHECK(condition, ...) ((condition) ? (void)0 : check_failed(__LINE__, __VA_ARGS__))
void check_failed(int line, const char *format, ...) __attribute__((format(printf, 2, 3)));

#define RUN(test) run_test(#test, test)
#define RUN_ON_EVERY_PATH(test) run_on_every_path(#test, test)
void run_test(const char *name, void (*test)(void));
void run_on_every_path(const char *name, void (*test)(simd_path));

/* What main returns. */
int tests_status(void);

/* |actual - (hi + lo)| in units in the last place of hi + lo; Inf if only one is not finite. */
double ulp_error(double actual, double hi, double lo);

/* Equal to the bit, any NaN counting as any other. */
bool identical(double a, double b);

/* Each test starts from the same seed. */
double random_between(double low, double high);
double random_magnitude(double low, double high); /* uniform in the logarithm */
double random_sign(void);

/* A CSV file of tests/reference/, less its heading. Text reads as NaN. */
typedef struct {
  size_t rows, columns;
  double *values;
} table;

table table_read(const char *name);
const double *table_row(const table *self, size_t row);
void table_free(table *self);

#endif
