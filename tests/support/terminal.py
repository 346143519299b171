"""Run the command line in this process, on the book's calculators and on a small one that is easy to check."""

import csv
import io
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest.mock import patch

import concretebook
from concretebook.authoring import Calculator, case
from concretebook.cli import main

section = Calculator("section", "A square section")
section.input("a", "a", "side", "mm", 200, slider=(100, 500), valid="0 < a")
section.step("A_c", "A_c", "area", "mm²", "a^2", source="Geometry")

tie = Calculator("tie", "A tie & its strain", r"Strain $\varepsilon$ in ‰, after Plähn; 100 % elastic.")
tie.input("N", "N", "force", "kN", 100e3, slider=(0, 500e3), valid="0 <= N")
tie.input("A_c", "A_c", "area", "mm²", 40e3, slider=(1e4, 1e5), valid="0 < A_c")
tie.input("E_c", "E_c", "modulus", "GPa", 30e3, slider=(2e4, 5e4), valid="1000 <= E_c <= 100000")
tie.input("n", "n", "number of ties", "", 1, slider=(1, 4), valid="1 <= n", whole=True)
tie.choice("load", "duration of load", {"short": "short term", "long": "long term"}, "short")
tie.step("sigma", r"\sigma", "stress", "MPa", "N / (n * A_c)", source="Equilibrium")
tie.step(
    *("eps", r"\varepsilon", "strain", "‰"),
    [case("with creep", "3 * sigma / E_c", "load == 'long'"), case("elastic", "sigma / E_c")],
    source="Hooke's law",
)
tie.step("reserve", "r", "reserve", "", "sqrt(1 - sigma / 10)", source="Equilibrium", unsolved="The tie has failed.")
tie.warn("sigma > 3", "N", r"The tie cracks: $\sigma$ = {sigma}.")
tie.alternative(section, "A_c")
tie.preset("Thin tie", A_c=20e3, N=50e3)
tie.preset("Thick tie", A_c=80e3)
tie.feature("N A_c", "sigma eps reserve")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out)))

    def column(self, title):
        return [row[title] for row in self.rows]

    def assert_refused(self, *words):
        assert (self.status, self.out, self.err.count("\n")) == (2, "", 1), self
        for word in words:
            assert word in self.err


def run(*words):
    find, out, err = concretebook.calculator, io.StringIO(), io.StringIO()
    with (
        patch("concretebook.calculator", lambda id: tie if id == "tie" else find(id)),
        redirect_stdout(out),
        redirect_stderr(err),
    ):
        status = main([str(word) for word in words])
    return Outcome(status, out.getvalue(), err.getvalue())


def run_table(folder, content, *words, command="calc", calculator="tie"):
    path = folder / "cases.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return run(command, calculator, "--table", path, *words)
