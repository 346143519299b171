"""Six laws for the stresses on a rough crack that opens by w and slips by s. Pressure is negative."""

import re

from concretebook.authoring import Calculator, Colour
from concretebook.shear._inputs import common, reported

#: The full name, the name in a figure, and the colour.
LAWS: dict[str, tuple[str, str, Colour]] = {
    "walraven": ("Walraven and Reinhardt, linear", "Walraven", "blue"),
    "mc2010": ("fib Model Code 2010", "MC2010", "orange"),
    "two_phase": ("Walraven, two-phase", "two-phase", "green"),
    "rough_crack": ("Bažant and Gambarova, rough crack", "Bažant", "gold"),
    "gambarova": ("Gambarova and Karakoç", "Gambarova", "purple"),
    "contact_density": ("Li et al., contact density", "Li", "teal"),
}
#: The pressure of the rough crack law has no limit as the crack closes, so only the comparison of laws offers it.
CHOICES = {law: names[0] for law, names in LAWS.items() if law != "rough_crack"}
LINEAR = "(law == 'walraven' or law == 'mc2010')"


class _Page:
    """Writes steps into a calculator that has its own name for the opening, and that may have chosen one law."""

    def __init__(self, m: Calculator, opening: str) -> None:
        self.m, self.opening = m, opening
        self.source, self.laws, self.index = "", [""], ""

    def begin(self, source: str, *laws: str, index: str = "") -> None:
        self.source, self.laws, self.index = source, list(laws), index

    def step(self, key: str, symbol: str, meaning: str, unit: str, formula: str, empirical: bool = True) -> None:
        chosen = " or ".join(f"law == '{law}'" for law in self.laws if law in CHOICES)
        self.m.step(
            key,
            symbol,
            meaning,
            unit,
            re.sub(r"\bw\b", self.opening, formula),
            source=self.source,
            empirical=empirical,
            only_if=chosen if "law" in self.m.inputs else None,
        )

    def stresses(self, tau: str, sigma: str) -> None:
        law = self.laws[0]
        self.step(f"tau_{law}", rf"\tau_{{\mathrm{{{self.index}}}}}", f"shear stress by {LAWS[law][0]}", "MPa", tau)
        self.step(
            f"sigma_{law}", rf"\sigma_{{\mathrm{{{self.index}}}}}", f"normal stress by {LAWS[law][0]}", "MPa", sigma
        )


def _linear(page: _Page) -> None:
    page.begin(
        reported("Walraven and Reinhardt", "2.6 and 2.7") + ", with their labels exchanged", "walraven", index="W"
    )
    page.stresses(
        tau="max(-f_cube / 30 + (1.8 * w^-0.8 + (0.234 * w^-0.707 - 0.20) * f_cube) * s, 0)",
        sigma="-max(-f_cube / 20 + (1.35 * w^-0.63 + (0.191 * w^-0.552 - 0.15) * f_cube) * s, 0)",
    )
    page.begin(reported("fib Model Code 2010", "2.8 and 2.9"), "mc2010", index="MC")
    page.stresses(
        tau="C_f * max(-0.04 * f_c + (1.8 * w^-0.8 + (0.292 * w^-0.7 - 0.25) * f_c) * s, 0)",
        sigma="-C_f * max(-0.06 * f_c + (1.35 * w^-0.63 + (0.242 * w^-0.55 - 0.19) * f_c) * s, 0)",
    )


def _contact_areas(page: _Page) -> None:
    """Rigid spheres in a rigid-plastic matrix. The crack plane cuts them in circles of diameter D."""
    m, step = page.m, page.step
    page.begin("Walraven (1981), from general knowledge; not checked against the paper", "two_phase")
    m.variable("D", "D", "diameter of a grain's section", "mm")
    m.variable("D_a", "D_a", "start of an interval", "mm")
    m.variable("D_b", "D_b", "end of an interval", "mm")
    m.variable("xi", r"\xi", "variable of integration", "")
    step(
        "D_p",
        "D_p",
        "smallest grain in partial contact",
        "mm",
        "min((w^2 + s^2) / min(s, w), d_g) if s > 0 else d_g",
        False,
    )
    step("D_f", "D_f", "smallest grain in contact", "mm", "min(2 * w, D_p) if s > w else D_p", False)
    step("y", "y", "relative size of a grain", "", "D / d_g", False)
    step(
        "fuller",
        "F_g",
        "Fuller's grading, cut by a plane",
        "",
        "0.532 * sqrt(y) - 0.212 * y^4 - 0.072 * y^6 - 0.036 * y^8 - 0.025 * y^10",
    )
    step("density", "n_g", "density of grains, for 75 % of aggregate", "1/mm³", "0.75 * 4 / pi * fuller / D^3", False)
    step("q", "q", "auxiliary ratio", "", "sqrt(max(D^2 / (w^2 + s^2) - 1, 0))", False)
    step("u", "u", "height of the contact", "mm", "D/2 - w if D < D_p else (s * q - w) / 2", False)
    step("sine", "h", "relative height of the end of the contact", "", "min(2 * (u + w) / D, 1)", False)
    step("sine_0", "h_0", "relative height of its start", "", "min(2 * w / D, 1)", False)
    step(
        "g_x",
        "g_x",
        "contact of one size of grain, along the crack",
        "mm²",
        "(0 if D < D_p else (s - w * q) * u) "
        "+ D^2 / 4 * (sine * sqrt(1 - sine^2) - sine_0 * sqrt(1 - sine_0^2) + rad(asin(sine) - asin(sine_0)))",
        False,
    )
    step("g_y", "g_y", "contact of one size of grain, across the crack", "mm²", "u^2", False)
    # This substitution removes the square-root behaviour at the start of each interval.
    step("D_xi", r"D_\xi", "substitution for the diameter", "mm", "D_a * exp(xi^2 * ln(D_b / D_a))", False)
    # The integrals are costly, so they are skipped when another law is chosen.
    needed = "D_b > D_a and law == 'two_phase'" if "law" in m.inputs else "D_b > D_a"
    for axis, direction in (("x", "along"), ("y", "across")):
        step(f"a_{axis}", f"a_{axis}", f"contact {direction} the crack, weighted", "", f"density * g_{axis} * D", False)
        step(
            f"I_{axis}",
            f"I_{axis}",
            "its sum over an interval of sizes",
            "",
            f"2 * ln(D_b / D_a) * integral(xi * a_{axis}(D=D_xi), xi, 0, 1, points=24) if {needed} else 0",
            False,
        )
        step(
            f"A_{axis}",
            f"A_{axis}",
            f"contact area projected {direction} the crack, per unit of crack area",
            "",
            f"I_{axis}(D_a=D_f, D_b=D_p) + I_{axis}(D_a=D_p, D_b=d_g)",
            False,
        )


def _two_phase(page: _Page) -> None:
    _contact_areas(page)
    page.begin(reported("Walraven", "2.10 and 2.11"), "two_phase", index="2P")
    page.step("sigma_pu", r"\sigma_{\mathrm{mat}}", "crushing strength of the matrix", "MPa", "6.39 * f_cube^0.56")
    page.stresses(tau="sigma_pu * (A_y + 0.4 * A_x)", sigma="-sigma_pu * max(A_x - 0.4 * A_y, 0)")


def _growth(page: _Page, part_of_f_c: float) -> None:
    """The two rough crack laws grow with the ratio of slip to opening in the same way."""
    key, index = page.index.lower(), rf"\mathrm{{{page.index}}}"
    page.step(f"tau_0_{key}", rf"\tau_{{0,{index}}}", "shear strength of a closed crack", "MPa", f"{part_of_f_c} * f_c")
    page.step(f"a_3_{key}", f"a_{{3,{index}}}", "first constant", "", f"2.45 / tau_0_{key}")
    page.step(f"a_4_{key}", f"a_{{4,{index}}}", "second constant", "", f"2.44 * (1 - 4 / tau_0_{key})")
    page.step(
        f"g_{key}",
        f"g_{{{index}}}",
        "growth with slip",
        "",
        f"r * (a_3_{key} + a_4_{key} * r^3) / (1 + a_4_{key} * r^4)",
    )


def _rough_crack(page: _Page) -> None:
    page.begin(reported("Bažant and Gambarova", "2.12 and 2.13"), "rough_crack", index="BG")
    _growth(page, 0.245)
    page.step("a_0", "a_g", "constant of the aggregate", "mm²", "0.01 * d_g^2")
    page.step("power", "n_p", "exponent of the pressure", "", "1.30 * (1 - 0.231 / (1 + 0.185 * w + 5.63 * w^2))")
    page.stresses(tau="tau_0_bg * a_0 / (a_0 + w^2) * g_bg", sigma="-0.000534 / w * (145 * tau_rough_crack)^power")


def _gambarova(page: _Page) -> None:
    page.begin(reported("Gambarova and Karakoç", "2.14 and 2.15"), "gambarova", index="GK")
    _growth(page, 0.25)
    page.stresses(
        tau="tau_0_gk * max(1 - sqrt(2 * w / d_g), 0) * g_gk", sigma="-0.62 * s * tau_gambarova / (w^2 + s^2)^0.25"
    )


def _contact_density(page: _Page) -> None:
    page.begin(reported("Li, Maekawa and Okamura", "2.18 and 2.19"), "contact_density", index="Li")
    page.step("tau_lim", r"\tau_{\mathrm{lim}}", "shear stress at a very large slip", "MPa", "3.83 * cbrt(f_c)")
    page.stresses(tau="tau_lim * r^2 / (1 + r^2)", sigma="-tau_lim * (rad(atan(r)) - r / (1 + r^2))")


def add_laws(m: Calculator, opening: str = "w") -> None:
    """Add `tau_LAW` and `sigma_LAW` for each law. A calculator that chose one also gets `tau_law` and `sigma_law`."""
    page = _Page(m, opening)
    m.use(common, "f_cube")
    _linear(page)
    _two_phase(page)
    page.begin("Definition", "gambarova", "contact_density")
    page.step("r", "r", "slip over opening", "", "s / w", False)
    if "law" not in m.inputs:
        _rough_crack(page)
    _gambarova(page)
    _contact_density(page)
    if "law" in m.inputs:
        *others, last = CHOICES
        for stress, meaning in (("tau", "shear stress"), ("sigma", "normal stress")):
            formula = "".join(f"{stress}_{law} if law == '{law}' else " for law in others) + f"{stress}_{last}"
            m.step(
                f"{stress}_law",
                rf"\{stress}_{{\mathrm{{law}}}}",
                f"{meaning} by the chosen law",
                "MPa",
                formula,
                source="The chosen law",
            )
