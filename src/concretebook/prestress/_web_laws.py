"""The laws of strut and stirrup in Hars's compatible stress fields: Hars (2006), section 5.2."""

from concretebook.authoring import Calculator, case
from concretebook.axial._inputs import common
from concretebook.plasticity.compression_softening import compression_softening
from concretebook.plasticity.concrete_uniaxial import concrete_uniaxial
from concretebook.prestress._web_inputs import web
from concretebook.prestress.duct_splitting import duct_splitting

web_laws = m = Calculator("web-laws", "Strut and stirrup")

m.use(web, "f_c", slider=(25, 80))
m.use(web, "rho_w")
m.use(web, "f_y", slider=(430, 520))
m.use(web, "f_t", valid="f_y < f_t <= 3000", why="The stirrups must harden after they yield.")
m.input(
    "eps_su",
    r"\varepsilon_{su}",
    "strain capacity of a bare stirrup",
    "‰",
    0.2,
    slider=(0.05, 0.2),
    valid="f_t / E_s + 0.002 < eps_su <= 0.5",
    why="A bar breaks beyond its proof strain of 2 ‰, and none stretches by more than half its length.",
)
m.use(web, "k_E")
m.use(common, "E_s")

m.use(concrete_uniaxial, "eps_0")
m.use(duct_splitting, "f_ct")
m.step(
    "alpha",
    r"\alpha_s",
    "hardening exponent of the stirrups",
    "",
    "ln((eps_su - f_t / E_s) / 0.002) / ln(f_t / f_y)",
    source="Hars (2006), eq. 5.5; the proof strain of 0.002 is our choice",
)
m.step(
    "D",
    r"\Delta\sigma_s",
    "stress that bond takes from an elastic stirrup",
    "MPa",
    "0.375 * f_ct * (1 - rho_w) / rho_w",
    source="Derived here from Hars (2006), eqs. 5.11 to 5.14",
)

m.variable("sigma", r"\sigma_s", "stress of a stirrup at a crack", "MPa")
m.step(
    "eps_bare",
    r"\varepsilon_s",
    "strain of a bare stirrup",
    "‰",
    "sigma / E_s + 0.002 * (sigma / f_y)^alpha",
    source="Hars (2006), eq. 5.4",
)
m.step(
    "area",
    "I",
    "integral of that strain over the stress",
    "MPa",
    "sigma^2 / (2 * E_s) + 0.002 * sigma / (alpha + 1) * (sigma / f_y)^alpha",
    source="Hars (2006), eq. 5.15",
)
m.step(
    "yielded",
    r"\xi",
    "yielded share of a stirrup",
    "",
    "2 * (sigma - f_y) / D",
    source="Derived here from Hars (2006), eq. 5.16",
)
# Each mean is a difference of `area` over a difference of stress. Written so, no regime divides by zero at its border.
m.step(
    "eps_sm",
    r"\varepsilon_{sm}",
    "mean strain of an embedded stirrup",
    "‰",
    [
        case("unloaded", 0, "sigma <= 0"),
        case("elastic", "(area - area(sigma=max(sigma - D, 0))) / min(sigma, D)", "sigma <= f_y"),
        case(
            "partly yielded",
            "2 * (area - area(sigma=f_y)) / D"
            " + (area(sigma=f_y) - area(sigma=max(f_y - D * (1 - yielded), 0))) * max(1 / D, (1 - yielded) / f_y)",
            "yielded < 1",
        ),
        case("yielded", "2 * (area - area(sigma=sigma - D / 2)) / D"),
    ],
    source="Hars (2006), eqs. 5.14 to 5.20; keeping the stress above zero is our addition",
)

m.variable("strut", r"\sigma", "compression in a strut", "MPa")
m.step(
    "eps_strut",
    r"\varepsilon_c",
    "strain of a strut",
    "‰",
    "eps_0 * (1 - sqrt(max(0, 1 - strut / f_c)))",
    source="Hars (2006), eq. 5.2",
)
m.variable("across", r"\varepsilon", "tensile strain across a strut", "‰")
m.step(
    "softening",
    r"\eta",
    "strength factor for cracking",
    "",
    compression_softening.borrow("eta_hars", eps_1="across"),
    source="Hars (2006), eq. 6.6",
    empirical=True,
)

m.warn(
    "D > f_y",
    "rho_w",
    "There are so few stirrups that they yield as the web cracks. The model's even spread of cracks may not form.",
)
