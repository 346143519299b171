"""The figures of `membrane-yield`: its yield surface in plan and in space, the panel, and Mohr's circles."""

from collections.abc import Callable

from concretebook.authoring import Axis, Calculator, Colour, Mark, Panel, marks

Point = tuple[str, str]
#: Where the stresses sigma_x, sigma_z and tau appear in a picture.
View = Callable[[str, str, str], Point]

COLOURS: dict[int, Colour] = {1: "blue", 2: "green", 3: "green", 4: "teal", 5: "gold", 6: "gold", 7: "purple"}

# Six quarter circles rise from the base of the surface to the corners of its plateau, and divide it into the regimes.
RIBS = {
    "12": (("a_x - f_ce", "a_z"), ("a_x - f_ce/2", "a_z - f_ce/2")),
    "25": (("-a_x - f_ce", "a_z"), ("-a_x - f_ce/2", "a_z - f_ce/2")),
    "57": (("-a_x - f_ce", "-a_z"), ("-a_x - f_ce/2", "-a_z - f_ce/2")),
    "67": (("-a_x", "-a_z - f_ce"), ("-a_x - f_ce/2", "-a_z - f_ce/2")),
    "36": (("a_x", "-a_z - f_ce"), ("a_x - f_ce/2", "-a_z - f_ce/2")),
    "13": (("a_x", "a_z - f_ce"), ("a_x - f_ce/2", "a_z - f_ce/2")),
}
TIPS = {1: ("a_x", "a_z"), 7: ("-a_x - f_ce", "-a_z - f_ce")}
MIDDLES = {
    1: ("a_x - 0.2 * f_ce", "a_z - 0.45 * f_ce", "0.3 * f_ce"),
    2: ("-0.75 * f_ce", "a_z - 0.25 * f_ce", "0.43 * f_ce"),
    3: ("a_x - 0.25 * f_ce", "-0.75 * f_ce", "0.43 * f_ce"),
    4: ("-0.5 * f_ce", "-0.5 * f_ce", "0.5 * f_ce"),
    5: ("-a_x - 0.75 * f_ce", "-0.25 * f_ce", "0.43 * f_ce"),
    6: ("-0.25 * f_ce", "-a_z - 0.75 * f_ce", "0.43 * f_ce"),
    7: ("-a_x - 0.7 * f_ce", "-a_z - 0.7 * f_ce", "0.3 * f_ce"),
}


#: In the oblique view the surface curves out of sight this far down the ribs of these regimes, in degrees.
HORIZONS = {"5": 60.3, "6": 66.9}


def _from_above(x: str, z: str, tau: str) -> Point:
    return x, z


def _oblique(x: str, z: str, tau: str) -> Point:
    return f"0.8 * ({z}) - 0.6 * ({x})", f"0.55 * ({tau}) - 0.62 * ({x}) - 0.46 * ({z})"


def _face(regime: int, view: View) -> Mark:
    """The outline runs up one rib and down the other as t goes from -90 to 90, and then to the tip of a cone."""
    style: marks.Style = {"colour": COLOURS[regime], "fill": 0.28, "width": 1}
    if regime == 4:
        return marks.polygon(*(view(*RIBS[name][1], "f_ce/2") for name in ("12", "25", "57", "36")), **style)

    def rib(name: str) -> Point:
        horizon = HORIZONS[name.strip("237")] if regime > 4 and view is _oblique else 90
        angle = f"min(abs(t), {horizon})"
        x, z = (f"{high} + ({low} - ({high})) * sin({angle})" for low, high in zip(*RIBS[name], strict=True))
        return view(x, z, f"f_ce/2 * cos({angle})")

    up, down = (rib(name) for name in RIBS if str(regime) in name)
    last = view(*TIPS[regime], "0") if regime in TIPS else down
    x, y = (f"({a}) if t < 0 else ({b}) if t < 90 else ({c})" for a, b, c in zip(up, down, last, strict=True))
    return marks.curve(x, y, ("t", -90, 90.001), breaks=[0, 90], points=2 if view is _from_above else 48, **style)


def _contour(tau: str, style: marks.Style) -> list[Mark]:
    """Two hyperbolas on the cones, joined by straight lines on the cylinders."""
    half = f"sqrt(max(0, f_ce^2/4 - ({tau})^2))"
    low, high = f"(f_ce/2 - {half})", f"(f_ce/2 + {half})"
    along, across = f"{low}^(1 - u) * {high}^u", f"{low}^u * {high}^(1 - u)"
    left, right, top, bottom = f"-a_x - {high}", f"a_x - {low}", f"a_z - {low}", f"-a_z - {high}"
    return [
        marks.curve(f"a_x - {along}", f"a_z - {across}", ("u", 0, 1), points=24, **style),
        marks.curve(f"{along} - a_x - f_ce", f"{across} - a_z - f_ce", ("u", 0, 1), points=24, **style),
        marks.line((f"a_x - {high}", top), (left, top), (left, f"-a_z - {low}"), **style),
        marks.line((right, f"a_z - {high}"), (right, bottom), (f"-a_x - {low}", bottom), **style),
    ]


def _surface(view: View) -> list[Mark]:
    return [
        *(_face(regime, view) for regime in COLOURS),
        *(marks.note(*view(*middle), str(regime)) for regime, middle in MIDDLES.items()),
    ]


def _panel(m: Calculator) -> Panel:
    """A square of side 2. Its shear has the sense of that in the web of a beam next to its left support."""
    m.define(
        offset="i * (sin(theta) + cos(theta)) / 4",
        enters="max((-1 - offset * sin(theta)) / cos(theta), (offset * cos(theta) - 1) / sin(theta))",
        leaves="min((1 - offset * sin(theta)) / cos(theta), (offset * cos(theta) + 1) / sin(theta))",
    )
    strut = [
        (f"offset * sin(theta) + {s} * cos(theta)", f"{s} * sin(theta) - offset * cos(theta)")
        for s in ("enters", "leaves")
    ]
    bars = []
    for axis, ends in (("x", ((-1, "i / 1.5"), (1, "i / 1.5"))), ("z", (("i / 1.5", -1), ("i / 1.5", 1)))):
        bars += [
            marks.line(*ends, each=("i", -1, 1), colour="blue", width=2, when=f"rate_{axis} != 0"),
            marks.line(*ends, each=("i", -1, 1), colour="blue", width=0.8, dash="dashed", when=f"rate_{axis} == 0"),
        ]
    return marks.drawing(
        marks.rectangle((-1, -1), (1, 1), colour="concrete", fill=1),
        *bars,
        marks.line(*strut, each=("i", -3, 3), colour="teal", width=2.5),
        *(marks.arrow((0.6 * side, 1.18 * side), (-0.6 * side, 1.18 * side), width=1.5) for side in (1, -1)),
        *(marks.arrow((1.18 * side, 0.6 * side), (1.18 * side, -0.6 * side), width=1.5) for side in (1, -1)),
        marks.note(0, 1.3, r"$\theta$ = {theta}", "above", colour="teal"),
        marks.note(0, -1.35, "solid bars yield", "below", colour="blue", when="regime != 4"),
        marks.note(0, -1.35, "no bars yield", "below", colour="blue", when="regime == 4"),
        x=Axis(include=(-1.3, 1.3)),
        y=Axis(include=(-1.9, 1.9)),
        size=0.85,
    )


def draw_figures(m: Calculator) -> None:
    m.variable("t", "t", "angle along a rib", "°")
    m.variable("u", "u", "position along a contour", "")
    m.variable("i", "i", "number of a line", "")
    m.draw(
        "regimes",
        "Regimes",
        "The yield surface seen from above, over the two normal stresses, with its seven regimes, contours of shear "
        "strength and the current point. Beside it, the panel with its struts and the bars that yield.",
        marks.graph(
            Axis(r"$\sigma_x$", "MPa"),
            Axis(r"$\sigma_z$", "MPa"),
            *_contour(
                "i * f_ce / 10",
                {"each": ("i", 2, 4), "colour": "grey", "width": 0.5, "switch": "contours"},
            ),
            *_contour("tau_R", {"colour": "red", "width": 1, "switch": "contours"}),
            *_surface(_from_above),
            marks.point("sigma_x", "sigma_z", colour="red"),
            to_scale=True,
        ),
        _panel(m),
        beside=True,
    )

    origin, state = _oblique("0", "0", "0"), _oblique("sigma_x", "sigma_z", "tau_R")
    x_end, z_end = _oblique("a_x + 0.3 * f_ce", "0", "0"), _oblique("0", "a_z + 0.3 * f_ce", "0")
    m.draw(
        "surface",
        "Surface",
        "The yield surface in space: a cone at each end, four cylinders and a flat top. A stem rises from the applied "
        "normal stresses to the surface, and its height is the shear strength.",
        marks.drawing(
            *_surface(_oblique),
            marks.arrow(origin, x_end, width=1),
            marks.arrow(origin, z_end, width=1),
            marks.note(*x_end, r"$\sigma_x$", "left"),
            marks.note(*z_end, r"$\sigma_z$", "right"),
            marks.line(_oblique("sigma_x", "sigma_z", "0"), state, colour="red"),
            marks.point(*state, colour="red", label=r"$\tau_R$ = {tau_R}"),
        ),
    )

    m.define(applied="sqrt((sigma_x - sigma_z)^2 / 4 + tau_R^2)", inner="-(p_x + p_z) / 2 - sigma_c3")
    m.draw(
        "mohr",
        "Circles",
        "Mohr's circles of the applied stress and of the stress in the concrete. The bars shift the x point and the z "
        "point sideways until the concrete's circle fits between zero and the effective strength.",
        marks.graph(
            Axis(r"Normal stress $\sigma$", "MPa", include=("-1.1 * f_ce", "0.4 * f_ce")),
            Axis(r"Shear stress $\tau$", "MPa", include=("-0.6 * f_ce", "0.6 * f_ce")),
            marks.vline("-f_ce", label="$-f_{ce}$"),
            marks.vline(0),
            marks.circle(("(sigma_x + sigma_z) / 2", 0), "applied"),
            marks.circle(("-(p_x + p_z) / 2", 0), "inner", colour="teal", fill=0.12),
            marks.line(("-p_x", "tau_R"), ("-p_z", "-tau_R"), colour="teal", width=1, label="concrete", label_at=0.4),
            marks.line(("sigma_x", "tau_R"), ("sigma_z", "-tau_R"), width=1, label="applied", label_at=0.4),
            marks.arrow(("-p_x", "tau_R"), ("sigma_x", "tau_R"), colour="blue", label="x bars"),
            marks.arrow(("-p_z", "-tau_R"), ("sigma_z", "-tau_R"), colour="blue", label="z bars"),
            to_scale=True,
        ),
    )

    m.define(
        least="max(0, sigma_z, -f_ce - sigma_z) / f_yz + 1e-7",
        most="max(0.04, 1.1 * rho_z)",
        swept="least + (most - least) * u^2",
    )
    m.draw(
        "steel",
        "Steel",
        "Shear strength against the ratio of the bars along z. It rises ever more slowly, and "
        "never passes half the effective strength.",
        marks.graph(
            Axis(r"Ratio $\rho_z$", "%", limits=(0, "most")),
            Axis(r"Shear strength $\tau_R$", "MPa", include=(0, "0.6 * f_ce")),
            marks.hline("f_ce / 2", label="$f_{ce}/2$", label_at=0.1),
            marks.curve("swept", "tau_R(rho_z=swept)", ("u", 0, 1), points=100, colour="teal"),
            marks.point("rho_z", "tau_R", colour="red", label="{tau_R}"),
        ),
    )
