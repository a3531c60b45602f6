#include "check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_FAILURES_SHOWN = 10 };

static int failed_checks, failed_tests;
static uint64_t random_state;

void check_failed(int line, const char *format, ...) {
  if (failed_checks++ >= MOST_FAILURES_SHOWN)
    return;
  printf("# line %d: ", line);
  va_list values;
  va_start(values, format);
  vprintf(format, values);
  va_end(values);
  putchar('\n');
}

static void begin_test(void) {
  failed_checks = 0;
  random_state = 0;
}

static void end_test(const char *name, const char *path) {
  printf("%s %s%s%s\n", failed_checks ? "not ok" : "ok", name, *path ? " on " : "", path);
  fflush(stdout);
  failed_tests += failed_checks > 0;
}

void run_test(const char *name, void (*test)(void)) {
  begin_test();
  test();
  end_test(name, "");
}

void run_on_every_path(const char *name, void (*test)(simd_path)) {
  for (simd_path path = SIMD_BASELINE; path <= simd_best(); path++) {
    begin_test();
    test(path);
    end_test(name, simd_path_names[path]);
  }
}

int tests_status(void) {
  return failed_tests ? EXIT_FAILURE : EXIT_SUCCESS;
}

bool identical(double a, double b) {
  return double_bits(a) == double_bits(b) || (isnan(a) && isnan(b));
}

double ulp_error(double actual, double hi, double lo) {
  if (!isfinite(actual) || !isfinite(hi))
    return identical(actual, hi) ? 0 : (double)INFINITY;
  /* Just below a power of two, the unit is the smaller one. */
  const double size = (lo < 0) == (hi > 0) && lo != 0 ? nextafter(fabs(hi), 0) : fabs(hi);
  const int unit = size < DBL_MIN ? -1074 : ilogb(size) - 52;
  return fabs(ldexp(actual - hi, -unit) - ldexp(lo, -unit));
}

/* A 64-bit linear congruential generator with Knuth's constants; only its top bits are used. */
static double random_fraction(void) {
  random_state = random_state * 6364136223846793005U + 1442695040888963407U;
  return (double)(random_state >> 11) * 0x1p-53;
}

double random_between(double low, double high) {
  return low + (high - low) * random_fraction();
}

double random_magnitude(double low, double high) {
  /* The second draw fills the low bits, which exp2 of a large number leaves sparse. */
  const double rough = exp2(random_between(log2(low), log2(high)));
  return fmin(rough * random_between(1, 1 + 1e-6), high);
}

double random_sign(void) {
  return random_fraction() < 0.5 ? -1 : 1;
}

static _Noreturn void give_up(const char *path) {
  printf("not ok cannot read %s\n", path);
  exit(EXIT_FAILURE);
}

static void parse_row(const char *line, size_t columns, double *row) {
  for (size_t k = 0; k < columns; k++) {
    char *end = NULL;
    const double value = strtod(line, &end);
    row[k] = end > line && strchr(",\r\n", *end) ? value : (double)NAN;
    line += strcspn(line, ",");
    line += *line == ',';
  }
}

table table_read(const char *name) {
  char path[256], line[8192];
  snprintf(path, sizeof path, "tests/reference/%s.csv", name);
  FILE *file = fopen(path, "r");
  if (file == NULL || !fgets(line, sizeof line, file))
    give_up(path);
  table self = {0, 1, NULL};
  for (const char *c = line; *c; c++)
    self.columns += *c == ',';
  while (fgets(line, sizeof line, file)) {
    double *grown = realloc(self.values, (self.rows + 1) * self.columns * sizeof *grown);
    if (grown == NULL)
      give_up(path);
    self.values = grown;
    parse_row(line, self.columns, grown + self.rows++ * self.columns);
  }
  fclose(file);
  if (self.rows == 0)
    give_up(path);
  return self;
}

const double *table_row(const table *self, size_t row) {
  return self->values + row * self->columns;
}

void table_free(table *self) {
  free(self->values);
  self->values = NULL;
}
