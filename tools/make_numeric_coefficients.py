"""Writes src/numeric/coefficients.h."""

import mpmath as mp
from coefficient_header import constant, polynomial, write_header

PI_HI = mp.mpf(float(mp.pi))
PI_LO = mp.mpf(float(mp.pi - PI_HI))
LN2_SHORT = mp.floor(mp.ln2 * 2**40) / 2**40
QUARTER = 1.002 * (mp.pi / 4) ** 2


def inverse_two_pi_words(count: int) -> str:
    with mp.workprec(32 * count + 64):
        bits = int(mp.ldexp(1 / (2 * mp.pi), 32 * count))
    words = ", ".join(f"0x{bits >> 32 * k & 0xFFFFFFFF:08x}" for k in reversed(range(count)))
    return (
        "\n/* The binary fraction of 1/(2 pi). */\n"
        f"static const uint32_t INVERSE_TWO_PI_WORDS[] = {{{words}}};"
    )


write_header(
    "numeric/coefficients.h",
    __file__,
    [
        "#include <stdint.h>\n",
        "/* pi = PI_HI + PI_LO + PI_LOWER. */",
        constant("PI_HI", PI_HI),
        constant("PI_LO", PI_LO),
        constant("PI_LOWER", mp.pi - PI_HI - PI_LO),
        constant("INVERSE_PI", 1 / mp.pi),
        "/* log 2 = LN2_SHORT + LN2_LO; the first times any exponent is exact. */",
        constant("LN2_SHORT", LN2_SHORT),
        constant("LN2_LO", mp.ln2 - LN2_SHORT),
        constant("INVERSE_LN2", 1 / mp.ln2),
        constant("SQRT_HALF", mp.sqrt(0.5)),
        polynomial(
            "SINE_TO_QUARTER_PI",
            "(sin x - x)/x^3 in powers of x^2",
            lambda z: (mp.sinc(mp.sqrt(z)) - 1) / z,
            [0, QUARTER],
            6,
        ),
        polynomial(
            "COSINE_TO_QUARTER_PI",
            "(cos x - 1 + x^2/2)/x^4 in powers of x^2",
            lambda z: (mp.cos(mp.sqrt(z)) - 1 + z / 2) / z**2,
            [0, QUARTER],
            6,
        ),
        polynomial(
            "EXP_TO_HALF_LN2",
            "(exp x - 1 - x)/x^2",
            lambda x: (mp.expm1(x) - x) / x**2,
            [-0.3467, 0.3467],
            11,
        ),
        polynomial(
            "TWICE_ATANH",
            "2 (atanh x - x)/x^3 in powers of x^2, for |x| <= 3 - sqrt 8",
            lambda z: 2 * (mp.atanh(mp.sqrt(z)) / mp.sqrt(z) - 1) / z,
            [0, 0.02944],
            7,
        ),
        polynomial(
            "ATAN_TO_HALF",
            "(atan x - x)/x^3 in powers of x^2",
            lambda z: (mp.atan(mp.sqrt(z)) / mp.sqrt(z) - 1) / z,
            [0, 0.25],
            13,
        ),
        inverse_two_pi_words(40),
    ],
)
