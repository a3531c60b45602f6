"""What the generators of the reference tables share. They need mpmath; the tests do not."""

import math
from pathlib import Path

import mpmath as mp


def split(value):
    """The nearest double and the remainder, so that errors show in fractions of an ULP."""
    hi = float(value)
    return [hi, float(value - hi) if math.isfinite(hi) else 0.0]


def magnitude(generator, low, high):
    """A random double, uniform in its logarithm."""
    return float(mp.exp(generator.uniform(math.log(low), math.log(high))))


def write_table(name, heading, rows):
    """Writes tests/reference/<name>.csv, with numbers rounded to doubles."""
    lines = [heading]
    for row in rows:
        lines.append(",".join(x if isinstance(x, str) else repr(float(x)) for x in row))
    Path(__file__).with_name(f"{name}.csv").write_text("\n".join(lines) + "\n")


def descend_to_root(residual, slope, x):
    """Newton's method from above the root of a rising convex function, where it cannot fail."""
    for _ in range(5000):
        step = residual(x) / slope(x)
        x -= step
        if abs(step) <= abs(x) * mp.sqrt(mp.eps):
            return x
    raise ArithmeticError("no convergence")


def kepler_root(M, e):
    """The root of Kepler's equation, elliptic for e <= 1, at the working precision."""
    M, e = mp.mpf(M), mp.mpf(e)
    if M == 0 or e == 0:
        return M
    if e > 1:
        m = abs(M)
        above = mp.asinh((m + mp.cbrt(6 * m)) / e)
        H = descend_to_root(lambda x: e * mp.sinh(x) - x - m, lambda x: e * mp.cosh(x) - 1, above)
        return mp.sign(M) * H
    turns = 2 * mp.pi * mp.nint(M / (2 * mp.pi))
    m = abs(M - turns)
    above = min(mp.pi, m + e, mp.cbrt(12 * m / e))
    E = descend_to_root(lambda x: x - e * mp.sin(x) - m, lambda x: 1 - e * mp.cos(x), above)
    return turns + mp.sign(M - turns) * E
