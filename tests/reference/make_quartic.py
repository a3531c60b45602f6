"""Writes the table of x'^2 = P(x), by Taylor integration of x'' = P'(x)/2.

No elliptic function is used. The path runs a little above the real axis, to pass the poles.
It needs gmpy2, whose complex numbers are far quicker than mpmath's.
"""

import math
import operator

import gmpy2
from tables import write_table

TIMES = (1e-9, 0.3, 1.7, 6.1, -2.3)


def with_roots(leading, *roots):
    """The coefficients, rounded at each step, so that a repeated root splits."""
    c = [leading]
    for root in roots:
        c = [a - root * b for a, b in zip([*c, 0], [0, *c], strict=True)]
    return [complex(x).real for x in c]


# Name, coefficients in falling powers, x0, direction, times.
CASES = [
    ("four_roots", [1, 0, -3, 0, 2], 0, 1, TIMES),
    ("from_a_root", [1, 0, -3, 0, 2], -1, 1, TIMES),
    ("through_infinity", [1, 0, -3, 0, 2], 2, 1, TIMES),
    ("from_far_away", [1, 0.5, -3, 0, 2], 1e9, -1, (1e-12, 1e-4, 0.4, 1)),
    ("two_wells", with_roots(-2, -3, -1, 0.5, 4), 1, -1, TIMES),
    ("two_roots", [-1, 0.3, 0.2, 1, 2], 0.4, 1, TIMES),
    ("no_roots", [1, -0.4, 0.3, 1, 2], -0.7, 1, TIMES),
    ("lemniscate", [-1, 0, 0, 0, 1], 0, 1, TIMES),
    ("cubic_oval", [4, 0, -7, 2], -0.5, 1, TIMES),
    ("cubic_open", [4, 0, -7, 2], 3, -1, TIMES),
    ("cubic_one_root", [-2, 1, -3, 5], 0.1, 1, TIMES),
    ("cubic_beside_its_pole", [4, 0, 0, -4], 1, 1, (1.2143, 1.21432532)),
    ("sine", [-3, 1, 2], 0.2, -1, TIMES),
    ("wide_sine", [-1e-20, 0, 1], 0, 1, (1e-3, 1, 1e10)),
    ("sinh", [1, 0, 1], -1e5, 1, (1, 12, 40, -30)),
    ("cosh", [2, 1, -3], 4, -1, (*TIMES, 50)),
    ("decay", [1, 0, 0], 3, -1, (*TIMES, 30)),
    ("parabola", [2, 1], 1, -1, TIMES),
    ("line", [3], 1, -1, TIMES),
    ("golden_double_roots", [1, -2, -1, 2, 1], 0, 1, (*TIMES, 15)),
    ("golden_outside", [1, -2, -1, 2, 1], 2, 1, TIMES),
    ("sech", [-1, 0, 1, 0, 0], 0.5, 1, (*TIMES, 30)),
    ("soliton", [-2, 7, -8, 3], 1.25, 1, (*TIMES, 25)),
    ("isolated_double_root", with_roots(-1, 3, 3, -1, 1), 0.5, 1, TIMES),
    ("double_root_and_a_pair", with_roots(1, 1, 1, 2j, -2j), 0, -1, TIMES),
    ("tangent", [1, 0, 2, 0, 1], 0.3, 1, TIMES),
    ("triple_root", with_roots(-1, 1, 1, 1, 3), 2, 1, (*TIMES, 1e4)),
    ("triple_root_open", with_roots(1, 1, 1, 1, 3), 4, 1, TIMES),
    ("cube", with_roots(2, -1, -1, -1), 0, 1, TIMES),
    ("quadruple_root", with_roots(2, 1, 1, 1, 1), 0, -1, TIMES),
    ("rounded_double_root", with_roots(-1, 0.1, 0.1, -1, 2), 1, -1, (3, 13, 20, 40)),
    ("rounded_double_root_too", with_roots(-1, 0.3, 0.3, -1, 2), 1, -1, (3, 13, 20, 40)),
    ("rounded_double_roots", with_roots(1, 0.1, 0.1, 1.7, 1.7), 1, -1, (3, 12, 20, 40)),
    ("rounded_triple_root", with_roots(-1, 0.1, 0.1, 0.1, 2), 1, -1, (3, 300, 2000)),
    ("tiny_gap", [-1, 0, 1, 0, -1e-40], 0.5, -1, (20, 45, 47, 92)),
    ("tiny_complex_gap", [-1, 0, 1, 0, 1e-40], 0.5, -1, (20, 45, 47, 92)),
    ("nearly_a_cubic", [1e-25, 4, 0, -7, 2], -0.5, 1, TIMES),
    ("nearly_a_quadratic", [1e-30, 0, 1, 0, 1], 0, 1, (1, 20, 35, 36, 60)),
    ("large_units", [1e-80, 0, -3e-20, 0, 2e40], 1e29, 1, (1e9, 3e10)),
    ("next_to_a_root", [1, 0, -3, 0, 2], math.nextafter(1, 0), 1, TIMES),
]


def convolve(a, b):
    """The last coefficient of the product of two series, to the length of the first."""
    return sum(map(operator.mul, a, b[len(a) - 1 :: -1]))


def advance(c, x, slope, span):
    """The state after a straight piece of the path; c is in rising powers."""
    bits = gmpy2.get_context().precision
    while span != 0:
        path, square = [x, slope], []
        for n in range(bits // 4):
            square.append(convolve(path[: n + 1], path))
            force = 2 * c[4] * convolve(square, path) + 1.5 * c[3] * square[n] + c[2] * path[n]
            path.append((force + (c[1] / 2 if n == 0 else 0)) / ((n + 1) * (n + 2)))
        size = (abs(x) or 1) / gmpy2.exp2(bits)
        reach = [abs(size / a) ** (1 / n) for n, a in list(enumerate(path))[-4:] if a != 0]
        step = span * min([1, *(r / abs(span) for r in reach)])
        x, slope = 0, 0
        for a in reversed(path):
            x, slope = x * step + a, slope * step + x
        span -= step
    return x, slope


def solution(falling, x0, direction, times):
    c = [gmpy2.mpfr(x) for x in [*falling[::-1], 0, 0, 0, 0]]
    x0 = gmpy2.mpfr(x0)
    for sign in (1, -1):
        state, at = (x0, direction * gmpy2.sqrt(sum(a * x0**k for k, a in enumerate(c)))), 0
        for tau in sorted((t for t in times if sign * t > 0), key=abs):
            above = gmpy2.mpc(tau, min(abs(tau) / 8, 0.1))
            state, at = advance(c, *state, above - at), above
            yield tau, *(z.real for z in advance(c, *state, tau - above))


def rows():
    for name, c, x0, direction, times in CASES:
        # Passing near a repeated root multiplies the integration's error by up to 1e40.
        gmpy2.get_context().precision = 220 if max(times) > 10 or abs(x0) > 1e3 else 120
        for row in solution(c, x0, direction, times):
            yield name, *[0] * (5 - len(c)), *c, x0, direction, *row


if __name__ == "__main__":
    write_table("quartic", "name,c4,c3,c2,c1,c0,x0,direction,tau,x,dx", rows())
