"""A cracked panel in pure shear, from first load to failure, by four models with rotating cracks.

`_membrane_state.py` has the strains, the material laws and equilibrium. Here they are solved.
"""

from concretebook.authoring import Calculator
from concretebook.plasticity._membrane_state import panel_state
from concretebook.plasticity._on_trial import use_on_trial
from concretebook.plasticity._response_figures import draw_figures
from concretebook.plasticity.compression_softening import compression_softening
from concretebook.plasticity.membrane_yield import membrane_yield

membrane_response = m = Calculator(
    "membrane-response",
    "A cracked panel under rising shear",
    "Load against deformation of a reinforced panel by four compression field models, beside the plastic limit.",
)

UNKNOWNS = {"eps_1", "theta"}
m.use(panel_state, *(key for key in panel_state.inputs if key not in UNKNOWNS))
use_on_trial(m, panel_state, UNKNOWNS, "R_x", "R_z")

SOLVED = "Equilibrium and compatibility, solved numerically"
m.step(
    "theta_balanced",
    r"\bar{\theta}",
    "angle at which both normal stresses are equal",
    "°",
    "root(R_x_trial - R_z_trial, theta_trial, 0.0001, 89.9999)",
    source=SOLVED,
)
m.step(
    "R",
    "R",
    "sum of the normal stresses at that angle",
    "MPa",
    "R_x_trial(theta_trial=theta_balanced) + R_z_trial(theta_trial=theta_balanced)",
    source=SOLVED,
)
m.step(
    "eps_1",
    r"\varepsilon_1",
    "tensile strain across the struts",
    "‰",
    "root(R, eps_1_trial, 0, 1)",
    source=SOLVED,
    unsolved="The bars are too weak to hold struts that have shortened this much, however far they stretch. Lower "
    "$r$ or add steel.",
)
m.step("theta", r"\theta", "angle of the struts", "°", "theta_balanced(eps_1_trial=eps_1)", source=SOLVED)
m.use(panel_state, *(key for key in panel_state.steps if key not in m.quantities and key not in ("R_x", "R_z")))

m.variable("u", "u", "root of the load parameter", "")
m.step(
    "tau_intact",
    r"\tau_{\mathrm{intact}}",
    "shear stress while no bar has ruptured",
    "MPa",
    "tau(r=u^2) if strain_use(r=u^2) <= 1 else nan",
    source="Definition",
)
m.step(
    "tau_R",
    r"\tau_R",
    "shear strength",
    "MPa",
    "maximum(tau_intact, u, 0.02, 1, points=40)",
    source="The peak of the curve, found numerically",
    unsolved="The bars rupture under the slightest load. The panel needs more steel, or steel that stretches further.",
)

m.step(
    "f_ce_sia",
    r"f_{ce,\mathrm{SIA}}",
    "effective strength for plastic analysis",
    "MPa",
    compression_softening.borrow("f_ce_sia", k_c=0.6, eta_fc="eta_fc"),
    source="SIA 262:2003, in Hars (2006), eq. 3.13",
)
for axis, other in ("xz", "zx"):
    m.step(
        f"p_{axis}",
        f"p_{axis}",
        f"pressure in the concrete along {axis} at the plastic limit",
        "MPa",
        f"min(rho_{axis} * f_y{axis}, max(f_ce_sia - rho_{other} * f_y{other}, f_ce_sia / 2))",
        source="Derived here: regimes 1 to 4 of the yield condition, in pure shear",
    )
m.step(
    "tau_pl",
    r"\tau_{\mathrm{pl}}",
    "plastic limit",
    "MPa",
    membrane_yield.borrow("tau_R", branch="uniaxial", p_x="p_x", p_z="p_z"),
    source="Hars (2006), eq. 4.25",
)

m.refuse(
    "eps_su <= k_t * max(f_yx, f_yz) / E_s",
    "eps_su",
    "Even a bar that stayed elastic would stretch further than this before it reached its tensile strength.",
)
m.warn(
    "strain_use > 1",
    "r",
    r"A bar has ruptured before this state is reached, so only the strength $\tau_R$ holds. Lower $r$.",
)
m.warn(
    "rho_x * f_yx * rho_z * f_yz < f_ct^2",
    "rho_z",
    "The bars yield under the shear that cracks the panel, about {f_ct}. It may fail in one crack, where the "
    "models assume many.",
)

m.feature(inputs="r model rho_z rho_x f_c", results="tau theta eps_1 gamma tau_R tau_pl")
m.preset("Wall: z bars yield, then the concrete crushes")
m.preset("Heavy steel: the concrete crushes first", f_c=20, rho_x=0.04, rho_z=0.02, r=0.9)
m.preset("Light steel: both sets yield", f_c=50, rho_x=0.01, rho_z=0.005, lam=0.75, r=0.3)
m.preset("Equal steel both ways", rho_x=0.0165, rho_z=0.0165)

draw_figures(m)
