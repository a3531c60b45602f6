/* A stretch of a user's series, and its transforms. */
#ifndef KEPLER_SERIES_TERM_WINDOW_H
#define KEPLER_SERIES_TERM_WINDOW_H

#include "series/precision.h"
#include "series/split.h"

typedef enum { SUM_WENIGER, SUM_LEVIN_U, SUM_LEVIN_T, SUM_LEVIN_D, SUM_WYNN } sum_method;

typedef struct {
  split_input terms; /* all finite */
  size_t count;
  double roundoff; /* the relative error to assume in each */
  sum_method method;
  monitor *listener;
} user_series;

/* A term is live unless it is 0, or the mere rounding of a 0, as sin(pi) is. Only live terms can
 * stand for a remainder. Returns the first from `index` on, or the count; `before` is the size of
 * the live term before it, or 0. */
size_t next_live_term(const user_series *self, size_t index, double before);

/* The terms that a transform of this order takes: live ones, except for Wynn's. */
size_t terms_for_order(sum_method method, int order);

typedef struct {
  const user_series *series;
  size_t skipped, first; /* the live terms before it, and its first index */
  int count;
  mpc_ptr terms, sums;  /* sums[j] ends just before terms[j + 1] */
  double skipped_noise; /* what rounding does to the sum of the terms before it */
} term_window;

/* Up to `most` terms, from live term number `skipped`. Call window_close whatever is returned. */
work_status window_open(term_window *self, const user_series *series, size_t skipped, int most);
void window_close(term_window *self);

/* The transform, at the precision of `value`. `noise` bounds, to first order, what the terms'
 * rounding does to it, and also counts the pull of a term that is small by chance. */
work_status window_transform(const term_window *self, int order, mpc_ptr value, double *noise);

#endif
