/* One call of a public function: finding its operation, and raising its errors and warnings. */
#ifndef KEPLER_MEX_CALL_H
#define KEPLER_MEX_CALL_H

#include "numeric/arithmetic.h"

#include <limits.h>
#include <mex.h>

#ifdef __GNUC__
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#define GATEWAY_EXPORT __attribute__((visibility("default")))
#else
#define PRINTF_LIKE(position)
#define GATEWAY_EXPORT
#endif

typedef struct {
  const char *name; /* of the public function */
  int argument_count;
  const mxArray *const *arguments;
  int result_count; /* at least 1 */
  mxArray **results;
} call;

/* As max_arguments, for a function that takes name-value options. */
enum { ANY_COUNT = INT_MAX };

typedef struct {
  const char *name;
  int min_arguments, max_arguments, max_results;
  void (*run)(const call *);
} operation;

/* Runs the operation that the MEX file is named after, or else the one its first argument names. */
void gateway_run(const operation *table, size_t count, int result_count, mxArray **results,
                 int argument_count, const mxArray *const *arguments);

/* Defines a family's entry point from its table of operations. */
#define GATEWAY(table)                                                                             \
  GATEWAY_EXPORT void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {    \
    gateway_run(table, COUNT_OF(table), nlhs, plhs, nrhs, prhs);                                   \
  }

/* Both use the identifier kepler:<function>:<reason>. A user can turn a warning into an error,
 * so free whatever is not from mxMalloc before either. */
_Noreturn void call_fail(const call *self, const char *reason, const char *format, ...)
    PRINTF_LIKE(3);
void call_warn(const call *self, const char *reason, const char *format, ...) PRINTF_LIKE(3);

/* Fails unless the machine has this much memory: the system would end the session, not refuse. */
void call_require_memory(const call *self, double bytes);

/* A number as short as it can be written without changing it. */
typedef struct {
  char text[32];
} number_text;

number_text format_number(double x);

#endif
