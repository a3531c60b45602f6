"""Writes the tables of the solver and of angle reduction."""

import itertools
import math
import random
import sys

import mpmath as mp
from tables import descend_to_root, kepler_root, magnitude, split, write_table

mp.mp.prec = 3000
RANDOM = random.Random(1609)
LEAST, MOST, EPS = 5e-324, sys.float_info.max, sys.float_info.epsilon
# The double that comes nearest to a multiple of pi/2, times four: nearest to a whole turn.
NEAREST_TURN = math.ldexp(6381956970095103, 799)


def whole_turns():
    """Doubles that are unusually near a multiple of 2 pi, and their neighbours."""
    for k in (1, 2, 3, 29, 58, 1000, 9206271, 358682241669, 2**45 + 1):
        M = float(2 * mp.pi * k)
        yield from (M, math.nextafter(M, 0), M * (1 + 1e-12), M * (1 - 1e-9))
    yield NEAREST_TURN


def elliptic_pairs():
    edges = [LEAST, 1e-310, 1e-200, 1e-40, 1e-36, 1e-24, 8e-19, 9e-19, 1e-9, 0.571, 1.0]
    edges += [math.pi / 2, math.pi, 3 * math.pi, 1e12, 1e16, 1e300, MOST, *whole_turns()]
    yield from itertools.product(edges, [0, 1e-300, 0.3, 0.9, 1 - 1e-9, 1 - EPS / 2, 1])
    for _ in range(150):
        near_one = 1 - magnitude(RANDOM, 1e-17, 1)
        yield RANDOM.uniform(-7, 7), RANDOM.random()
        yield magnitude(RANDOM, 1e-26, 3), near_one
        yield 2 * math.pi - magnitude(RANDOM, 1e-15, 1), near_one
        yield -magnitude(RANDOM, LEAST, MOST), RANDOM.choice([1, RANDOM.random()])
    # E is past a quarter turn and M is not, so M - pi would round.
    yield 1.0798226993894466, 0.53413296581224268
    yield from ((0.58 + k / 83, 1 - k / 400) for k in range(30))


def hyperbolic_pairs():
    edges = [LEAST, 1e-300, 1e-61, 1e-59, 1e-24, 1e-5, 1, 23.3, 1e10, 1e59, 1e61, 1e290, MOST]
    yield from itertools.product(edges, [1 + EPS, 1 + 1e-9, 1.1, 3, 1e9, 1e59, 1e61, 1e295, MOST])
    for _ in range(150):
        yield RANDOM.uniform(-50, 50), RANDOM.uniform(1, 3)
        yield magnitude(RANDOM, 1e-26, 1e3), 1 + magnitude(RANDOM, EPS, 1)
        yield magnitude(RANDOM, LEAST, MOST), 1 + magnitude(RANDOM, EPS, 1e80)


def root_row(M, e):
    E = kepler_root(M, e)
    sine, cosine = (mp.sinh(E), mp.cosh(E)) if e > 1 else (mp.sin(E), mp.cos(E))
    return [M, e, *split(E), *split(sine), *split(cosine), abs(1 - cosine)]


def barker_row(M):
    above = min(mp.mpf(M), mp.cbrt(3 * mp.mpf(M)))
    return [M, *split(descend_to_root(lambda D: D + D**3 / 3 - M, lambda D: 1 + D**2, above))]


def reduction_row(x):
    return [x, *split(x - 2 * mp.pi * mp.nint(x / (2 * mp.pi)))]


HEADING = "M,e,E,E_lo,sine,sine_lo,cosine,cosine_lo,versine"
write_table("solve_elliptic", HEADING, [root_row(*pair) for pair in elliptic_pairs()])
write_table("solve_hyperbolic", HEADING, [root_row(*pair) for pair in hyperbolic_pairs()])

sizes = [magnitude(RANDOM, *ends) for ends in [(LEAST, MOST), (1e-9, 1e9)] for _ in range(100)]
write_table("solve_barker", "M,D,D_lo", [barker_row(M) for M in [LEAST, MOST, *sizes]])

angles = [RANDOM.choice([-1, 1]) * math.ldexp(1 + RANDOM.random(), k) for k in range(1, 1024, 5)]
angles += [MOST, math.nextafter(math.pi, 4), *whole_turns()]
write_table("numeric_reduction", "x,rest,rest_lo", [reduction_row(x) for x in angles])
