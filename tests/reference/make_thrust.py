"""Writes the table of radial thrust, by Taylor integration. No elliptic function is used.

In Levi-Civita's variables, position = u^2 in the complex plane and dt = |u|^2 ds, the motion is
u'' = (W/2 + alpha |u|^2) u, which is regular even through a collision. s is the radial anomaly.
"""

import math

import mpmath as mp
from tables import write_table

X, Y = (1, 0, 0), (0, 1, 0)
SLANT, SLANT_V = (0.6, -0.7, 0.5), (0.55, 0.7, 0.2)
TURNS, LONG = (1e-7, 0.9, 7, 31, -18), (3, 90, 260, -120)
SPEED_OF_ESCAPE = math.sqrt(2)

# Name, r0, v0, mu, alpha, times.
CASES = [
    ("outward", SLANT, SLANT_V, 1, 0.04, TURNS),
    ("outward_eccentric", X, (-0.3, 0.25, 0.1), 1, 0.3, (0.4, 1.1, 9, -6)),
    ("inward", SLANT, SLANT_V, 1, -0.3, TURNS),
    ("inward_holds_a_hyperbola", X, (0.2, 1.6, 0.3), 1, -0.01, (2, 70, 190, -400)),
    ("inward_strong", SLANT, (30, 20, -90), 1, -1e4, (0.003, 0.1, -0.05)),
    ("escape_one_real_root", SLANT, SLANT_V, 1, 0.3, (0.01, 5, 1e3, 1e12, -40)),
    ("escape_beyond_the_barrier", (9, 0, 0), (-0.3, 0.1, 0), 1, 0.1, (1, 4, 300, -1e6)),
    ("escape_fast", SLANT, (-3, 2, 1), 1, 0.01, (0.2, 50, 1e7, -3)),
    ("escape_strong", SLANT, (-30, 20, 9), 1, 1e6, (1e-4, 0.01, -5)),
    ("low_earth_orbit", (7000, 100, -300), (0.1, 6, 4.6), 398600.4418, 1e-6, (600, 3e4, -1e4)),
    ("circular_start", X, Y, 1, 0.1, TURNS),
    ("circular_start_inward", X, Y, 1, -0.1, TURNS),
    ("circular_start_faint", X, Y, 1, 1e-9, TURNS),
    ("circular_start_escapes", X, Y, 1, 0.13, (5, 30, 200)),
    ("stable_circle", X, (0, 3, 0), 10, 1, (0.3, 9, -4)),
    ("unstable_circle", X, Y, 2, 1, (0.3, 30, -14)),
    ("last_stable_circle", X, (0, 2, 0), 6, 2, (0.3, 20, -4)),
    ("off_the_unstable_circle", X, (1e-30, 1, 0), 2, 1, (20, 68, 75, -80)),
    ("rounded_unstable_circle", X, (0, math.sqrt(0.4), 0), 1, 0.6, (9, 40, 50, -70)),
    ("rounded_last_stable_circle", X, (0, math.sqrt(2 / 3), 0), 1, 1 / 3, (1e-4, 12, -30)),
    ("off_the_last_stable_circle", X, (1e-25, 2, 0), 6, 2, (1e-4, 5, -9)),
    ("limiting", X, Y, 1, 0.125, LONG),
    ("limiting_less_an_ulp", X, Y, 1, math.nextafter(0.125, 0), LONG),
    ("limiting_plus_an_ulp", X, Y, 1, math.nextafter(0.125, 1), LONG),
    ("limiting_from_outside", (5, 0, 0), (-6, 2, 0), 100, 12.5, (0.2, 2, 25, -3, -1e4)),
    ("on_to_the_last_stable_circle", (2, 0, 0), (-1, 1, 0), 6, 2, (0.5, 6, 50, -9)),
    ("none", SLANT, SLANT_V, 1, 0, TURNS),
    ("none_hyperbola", SLANT, (-3, 2, 1), 1, 0, (0.2, 1e9, -30)),
    ("none_parabola", (2, 0, 0), (-0.6, 0.8, 0), 1, 0, (0.7, 1e6, -30)),
    ("faint", SLANT, SLANT_V, 1, 1e-9, TURNS),
    ("faint_inward", SLANT, SLANT_V, 1, -1e-9, TURNS),
    ("fainter", SLANT, SLANT_V, 1, 1e-200, TURNS),
    ("faint_hyperbola", SLANT, (-3, 2, 1), 1, 1e-9, (0.2, 1e5, 1e11, -30)),
    ("faint_hyperbola_returns", SLANT, (-3, 2, 1), 1, -1e-9, (0.2, 1e5, 5e9, 1e10)),
    ("faint_parabola", X, (0, SPEED_OF_ESCAPE, 0), 1, 1e-9, (0.2, 1e4, 1e9)),
    ("faint_parabola_returns", X, (0, SPEED_OF_ESCAPE, 0), 1, -1e-9, (0.2, 1e4, 1e8)),
    ("far_flyby", (1e9, 1, 0), (-2, 0, 0), 1, 1e-12, (4e8, 500031245.5, 1e9)),
    ("radial_from_rest", (1, 2, 2), (0, 0, 0), 1, 0.02, (1e-3, 5, 9, -40)),
    ("radial_inward", (1, 2, 2), (0.5, 1, 1), 1, -0.2, (1, 14, 50)),
    ("radial_bounce_and_escape", X, (-2, 0, 0), 1, 0.5, (0.3, 0.5, 20, -9)),
    ("radial_to_a_hover", X, (1, 0, 0), 2, 0.5, (1, 30, -0.3, -20)),
    ("nearly_radial", X, (0.3, 1e-9, 0), 1, 0.1, (1, 2, 12, -5)),
]


def series(u, slope, half_energy, alpha, order):
    """The Taylor coefficients in s of u and of the time since."""
    parts = [[u.real, slope.real], [u.imag, slope.imag]]
    r = []
    for n in range(order):
        r.append(sum(mp.fdot(x[: n + 1], x[n::-1]) for x in parts))
        for x in parts:
            x.append((half_energy * x[n] + alpha * mp.fdot(r, x[n::-1])) / ((n + 1) * (n + 2)))
    return [mp.mpc(*x) for x in zip(*parts, strict=True)], [
        0,
        *(x / (n + 1) for n, x in enumerate(r)),
    ]


def advance(state, target, half_energy, alpha):
    """Carries (u, u', t, s, angle) on to the time `target`."""
    u, slope, t, s, angle = state
    arrived = False
    while not arrived:
        path, clock = series(u, slope, half_energy, alpha, mp.mp.dps)
        reach = [
            abs(mp.eps * u / path[-k]) ** (1 / mp.mpf(len(path) - k)) for k in (1, 2) if path[-k]
        ]
        # A step also turns u by less than half a turn, so that its angle can be followed.
        step = mp.sign(target) * min(*reach, 1 / mp.sqrt(abs(half_energy) + mp.eps), 1e3)
        arrived = abs(t + mp.polyval(clock[::-1], step)) >= abs(target)
        if arrived:
            step = time_step(clock[::-1], target - t, step)
        onward, slope = mp.polyval(path[::-1], step, derivative=True)
        angle += 2 * abs(mp.arg(onward / u)) * mp.sign(target)
        u, t, s = onward, t + mp.polyval(clock[::-1], step), s + step
    return u, slope, t, s, angle


def time_step(clock, wanted, step):
    """The part of a step in which the time `wanted` passes: bisection, then Newton's method."""
    part = 0
    for k in range(1, 40):
        trial = part + step / 2**k
        part = trial if abs(mp.polyval(clock, trial)) < abs(wanted) else part
    for _ in range(6):
        value, rate = mp.polyval(clock, part, derivative=True)
        part -= (value - wanted) / rate
    return part


def states(r0, v0, mu, alpha, times):
    """For each time: position, velocity, radial anomaly and polar angle."""
    r0, v0, mu, alpha = mp.matrix(r0), mp.matrix(v0), mp.mpf(mu), mp.mpf(alpha)
    distance = mp.norm(r0)
    climb = mp.fdot(r0, v0)
    across = v0 * mp.fdot(r0, r0) - climb * r0
    speed_across = mp.norm(across) / distance**2
    axes = r0 / distance, across / (mp.norm(across) or 1)
    half_energy = (mp.fdot(v0, v0) / 2 - mu / distance - alpha * distance) / 2
    root = mp.sqrt(distance)
    start = mp.mpc(root), mp.mpc(climb / distance, speed_across) * root / 2, 0, 0, 0
    for sign in (1, -1):
        state = start
        for t in sorted((t for t in times if sign * t > 0), key=abs):
            u, slope, _, s, angle = state = advance(state, mp.mpf(t), half_energy, alpha)
            r, v = (z.real * axes[0] + z.imag * axes[1] for z in (u * u, 2 * slope / mp.conj(u)))
            yield t, *r, *v, s, angle


def late_state(alpha, t):
    """The state long after a start from the unit circle. Whole periods come from quadrature."""
    alpha = mp.mpf(alpha)
    other, third = ((1 + sign * mp.sqrt(1 - 8 * alpha)) / (4 * alpha) for sign in (-1, 1))

    def per_period(power):
        def integrand(phase):
            r = 1 + (other - 1) * mp.sin(phase) ** 2
            return 4 * r**power / mp.sqrt(2 * alpha * (third - r))

        return mp.quad(integrand, [0, mp.pi / 4, mp.pi / 2])

    laps = mp.floor(t / per_period(1))
    _, x, y, _, vx, vy, _, s, angle = next(states(X, Y, 1, alpha, [t - laps * per_period(1)]))
    turn = laps * per_period(-1)
    r, v = (z * mp.expj(turn) for z in (mp.mpc(x, y), mp.mpc(vx, vy)))
    return t, r.real, r.imag, 0, v.real, v.imag, 0, s + laps * per_period(0), angle + turn


def late_rows():
    mp.mp.dps = 55
    for alpha, t in ((0.1, 1e7), (0.1, 1e16), (-0.3, 1e12), (1e-9, 1e15)):
        yield "late", *X, *Y, 1, alpha, *late_state(alpha, t)


def rows():
    for name, r0, v0, mu, alpha, times in CASES:
        # An unstable circle multiplies the integration's error by up to 1e40 in these times.
        mp.mp.dps = 70 if any(word in name for word in ("limiting", "stable", "hover")) else 45
        for row in states(r0, v0, mu, alpha, times):
            yield name, *r0, *v0, mu, alpha, *row


if __name__ == "__main__":
    HEADING = "name,x0,y0,z0,vx0,vy0,vz0,mu,alpha,t,x,y,z,vx,vy,vz,anomaly,angle"
    write_table("thrust", HEADING, [*rows(), *late_rows()])
