#include "mex/call.h"

#include "mex/host.h"
#include "mex/result.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* Goes through the interpreter's own function, as Octave's MEX calls would put the name of the
 * MEX file before the message. */
static void report(const call *self, const char *through, const char *reason, const char *detail) {
  char identifier[128], message[1200];
  snprintf(identifier, sizeof identifier, "kepler:%s:%s", self->name, reason);
  snprintf(message, sizeof message, "%s: %s", self->name, detail);
  mxArray *arguments[] = {mxCreateString(identifier), mxCreateString("%s"),
                          mxCreateString(message)};
  mexCallMATLAB(0, NULL, 3, arguments, through);
}

void call_fail(const call *self, const char *reason, const char *format, ...) {
  char detail[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(detail, sizeof detail, format, values);
  va_end(values);
  report(self, "error", reason, detail);
  /* Reached only if the user has shadowed `error`. */
  for (;;)
    mexErrMsgTxt(detail);
}

void call_warn(const call *self, const char *reason, const char *format, ...) {
  char detail[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(detail, sizeof detail, format, values);
  va_end(values);
  report(self, "warning", reason, detail);
}

void call_require_memory(const call *self, double bytes) {
  /* Asking the system takes longer than a small call. */
  if (bytes < 64e6)
    return;
  const double available = host_available_memory();
  if (!(bytes <= available))
    call_fail(self, "memory", "this needs %.3g GB of memory, but %.3g GB is available", bytes / 1e9,
              available / 1e9);
}

number_text format_number(double x) {
  number_text number;
  if (!isfinite(x)) {
    snprintf(number.text, sizeof number.text, "%s", isnan(x) ? "NaN" : x > 0 ? "Inf" : "-Inf");
    return number;
  }
  for (int digits = 15; digits <= 17; digits++) {
    snprintf(number.text, sizeof number.text, "%.*g", digits, x);
    if (strtod(number.text, NULL) == x)
      break;
  }
  return number;
}

static const operation *find_operation(const operation *table, size_t count, const char *name) {
  for (size_t k = 0; k < count; k++)
    if (strcmp(table[k].name, name) == 0)
      return &table[k];
  return NULL;
}

static void check_counts(const call *self, const operation *chosen, int result_count) {
  const bool too_few = self->argument_count < chosen->min_arguments;
  if (too_few || self->argument_count > chosen->max_arguments) {
    const int limit = too_few ? chosen->min_arguments : chosen->max_arguments;
    const char *bound = too_few ? "at least " : "at most ";
    call_fail(self, "nargin", "takes %s%d argument%s, but got %d; see 'help %s'",
              chosen->min_arguments == chosen->max_arguments ? "" : bound, limit,
              limit == 1 ? "" : "s", self->argument_count, self->name);
  }
  if (result_count > chosen->max_results)
    call_fail(self, "nargout", "has %d output%s, but was asked for %d", chosen->max_results,
              chosen->max_results == 1 ? "" : "s", result_count);
}

void gateway_run(const operation *table, size_t count, int result_count, mxArray **results,
                 int argument_count, const mxArray *const *arguments) {
  call self = {mexFunctionName(), argument_count, arguments, result_count < 1 ? 1 : result_count,
               results};
  const operation *chosen = find_operation(table, count, self.name);
  if (chosen == NULL) {
    char name[64];
    if (argument_count > 0 && host_read_text(arguments[0], name, sizeof name))
      chosen = find_operation(table, count, name);
    if (chosen == NULL)
      call_fail(&self, "operation", "this is an internal function; call %s or its kin instead",
                table[0].name);
    self.argument_count--;
    self.arguments++;
  }
  self.name = chosen->name;
  check_counts(&self, chosen, result_count);
  chosen->run(&self);
  for (int k = 0; k < self.result_count; k++)
    result_narrow(results[k]);
}
