"""The compression field theory for the web of a beam, after Hars (2006), section 4.5.

`_web_state.py` has the strains, the material laws and equilibrium. Here they are made compatible with the chords.
"""

from typing import Any

from concretebook.authoring import Axis, Calculator, marks
from concretebook.axial._inputs import common
from concretebook.plasticity._on_trial import use_on_trial
from concretebook.plasticity._web_state import web_state
from concretebook.plasticity.beam_shear_bounds import beam_shear_bounds
from concretebook.plasticity.membrane_response import membrane_response

beam_compression_field = m = Calculator(
    "beam-compression-field",
    "The compression field in a web",
    "How the stiffness of the chords and a prestress, which plasticity ignores, change the struts and the shear "
    "strength.",
)

m.use(web_state, *(key for key in web_state.inputs if key != "eps_1"))
use_on_trial(m, web_state, {"eps_1"}, "misfit")
m.step(
    "eps_1",
    r"\varepsilon_1",
    "tensile strain across the struts",
    "‰",
    "root(misfit_trial, eps_1_trial, 0.000000001, 1)",
    source="Compatibility, solved numerically",
    unsolved="The prestress alone shortens the web more than this, so it is not yet in tension. Raise $r$ or lower "
    "$P$.",
)
m.use(web_state, *(key for key in web_state.steps if key not in m.quantities and key != "misfit"))

m.use(membrane_response, "u")
m.step(
    "V_intact",
    r"V_{\mathrm{intact}}",
    "shear force while no stirrup has ruptured",
    "kN",
    "V(r=u^2) if strain_use(r=u^2) <= 1 else nan",
    source="Definition",
)
m.step(
    "V_R",
    "V_R",
    "shear strength",
    "kN",
    "maximum(V_intact, u, 0.05, 1, points=40)",
    source="The peak of the curve, found numerically",
    unsolved="No cracked state exists before the struts crush or the stirrups rupture. The prestress is too high, "
    "or a chord is far too small.",
)

KUPFER = "Kupfer, in Hars (2006), eq. 4.3"
m.step("n", "n", "modular ratio", "", common.borrow("n", E_c="E_T"), source="Definition")
m.step("k_x", "k_x", "strain along the beam over that of elastic stirrups", "", "E_s * eps_x / sigma_sw", source=KUPFER)
m.step(
    "T_kupfer",
    r"T_{\mathrm{el}}",
    "squared tangent of the angle, for linear materials",
    "",
    "(k_x + sqrt(k_x^2 + 4 * n * rho_w * (1 + n * rho_w))) / (2 * (1 + n * rho_w))",
    source=KUPFER,
)
m.step(
    "theta_kupfer",
    r"\theta_{\mathrm{el}}",
    "angle of the struts for linear materials",
    "°",
    "atan(sqrt(T_kupfer))",
    source=KUPFER,
)

PLASTIC: dict[str, Any] = {"f_ce": "f_ce_sia", "a_0": "a", "psi": "psi", "psi_0": "psi_0"}
m.use(membrane_response, "f_ce_sia")
for key in ("psi", "psi_0"):
    step = beam_shear_bounds.steps[key]
    formula = beam_shear_bounds.borrow(key, f_ce="f_ce_sia", a_0="a")
    m.step(key, step.symbol, step.meaning, "", formula, source=step.source)
m.step(
    "V_pl",
    r"V_{\mathrm{pl}}",
    "plastic limit",
    "kN",
    beam_shear_bounds.borrow("V_R", **PLASTIC),
    source="Hars (2006), eqs 4.34 to 4.36; direct support is derived here",
)

m.refuse(
    "eps_su <= f_su / E_s",
    "eps_su",
    "Even a bar that stayed elastic would stretch further than this before it reached {f_su}.",
)
m.warn(
    "strain_use > 1", "r", "The stirrups have ruptured before this state is reached, so only the strength $V_R$ holds."
)
m.warn(
    "tan(theta) < d_v / a",
    "a",
    "Struts at {theta} are too flat to fit into the shear span. Part of the load goes straight to the support, "
    "which this model leaves out.",
)
m.warn(
    "V_R * a / d_v - P * (1 - z_p / d_v) > A_s * f_y",
    "A_s",
    "If its steel is no stronger than the stirrups, the bottom chord yields under the load before the shear "
    "reaches {V_R}. The model keeps the chords elastic.",
)
m.warn(
    "V_R * a / d_v + P * z_p / d_v > A_sup * f_c",
    "A_sup",
    "The top chord crushes under the load before the shear reaches {V_R}. The model keeps the chords elastic.",
)
m.warn(
    "N_inf < 0",
    "P",
    "The prestress still compresses the bottom chord. The model counts only the steel of that chord, so it "
    "overrates the shortening of the web in this state.",
)

m.feature(inputs="r rho_w A_s P f_c", results="V theta eps_x eps_z V_R V_pl")
m.preset("Girder with a thin web")
m.preset("Prestressed", P=1000000)
m.preset("Light stirrups", rho_w=0.003)
m.preset("Heavy stirrups, weaker concrete", rho_w=0.02, f_c=25, A_s=10000, A_sup=180000, r=0.9)

m.define(
    r_last="root((strain_use if misfit_trial(eps_1_trial=0.000000001) < 0 else 0) - 1, r, 0.001, 1) "
    "if strain_use(r=1) > 1 else 1",
    r_yield="root((eps_z if misfit_trial(eps_1_trial=0.000000001) < 0 else 0) - eps_y, r, 0.001, 1)",
)
INTACT = "strain_use <= 1"
LOADING = ("r", 0.01, "r_last")
SHEAR = Axis("Shear force $V$", "kN", include=(0, 1000000))

m.draw(
    "response",
    "Response",
    "Shear force against the strain of the stirrups. It rises almost in a straight line until they yield, then more "
    "slowly as the struts flatten, and peaks near the plastic limit.",
    marks.graph(
        Axis(r"Stirrup strain $\varepsilon_z$", "‰", include=(0, 0.012)),
        SHEAR,
        marks.hline("V_pl", label="plastic limit", label_at=0.12),
        marks.vline("eps_y", label="stirrups yield", label_at=0.15),
        marks.curve(
            "eps_z(P=0)",
            "V(P=0)",
            ("r", 0.01, "r_last(P=0)"),
            breaks=["r_yield(P=0)"],
            when="P > 0",
            colour="grey",
            dash="dotted",
            label="no prestress",
            label_at=0.7,
        ),
        marks.curve(
            "eps_z", "V", LOADING, breaks=["r_yield"], points=90, colour="teal", label="$V_R$ = {V_R}", label_at=1
        ),
        marks.point("eps_z(r=r_last)", "V(r=r_last)", when="r_last < 1", marker="cross", colour="teal"),
        marks.point("eps_z", "V", colour="red", when=INTACT),
    ),
)

m.draw(
    "angle",
    "Strut angle",
    "The angle of the struts against the shear force. It stays well below 45 degrees and close to the angle for linear "
    "materials, until the stirrups yield and the struts flatten.",
    marks.graph(
        SHEAR,
        Axis(r"Angle $\theta$", "°", include=(15, 48)),
        marks.hline(45, label="classical truss", label_at=0.2),
        marks.hline(beam_shear_bounds.borrow("theta", **PLASTIC), dash="dotted", label="plastic limit", label_at=0.2),
        marks.curve(
            "V",
            "theta_kupfer",
            ("r", 0.01, "r_yield if eps_z(r=r_last) > eps_y else r_last"),
            colour="purple",
            dash="dashed",
            label="linear materials",
            label_at=0.75,
        ),
        marks.curve(
            "V", "theta", LOADING, breaks=["r_yield"], points=90, colour="teal", label="compression field", label_at=0.8
        ),
        marks.point("V", "theta", colour="red", when=INTACT),
    ),
)

# The shear span, with the struts of the parallel field cut off at its ends.
m.variable("i", "i", "number of a strut or a stirrup", "")
m.define(
    run="d_v * cot(theta)",
    foot="(i + 0.5) * d_v / 2",
    start="max(foot, 0)",
    end="min(foot + run, a)",
    eps_sup="N_sup / (E_T * A_sup)",
    eps_inf="N_inf / (E_s * A_s)",
)
m.draw(
    "web",
    "The web",
    "The shear span with its chords, stirrups and struts, and below it the strain along the beam halfway along the "
    "span. The web must share the strain at mid-depth.",
    marks.drawing(
        marks.rectangle((0, 0), ("a", "d_v"), colour="concrete", fill=0.6, width=0),
        marks.line(
            ("start", "(start - foot) * tan(theta)"),
            ("end", "(end - foot) * tan(theta)"),
            each=("i", "-ceil(2 * run / d_v)", "2 * a / d_v"),
            when="start < end",
            colour="teal",
            width=1.5,
        ),
        *(
            marks.line(
                ("i * a / 12", 0), ("i * a / 12", "d_v"), each=("i", 0.5, 11.5), colour="blue", width=width, when=when
            )
            for width, when in ((0.8, "eps_z <= eps_y"), (2.5, "eps_z > eps_y"))
        ),
        marks.line((0, "d_v"), ("a", "d_v"), colour="teal", width=7),
        marks.line((0, 0), ("a", 0), colour="blue", width=5),
        marks.line((0, "z_p"), ("a", "z_p"), colour="purple", when="P > 0"),
        marks.arrow((0, "-0.45 * d_v"), (0, "-0.05 * d_v")),
        marks.arrow(("a", "1.45 * d_v"), ("a", "1.07 * d_v")),
        marks.point("a / 2", "d_v / 2", colour="red"),
        marks.note("a / 2", "1.1 * d_v", r"$V$ = {V},  $\theta$ = {theta}", "above"),
        marks.note("a / 2", "-0.1 * d_v", r"$\sigma_{sw}$ = {sigma_sw}", "below", colour="blue"),
        x=Axis(limits=("-0.05 * a", "1.05 * a")),
        y=Axis(limits=("-0.55 * d_v", "1.55 * d_v")),
        size=1.2,
    ),
    marks.graph(
        Axis("Strain along the beam", "‰", include=(-0.001, 0.002)),
        Axis("Height", "mm", include=("-0.08 * d_v", "1.08 * d_v")),
        marks.polygon((0, 0), ("eps_inf", 0), ("eps_sup", "d_v"), (0, "d_v"), colour="grey", fill=0.15),
        marks.point("eps_inf", 0, colour="blue"),
        marks.point("eps_sup", "d_v", colour="teal"),
        marks.point("eps_x", "d_v / 2", colour="red", label=r"$\varepsilon_x$ = {eps_x}"),
    ),
)
