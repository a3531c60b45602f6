"""Fits polynomials with mpmath and writes them as a C header."""

import subprocess
from collections.abc import Callable, Sequence
from pathlib import Path

import mpmath as mp

ROOT = Path(__file__).resolve().parent.parent
mp.mp.dps = 120


def constant(name: str, value: mp.mpf) -> str:
    return f"#define {name} ({float(value).hex()})"


def table(name: str, meaning: str, values: Sequence[mp.mpf]) -> str:
    numbers = ", ".join(float(value).hex() for value in values)
    return f"\n/* {meaning} */\nstatic const double {name}[] = {{{numbers}}};"


def polynomial(
    name: str, meaning: str, function: Callable, interval: Sequence[float], count: int
) -> str:
    """A Chebyshev fit with `count` coefficients, in rising powers."""
    # The first end is nudged so that no sample falls on a removable singularity at 0.
    ends = [mp.mpf(interval[0]) + mp.mpf("1e-25"), interval[1]]
    coefficients, error = mp.chebyfit(function, ends, count, error=True)
    return table(name, f"{meaning}; fit error {float(error):.1e}.", coefficients[::-1])


def write_header(path: str, generator: str, parts: Sequence[str]) -> None:
    """Writes src/<path>, formatted as `make lint` wants it."""
    guard = "KEPLER_" + path.upper().replace("/", "_").replace(".", "_")
    opening = [f"/* Written by tools/{Path(generator).name}. */", f"#ifndef {guard}"]
    lines = [*opening, f"#define {guard}\n", *parts, "\n#endif\n"]
    header = ROOT / "src" / path
    header.write_text("\n".join(lines))
    subprocess.run(["clang-format", "-i", header], check=True)
