"""Nielsen's yield condition for a panel with bars in two directions, after Hars (2006)."""

from concretebook.authoring import Calculator, case
from concretebook.plasticity._limit_inputs import common
from concretebook.plasticity._membrane_figures import draw_figures

DERIVED = "Derived here"

membrane_yield = m = Calculator(
    "membrane-yield",
    "The yield condition of a reinforced panel",
    "Shear strength, regime, strut angle and mechanism of a panel with bars in two directions.",
)

m.use(common, "f_ce", slider=(15, 50))
for axis, ratio in (("x", 0.02), ("z", 0.005)):
    m.input(
        f"rho_{axis}",
        rf"\rho_{axis}",
        f"reinforcement ratio along {axis}",
        "%",
        ratio,
        slider=(0.003, 0.04),
        valid=f"0 < rho_{axis} <= 0.2",
        increment=0.0001,
        why="The panel needs bars both ways, and more than 20 % cannot be placed.",
    )
for axis in "xz":
    m.input(
        f"f_y{axis}",
        f"f_{{sy,{axis}}}",
        f"yield stress of the bars along {axis}",
        "MPa",
        500,
        slider=(400, 600),
        valid=f"50 <= f_y{axis} <= 2500",
        why="No reinforcing steel is weaker or stronger.",
    )
for axis in "xz":
    m.input(
        f"sigma_{axis}",
        rf"\sigma_{axis}",
        f"normal stress along {axis}",
        "MPa",
        0,
        slider=(f"-f_ce - 0.98 * rho_{axis} * f_y{axis}", f"0.98 * rho_{axis} * f_y{axis}"),
        valid=f"-1000 <= sigma_{axis} <= 500",
        increment=0.1,
        why="No panel is stronger. Tension is positive.",
    )

for axis in "xz":
    m.step(
        f"a_{axis}",
        f"a_{axis}",
        f"strength of the bars along {axis}, smeared",
        "MPa",
        f"rho_{axis} * f_y{axis}",
        source="Hars (2006), eqs. 4.18 and 4.19",
    )
    m.refuse(
        f"sigma_{axis} >= a_{axis}",
        f"sigma_{axis}",
        f"The tension must be below $a_{axis}$ = {{a_{axis}}}. At that stress the bars yield with no shear at all.",
    )
    m.refuse(
        f"sigma_{axis} <= -f_ce - a_{axis}",
        f"sigma_{axis}",
        f"The pressure must be below the sum of $f_{{ce}}$ = {{f_ce}} and $a_{axis}$ = {{a_{axis}}}. At that "
        f"stress the panel crushes with no shear at all.",
    )
for axis in "xz":
    m.step(
        f"{axis.upper()}_hi",
        rf"p_{{{axis},\max}}",
        f"concrete pressure if the {axis} bars yield in tension",
        "MPa",
        f"a_{axis} - sigma_{axis}",
        source=DERIVED,
        slips={
            "the sign of the normal stress was lost: tension uses up the bars, and pressure helps them": f"a_{axis} + "
            f"sigma_{axis}"
        },
    )
for axis in "xz":
    m.step(
        f"{axis.upper()}_lo",
        rf"p_{{{axis},\min}}",
        f"concrete pressure if the {axis} bars yield in compression",
        "MPa",
        f"-a_{axis} - sigma_{axis}",
        source=DERIVED,
        only_if="X_hi + Z_hi > f_ce",
    )

REGIMES = {
    1: "both sets of bars yield",
    2: "z bars yield, concrete crushes",
    3: "x bars yield, concrete crushes",
    4: "concrete crushes alone",
    5: "x bars yield in compression, concrete crushes",
    6: "z bars yield in compression, concrete crushes",
    7: "all bars yield in compression, concrete crushes",
}
CONDITIONS = {
    1: "X_hi + Z_hi <= f_ce",
    7: "X_lo + Z_lo >= f_ce",
    2: "Z_hi < f_ce / 2 and X_lo + Z_hi <= f_ce",
    5: "X_lo > f_ce / 2",
    3: "X_hi < f_ce / 2 and X_hi + Z_lo < f_ce",
    6: "Z_lo > f_ce / 2",
    4: None,
}
m.step(
    "regime",
    r"\text{regime}",
    "how the panel fails",
    "",
    [case(REGIMES[number], number, when) for number, when in CONDITIONS.items()],
    names=REGIMES,
    source="Hars (2006), table 4.1; the borders are derived here",
)
m.step(
    "p_x",
    "p_x",
    "pressure in the concrete along x",
    "MPa",
    [
        case("bars yield in tension", "X_hi", "regime == 1 or regime == 3"),
        case("bars yield in compression", "X_lo", "regime == 5 or regime == 7"),
        case("regime 2", "f_ce - Z_hi", "regime == 2"),
        case("regime 6", "f_ce - Z_lo", "regime == 6"),
        case("regime 4", "f_ce / 2"),
    ],
    source=DERIVED,
    slips={"these bars do not yield, because the concrete crushes first": "X_hi"},
)
m.step(
    "p_z",
    "p_z",
    "pressure in the concrete along z",
    "MPa",
    [
        case("bars yield in tension", "Z_hi", "regime <= 2"),
        case("bars yield in compression", "Z_lo", "regime >= 6"),
        case("bars stay elastic", "f_ce - p_x"),
    ],
    source=DERIVED,
    slips={"these bars do not yield, because the concrete crushes first": "Z_hi"},
)
m.step(
    "tau_R",
    r"\tau_R",
    "shear strength",
    "MPa",
    [case("uniaxial", "sqrt(p_x * p_z)", "regime < 7"), case("biaxial", "sqrt((f_ce - p_x) * (f_ce - p_z))")],
    source="Nielsen (1971), as reported by Hars (2006), eq. 4.25; regimes 5 and 6 rederived here",
    slips={
        "this is the formula of regime 1, but here the concrete crushes before both sets of bars yield": "sqrt(X_hi "
        "* Z_hi)",
        "the struts were held at 45°, which gives only a lower bound": "min(X_hi, Z_hi)",
    },
)
m.step(
    "theta",
    r"\theta",
    "angle of the struts to x",
    "°",
    [
        case("uniaxial", "atan(sqrt(p_z / p_x))", "regime < 7"),
        case("biaxial", "atan(sqrt((f_ce - p_x) / (f_ce - p_z)))"),
    ],
    source="Hars (2006), eq. 4.29; regime 7 rederived here",
    slips={"this angle is measured from z": "atan(sqrt(p_x / p_z))", "the root was left out": "atan(p_z / p_x)"},
)
for axis in "xz":
    m.step(
        f"sigma_s{axis}",
        rf"\sigma_{{s{axis}}}",
        f"stress in the bars along {axis}",
        "MPa",
        f"(sigma_{axis} + p_{axis}) / rho_{axis}",
        source="Hars (2006), eqs. 4.22 and 4.23",
    )
m.step(
    "sigma_c3",
    r"\sigma_{c3}",
    "principal compression in the concrete",
    "MPa",
    [case("concrete intact", "-(p_x + p_z)", "regime == 1"), case("concrete crushes", "-f_ce")],
    source=DERIVED,
)
for axis, other, alone in (("x", "z", (3, 5)), ("z", "x", (2, 6))):
    m.step(
        f"rate_{axis}",
        rf"\dot\varepsilon_{axis}",
        f"plastic strain along {axis} per unit of shear strain",
        "",
        [
            case("regime 1", f"p_{other} / (2 * tau_R)", "regime == 1"),
            case("regime 7", f"(p_{other} - f_ce) / (2 * tau_R)", "regime == 7"),
            case(
                "only these bars yield",
                f"(p_{other} - p_{axis}) / (2 * tau_R)",
                f"regime == {alone[0]} or regime == {alone[1]}",
            ),
            case("bars stay elastic", 0),
        ],
        source="Derived here from the flow rule, Hars (2006), eq. 4.27",
    )

m.warn(
    "theta < 15 or theta > 75",
    "rho_z",
    r"The struts lie at $\theta$ = {theta}, almost along one set of bars. The other "
    r"set must stretch a long way to allow "
    "that: it may break first, and wide cracks lower the effective strength.",
)

m.feature(inputs="sigma_x sigma_z rho_x rho_z f_ce", results="tau_R regime theta sigma_c3")
m.preset("Regime 1: wall in pure shear")
m.preset("Regime 2: web of a girder", rho_x=0.04)
m.preset("Regime 3: the same, turned", rho_x=0.005, rho_z=0.04)
m.preset("Regime 4: heavy bars both ways", rho_x=0.03, rho_z=0.03)
m.preset("Regime 5: pressed along x", rho_x=0.003, rho_z=0.02, sigma_x=-15)
m.preset("Regime 6: pressed along z", rho_z=0.003, sigma_z=-14)
m.preset("Regime 7: pressed both ways", rho_x=0.003, sigma_x=-15, sigma_z=-11)

draw_figures(m)
