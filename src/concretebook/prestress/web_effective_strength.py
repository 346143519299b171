"""Hars's criterion for a web that is both cracked and crossed by ducts: Hars (2006), sections 6.2 and 6.4."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial.materials import materials
from concretebook.plasticity.compression_softening import compression_softening
from concretebook.plasticity.concrete_uniaxial import concrete_uniaxial
from concretebook.prestress._web_inputs import web
from concretebook.prestress.duct_splitting import duct_splitting

web_effective_strength = m = Calculator(
    "web-effective-strength",
    "Strength of a cracked web with ducts",
    "Inclined cracks soften the struts, and a duct splits them. The weaker mechanism decides.",
)

m.use(web, "f_c", default=53.4, slider=(25, 100))
m.use(web, "eps_1")
m.use(web, "delta", default=0.48)
m.use(web, "mu", default=0.5)
m.use(web, "k_E", default=8000)

m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor for cracking",
    "",
    compression_softening.borrow("eta_hars"),
    source="Hars (2006), eq. 6.6",
    empirical=True,
)
m.step(
    "a_ratio", r"\alpha_D", "length of the tension zone, in web widths", "", 1.5, source="Hars (2006), fitted to prisms"
)
m.use(duct_splitting, "eta_D")
m.step(
    "splitting_governs",
    r"\text{mode}",
    "failure",
    "",
    [case("splitting", 1, "eta_D < eta_eps * eta_net"), case("crushing", 0)],
    source="Hars (2006), eq. 6.38",
    names={0: "crushing", 1: "splitting"},
)
m.step(
    "eta",
    r"\eta",
    "strength factor for both",
    "",
    "min(eta_D, eta_eps * eta_net)",
    source="Hars (2006), eq. 6.38",
    slips={
        "the splitting factor was multiplied by the cracking factor; only the net section is": "eta_D * eta_eps",
        "the higher stress beside the duct was forgotten in the cracked concrete": "min(eta_D, eta_eps)",
    },
)
m.step("f_ce", "f_{ce}", "effective strength", "MPa", "eta * f_c", source="Hars (2006), eq. 6.38")
m.step(
    "eta_fc",
    r"\eta_{fc}",
    "brittleness factor",
    "",
    materials.borrow("eta_fc", f_ck="f_c"),
    source="SIA 262, as reported by Hars (2006), eq. 3.13",
    empirical=True,
)
m.step(
    "f_ce_pl",
    r"f_{ce,\mathrm{pl}}",
    "effective strength for a plastic analysis",
    "MPa",
    "eta_fc * f_ce",
    source="Hars (2006), section 5.3",
    slips={"the brittleness factor was left out": "f_ce"},
)
m.use(concrete_uniaxial, "eps_0")
m.step(
    "eta_eps_full",
    r"\eta_{\varepsilon,\mathrm{full}}",
    "factor for cracking, before it is simplified",
    "",
    "1 / max(1, 1 - 0.01 * f_c^(2/3) * (2 * eps_1 / eps_0 + 1))",
    source="Hars (2006), eq. 6.5",
    empirical=True,
)

m.warn("eps_1 > 0.04", "eps_1", "Hars examined his softening law for strains of up to 40 ‰.")
m.warn("f_c > 70", "f_c", "Few of the girders behind this criterion were stronger than 60 MPa, so it is extrapolated.")
m.warn("mu > 0.6", "mu", "Hars gives no duct more friction than 0.6, the value for grouted steel.")

m.feature(inputs="eps_1 delta mu f_c", results="eta_eps eta_net eta_D f_ce f_ce_pl splitting_governs")
m.preset("Girder SH1: grouted steel ducts")
m.preset("Girder SH2: wider cracks", f_c=52.3, eps_1=0.009)
m.preset("Girder B7: no grout", f_c=36, eps_1=0.0047, delta=0.4, mu=0)
m.preset("Strong concrete, fine cracks, empty duct", f_c=90, eps_1=0.001, delta=0.5, mu=0)

DUCTS = ("delta", 0, 0.66)
m.draw(
    "branches",
    "Two failures",
    "The strength factor against the duct ratio for splitting and for crushing of the concrete beside the duct. "
    "The lower curve decides.",
    marks.graph(
        Axis(r"Duct ratio $\delta_D$", limits=(0, 0.7)),
        Axis(r"Factor $\eta = f_{ce}/f_c$", limits=(0, 1.05)),
        marks.band("delta", 0, "eta", DUCTS, points=34, colour="teal", fill=0.12),
        marks.curve(
            "delta",
            "eta_D",
            DUCTS,
            points=34,
            colour="orange",
            dash="dashed",
            label=r"splitting, $\eta_D$",
            label_at=0.25,
        ),
        marks.curve(
            "delta",
            "eta_eps * eta_net",
            DUCTS,
            points=2,
            colour="teal",
            label=r"crushing, $\eta_\varepsilon \eta_{\mathrm{net}}$",
            label_at=0.3,
        ),
        marks.point("delta", "eta", colour="red", label=r"$\eta$ = {eta}"),
    ),
)

STRAINS = ("eps_1", 0, "max(0.03, eps_1)")
m.draw(
    "softening",
    "Softening",
    "The strength factor for cracking against the tensile strain, in its full and its simplified form, beside the "
    "constant 0.6 of SIA 262.",
    marks.graph(
        Axis(r"Principal tensile strain $\varepsilon_1$", "‰", include=(0,)),
        Axis(r"Factor $\eta_\varepsilon$", limits=(0, 1.05)),
        marks.hline(0.6, label="SIA 262"),
        marks.curve(
            "eps_1", "eta_eps_full", STRAINS, breaks=["-eps_0 / 2"], colour="purple", dash="dashed", label="full"
        ),
        marks.curve("eps_1", "eta_eps", STRAINS, points=121, colour="teal", label="simplified", label_at=0.55),
        marks.point("eps_1", "eta_eps", colour="red"),
    ),
)

# The cracks are schematic: they thicken with the strain.
m.variable("i", "i", "number of a crack", "")
m.define(gap="0.09 * eps_1 / (eps_1 + 0.012)")
CRUSHES, SPLITS = "splitting_governs < 1", "splitting_governs > 0"
m.define(
    left="max(0, 0.8 * i)",
    right="min(3.2, 0.8 * i + 3.6)",
    low="(left - 0.8 * i) / 1.8 - 1",
    high="(right - 0.8 * i) / 1.8 - 1",
)
CRACK = (("left", "low"), ("(left + right) / 2 - 2 * gap", "(low + high) / 2"), ("right", "high"))
m.draw(
    "planes",
    "Two planes",
    "The web from the side, with inclined cracks, and in section, with the splitting crack in its middle. The two "
    "kinds of crack are at right angles. The one that decides is red.",
    marks.drawing(
        marks.rectangle((0, -1), (3.2, 1), colour="concrete", fill=1),
        marks.rectangle((0, "-0.3 * delta"), (3.2, "0.3 * delta"), colour="blue", fill=0.2, width=0),
        marks.rectangle((3.7, -1), (4.3, 1), colour="concrete", fill=1),
        marks.polygon(*CRACK, each=("i", -3, 3), colour="red", fill=1, when=CRUSHES),
        marks.polygon(*CRACK, each=("i", -3, 3), colour="grey", fill=1, when=SPLITS),
        marks.line((4, -0.9), (4, 0.9), colour="red", width=3, when=SPLITS),
        marks.line((4, -0.9), (4, 0.9), colour="grey", dash="dashed", when=f"{CRUSHES} and delta > 0"),
        marks.circle((4, 0), "0.3 * delta", colour="paper", fill=1),
        marks.circle((4, 0), "0.3 * delta", colour="blue", fill=0.2),
        marks.note(1.6, 1.05, "From the side", "above"),
        marks.note(4, 1.05, "Section", "above"),
        marks.note(1.6, -1.05, r"$\eta_\varepsilon \eta_{\mathrm{net}}$ = {eta_eps} × {eta_net}", "below"),
        marks.note(4, -1.05, r"$\eta_D$ = {eta_D}", "below"),
        x=Axis(limits=(-0.1, 4.8)),
        y=Axis(limits=(-1.5, 1.5)),
    ),
)
