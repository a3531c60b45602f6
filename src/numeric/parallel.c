#include "numeric/parallel.h"

#include <stdlib.h>

#ifdef _OPENMP
#include <omp.h>
#endif

/* Waking a sleeping thread must cost less than it saves; see doc/speed.md. */
static const double NANOSECONDS_PER_THREAD = 50e3;

int parallel_thread_limit(void) {
#ifdef _OPENMP
  /* OpenMP reads the variable only at start-up, and users expect setenv to work. */
  const char *setting = getenv("OMP_NUM_THREADS");
  const long asked = setting ? strtol(setting, NULL, 10) : 0;
  const long threads = asked > 0 ? asked : omp_get_max_threads();
  /* The runtime ends the process if it cannot start a thread. */
  const long safe = 4L * omp_get_num_procs();
  return (int)(threads < safe ? threads : safe);
#else
  return 1;
#endif
}

int parallel_threads_for(double nanoseconds) {
  const double useful = nanoseconds / NANOSECONDS_PER_THREAD;
  if (!(useful >= 2))
    return 1;
  const int limit = parallel_thread_limit();
  return useful < limit ? (int)useful : limit;
}

static void run_piece(size_t piece, size_t count, size_t grain, parallel_task *task,
                      void *context) {
  const size_t first = piece * grain;
  task(context, first, count - first < grain ? count - first : grain);
}

void parallel_for(size_t count, size_t grain, int threads, parallel_task *task, void *context) {
  const size_t pieces = count / grain + (count % grain != 0);
  if (threads > 1 && pieces > 1) {
    OPENMP(parallel for schedule(dynamic) num_threads(threads))
    for (ptrdiff_t piece = 0; piece < (ptrdiff_t)pieces; piece++)
      run_piece((size_t)piece, count, grain, task, context);
    return;
  }
  for (size_t piece = 0; piece < pieces; piece++)
    run_piece(piece, count, grain, task, context);
}
