"""The strains and stresses of a cracked web halfway along its shear span, as if its tensile strain were known."""

from concretebook.authoring import Calculator, case
from concretebook.axial._inputs import common
from concretebook.axial.steel_and_bond import steel_and_bond
from concretebook.plasticity._membrane_state import panel_state
from concretebook.plasticity.beam_shear_bounds import beam_shear_bounds
from concretebook.plasticity.compression_softening import compression_softening
from concretebook.plasticity.concrete_uniaxial import concrete_uniaxial

web_state = m = Calculator("web-state", "The state of a cracked web")

m.use(concrete_uniaxial, "f_c", default=40, slider=(25, 70))
m.use(beam_shear_bounds, "f_y")
m.use(beam_shear_bounds, "b_w", default=150, slider=(120, 250))
m.use(beam_shear_bounds, "d_v", slider=(700, 1000))
m.input(
    "a",
    "a",
    "shear span",
    "mm",
    3000,
    slider=(3000, 5000),
    valid="50 <= a <= 200000",
    increment=50,
    why="No concrete beam is shorter or longer.",
)
m.use(
    beam_shear_bounds,
    "rho_w",
    default=0.008,
    slider=(0.003, 0.02),
    valid="0 < rho_w <= 0.15",
    why="A compression field hangs from stirrups, and more than 15 % cannot be placed.",
)
m.use(steel_and_bond, "k_t")
m.use(steel_and_bond, "eps_su", slider=(0.05, 0.1))
m.input(
    "A_sup",
    r"A_{\mathrm{sup}}",
    "concrete area of the top chord",
    "mm²",
    120000,
    slider=(100000, 300000),
    valid="100 <= A_sup <= 1000000000",
    increment=5000,
    why="No chord is smaller or larger.",
)
m.input(
    "A_s",
    "A_s",
    "steel area of the bottom chord",
    "mm²",
    8000,
    slider=(6000, 15000),
    valid="10 <= A_s <= 100000000",
    increment=100,
    why="No chord has less steel or more.",
)
m.input(
    "P",
    "P",
    "prestressing force",
    "kN",
    0,
    slider=(0, 1000000),
    valid="0 <= P <= 1000000000",
    increment=10000,
    why="Give the pull of the tendon as a positive number; no girder has more.",
)
m.input(
    "z_p",
    "h_p",
    "height of the tendon above the bottom chord",
    "mm",
    200,
    slider=(0, 400),
    valid="0 <= z_p <= d_v",
    increment=10,
    why="The tendon lies between the chords.",
)
m.use(panel_state, "r", default=0.6, slider=(0.2, 1))
m.use(common, "E_s")
m.use(compression_softening, "eps_1")

m.use(concrete_uniaxial, "eps_0_thorenfeldt")
m.step("eps_3", r"\varepsilon_3", "strain of the struts", "‰", "r * eps_0_thorenfeldt", source="Definition")
m.step(
    "g_T",
    "g_T",
    "stress of the struts over their strength",
    "",
    concrete_uniaxial.borrow("g_T", r_T="r", n_T="n_T", k_T=1),
    source="Thorenfeldt, in Hars (2006), eq. 2.13",
)
m.use(steel_and_bond, "eps_y", "f_su")
m.use(steel_and_bond, "E_sh", meaning="hardening modulus of the stirrups")

m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor for cracking",
    "",
    compression_softening.borrow("eta_vecchio", eps_0="eps_0_thorenfeldt"),
    source="Vecchio (2000), in Hars (2006), eq. 4.40",
)
m.step(
    "p",
    "p",
    "pressure in the struts",
    "MPa",
    "eta_eps * f_c * g_T",
    source="Hars (2006), section 4.5",
    slips={
        "the struts are weakened by the cracks": "f_c * g_T",
        "the struts have not reached their peak": "eta_eps * f_c",
    },
)

# Each straight piece of the steel's law balances the struts at one angle, and the flatter one holds.
BALANCE = "Derived here from Hars (2006), eqs 4.43, 4.45 and 4.55"
m.step(
    "S_elastic",
    r"S_{\mathrm{el}}",
    "squared sine of the angle, for elastic stirrups",
    "",
    "rho_w * E_s * eps_1 / (p + rho_w * E_s * (eps_1 - eps_3))",
    source=BALANCE,
)
m.step(
    "S_yielded",
    r"S_{\mathrm{pl}}",
    "squared sine of the angle, for yielded stirrups",
    "",
    "rho_w * (f_y + E_sh * (eps_1 - eps_y)) / (p + rho_w * E_sh * (eps_1 - eps_3))",
    source=BALANCE,
)
m.step(
    "theta",
    r"\theta",
    "angle of the struts",
    "°",
    [
        case("stirrups yield", "asin(sqrt(S_yielded))", "S_yielded < S_elastic"),
        case("stirrups elastic", "asin(sqrt(S_elastic))"),
    ],
    source=BALANCE,
)
m.step(
    "eps_z",
    r"\varepsilon_z",
    "strain of the stirrups",
    "‰",
    "eps_1 - (eps_1 - eps_3) * sin(theta)^2",
    source="Mohr's circle, Hars (2006), eq. 4.45",
)
m.step(
    "sigma_sw",
    r"\sigma_{sw}",
    "stress in the stirrups",
    "MPa",
    "p * sin(theta)^2 / rho_w",
    source="Hars (2006), eq. 4.55",
)
m.step(
    "V",
    "V",
    "shear force",
    "kN",
    "p * b_w * d_v * sin(theta) * cos(theta)",
    source="Hars (2006), eq. 4.14",
    slips={"this is the shear for struts at 45°": "p * b_w * d_v / 2"},
)
SHIFT = "the struts push on the chords too"
m.step(
    "N_sup",
    r"N_{\mathrm{sup}}",
    "force in the top chord",
    "kN",
    "V / 2 * (cot(theta) - a / d_v) - P * z_p / d_v",
    source="Hars (2006), eq. 4.53, halfway along the shear span",
    slips={SHIFT: "-V / 2 * a / d_v - P * z_p / d_v"},
)
m.step(
    "N_inf",
    r"N_{\mathrm{inf}}",
    "force in the bottom chord",
    "kN",
    "V / 2 * (cot(theta) + a / d_v) - (d_v - z_p) / d_v * P",
    source="Hars (2006), eq. 4.54, halfway along the shear span",
    slips={SHIFT: "V / 2 * a / d_v - P * (1 - z_p / d_v)"},
)
m.step(
    "eps_x",
    r"\varepsilon_x",
    "strain along the beam at mid-depth",
    "‰",
    "N_sup / (2 * E_T * A_sup) + N_inf / (2 * E_s * A_s)",
    source="Hars (2006), eq. 4.51",
    slips={"this is the strain of the bottom chord": "N_inf / (E_s * A_s)"},
)
m.step(
    "misfit",
    r"\Delta\varepsilon_x",
    "strain of the web along the beam, less that of the chords",
    "‰",
    "eps_1 + eps_3 - eps_z - eps_x",
    source="Compatibility, Hars (2006), eq. 4.52",
)
m.step("strain_use", r"u_\varepsilon", "share of the rupture strain used", "", "eps_z / eps_su", source="Definition")
