"""Writes the tables of the orbit functions. An argument multiplies the number of random rows."""

import itertools
import math
import random
import sys

import mpmath as mp
from tables import magnitude, split, write_table
from two_body import convert, propagate_with_derivatives, state

RANDOM = random.Random(1618)
ROUNDS = int(sys.argv[1]) if len(sys.argv) > 1 else 1
EPS = sys.float_info.epsilon
KINDS = ["mean", "eccentric", "true"]


def signed(low, high):
    return RANDOM.choice([-1, 1]) * magnitude(RANDOM, low, high)


def anomaly_pairs(source):
    for e in 0, 0.6, 1 - EPS / 2:
        yield from ((x, e) for x in (1e-320, math.pi, 2 * math.pi, -6283185.607179586, 1e13, 1e22))
    yield from itertools.product([1e-310, 1.5], [1 + EPS, 1e250])
    if source != "true":
        yield from ((x, 1.01) for x in (30, 710))
    for _ in range(4 * ROUNDS):
        near_one = 1 - magnitude(RANDOM, EPS, 1)
        yield RANDOM.uniform(-7, 7), RANDOM.random()
        yield signed(1e-6, 1), RANDOM.random()
        yield signed(1e-25, 4), near_one
        yield RANDOM.randint(1, 4) * math.pi + signed(1e-15, 1), near_one
        for e in 1 + magnitude(RANDOM, EPS, 1), 1 + magnitude(RANDOM, 0.01, 1e4):
            limit = {"mean": 1e9, "eccentric": 40, "true": float(mp.acos(-1 / mp.mpf(e)))}[source]
            yield signed(1e-20, limit), e
            yield min(limit, 6) * (1 - magnitude(RANDOM, 1e-3, 1)), e


@mp.workprec(1500)
def conversion_row(x, e, source, target):
    y, step = convert(x, e, source, target), mp.mpf(2) ** -200
    dx, de = step * min(abs(x), 1), step * max(e, 1)
    dy_dx = (convert(x + dx, e, source, target) - y) / dx
    dy_de = (convert(x, e + de, source, target) - y) / de
    return [str(KINDS.index(source)), str(KINDS.index(target)), x, e, *split(y), dy_dx, dy_de]


def state_inputs():
    for _ in range(6 * ROUNDS):
        near = [1 + signed(EPS, 1) for _ in range(4)]
        for e in [0, RANDOM.random(), 1, 1, *near, 1 + magnitude(RANDOM, 0.1, 1e6)]:
            q, mu = magnitude(RANDOM, 1e-3, 1e8), magnitude(RANDOM, 1e-4, 1e12)
            angles = [round(RANDOM.uniform(0, limit), 3) for limit in (3.14, 6.28, 6.28)]
            tp = RANDOM.choice([0, 2451545.3])
            elapsed = signed(1e-3, RANDOM.choice([100, 1e14])) * math.sqrt(q**3 / mu)
            yield [q, e, *angles, tp, tp + elapsed, mu]


def velocity_row():
    P, tp = magnitude(RANDOM, 0.05, 1e4), RANDOM.uniform(2.44e6, 2.46e6)
    e = RANDOM.choice([0, RANDOM.random(), 1 - magnitude(RANDOM, 1e-9, 1)])
    periods = RANDOM.choice([RANDOM.uniform(-99, 99), RANDOM.randint(-99, 99), signed(1, 1e18)])
    t, omega = tp + P * periods, RANDOM.uniform(-7, 7)
    nu = convert(2 * mp.pi * (mp.mpf(t) - tp) / P, e, "mean", "true")
    return [t, P, tp, e, omega, mp.cos(nu + omega) + e * mp.cos(omega)]


def flights():
    """Name, speed over the circular speed, angle from straight down, and time; r0 = mu = 1."""
    anywhere, escape = RANDOM.uniform(0, math.pi), math.sqrt(2)
    fast, thin = magnitude(RANDOM, 2, 1e7), magnitude(RANDOM, 1e-12, 0.1)
    yield "ellipse", RANDOM.uniform(0, escape), anywhere, RANDOM.uniform(-9, 9)
    yield "circle", 1 + signed(1e-17, 1e-3), math.pi / 2, signed(1e-3, 100)
    yield "many turns", RANDOM.uniform(0, 1.4), anywhere, signed(1e2, 1e10)
    yield "short", magnitude(RANDOM, 1e-6, 100), anywhere, signed(1e-18, 0.1)
    yield "parabola", escape + signed(1e-17, 1e-2), anywhere, signed(1e-3, 1e12)
    yield "thin parabola", escape + signed(1e-17, 1e-2), thin, magnitude(RANDOM, 0.1, 10)
    yield "thin ellipse", RANDOM.uniform(0, escape), thin, RANDOM.uniform(-9, 9)
    yield "radial", RANDOM.choice([0, magnitude(RANDOM, 0.1, 1e4)]), 0, signed(1e-4, 10)
    yield "hyperbola", RANDOM.uniform(escape, 5), anywhere, signed(1e-2, 1e3)
    yield "far future", RANDOM.uniform(escape, 50), anywhere, signed(1e3, 1e60)
    yield "flyby", fast, thin, magnitude(RANDOM, 0.5, 1e3) / fast
    yield "close pass", fast, thin, (1 + signed(1e-6, 1)) / fast
    yield "collision", 0, 0, math.pi / 8**0.5 * (1 + signed(1e-13, 0.1))


def propagation_row(name, speed, angle, time):
    length, mu = magnitude(RANDOM, 1e-3, 1e9), magnitude(RANDOM, 1e-4, 1e12)
    unit = math.sqrt(mu / length)
    tilted = angle != 0 and RANDOM.random() < 0.8
    axes = state(1, 0, *(tilted * RANDOM.uniform(0, 6) for _ in range(3)), 0, 0, 1)
    up, across = axes[:3], axes[3:]
    v0 = [speed * (mp.sin(angle) * y - mp.cos(angle) * x) for x, y in zip(up, across, strict=True)]
    inputs = [float(length * x) for x in up] + [float(unit * v) for v in v0]
    inputs += [time * length / unit, mu]
    final, columns = propagate_with_derivatives(inputs)
    # The most that one input's last bit moves r and v, but no less than their own last bit.
    effects = [
        max(
            math.ulp(mp.norm(final[part])),
            *(
                mp.norm(column[part]) * math.ulp(x)
                for x, column in zip(inputs, columns, strict=True)
            ),
        )
        for part in (slice(3), slice(3, 6))
    ]
    return [name, *inputs, *final, *effects, *itertools.chain(*columns[:6])]


mp.mp.prec = 800
write_table(
    "orbit_conversions",
    "from,to,x,e,y,y_lo,dy_dx,dy_de",
    [
        conversion_row(x, e, source, target)
        for source, target in itertools.permutations(KINDS, 2)
        for x, e in anomaly_pairs(source)
    ],
)
write_table(
    "orbit_states",
    "q,e,i,node,argp,tp,t,mu,x,y,z,vx,vy,vz",
    [[*inputs, *state(*inputs)] for inputs in state_inputs()],
)
write_table("orbit_velocities", "t,P,tp,e,omega,vr", [velocity_row() for _ in range(60 * ROUNDS)])
write_table(
    "orbit_flights",
    "kind,x0,y0,z0,vx0,vy0,vz0,dt,mu,x,y,z,vx,vy,vz,r_effect,v_effect,"
    + ",".join(f"Phi{row}{column}" for column in range(1, 7) for row in range(1, 7)),
    [propagation_row(*flight) for _ in range(5 * ROUNDS) for flight in flights()],
)
