#include "series/series_sum.h"

/* Rounding in the terms takes over well before this order. */
enum { MAX_SCANNED_ORDER = 100, WINDOW_COUNT = 3, LAST_WINDOW_TERMS = 14 };

/* The scan ends once rounding alone has passed the best estimate this many times in a row. */
enum { NOISY_ORDERS = 4 };

/* Far finer than the terms' own rounding, which the estimate counts. */
enum { SCAN_PRECISION = 255 };

/* Where the terms that count lie. */
typedef struct {
  size_t live, first, longest_gap;
  bool ended; /* by more zeros than any gap would explain */
} survey;

static survey survey_terms(const user_series *self) {
  survey found = {.first = next_live_term(self, 0, 0)};
  size_t last = found.first;
  for (size_t k = found.first; k < self->count;
       k = next_live_term(self, k + 1, split_size(self->terms, k))) {
    if (found.live++ > 0 && k - last - 1 > found.longest_gap)
      found.longest_gap = k - last - 1;
    last = k;
  }
  found.ended = found.live == 0 || self->count - last - 1 > 2 * found.longest_gap + 1;
  return found;
}

static int order_for_terms(sum_method method, size_t count) {
  const int usable = (int)(count < 2 * MAX_USER_ORDER + 1 ? count : 2 * MAX_USER_ORDER + 1);
  const int order =
      method == SUM_WYNN ? (usable + 1) / 2 - 1 : usable - (int)terms_for_order(method, 0);
  return order < -1 ? -1 : order < MAX_USER_ORDER ? order : MAX_USER_ORDER;
}

static int order_allowed(const user_series *self, const survey *terms) {
  return order_for_terms(self->method,
                         self->method == SUM_WYNN ? self->count - terms->first : terms->live);
}

int series_highest_order(const user_series *self) {
  const survey terms = survey_terms(self);
  return terms.ended ? MAX_USER_ORDER : order_allowed(self, &terms);
}

static double distance(const series_total *a, const series_total *b) {
  const double apart = hypot(a->real - b->real, a->imag - b->imag);
  return isnan(apart) ? (double)INFINITY : apart;
}

static series_total rounded_total(mpc_srcptr value, int order, size_t first) {
  return (series_total){mpfr_get_d(mpc_realref(value), MPFR_RNDN),
                        mpfr_get_d(mpc_imagref(value), MPFR_RNDN), INFINITY, order, first};
}

/* The transforms of one window. Those less than `stride` orders apart may be equal for no better
 * reason than the zeros among the terms. */
typedef struct {
  series_total *totals;
  double noise[MAX_SCANNED_ORDER + 1];
  int stride;
} column;

/* The larger of the last two steps up to `order`, and the order that it led to. */
static double recent_step(const column *self, int order, int *at) {
  const int before = order - self->stride;
  const double last = distance(&self->totals[order], &self->totals[before]);
  const double earlier =
      before < self->stride ? 0
                            : distance(&self->totals[before], &self->totals[before - self->stride]);
  *at = earlier > last ? before : order;
  return fmax(last, earlier);
}

/* The steps still to come, if they fall as a power of the order: they then add up to about
 * step order / (power - 1). A geometric fall looks like a high power. */
static double truncation_error(const column *self, int order) {
  const int stride = self->stride, half = order / 2 > stride ? order / 2 : stride;
  if (order < 2 * stride)
    return INFINITY;
  int at, early_at;
  const double step = recent_step(self, order, &at), early = recent_step(self, half, &early_at);
  if (step == 0 || (early <= 4 * self->noise[half] && step <= 4 * self->noise[order]))
    return step;
  const double power = log(early / step) / log((double)at / early_at);
  if (!(power > 1))
    return INFINITY;
  const double last = distance(&self->totals[order], &self->totals[order - stride]);
  const double stalled = last > self->noise[order] ? fmin(step / (step - last), 2 * order) : 1;
  return step * fmax(stalled, 2 * order / (power - 1));
}

/* Adds each order worth trying to `totals`. */
static work_status scan(const term_window *window, int stride, series_total *totals, int *count) {
  column orders = {totals + *count, {0}, stride};
  const int highest = order_for_terms(window->series->method, (size_t)window->count);
  mpc_t value;
  mpc_init2(value, SCAN_PRECISION);
  work_status status = WORK_DONE;
  double best = INFINITY;
  for (int k = 0, noisy = 0; status == WORK_DONE && k <= highest && noisy < NOISY_ORDERS; k++) {
    status = window_transform(window, k, value, &orders.noise[k]);
    series_total *total = &totals[(*count)++];
    *total = rounded_total(value, k, window->first);
    if (isfinite(total->real) && isfinite(total->imag))
      total->estimate = truncation_error(&orders, k) + orders.noise[k];
    noisy = orders.noise[k] > 0.9 * best ? noisy + 1 : 0;
    best = fmin(best, total->estimate);
  }
  mpc_clear(value);
  return status;
}

/* A transform that disagrees with one that has seen later terms is not believed. */
static void cross_check(series_total *totals, int count) {
  for (int k = count - 1; k >= 0; k--) {
    double raised = INFINITY;
    for (int later = k + 1; later < count; later++) {
      const double apart = distance(&totals[k], &totals[later]);
      if (apart > totals[k].estimate + totals[later].estimate)
        raised = fmin(raised, apart + totals[later].estimate);
    }
    if (isfinite(raised))
      totals[k].estimate = raised;
  }
}

/* A window past the last term holds nothing but the sum of them all. */
static work_status plain_sum(const user_series *self, const survey *terms, series_total *total) {
  term_window window;
  const work_status status = window_open(&window, self, terms->live, 0);
  if (status == WORK_DONE) {
    *total = rounded_total(window.sums, 0, self->count);
    if (terms->ended && isfinite(total->real) && isfinite(total->imag))
      total->estimate = window.skipped_noise;
  }
  window_close(&window);
  return status;
}

/* Transforms from the first term are the most accurate where the terms soon settle to their
 * pattern. Those from the middle and the end serve where they do not, and check the others. */
static work_status best_total(const user_series *self, const survey *terms, series_total *best) {
  const bool wynn = self->method == SUM_WYNN;
  const int stride = wynn ? (int)fmin((double)terms->longest_gap + 1, MAX_SCANNED_ORDER) : 1;
  const int most = (int)terms_for_order(self->method, MAX_SCANNED_ORDER / (wynn ? 2 : 1));
  const size_t starts[WINDOW_COUNT] = {0, terms->live / 2, terms->live - LAST_WINDOW_TERMS};
  const int windows = terms->ended ? 0 : terms->live < 8 ? 1 : terms->live < 40 ? 2 : 3;
  series_total totals[WINDOW_COUNT * (MAX_SCANNED_ORDER + 1)];
  int count = 0;
  work_status status = WORK_DONE;
  for (int w = 0; status == WORK_DONE && w < windows; w++) {
    term_window window;
    status = window_open(&window, self, starts[w], most);
    if (status == WORK_DONE)
      status = scan(&window, stride, totals, &count);
    window_close(&window);
  }
  if (status != WORK_DONE)
    return status;
  cross_check(totals, count);
  *best = (series_total){.estimate = INFINITY, .first = terms->first};
  for (int k = 0; k < count; k++)
    if (totals[k].estimate < (totals[k].first == best->first ? 0.9 : 0.25) * best->estimate)
      *best = totals[k];
  return isfinite(best->estimate) ? WORK_DONE : plain_sum(self, terms, best);
}

typedef struct {
  const term_window *window;
  int order;
} fixed_order;

static work_status transform_at_precision(void *context, mpc_ptr value) {
  const fixed_order *self = context;
  double noise;
  return window_transform(self->window, self->order, value, &noise);
}

static work_status exact_transform(const user_series *self, int order, series_total *total) {
  term_window window;
  work_status status = window_open(&window, self, 0, (int)terms_for_order(self->method, order));
  approximation found;
  approximation_init(&found);
  if (status == WORK_DONE)
    status = settle(transform_at_precision, &(fixed_order){&window, order}, SCAN_PRECISION,
                    DOUBLE_BITS + 16, found.value, found.estimate);
  *total = rounded_total(found.value, order, window.first);
  approximation_clear(&found);
  window_close(&window);
  return status == WORK_UNSETTLED ? WORK_DONE : status;
}

work_status series_sum(const user_series *self, int order, series_total *total) {
  const survey terms = survey_terms(self);
  work_status status = best_total(self, &terms, total);
  if (status != WORK_DONE || order == AUTOMATIC_ORDER)
    return status;
  if (order > order_allowed(self, &terms)) {
    total->order = order;
    return status;
  }
  const series_total best = *total;
  status = exact_transform(self, order, total);
  total->estimate = distance(total, &best) + best.estimate;
  return status;
}
