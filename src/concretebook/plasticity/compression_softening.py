"""Published factors by which cracks weaken concrete in compression, as Hars (2006) collects them in section 3.3."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, Mark, Panel, marks
from concretebook.axial.materials import materials
from concretebook.plasticity.concrete_uniaxial import concrete_uniaxial

compression_softening = m = Calculator(
    "compression-softening",
    "The effective strength of cracked concrete",
    "Eleven published factors by which tensile strain across a strut lowers its compressive strength.",
)

m.use(
    concrete_uniaxial,
    "f_c",
    default=40,
    valid="5 <= f_c <= 250",
    why="Structural concrete is neither weaker nor stronger.",
)
m.input(
    "eps_1",
    r"\varepsilon_1",
    "tensile strain across the struts",
    "‰",
    0.008,
    slider=(0, 0.03),
    valid="0 <= eps_1 <= 0.5",
    increment=0.0001,
    why="The laws are for concrete that is stretched sideways, and no bars hold it together beyond this.",
)
m.input(
    "eps_3",
    r"\varepsilon_3",
    "strain along the struts (Collins)",
    "‰",
    -0.002,
    slider=(-0.002, -0.0005),
    valid="-0.05 <= eps_3 < 0",
    increment=0.00005,
    why="A strut shortens, so its strain is negative, and it has crushed long before 50 ‰.",
)
m.input(
    "eps_0",
    r"\varepsilon_0",
    "strain at the cylinder's peak",
    "‰",
    -0.002,
    slider=(-0.003, -0.0018),
    valid="-0.02 <= eps_0 <= -0.0001",
    increment=0.00005,
    why="A cylinder peaks near -2 ‰; compression is negative.",
)
m.input(
    "rotation",
    r"\Delta\theta",
    "angle from first cracks to struts (Roos)",
    "°",
    10,
    slider=(0, 25),
    valid="0 <= rotation <= 90",
    increment=1,
    why="Give the size of the angle between two lines, without a sign.",
)
m.input(
    "k_c",
    "k_c",
    "factor for the state of strain (SIA 262)",
    "",
    0.6,
    slider=(0.4, 0.6),
    valid="0 < k_c <= 1",
    increment=0.05,
    why="Cracks do not strengthen concrete. The 2003 code has 0.6 for a web, and 0.4 where a chord yields.",
)

SIA = "SIA 262:2003, in Hars (2006), eq. 3.13"
m.step(
    "eta_fc", r"\eta_{fc}", "brittleness factor", "", materials.borrow("eta_fc", f_ck="f_c"), source=SIA, empirical=True
)
m.step(
    "eta_sia",
    r"\eta_{\mathrm{SIA}}",
    "factor by SIA 262",
    "",
    "k_c * eta_fc",
    source=SIA,
    slips={"the brittleness factor was not capped at 1": "k_c * (30 / f_c)^(1/3)"},
)
m.step(
    "f_ce_sia",
    r"f_{ce,\mathrm{SIA}}",
    "effective strength by SIA 262",
    "MPa",
    "eta_sia * f_c",
    source=SIA,
    slips={"the brittleness factor was left out": "k_c * f_c"},
)


def law(key: str, index: str, author: str, formula: str, equation: str) -> None:
    """A published factor. None may exceed 1."""
    m.step(
        f"eta_{key}",
        rf"\eta_{{\mathrm{{{index}}}}}",
        f"factor by {author}",
        "",
        f"min(1, {formula})",
        source=f"{author}, in Hars (2006), eq. {equation}" if key != "hars" else f"Hars (2006), eq. {equation}",
        empirical="f_c" in formula,
        slips={"the factor was not capped at 1": formula},
    )


law("muttoni", "M", "Muttoni (1990)", "1.6 / f_c^(1/3)", "3.12")
law("mcft", "VC", "Vecchio and Collins (1986)", "1 / (0.8 - 0.34 * eps_1 / eps_0)", "3.10")
law("kaufmann", "K", "Kaufmann (1998)", "1 / (f_c^(1/3) * (0.4 + 30 * eps_1))", "3.15")
law("vecchio", "V", "Vecchio (2000)", "1 / (1 - 0.27 * (eps_1 / eps_0 + 0.37))", "3.18")
law("hars", "H", "Hars (2006)", "1 / (0.9 + 30 * f_c^(1/3) * eps_1)", "6.6")
law("vecchio_slip", "Vs", "Vecchio (2000), with crack slip", "1 / (1 - 0.55 * 0.27 * (eps_1 / eps_0 + 0.37))", "3.17")
law("zwicky", "Z", "Zwicky (2002)", "clip(1.8 - 38 * eps_1, 0.85, 1.6) / f_c^(1/3)", "3.19")
law(
    "roos",
    "R",
    "Roos (1995)",
    "1 / sqrt(1 + 160 * (1 + rotation / 11) * eps_1)",
    "3.14; we take the size of the angle",
)
m.step(
    "gamma",
    r"\gamma_{\mathrm{max}}",
    "largest shear strain",
    "‰",
    "eps_1 - eps_3",
    source="Mohr's circle; that Collins means this strain is from general knowledge",
)
law("collins_1978", "C78", "Collins (1978)", "3.6 / (1 + 2 * gamma / abs(eps_0))", "3.6")
law("collins_1979", "C79", "Collins (1979)", "5.5 / (4 + gamma / abs(eps_3))", "3.7")

m.warn("f_c <= 20", "f_c", "Muttoni gives his factor for concrete stronger than 20 MPa.")
m.warn("eps_1 > 0.04", "eps_1", "Few tests reach a strain above 40 ‰, so the laws are extrapolated here.")

m.feature(inputs="eps_1 f_c k_c", results="eta_mcft eta_vecchio eta_kaufmann eta_hars eta_sia f_ce_sia")
m.preset("Web with yielding stirrups")
m.preset("Girder T1: heavy stirrups", f_c=25.3, eps_1=0.0033)
m.preset("Girder StbIII", f_c=62.1, eps_1=0.0125)
m.preset("Girder VN4: light stirrups", f_c=57, eps_1=0.015)

Laws = dict[str, tuple[str, Colour, Dash]]
MAIN: Laws = {
    "eta_hars": ("Hars", "teal", "solid"),
    "eta_kaufmann": ("Kaufmann", "blue", "solid"),
    "eta_vecchio": ("Vecchio", "gold", "dashdot"),
    "eta_mcft": ("Vecchio, Collins", "purple", "dashed"),
    "eta_sia": ("SIA 262", "ink", "dotted"),
}
OTHERS: Laws = {
    "eta_roos": ("Roos", "green", "solid"),
    "eta_zwicky": ("Zwicky", "orange", "dashed"),
    "eta_muttoni": ("Muttoni", "ink", "dotted"),
    "eta_vecchio_slip": ("Vecchio, slip", "gold", "dashdot"),
    "eta_collins_1979": ("Collins 1979", "purple", "dashed"),
    "eta_collins_1978": ("Collins 1978", "purple", "solid"),
}


def curves(laws: Laws, key: str, start: float | str, end: float | str, times: str = "1") -> list[Mark]:
    """Each law against one input, with a dot at its present value."""
    drawn = [marks.line((key, 0), (key, f"{times} * max({', '.join(laws)})"), colour="red", dash="dashed", width=1)]
    for eta, (name, colour, dash) in laws.items():
        value = f"{times} * {eta}"
        drawn += [
            marks.curve(key, value, (key, start, end), points=120, colour=colour, dash=dash, switch=name),
            marks.point(key, value, colour=colour, switch=name),
        ]
    return drawn


def named(laws: Laws) -> list[marks.Style]:
    return [{"label": name, "colour": colour, "dash": dash, "switch": name} for name, colour, dash in laws.values()]


def by_strain(laws: Laws) -> Panel:
    """The laws against the strain, under a key in two columns."""
    entries = named(laws)
    return marks.graph(
        Axis(r"Transverse strain $\varepsilon_1$", "‰", limits=(0, "1.03 * widest")),
        Axis("$f_{ce}/f_c$", limits=(0, 1.05)),
        *curves(laws, "eps_1", 0, "widest"),
        *marks.key(entries[:3], ("0.24 * widest", 0.98), sample="0.08 * widest", pitch=0.1),
        *marks.key(entries[3:], ("0.58 * widest", 0.98), sample="0.08 * widest", pitch=0.1),
    )


m.define(
    widest="max(0.03, eps_1)",
    weakest="min(20, f_c)",
    strongest="max(100, f_c)",
    highest=f"f_c * max({', '.join(MAIN)})",
    ceiling="max(60, 20 * ceil(1.03 * highest(f_c=strongest) / 20))",
)
m.draw(
    "strain",
    "By strain",
    "Four laws fall steeply at first and then more gently as the transverse strain grows. The factor of SIA 262 is a "
    "level line that crosses them.",
    by_strain(MAIN),
)
m.draw(
    "strength",
    "By strength",
    "Effective strength against cylinder strength at the present strain. Vecchio's law and that of Vecchio and Collins "
    "are straight lines. The others bend over, because stronger concrete is more brittle.",
    marks.graph(
        Axis("Cylinder strength $f_c$", "MPa", include=(20,)),
        Axis("Effective strength $f_{ce}$", "MPa", limits=(0, "ceiling")),
        *curves(MAIN, "f_c", "weakest", "strongest", "f_c"),
        *marks.key(
            named(MAIN),
            ("weakest", "0.94 * ceiling"),
            sample="0.07 * strongest",
            pitch="0.09 * ceiling",
        ),
    ),
)
m.draw(
    "others",
    "Others",
    "Six more laws against the transverse strain. They spread widely, and Muttoni's is a level line.",
    by_strain(OTHERS),
)

# A square of web, stretched sideways. The gaps are exaggerated, and level off so that the picture stays in its frame.
m.variable("i", "i", "number of a strut", "")
m.variable("y", "y", "height", "")
m.define(
    gap="0.16 * eps_1 / (eps_1 + 0.02)",
    place="i * (0.4 + gap)",
    wave="0.035 * sin(400 * y) + 0.02 * sin(930 * y)",
    push="0.1 + 0.6 * eta_hars",
)
STRUTS = ("i", -2, 2)
m.draw(
    "panel",
    "Struts",
    "A panel is pushed from above and below while its bars pull it apart sideways. Cracks split it into slender, "
    "crooked struts. The arrows that stand for their strength shrink as the cracks open.",
    marks.drawing(
        marks.curve(
            "place + (0.2 if y < 1 else -0.2) + wave(y=1 - abs(y - 1))",
            "1 - abs(y - 1)",
            ("y", -1, 3),
            breaks=[1],
            points=90,
            each=STRUTS,
            colour="teal",
            fill=0.25,
            width=1,
        ),
        *(marks.line((-1.45, level), (1.45, level), colour="blue", width=4) for level in (-0.6, 0, 0.6)),
        marks.arrow((1.5, 0), (1.9, 0), colour="blue"),
        marks.arrow((-1.5, 0), (-1.9, 0), colour="blue"),
        marks.arrow(("place", "1.03 + push"), ("place", 1.03), each=STRUTS, colour="teal"),
        marks.arrow(("place", "-1.03 - push"), ("place", -1.03), each=STRUTS, colour="teal"),
        marks.note(0, 1.75, r"$\varepsilon_1$ = {eps_1}:  $\eta_{\mathrm{H}}$ = {eta_hars}", "above"),
        x=Axis(limits=(-2, 2)),
        y=Axis(limits=(-1.8, 2.1)),
    ),
)
