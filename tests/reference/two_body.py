"""The two-body problem in mpmath, by the textbook's formulas and enough digits to carry them."""

import mpmath as mp
from tables import kepler_root


def eccentric_from(kind, x, e):
    if kind == "mean":
        return kepler_root(x, e)
    if kind == "eccentric":
        return x
    if e > 1:
        return 2 * mp.atanh(mp.sqrt((e - 1) / (e + 1)) * mp.tan(x / 2))
    return stretch_half_tangent(x, mp.sqrt((1 - e) / (1 + e)))


def stretch_half_tangent(x, factor):
    turns = 2 * mp.pi * mp.nint(x / (2 * mp.pi))
    return turns + 2 * mp.atan(factor * mp.tan(x / 2))


def convert(x, e, source, target):
    x, e = mp.mpf(x), mp.mpf(e)
    E = eccentric_from(source, x, e)
    if target == "eccentric":
        return E
    if target == "mean":
        return e * mp.sinh(E) - E if e > 1 else E - e * mp.sin(E)
    if e > 1:
        return 2 * mp.atan(mp.sqrt((e + 1) / (e - 1)) * mp.tanh(E / 2))
    return stretch_half_tangent(E, mp.sqrt((1 + e) / (1 - e)))


def rotated(x, y, angle):
    return x * mp.cos(angle) - y * mp.sin(angle), x * mp.sin(angle) + y * mp.cos(angle)


def state(q, e, i, node, argp, tp, t, mu):
    """[x, y, z, vx, vy, vz], through the true anomaly."""
    q, e, elapsed = mp.mpf(q), mp.mpf(e), mp.mpf(t) - tp
    if e == 1:
        M = elapsed * mp.sqrt(mu / (2 * q**3))
        nu = 2 * mp.atan(2 * mp.sinh(mp.asinh(1.5 * M) / 3))
    else:
        nu = convert(elapsed * mp.sqrt(mu * abs((1 - e) / q) ** 3), e, "mean", "true")
    p = q * (1 + e)
    r, speed = p / (1 + e * mp.cos(nu)), mp.sqrt(mu / p)
    result = []
    for x, y in (r * mp.cos(nu), r * mp.sin(nu)), (-speed * mp.sin(nu), speed * (e + mp.cos(nu))):
        x, y = rotated(x, y, argp)
        y, z = rotated(y, 0, i)
        result += [*rotated(x, y, node), z]
    return result


def stumpff(s, beta):
    """G_1, G_2 and G_3."""
    if beta == 0:
        return s, s**2 / 2, s**3 / 6
    w = mp.sqrt(abs(beta))
    sine = mp.sin if beta > 0 else mp.sinh
    G1 = sine(w * s) / w
    return G1, 2 * (sine(w * s / 2) / w) ** 2, (s - G1) / beta


def rising_root(value_and_slope, sign, start):
    """The root, of this sign, of a rising function. Bisects unless `start` is already near."""
    s = start
    if s is None:
        low, high = mp.mpf(0), sign * mp.mpf(2) ** -20
        while sign * value_and_slope(high)[0] > 0:
            high /= 2**20
        while sign * value_and_slope(high)[0] < 0:
            low, high = high, 2 * high
        for _ in range(80):
            s = (low + high) / 2
            low, high = (s, high) if sign * value_and_slope(s)[0] < 0 else (low, s)
    for _ in range(100):
        value, slope = value_and_slope(s)
        s -= value / slope
        if abs(value / slope) <= abs(s) * mp.sqrt(mp.eps):
            return s
    raise ArithmeticError("no convergence")


def propagate(inputs, start=None):
    """The state after dt from [x, y, z, vx, vy, vz, dt, mu], and its universal anomaly."""
    *initial, dt, mu = (mp.mpf(x) for x in inputs)
    r0, v0 = initial[:3], initial[3:]
    distance, sigma = mp.norm(r0), mp.fdot(r0, v0)
    beta = 2 * mu / distance - mp.fdot(v0, v0)

    def miss_and_distance(s):
        G1, G2, G3 = stumpff(s, beta)
        miss = distance * G1 + sigma * G2 + mu * G3 - dt
        return miss, distance + sigma * G1 + (mu - beta * distance) * G2

    s = rising_root(miss_and_distance, mp.sign(dt), start)
    G1, G2, G3 = stumpff(s, beta)
    r = miss_and_distance(s)[1]
    pairs = (1 - mu * G2 / distance, dt - mu * G3), (-mu * G1 / (r * distance), 1 - mu * G2 / r)
    return [f * x + g * v for f, g in pairs for x, v in zip(r0, v0, strict=True)], s


def propagate_with_derivatives(inputs):
    """The final state, and its differences by each of the eight inputs."""
    final, s = propagate(inputs)
    sizes = [mp.norm(inputs[:3])] * 3 + [mp.norm(final[3:])] * 3 + inputs[6:]
    columns = []
    for k, size in enumerate(sizes):
        moved = [mp.mpf(x) for x in inputs]
        step = size * mp.cbrt(mp.eps)
        moved[k] += step
        columns.append([(a - b) / step for a, b in zip(propagate(moved, s)[0], final, strict=True)])
    return final, columns
