/* The interpreter acts on Ctrl-C only between statements, and would unwind past our allocations
 * if asked in mid-call. So the signal is held here, and passed on once the work has wound up. */
#include "mex/watch.h"

#include "numeric/parallel.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

static const double QUIET_SECONDS = 2, SECONDS_BETWEEN_REPORTS = 0.5;

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number) {
  (void)signal_number;
  interrupted = 1;
}

#ifdef _WIN32
static void (*host_handler)(int);

static void hold_signal(void) {
  host_handler = signal(SIGINT, note_interrupt);
}

static void release_signal(void) {
  signal(SIGINT, host_handler);
}

static double seconds_now(void) {
  return (double)clock() / CLOCKS_PER_SEC;
}
#else
static struct sigaction host_handler;

static void hold_signal(void) {
  sigaction(SIGINT, NULL, &host_handler);
  struct sigaction ours = {.sa_flags = SA_RESTART};
  ours.sa_handler = note_interrupt;
  sigemptyset(&ours.sa_mask);
  if (host_handler.sa_handler != SIG_IGN)
    sigaction(SIGINT, &ours, NULL);
}

static void release_signal(void) {
  sigaction(SIGINT, &host_handler, NULL);
}

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
#endif

static bool progress_wanted(void) {
  const char *setting = getenv("KEPLER_PROGRESS");
  if (setting && (strcmp(setting, "on") == 0 || strcmp(setting, "off") == 0))
    return strcmp(setting, "on") == 0;
  return isatty(fileno(stderr));
}

/* Written to stderr, since any thread may be the one still working. */
static void report_progress(watch *self, double elapsed) {
  self->next_report = elapsed + SECONDS_BETWEEN_REPORTS;
  if (!progress_wanted())
    return;
  fprintf(stderr, "\r%s: ", self->caller->name);
  if (self->total > 0 && self->done > 0)
    fprintf(stderr, "%.0f %% in ", floor(100 * fmin(self->done / self->total, 1)));
  fprintf(stderr, "%.0f s (Ctrl-C stops)", elapsed);
  fflush(stderr);
  self->reported = true;
}

static bool poll_watch(monitor *listener, double work_done) {
  watch *self = (watch *)listener;
  const double elapsed = seconds_now() - self->started;
  OPENMP(critical(kepler_watch))
  {
    self->done += work_done;
    if (elapsed >= self->next_report)
      report_progress(self, elapsed);
  }
  return interrupted != 0;
}

monitor *watch_begin(watch *self, const call *caller, double total) {
  *self = (watch){{poll_watch}, caller, total, 0, seconds_now(), QUIET_SECONDS, false};
  interrupted = 0;
  hold_signal();
  return &self->listener;
}

void watch_end(watch *self) {
  release_signal();
  if (self->reported)
    fprintf(stderr, "\r%70s\r", "");
  if (interrupted) {
    raise(SIGINT);
    call_fail(self->caller, "interrupted", "stopped by Ctrl-C");
  }
}
