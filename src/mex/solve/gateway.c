#include "mex/broadcast.h"
#include "mex/options.h"
#include "mex/result.h"
#include "numeric/parallel.h"
#include "solve/solve.h"

#define QUOTED(text) #text
#define VERSION_TEXT(version) QUOTED(version)

static void solve_block(block *b) {
  /* The kernel checks e as it goes: a separate pass would cost a tenth of the time. */
  static const fault BAD_E = {1, "domain", "must be a finite number >= 0", NULL};
  const solve_outputs out = {b->out[0], b->out[1], b->out[2], NULL};
  const size_t solved = SIMD_SELECT(b->path, solve_kepler)(b->count, b->in[0], b->in[1], &out);
  if (solved < b->count)
    block_reject(b, solved, &BAD_E);
}

static void run_solve(const call *caller) {
  static const parameter PARAMETERS[] = {{.name = "M"}, {.name = "e"}};
  broadcast plan;
  broadcast_begin(&plan, caller, PARAMETERS, 2);
  broadcast_results(&plan, OUTPUT_REAL, 3);
  broadcast_run(&plan, &(kernel){.run = solve_block, .nanoseconds = 4}, NULL);
}

static void barker_block(block *b) {
  SIMD_SELECT(b->path, solve_barker)(b->count, b->in[0], b->out[0]);
}

static void run_barker(const call *caller) {
  broadcast plan;
  broadcast_begin(&plan, caller, &(parameter){.name = "M"}, 1);
  broadcast_results(&plan, OUTPUT_REAL, 1);
  broadcast_run(&plan, &(kernel){.run = barker_block, .nanoseconds = 4}, NULL);
}

static mxArray *supported_paths(void) {
  const size_t count = (size_t)simd_best() + 1;
  mxArray *names = mxCreateCellMatrix(1, (mwSize)count);
  for (size_t k = 0; k < count; k++)
    mxSetCell(names, (mwIndex)k, mxCreateString(simd_path_names[k]));
  return names;
}

static void run_info(const call *caller) {
  mxArray *info = result_struct();
  result_add_field(info, "version", mxCreateString(VERSION_TEXT(KEPLER_VERSION)));
  result_add_field(info, "simd", mxCreateString(simd_path_names[chosen_simd_path(caller)]));
  result_add_field(info, "simd_available", supported_paths());
  result_add_field(info, "threads", mxCreateDoubleScalar(parallel_thread_limit()));
  caller->results[0] = info;
}

static const operation OPERATIONS[] = {
    {"kepler_solve", 2, 2, 3, run_solve},
    {"kepler_barker", 1, 1, 1, run_barker},
    {"kepler_info", 0, 0, 1, run_info},
};

GATEWAY(OPERATIONS)
