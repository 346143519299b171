"""The figures of `crack-shares`: the kinked crack, what happens along it, and the shares beside those of ten beams."""

from collections.abc import Iterator

from concretebook.authoring import Axis, Calculator, Colour, Mark, marks
from concretebook.shear._vienna import shares

COLOURS: dict[str, Colour] = {"V_cz": "teal", "V_da": "blue", "V_cr": "orange", "V_ag": "green"}
ALONG = ("t", 0, 1)
THERE = "(u_s=0.6 * u_end, segments=24)"
STEEP, FLAT = "(w=w_knee + psi * l_2 * t, s=s_2)", "(w=psi * l_1 * t)"


def draw_crack(m: Calculator) -> None:
    m.variable("t", "t", "position along a branch", "")
    _beam(m)
    _along(m)
    _stacks(m)


def _turned(x: str, y: str) -> tuple[str, str]:
    """A point of the body on the support's side, after the magnified rotation about the tip at (0, 0)."""
    return f"{x} + turn * ({y})", f"{y} - turn * ({x})"


def _beam(m: Calculator) -> None:
    m.define(
        turn="0.16 * u_s / (u_s + 1)",
        knee_x="-l_1 * cos(theta_1)",
        knee_y="-l_1 * sin(theta_1)",
        soffit="x - 1.09 * d",
        foot_x="knee_x - (knee_y - soffit) * cot(theta_2)",
        bar_x="knee_x - l_2 * cos(theta_2)",
        left="min(foot_x - 0.15 * d, -1.05 * d)",
        per_mpa="d / max(22, 3 * tau_law(w=max(w_knee, 1e-9), s=s_2))",
        drawn_tau=f"per_mpa * tau_law{STEEP}",
    )
    crack = [("0", "0"), ("knee_x", "knee_y"), ("foot_x", "soffit")]
    steep_x, steep_y = "knee_x - t * l_2 * cos(theta_2)", "knee_y - t * l_2 * sin(theta_2)"
    support = _turned("left + 0.05 * d", "soffit")
    # Each stress diagram is closed by its first and last point, which lie on the crack.
    inside = "(1 if 0 < t < 1 else 0)"
    tau, tension = f"drawn_tau * {inside}", f"per_mpa * sigma_t{FLAT} * {inside}"
    m.draw(
        "crack",
        "The crack",
        "A beam cut by a crack with a flat and a steep branch. The part on the left turns about the tip, magnified. "
        "Residual tension is drawn on the flat branch, the shear stress from interlock on the steep one.",
        marks.drawing(
            marks.polygon(*crack, ("0.6 * d", "soffit"), ("0.6 * d", "x"), (0, "x"), colour="concrete", fill=1),
            marks.polygon(
                *(_turned(*point) for point in [*crack, ("left", "soffit"), ("left", "x"), ("0", "x")]),
                colour="concrete",
                fill=1,
            ),
            marks.line(*crack[::-1], *(_turned(*point) for point in crack), colour="red", width=1.5),
            marks.rectangle((0, 0), ("0.04 * d", "x"), colour="teal", fill=0.7),
            marks.line(
                _turned("left", "x - d"),
                _turned("bar_x", "x - d"),
                ("bar_x", "x - d"),
                ("0.6 * d", "x - d"),
                colour="blue",
                width=3,
            ),
            marks.curve(
                f"{steep_x} + {tau} * sin(theta_2)",
                f"{steep_y} - {tau} * cos(theta_2)",
                ALONG,
                breaks=[0.001, 0.999],
                points=30,
                colour="green",
                fill=0.5,
                width=1,
            ),
            marks.curve(
                f"t * knee_x + {tension} * sin(theta_1)",
                f"t * knee_y - {tension} * cos(theta_1)",
                ALONG,
                breaks=[0.001, 0.999],
                points=30,
                colour="orange",
                fill=0.6,
                width=1,
            ),
            marks.note("0.05 * d", "x/2", "$V_{cz}$ = {V_cz}", "right", colour="teal"),
            marks.note("0.08 * d", "-0.07 * d", "$V_{cr}$ = {V_cr}", "right", colour="orange"),
            marks.note(
                "(knee_x + bar_x) / 2 + 0.2 * d",
                "knee_y - 0.65 * l_2 * sin(theta_2)",
                "$V_{ag}$ = {V_ag}",
                "right",
                colour="green",
            ),
            marks.note("bar_x", "soffit", "$V_{da}$ = {V_da}", "below", colour="blue"),
            marks.arrow(("0.35 * d", "x + 0.2 * d"), ("0.35 * d", "x")),
            marks.arrow((support[0], f"{support[1]} - 0.2 * d"), support),
            x=Axis(include=("left - 0.1 * d", "0.62 * d")),
        ),
    )


def _along(m: Calculator) -> None:
    flat, steep = "l_1 * t", "l_1 + l_2 * t"
    m.draw(
        "along",
        "Along it",
        "Opening, slip and stresses from the tip to the bars. The opening grows along each branch. The slip is "
        "zero on the flat branch and constant on the steep one, where the interlock stresses fade as the crack widens.",
        marks.graph(
            None,
            Axis("Movement", "mm", include=(0, 0.8)),
            marks.vline("l_1", label="knee"),
            marks.line(
                (0, 0),
                ("l_1", "psi * l_1"),
                ("l_1", "w_knee"),
                ("l_1 + l_2", "w_bar"),
                colour="red",
                label="opening $w$",
            ),
            marks.line((0, 0), ("l_1", 0), ("l_1", "s_2"), ("l_1 + l_2", "s_2"), colour="purple", label="slip $s$"),
        ),
        marks.graph(
            Axis("Distance from the tip", "mm", limits=(0, "l_1 + l_2")),
            Axis("Stress", "MPa", include=(-2, 5)),
            marks.vline("l_1"),
            marks.curve(
                flat,
                f"sigma_t{FLAT}",
                ALONG,
                breaks=["w_1 / (psi * max(l_1, 1e-6))"],
                points=20,
                colour="orange",
                label=r"$\sigma_t$",
                label_at=0.2,
            ),
            marks.curve(steep, f"sigma_t{STEEP}", ALONG, points=20, colour="orange"),
            marks.curve(steep, f"tau_law{STEEP}", ALONG, points=30, colour="green", label=r"$\tau$", label_at=0.3),
            marks.curve(steep, f"sigma_law{STEEP}", ALONG, points=30, colour="teal", label=r"$\sigma$", label_at=0.1),
        ),
    )


def _beams(stage: str) -> Iterator[Mark]:
    """The beams in the order of their interlock share, each with its measured shear force."""
    beams = sorted(shares(stage), key=lambda beam: (beam["V_ag"], beam["V"]))
    for place, beam in enumerate(beams, 1):
        base = 0.0
        for key, colour in COLOURS.items():
            yield marks.rectangle(
                (place - 0.4, base),
                (place + 0.4, base + beam[key]),
                colour=colour,
                fill=0.25 if key == "V_cz" else 0.5,
                width=0,
            )
            base += beam[key]
    yield marks.measured(range(1, 11), [beam["V"] for beam in beams])
    yield marks.note(5.5, "0.93 * ceiling", "rings: measured")


def _stacks(m: Calculator) -> None:
    samples = ", ".join(f"V_sum_cut(u_s={opening}, segments=24)" for opening in (0.1, 0.3, 0.7))
    m.define(u_end="max(1.5, u_s)", ceiling=f"40000 * ceil(max(3, 1.1 * max(V_sum_cut, {samples}) / 40000))")
    openings = ("u_s", "min(0.1, u_s)", "u_end")
    # The two-phase law integrates at every segment, so its curve takes fewer of them.
    interlock = "V_ag_cut(segments=40 if law == 'two_phase' else 200)"
    below = "V_cz + V_da + V_cr_cut"
    m.draw(
        "shares",
        "Shares",
        "Left: the four shares with the cut-offs, stacked against the opening at the bars. Right: the shares that the "
        "source calculated for ten beams at their peak load, with the measured shear forces.",
        marks.graph(
            Axis("Opening $u_s$", "mm", limits=(0, "1.05 * u_end")),
            Axis("Shear force", "kN", limits=(0, "ceiling")),
            marks.band("u_s", 0, "V_cz", openings, points=2, colour="teal", fill=0.25),
            marks.band("u_s", "V_cz", "V_cz + V_da", openings, points=2, colour="blue", fill=0.5),
            marks.band("u_s", "V_cz + V_da", below, openings, points=24, log=True, colour="orange", fill=0.5),
            marks.band("u_s", below, f"{below} + {interlock}", openings, points=24, log=True, colour="green", fill=0.5),
            marks.note("0.4 * u_end", "V_cz / 2", "$V_{cz}$"),
            marks.note("0.85 * u_end", "V_cz + V_da / 2", "$V_{da}$"),
            marks.note("0.07 * u_end", "V_cz + V_da + 0.035 * ceiling", "$V_{cr}^*$", "right"),
            marks.note(
                "0.6 * u_end",
                f"{below}{THERE} + V_ag_cut{THERE} / 2",
                "$V_{ag}^*$",
                when=f"V_ag_cut{THERE} > 0.05 * ceiling",
            ),
            marks.point("u_s", "V_sum_cut", colour="red"),
        ),
        marks.graph(
            Axis("Ten beams", limits=(0.3, 10.7), ticks={}),
            Axis("Shear force", "kN", limits=(0, "ceiling")),
            *_beams("peak"),
        ),
        beside=True,
    )
