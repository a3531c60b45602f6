/* f(E) = E - e sin E - M for 0 <= e <= 1 and finite M, as the classic iterations see it. */
#ifndef KEPLER_DYNAMICS_EQUATION_H
#define KEPLER_DYNAMICS_EQUATION_H

typedef struct {
  double M, e;
} equation;

typedef struct {
  double E, sine;
  double f, slope; /* free of the cancellation near e = 1 and periapsis */
} sample;

sample equation_sample(const equation *self, double E);

/* A bound on the distance to the root, but for the rounding of f. It tends to |f/f'|. */
double equation_error_bound(const equation *self, const sample *at);

/* A point with the root between it and M. From there Newton's method cannot fail. */
sample equation_far_end(const equation *self);

#endif
