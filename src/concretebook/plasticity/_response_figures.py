"""The figures of `membrane-response`."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, Mark, marks

MODELS: list[tuple[str, Colour, Dash, float]] = [
    ("epsf", "orange", "dashdot", 0.95),
    ("cft", "gold", "dotted", 0.36),
    ("mcft", "purple", "dashed", 0.68),
    ("cmm", "teal", "solid", 0.35),
]
INTACT = "strain_use <= 1"
SHEAR_STRAIN = Axis(r"Shear strain $\gamma$", "‰", include=(0, 0.015))


def on_path(formula: str) -> str:
    """A quantity along the load path, with u from 0 to 1."""
    return f"{formula}(eps_1=eps_path, r=r_path)"


def draw_figures(m: Calculator) -> None:
    # The path is traced by the tensile strain, because r stands still while bars yield without hardening.
    m.define(
        r_trial="root(R, r, 0, 1)",
        eps_crushed="eps_1(r=1) if R(r=1, eps_1_trial=1) > 0 else 1",
        r_reached="r_trial if eps_1_trial < eps_crushed else 1",
        use_reached="strain_use(eps_1=eps_1_trial, r=r_reached)",
        ruptures="use_reached(eps_1_trial=0.999999 * eps_crushed) - 1",
        eps_last="root(use_reached - 1, eps_1_trial, 0.000001, 0.999999 * eps_crushed) if ruptures > 0 else "
        "eps_crushed",
        eps_path="eps_last * u^2",
        r_path="r_reached(eps_1_trial=eps_path)",
    )
    _draw_response(m)
    _draw_panel(m)
    _draw_struts(m)
    _draw_circle(m)


def _draw_response(m: Calculator) -> None:
    curves: list[Mark] = []
    for name, colour, dash, place in MODELS:
        model, label = {"model": f"'{name}'"}, name.upper()
        curves += [
            marks.curve(
                on_path("gamma"),
                on_path("tau"),
                ("u", 0, 1),
                points=48,
                at=model,
                colour=colour,
                dash=dash,
                label=label,
                label_at=place,
                switch=label,
            ),
            marks.point(
                "gamma(eps_1=eps_last, r=r_path(u=1))",
                "tau(eps_1=eps_last, r=r_path(u=1))",
                at=model,
                when="ruptures > 0",
                marker="cross",
                colour=colour,
                switch=label,
            ),
        ]
    m.draw(
        "response",
        "Models",
        "Shear stress against shear strain by four models. The curves bend where the weaker bars yield, and peak near "
        "the plastic limit. A cross marks the rupture of a bar.",
        marks.graph(
            SHEAR_STRAIN,
            Axis(r"Shear stress $\tau$", "MPa", include=(0, 8)),
            marks.hline("tau_pl", label="plastic limit", label_at=0.12),
            *curves,
            marks.point("gamma", "tau", colour="red", when=INTACT),
        ),
    )


def _draw_panel(m: Calculator) -> None:
    m.variable("i", "i", "number of a bar or a crack", "")
    # A crack runs at theta through the square from -1 to 1, at the distance `offset` from its centre.
    m.define(
        zoom="0.3 / (eps_1 + 0.015)",
        offset="(i + 0.5) * max(s_rm / 500, 0.06)",
        enters="max((offset * sin(theta) - 1) / cos(theta), (-offset * cos(theta) - 1) / sin(theta))",
        leaves="min((offset * sin(theta) + 1) / cos(theta), (1 - offset * cos(theta)) / sin(theta))",
        gap="0.025 * eps_1 / (eps_1 + 0.008)",
    )

    def strained(x: str | float, z: str | float) -> tuple[str, str]:
        """Where a point of the square goes. The shear is that of struts which rise to the right."""
        return (
            f"({x}) + zoom * (eps_x * ({x}) - gamma / 2 * ({z}))",
            f"({z}) + zoom * (eps_z * ({z}) - gamma / 2 * ({x}))",
        )

    def on_crack(along: str, side: str) -> tuple[str, str]:
        across = f"(offset {side} gap)"
        return strained(
            f"{along} * cos(theta) - {across} * sin(theta)", f"{along} * sin(theta) + {across} * cos(theta)"
        )

    bars = [
        marks.line(*ends, each=("i", -2, 2), colour="blue", width=width, when=f"sigma_s{axis} {test} f_y{axis}")
        for axis, ends in (
            ("x", (strained(-1, "0.4 * i"), strained(1, "0.4 * i"))),
            ("z", (strained("0.4 * i", -1), strained("0.4 * i", 1))),
        )
        for test, width in (("<", 1), (">=", 3.5))
    ]
    shear = [((0.5, 1.15), (-0.5, 1.15)), ((-0.5, -1.15), (0.5, -1.15)), ((1.15, 0.5), (1.15, -0.5))]
    shear.append(((-1.15, -0.5), (-1.15, 0.5)))
    m.draw(
        "panel",
        "Panel",
        "A square metre of the panel with its deformation magnified. Diagonal cracks run along the struts, and turn "
        "towards the stronger bars as the load rises. Bars are drawn thick once they yield.",
        marks.drawing(
            marks.polygon(
                *(strained(*corner) for corner in ((-1, -1), (1, -1), (1, 1), (-1, 1))), colour="concrete", fill=1
            ),
            marks.polygon(
                *(on_crack("enters", "+"), on_crack("leaves", "+"), on_crack("leaves", "-"), on_crack("enters", "-")),
                each=("i", -24, 23),
                when="enters < leaves",
                colour="red",
                fill=1,
                width=0,
            ),
            *bars,
            *(marks.arrow(strained(*start), strained(*end)) for start, end in shear),
            marks.note(0, 1.5, r"$\tau$ = {tau},  $\theta$ = {theta}", "above"),
            marks.note(0, -1.5, r"$\sigma_{sx}$ = {sigma_sx},  $\sigma_{sz}$ = {sigma_sz}", "below", colour="blue"),
            marks.arrow((-1.75, -1.3), (-1.4, -1.3), colour="grey", width=1),
            marks.arrow((-1.75, -1.3), (-1.75, -0.95), colour="grey", width=1),
            marks.note(-1.39, -1.3, "$x$", "right", colour="grey"),
            marks.note(-1.75, -0.95, "$z$", "above", colour="grey"),
            x=Axis(limits=(-1.85, 1.85)),
            y=Axis(limits=(-1.8, 1.8)),
        ),
    )


def _draw_struts(m: Calculator) -> None:
    loading = ("u", 0.05, 1)
    m.draw(
        "struts",
        "Struts",
        "For the chosen model: the angle of the struts, which turns once the weaker bars yield; and their stress, "
        "which rises until it meets their falling strength.",
        marks.graph(
            None,
            Axis(r"Angle $\theta$", "°", include=(25, 45)),
            marks.hline("atan(sqrt(p_z / p_x))", label="plastic limit", label_at=0.15),
            marks.curve(on_path("gamma"), on_path("theta"), loading, points=48, colour="teal"),
            marks.point("gamma", "theta", colour="red", when=INTACT),
        ),
        marks.graph(
            SHEAR_STRAIN,
            Axis("Share of $f_c$", include=(0, 1)),
            marks.curve(
                on_path("gamma"),
                on_path("f_ce") + " / f_c",
                loading,
                points=24,
                colour="grey",
                dash="dashed",
                label="strength $f_{ce}$",
                label_at=0.4,
            ),
            marks.curve(
                on_path("gamma"),
                "-" + on_path("sigma_c3") + " / f_c",
                loading,
                points=48,
                colour="teal",
                label=r"stress $-\sigma_{c3}$",
                label_at=0.4,
            ),
            marks.point("gamma", "-sigma_c3 / f_c", colour="red", when=INTACT),
        ),
    )


def _draw_circle(m: Calculator) -> None:
    m.define(centre="(eps_1 + eps_3) / 2", radius="(eps_1 - eps_3) / 2")
    m.draw(
        "circle",
        "Strains",
        "Mohr's circle of strain. It spans from the shortening of the struts to the tensile strain across them, "
        "and the strains of the two sets of bars lie at the ends of one diameter.",
        marks.graph(
            Axis(r"Strain $\varepsilon$", "‰", include=(-0.003, 0.012)),
            Axis(r"$\gamma/2$", "‰", include=("-1.2 * radius", "1.2 * radius")),
            marks.circle(("centre", 0), "radius"),
            marks.line(("eps_x", "gamma / 2"), ("eps_z", "-gamma / 2"), colour="blue", width=1),
            marks.line(
                ("eps_3", 0),
                ("eps_z", "-gamma / 2"),
                colour="teal",
                label=r"$\theta$ = {theta}",
                label_at=0.4,
                when="radius > 0.0003",
            ),
            marks.line(("eps_3", 0), ("eps_1", 0), colour="grey", width=1),
            marks.point("eps_x", "gamma / 2", colour="blue", label=r"$\varepsilon_x$ = {eps_x}"),
            marks.point("eps_z", "-gamma / 2", colour="blue", label=r"$\varepsilon_z$ = {eps_z}"),
            marks.point("eps_3", 0, colour="teal", label=r"$\varepsilon_3$"),
            marks.point("eps_1", 0, colour="orange", label=r"$\varepsilon_1$"),
            to_scale=True,
        ),
    )
