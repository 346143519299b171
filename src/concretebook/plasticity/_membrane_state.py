"""The strains and stresses of a cracked panel, as if its tensile strain and the angle of its struts were known."""

from concretebook.authoring import Calculator, case
from concretebook.axial._inputs import common
from concretebook.axial.materials import materials
from concretebook.axial.steel_and_bond import steel_and_bond
from concretebook.axial.tension_chord import tension_chord
from concretebook.core.syntax import parse
from concretebook.plasticity.compression_softening import compression_softening
from concretebook.plasticity.concrete_uniaxial import concrete_uniaxial
from concretebook.plasticity.membrane_yield import membrane_yield

CFT, MCFT, CMM, EPSF = (f"model == '{name}'" for name in ("cft", "mcft", "cmm", "epsf"))
RECALLED = "from general knowledge; not checked against the paper"
VECCHIO_COLLINS = f"Vecchio and Collins (1986), {RECALLED}"
KAUFMANN_MARTI = f"Kaufmann and Marti (1998), {RECALLED}"
CHORD = "Derived here from the tension chord, Hars (2006), eqs 2.41 to 2.47"

panel_state = m = Calculator("membrane-state", "The state of a cracked panel")

m.choice(
    "model",
    "model",
    {
        "cft": "CFT: compression field",
        "mcft": "MCFT: with tension",
        "cmm": "CMM: cracked membrane",
        "epsf": "EPSF: elastic-plastic",
    },
    "cmm",
)
m.use(concrete_uniaxial, "f_c", slider=(20, 60))
m.use(membrane_yield, "rho_x", default=0.025, slider=(0.01, 0.04))
m.use(membrane_yield, "rho_z", default=0.008, slider=(0.005, 0.02))
m.use(membrane_yield, "f_yx", "f_yz")
m.use(
    steel_and_bond,
    "k_t",
    valid="1 < k_t <= 3",
    why="Without hardening, a bonded bar would break as soon as it yields at a crack; and no bar hardens more.",
)
m.use(steel_and_bond, "eps_su", slider=(0.05, 0.1))
m.use(steel_and_bond, "diameter", default=12, slider=(8, 20))
m.input(
    "D_max",
    "d_g",
    "aggregate size (MCFT)",
    "mm",
    16,
    slider=(8, 32),
    valid="0 <= D_max <= 200",
    increment=1,
    why="No aggregate is coarser.",
)
m.use(tension_chord, "lam")
m.input(
    "r",
    "r",
    "strut strain over peak strain",
    "",
    0.5,
    slider=(0.02, 1),
    valid="0 < r <= 1",
    increment=0.005,
    why="The struts shorten under load, and beyond their peak the strain is no longer uniform.",
)
m.use(common, "E_s")
m.use(compression_softening, "eps_1")
m.input(
    "theta",
    r"\theta",
    "angle of the struts",
    "°",
    35,
    slider=(10, 80),
    valid="0 < theta < 90",
    why="Only inclined struts carry shear.",
)

# The concrete.
m.use(concrete_uniaxial, "n_T", "E_T", "eps_0_thorenfeldt", only_if=parse(CFT))
m.step(
    "E_c",
    "E_c",
    "modulus of the concrete",
    "GPa",
    concrete_uniaxial.borrow("E_c", k_E=9500),
    source="Hars (2006), eq. 2.11, with the factor of his chapter 7",
    empirical=True,
    only_if=EPSF,
)
m.use(compression_softening, "eta_fc")
m.step(
    "eps_0",
    r"\varepsilon_0",
    "strain at the peak",
    "‰",
    [case("Thorenfeldt", "eps_0_thorenfeldt", CFT), case("usual value", -0.002)],
    source="Hars (2006), eqs 2.14 and 3.11",
)
m.step("eps_3", r"\varepsilon_3", "strain of the struts", "‰", "r * eps_0", source="Definition")

# Bond and crack spacing.
SPACED = f"{CMM} or {MCFT}"
m.step(
    "f_ct",
    "f_{ct}",
    "tensile strength",
    "MPa",
    materials.borrow("f_ctm", f_ck="f_c"),
    source="Hars (2006), eq. 2.1",
    empirical=True,
)
m.step(
    "tau_b0",
    r"\tau_{b0}",
    "bond stress",
    "MPa",
    tension_chord.borrow("tau_b0", f_ctm="f_ct"),
    source="Hars (2006), eq. 2.41",
    only_if=CMM,
)
for axis in "xz":
    m.step(
        f"s_{axis}0",
        f"s_{{{axis}0}}",
        f"largest crack spacing in tension along {axis}",
        "mm",
        tension_chord.borrow("s_r0", also=True, d_s="diameter", rho=f"rho_{axis}"),
        source="Tension chord, Hars (2006), eqs 2.41 to 2.43",
        only_if=SPACED,
    )

# The laws of a bar, for either direction.
m.variable("f_y", "f_{sy}", "yield stress", "MPa")
m.variable("eps", r"\varepsilon", "mean strain of a bar", "‰")
m.variable("t", "t", "stress that bond takes off an elastic bar, on average", "MPa")
m.step(
    "E_sh",
    "E_{sh}",
    "hardening modulus",
    "GPa",
    steel_and_bond.borrow("E_sh"),
    source="Derived here",
    only_if=f"{CFT} or {CMM}",
)
m.step(
    "bare",
    r"\sigma_{\mathrm{bare}}",
    "stress in a bare bar",
    "MPa",
    "sign(eps) * min(E_s * abs(eps), "
    + steel_and_bond.borrow("sigma_cold_worked", branch="hardening", eps_s="abs(eps)", E_sh="E_sh")
    + ")",
    source="Hars (2006), eq. 4.43",
    only_if=f"{CFT} or {CMM}",
)
m.step(
    "elastic",
    r"\sigma_{\mathrm{el}}",
    "stress at a crack in a bonded, elastic bar",
    "MPa",
    [case("slips throughout", "E_s * eps + t", "E_s * eps >= t"), case("slips near cracks", "2 * sqrt(t * E_s * eps)")],
    source=CHORD,
    only_if=CMM,
)
m.step(
    "yielded_short",
    r"\xi_1",
    "share of the bar that has yielded, if its middle has not slipped",
    "",
    "(2 * E_s * eps - f_y^2 / (2 * t)) / (f_y + sqrt(f_y^2 + E_s / E_sh * (2 * t * E_s * eps - f_y^2 / 2)))",
    source=CHORD,
    only_if=CMM,
)
m.step(
    "yielded",
    r"\xi_2",
    "share of the bar that has yielded, if it slips throughout",
    "",
    "(E_s * eps + t - f_y) / (t + sqrt(t^2 + t * (E_s / (2 * E_sh) - 1) * (E_s * eps + t - f_y)))",
    source=CHORD,
    only_if=CMM,
)
m.step(
    "bonded",
    r"\sigma_{\mathrm{bond}}",
    "stress at a crack in a bonded bar",
    "MPa",
    [
        case("compressed", "bare", "eps <= 0"),
        case("elastic", "elastic", "elastic <= f_y"),
        case("yielded throughout", "bare + t / 2", "eps >= f_y / E_s + t / (2 * E_sh)"),
        case("yielded near cracks", "f_y + t * yielded", "yielded >= 1 - f_y / (2 * t)"),
        case("yielded, middle has not slipped", "f_y + t * yielded_short"),
    ],
    source=CHORD,
    only_if=CMM,
)

# Compatibility.
MOHR = "Mohr's circle, Hars (2006), eq. 4.5"
m.step(
    "eps_x",
    r"\varepsilon_x",
    "mean strain along x",
    "‰",
    "eps_3 + (eps_1 - eps_3) * sin(theta)^2",
    source=MOHR,
    slips={"the angle is measured from x to the struts": "eps_3 + (eps_1 - eps_3) * cos(theta)^2"},
)
m.step("eps_z", r"\varepsilon_z", "mean strain along z", "‰", "eps_1 + eps_3 - eps_x", source=MOHR)
m.step(
    "gamma",
    r"\gamma",
    "shear strain",
    "‰",
    "2 * (eps_1 - eps_3) * sin(theta) * cos(theta)",
    source=MOHR,
    slips={"Mohr's circle shows half the shear strain": "(eps_1 - eps_3) * sin(theta) * cos(theta)"},
)

# The stresses.
m.step(
    "s_rm",
    "s_{rm}",
    "spacing of the diagonal cracks",
    "mm",
    "lam / (sin(theta) / s_x0 + cos(theta) / s_z0)",
    source=f"{KAUFMANN_MARTI}; its use in the MCFT is our choice",
    only_if=SPACED,
)
for axis, across in (("x", "sin"), ("z", "cos")):
    m.step(
        f"t_{axis}",
        f"t_{axis}",
        f"stress that bond takes off an elastic {axis} bar, on average",
        "MPa",
        f"tau_b0 * s_rm / (diameter * {across}(theta))",
        source=CHORD,
        only_if=CMM,
    )
    m.step(
        f"sigma_s{axis}",
        rf"\sigma_{{s{axis}}}",
        f"stress in the {axis} bars",
        "MPa",
        [
            case("at a crack", f"bonded(f_y=f_y{axis}, eps=eps_{axis}, t=t_{axis})", CMM),
            case("bare bar", f"bare(f_y=f_y{axis}, eps=eps_{axis})", CFT),
            case("no hardening", f"clip(E_s * eps_{axis}, -f_y{axis}, f_y{axis})"),
        ],
        source="Hars (2006), sections 2.4, 4.5 and 4.6",
        slips={"Hooke's law holds only for a bare bar that has not yielded": f"E_s * eps_{axis}"},
    )
m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor for cracking",
    "",
    [
        case("Kaufmann", compression_softening.borrow("eta_kaufmann"), CMM),
        case("Vecchio", compression_softening.borrow("eta_vecchio"), CFT),
        case("Vecchio and Collins", compression_softening.borrow("eta_mcft"), MCFT),
        case("Hars", compression_softening.borrow("eta_hars")),
    ],
    source="Hars (2006), eqs 3.15, 3.18, 3.10 and 6.6",
    empirical=True,
)
m.step(
    "f_ce",
    "f_{ce}",
    "effective strength",
    "MPa",
    [case("plastic concrete", "eta_fc * eta_eps * f_c", EPSF), case("softened", "eta_eps * f_c")],
    source="Hars (2006), eq. 3.5 and section 4.6",
)
m.step(
    "sigma_c3",
    r"\sigma_{c3}",
    "stress in the struts",
    "MPa",
    [
        case("Thorenfeldt", "-f_ce * " + concrete_uniaxial.borrow("g_T", r_T="r", n_T="n_T", k_T=1), CFT),
        case("elastic-plastic", "max(E_c * eps_3, -f_ce)", EPSF),
        case("parabola", concrete_uniaxial.borrow("sigma_parabola", branch="parabola", r_parabola="r", f_c="f_ce")),
    ],
    source="Hars (2006), eqs 2.13 and 3.8, and section 4.6",
    slips={"the struts have not reached their strength": "-f_ce"},
)
for axis in "xz":
    m.step(
        f"reserve_{axis}",
        rf"\sigma_{{\mathrm{{res}},{axis}}}",
        f"reserve of the {axis} bars, smeared",
        "MPa",
        f"rho_{axis} * (f_y{axis} - sigma_s{axis})",
        source=VECCHIO_COLLINS,
        only_if=MCFT,
    )
m.step(
    "tau_crack",
    r"\tau_{ci}",
    "shear that a crack can carry",
    "MPa",
    "0.18 * sqrt(f_c) / (0.31 + 24 * eps_1 * s_rm / (D_max + 16))",
    source=VECCHIO_COLLINS,
    empirical=True,
    only_if=MCFT,
)
m.step(
    "sigma_crack",
    r"\sigma_{c1,\max}",
    "tension that can pass a crack",
    "MPa",
    "min(reserve_x * sin(theta)^2 + reserve_z * cos(theta)^2, "
    "reserve_x + tau_crack * cot(theta), reserve_z + tau_crack * tan(theta))",
    source=f"{VECCHIO_COLLINS}; simplified, with no pressure on the crack",
    only_if=MCFT,
)
m.step(
    "sigma_c1",
    r"\sigma_{c1}",
    "tension across the struts",
    "MPa",
    [
        case(
            "mean between cracks",
            "min(2 * f_c * eps_1 / abs(eps_0), 0.33 * sqrt(f_c) / (1 + sqrt(200 * eps_1)), sigma_crack)",
            MCFT,
        ),
        case("no tension", 0),
    ],
    source=VECCHIO_COLLINS,
    empirical=True,
)

# Equilibrium.
m.step(
    "R_x",
    "R_x",
    "normal stress along x, which must vanish",
    "MPa",
    "rho_x * sigma_sx + sigma_c3 * cos(theta)^2 + sigma_c1 * sin(theta)^2",
    source="Equilibrium",
)
m.step(
    "R_z",
    "R_z",
    "normal stress along z, which must vanish",
    "MPa",
    "rho_z * sigma_sz + sigma_c3 * sin(theta)^2 + sigma_c1 * cos(theta)^2",
    source="Equilibrium",
)
m.step(
    "tau",
    r"\tau",
    "shear stress",
    "MPa",
    "(sigma_c1 - sigma_c3) * sin(theta) * cos(theta)",
    source="Equilibrium",
    slips={"this is the shear for struts at 45°": "(sigma_c1 - sigma_c3) / 2"},
)

for axis in "xz":
    m.step(
        f"eps_s{axis}",
        rf"\varepsilon_{{s{axis}}}",
        f"largest strain in the {axis} bars",
        "‰",
        [
            case("mean strain", f"eps_{axis}", "model != 'cmm'"),
            case("elastic at a crack", f"sigma_s{axis} / E_s", f"sigma_s{axis} <= f_y{axis}"),
            case("yielded at a crack", f"f_y{axis} / E_s + (sigma_s{axis} - f_y{axis}) / E_sh(f_y=f_y{axis})"),
        ],
        source="Hars (2006), eq. 4.43",
    )
m.step(
    "strain_use",
    r"u_\varepsilon",
    "share of the rupture strain used",
    "",
    "max(eps_sx, eps_sz) / eps_su",
    source="Definition",
)
