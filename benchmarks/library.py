"""The Python package against the obvious alternatives: hand-written NumPy, handcalcs, and importing its libraries."""

import statistics
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable

import numpy as np
from handcalcs.decorator import handcalc

from concretebook.axial import tension_chord

TIE = {"rho": 0.026546, "d_s": 26, "f_ctm": 2.9, "E_c": 33600, "E_s": 205000, "lam": 1}


def width_by_hand(rho, d_s, f_ctm, E_c, E_s, lam, sigma_sr):
    sigma_sr0 = f_ctm * (1 / rho - 1 + E_s / E_c)
    s_r0 = d_s * (1 / rho - 1) / 4
    return np.where(sigma_sr >= sigma_sr0, lam * s_r0 * (2 * sigma_sr - lam * sigma_sr0) / (2 * E_s), 0.0)


@handcalc(jupyter_display=False)
def working_by_handcalcs(rho, d_s, f_ctm, E_c, E_s, lam, sigma_sr):
    n = E_s / E_c
    sigma_sr0 = f_ctm * (1 / rho - 1 + n)  # noqa: F841
    tau_b0 = 2 * f_ctm
    s_r0 = d_s * f_ctm * (1 - rho) / (2 * tau_b0 * rho)
    s_r = lam * s_r0
    delta_eps = lam * f_ctm * (1 - rho) / (2 * rho * E_s)
    eps_sm = sigma_sr / E_s - delta_eps
    eps_cm = lam * f_ctm / (2 * E_c)
    w_r = s_r * (eps_sm - eps_cm)
    return w_r


def in_turn(repeats: int, *tasks: Callable[[], object]) -> list[float]:
    """The median time of each task in ms. They take turns, so that a busy moment hits them alike."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(repeats + 1):
        for task, own in zip(tasks, times, strict=True):
            start = time.perf_counter()
            task()
            own.append(1000 * (time.perf_counter() - start))
    return [statistics.median(own[1:]) for own in times]


def peak_megabytes(task: Callable[[], object]) -> float:
    tracemalloc.start()
    task()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def sweep(points: int) -> Callable[[], object]:
    stress = np.linspace(0, 435, points)
    return lambda: tension_chord(sigma_sr=stress).w_r


def command(*words: str) -> Callable[[], object]:
    return lambda: subprocess.run([sys.executable, *words], check=True, stdout=subprocess.DEVNULL)


def measure() -> list[tuple[str, str, str, str, bool]]:
    stress, ratio = np.linspace(0, 435, 10**6), np.linspace(0.003, 0.04, 10**6)
    many = np.linspace(0, 435, 10**7)
    np.testing.assert_allclose(sweep(10**6)(), width_by_hand(**TIE, sigma_sr=stress), atol=1e-12)
    pairs = [
        (
            "A million stresses, against NumPy",
            2,
            in_turn(30, sweep(10**6), lambda: width_by_hand(**TIE, sigma_sr=stress)),
        ),
        (
            "A million ratios, against NumPy",
            2,
            in_turn(
                30, lambda: tension_chord(rho=ratio).w_r, lambda: width_by_hand(**TIE | {"rho": ratio}, sigma_sr=300)
            ),
        ),
        (
            "The working as LaTeX, against handcalcs",
            1 / 20,
            in_turn(15, lambda: tension_chord().latex(), lambda: working_by_handcalcs(**TIE, sigma_sr=300)),
        ),
        (
            "concretebook calc, against importing SymPy and NumPy",
            2,
            in_turn(7, command("-m", "concretebook", "calc", "tension-chord"), command("-c", "import sympy, numpy")),
        ),
        (
            "Ten million stresses, against NumPy",
            2,
            in_turn(7, sweep(10**7), lambda: width_by_hand(**TIE, sigma_sr=many)),
        ),
        ("Twenty million stresses, against five million", 5, in_turn(7, sweep(2 * 10**7), sweep(5 * 10**6))),
    ]
    rows = [
        (what, f"{ours:.1f} ms", f"{other:.1f} ms", f"at most {bar:g} times", ours <= bar * other)
        for what, bar, (ours, other) in pairs
    ]
    large, small = peak_megabytes(sweep(10**7)), peak_megabytes(sweep(10**6))
    return [
        *rows,
        (
            "Memory for 10 million, against 1 million",
            f"{large:.0f} MB",
            f"{small:.0f} MB",
            "at most 11 times",
            large <= 11 * small,
        ),
    ]
