"""Writes src/solve/coefficients.h."""

import mpmath as mp
from coefficient_header import constant, polynomial, write_header

HALF = 1.0001 * (mp.pi / 2) ** 2
SIXTH_HI = mp.mpf(float(mp.mpf(1) / 6))

write_header(
    "solve/coefficients.h",
    __file__,
    [
        constant("SIXTH_HI", SIXTH_HI),
        constant("SIXTH_LO", mp.mpf(1) / 6 - SIXTH_HI),
        polynomial(
            "SINE_TO_HALF_PI",
            "(sin x - x + x^3/6)/x^5 in powers of x^2",
            lambda z: (mp.sinc(mp.sqrt(z)) - 1 + z / 6) / z**2,
            [0, HALF],
            7,
        ),
        polynomial(
            "VERSINE_TO_HALF_PI",
            "(1 - cos x - x^2/2)/x^4 in powers of x^2",
            lambda z: (1 - mp.cos(mp.sqrt(z)) - z / 2) / z**2,
            [0, HALF],
            7,
        ),
        polynomial(
            "SINH_TO_FOUR",
            "(sinh x - x - x^3/6)/x^5 in powers of x^2",
            lambda z: (mp.sinh(mp.sqrt(z)) / mp.sqrt(z) - 1 - z / 6) / z**2,
            [0, 16.001],
            10,
        ),
    ],
)
