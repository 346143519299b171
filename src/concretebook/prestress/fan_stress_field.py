"""Hars's stress field for a shear span under a point load. It is a procedure, which `_fan_solver.py` holds."""

import math
from collections.abc import Callable
from dataclasses import fields

from concretebook import InputError
from concretebook.authoring import Axis, Calculator, Shape, Solution, marks
from concretebook.prestress._fan_solver import Field, Span, Strut, at_failure, laws_for
from concretebook.prestress._web_inputs import web
from concretebook.prestress._web_laws import web_laws

HARS = "Hars (2006), section 5.2, with our assumptions where it is silent"

fan_stress_field = m = Calculator(
    "fan-stress-field",
    "A shear span, strut by strut",
    "Compatible struts from the load to the support. The first to reach its strength ends the test.",
)

m.use(web_laws, "f_c", slider=(45, 70))
m.use(web_laws, "rho_w", slider=(0.008, 0.012))
m.use(web_laws, "f_y", slider=(460, 520))
m.use(web_laws, "f_t", slider=(530, 600))
m.use(web_laws, "E_s")
m.use(web_laws, "eps_su", slider=(0.08, 0.2))
m.use(web_laws, "k_E", slider=(8500, 10500))
m.use(web, "b_w", slider=(70, 90))
m.use(web, "d_v", slider=(520, 620))
m.input(
    "a",
    "a",
    "shear span, centre to centre",
    "mm",
    2600,
    slider=(2400, 3000),
    valid="100 <= a <= 100000",
    increment=10,
    why="No concrete girder is shorter or longer.",
)
m.input(
    "s",
    "s_w",
    "stirrup spacing",
    "mm",
    108,
    slider=(80, 150),
    valid="a / 400 <= s <= a",
    increment=1,
    why="A shear span has at least one stirrup, and the calculator takes up to 400.",
)
m.input(
    "A_s",
    "A_s",
    "steel area of the tension chord",
    "mm²",
    6000,
    slider=(6000, 8000),
    valid="50 <= A_s <= 1000000",
    increment=100,
    why="No girder has less or more.",
)
m.input(
    "rho_x",
    r"\rho_x",
    "steel ratio of the tension chord",
    "%",
    0.1,
    slider=(0.06, 0.15),
    valid="0 < rho_x <= 0.5",
    why="A chord needs steel, and room for concrete between its bars.",
)
for key, symbol, plate in (("b_Q", "b_Q", "load"), ("b_A", "b_A", "support")):
    m.input(
        key,
        symbol,
        f"length of the {plate} plate",
        "mm",
        200,
        slider=(150, 300),
        valid=f"1 <= {key} <= 10000",
        increment=10,
        why="A force needs some length to bear on, and no plate is longer.",
    )

m.use(web_laws, "D")
m.computed("V_R", "V_R", "shear resistance", "kN", source=HARS)
m.computed(
    "mode",
    r"\text{mode}",
    "failure",
    "",
    source=HARS,
    names={1: "a strut crushes", 2: "a stirrup breaks", 3: "outside the model"},
)
m.computed("utilisation", "U", "stress over strength at the worst point", "", source=HARS)
m.computed("x_fail", "x_u", "its distance from the support", "mm", source=HARS)
m.computed("zeta_fail", r"\zeta_u", "its height, as a share of the lever arm", "", source=HARS)
m.computed("theta", r"\theta", "strut angle at the worst point", "°", source=HARS)
m.computed("sigma_c", r"\sigma_c", "compression there", "MPa", source=HARS)
m.computed("eps_1", r"\varepsilon_1", "principal tensile strain there", "‰", source=HARS)
m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor there",
    "",
    web_laws.borrow("softening", across="eps_1"),
    source="Hars (2006), eq. 6.6",
    empirical=True,
)
m.computed("sigma_sw_max", r"\sigma_{sw,\max}", "largest stirrup stress", "MPa", source=HARS)
m.computed("l_fan", r"l_{\mathrm{fan}}", "length of the fan under the load", "mm", source=HARS)
m.step(
    "sigma_sx",
    r"\sigma_{sx}",
    "stress in the tension chord under the load",
    "MPa",
    "V_R * a / (d_v * A_s)",
    source="Equilibrium of moments",
)

m.share_limits(web_laws)
m.refuse("a <= (b_Q + b_A) / 2", "a", "The load plate and the support plate would overlap.")
m.warn(
    "mode > 2",
    "a",
    "The fan reaches the support before anything fails, so {V_R} is where the model ends, not where the girder does. "
    "The load then goes straight to the support: see direct-strut.",
)
m.warn(
    "sigma_sw_max <= f_y",
    "rho_w",
    "The stirrups stay elastic. The stress peaks are then sharp and the result is erratic, and often far too low.",
)
m.warn(
    "sigma_sx > f_y",
    "A_s",
    "The tension chord carries {sigma_sx}, more than the yield stress of the stirrups. The model keeps it elastic; "
    "check that bending does not fail first.",
)


def _angle(k: float) -> float:
    return math.degrees(math.atan2(1, k))


def _shapes(field: Field) -> dict[str, list[Shape]]:
    """Distances run from the support. The struts that are checked gain colour from 50 % of their strength on."""
    span = field.span
    indirect = [strut for strut in field.struts if not strut.direct]
    used = {strut: field.check(strut).utilisation for strut in indirect}

    def outline(strut: Strut, shade: float = 1) -> Shape:
        corners = (strut.near.u, strut.far.u, strut.far.t, strut.near.t)
        return Shape([round(span.length - u) for u in corners], [0, 0, span.d_v, span.d_v], shade=shade)

    def stairs(struts: list[Strut], height: Callable[[Strut], float]) -> list[Shape]:
        places = [round(span.length - edge.u) for strut in struts for edge in (strut.near, strut.far)]
        return [Shape(places, [height(strut) for strut in struts for _ in range(2)])]

    return {
        "direct": [outline(strut) for strut in field.struts if strut.direct],
        "indirect": [outline(strut, max(0.05, 2 * used[strut] - 1) ** 2) for strut in indirect],
        "utilisation": stairs(indirect, used.__getitem__),
        "stirrups": stairs(field.struts, lambda strut: strut.hanging / (span.rho_w * span.b_w)),
        "angle": stairs(field.struts, lambda strut: _angle(strut.k)),
    }


def span_for(inputs: dict[str, float]) -> Span:
    materials = web_laws(**{key: inputs[key] for key in web_laws.inputs})
    known = inputs | {key: float(materials[key]) for key in web_laws.outputs}
    return Span(laws_for(known), *(known[item.name] for item in fields(Span)[1:]))


def solve(**inputs: float) -> Solution:
    span = span_for(inputs)
    field, mode = at_failure(span)
    if field is None:
        raise InputError(
            f"a = {span.a:g} mm is refused. Even under a small load the fan reaches the support, so there is no "
            "strut to check. For so short a span use direct-strut.",
            "a",
        )
    worst = field.worst()
    values = {
        "V_R": field.V,
        "mode": float(mode),
        "utilisation": worst.utilisation,
        "x_fail": span.length - worst.u,
        "zeta_fail": worst.zeta,
        "theta": _angle(worst.k),
        "sigma_c": worst.sigma_c,
        "eps_1": worst.eps_1,
        "sigma_sw_max": max(strut.hanging for strut in field.struts) / (span.rho_w * span.b_w),
        "l_fan": max(strut.far.u for strut in field.struts if strut.direct),
    }
    return Solution(values, _shapes(field))


m.solve_with(solve, {"rho_w": (0.008, 0.009, 0.01, 0.011, 0.01164), "f_c": (45, 55, 62.1, 70)})
m.feature(inputs="rho_w f_c s a A_s", results="V_R theta eps_1 eta_eps sigma_sw_max mode")
m.preset("Girder StbIII")
m.preset("Less ductile stirrups, which break", f_c=70, rho_w=0.008, f_y=520, f_t=540, eps_su=0.08)
m.preset(
    "Girder T1: elastic stirrups",
    f_c=25.3,
    rho_w=0.02827,
    f_y=435,
    f_t=547,
    eps_su=0.17,
    b_w=100,
    d_v=792,
    k_E=9130,
    a=2500,
    s=80,
    b_Q=400,
    b_A=400,
)

ALONG = Axis("Distance from the support", "mm", limits=("-0.6 * b_A", "a + 0.7 * b_Q"))
m.draw(
    "field",
    "Struts",
    "The shear span at failure. A grey fan spreads from the load; the struts beyond it gain colour as they near "
    "crushing. The graph below gives their stress over their strength.",
    marks.drawing(
        marks.computed("area", "direct", colour="grey", fill=0.12, width=0.5),
        marks.computed("area", "indirect", colour="teal", fill=0.95, width=0.5),
        marks.line(("-b_A / 2", 0), ("a + b_Q / 2", 0), colour="blue", width=3),
        marks.line((0, "d_v"), ("a + b_Q / 2", "d_v"), colour="teal", width=3),
        marks.rectangle(("a - b_Q / 2", "d_v"), ("a + b_Q / 2", "1.07 * d_v"), fill=1),
        marks.rectangle(("-b_A / 2", 0), ("b_A / 2", "-0.07 * d_v"), fill=1),
        marks.arrow(("a", "1.45 * d_v"), ("a", "1.08 * d_v")),
        marks.arrow((0, "-0.45 * d_v"), (0, "-0.08 * d_v")),
        marks.note("a - b_Q / 4", "1.3 * d_v", "$V_R$ = {V_R}", "left"),
        marks.point("x_fail", "zeta_fail * d_v", colour="red", when="mode < 2"),
        marks.note(0, "1.3 * d_v", "stirrups break", "right", colour="red", when="mode == 2"),
        marks.dimension(("a + b_Q / 2 - l_fan", "-0.15 * d_v"), ("a + b_Q / 2", "-0.15 * d_v")),
        marks.note("a + (b_Q - l_fan) / 2", "-0.17 * d_v", "fan, not checked", "below"),
        y=Axis(limits=("-0.5 * d_v", "1.5 * d_v")),
        share_x=True,
        size=1.5,
    ),
    marks.graph(
        ALONG,
        Axis("Stress over strength, by strut", limits=(0, 1.15)),
        marks.hline(1, label="crushing"),
        marks.computed("line", "utilisation", colour="teal"),
        marks.point("x_fail", "utilisation", colour="red", when="mode < 2 and zeta_fail < 0.1"),
    ),
)
m.draw(
    "along",
    "Stirrups and angle",
    "The stirrup stress and the strut angle at the tension chord, along the span. The stress peaks, and the struts are "
    "flattest, near the end of the fan.",
    marks.graph(
        None,
        Axis(r"Stirrup stress $\sigma_{sw}$", "MPa", include=(0, 600)),
        marks.hline("f_y", label="$f_{sy}$", label_at=0.95),
        marks.vline("a + b_Q / 2 - l_fan"),
        marks.computed("line", "stirrups", colour="blue"),
    ),
    marks.graph(
        ALONG,
        Axis(r"Strut angle $\theta$", "°", limits=(0, 90)),
        marks.vline("a + b_Q / 2 - l_fan", label="end of the fan"),
        marks.computed("line", "angle", colour="teal"),
    ),
)
