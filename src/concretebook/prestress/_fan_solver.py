"""A shear span as a chain of narrow fans, each as steep as compatibility demands: Hars (2006), section 5.2.

The coordinate u runs from the far edge of the load plate towards the support. A crack joins u on the bottom chord to
t on the top chord. The stirrup force per length is constant over the foot of each strut.
"""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, partial
from typing import NamedTuple

import sympy as sp

from concretebook.prestress._web_laws import web_laws

Law = Callable[[float], float]

#: Where each strut is checked, as a share of the lever arm above the bottom chord.
LEVELS = (0, 0.25, 0.5, 0.75, 1)
#: The load rises in steps of this share of b_w d_v f_c, and the last step is bisected to this precision.
LOAD_STEP, LOAD_TOLERANCE = 0.01, 1e-8


class Mode(IntEnum):
    CRUSHING = 1
    RUPTURE = 2
    ONLY_FAN = 3


@dataclass(frozen=True)
class Laws:
    stirrup_strain: Law
    strut_strain: Law
    softening: Law


@dataclass(frozen=True)
class Span:
    laws: Laws
    f_c: float
    f_ct: float
    f_t: float
    rho_w: float
    b_w: float
    d_v: float
    a: float
    s: float
    A_s: float
    E_s: float
    rho_x: float
    b_Q: float
    b_A: float

    @property
    def length(self) -> float:
        """u at the centre of the support."""
        return self.a + self.b_Q / 2


class Edge(NamedTuple):
    """A crack: its two ends, cot(theta), and the force in the bottom chord at its foot."""

    u: float
    t: float
    k: float
    chord: float


class Strut(NamedTuple):
    #: The edge nearer the load, and the one nearer the support.
    near: Edge
    far: Edge
    #: The stirrup force per length, and the compression, at its foot.
    hanging: float
    sigma_foot: float
    #: Whether its head lies on the load plate.
    direct: bool

    @property
    def k(self) -> float:
        return (self.near.k + self.far.k) / 2


class Check(NamedTuple):
    utilisation: float
    u: float
    zeta: float
    k: float
    sigma_c: float
    eps_1: float


@cache
def _compiled(key: str, variable: str) -> tuple[list[str], Callable[..., float]]:
    """A shared law as a function of plain floats, which is many times faster than NumPy on one number."""
    formula = web_laws.formula(key, keep=web_laws.outputs)
    symbols = sorted(formula.free_symbols, key=lambda symbol: (symbol.name == variable, symbol.name))
    return [symbol.name for symbol in symbols[:-1]], sp.lambdify(symbols, formula, "math", docstring_limit=0)


def laws_for(constants: dict[str, float]) -> Laws:
    """`constants` holds the inputs and the outputs of `web_laws`."""

    def law(key: str, variable: str) -> Law:
        names, function = _compiled(key, variable)
        return partial(function, *(constants[name] for name in names))

    return Laws(law("eps_sm", "sigma"), law("eps_strut", "strut"), law("softening", "across"))


def _root(function: Law, a: float, b: float, fb: float) -> float:
    """Chandrupatla's method on plain floats. The function is negative at `a` and has the value `fb` >= 0 at `b`."""
    fa, share, tolerance = function(a), 0.5, 1e-12 * b
    while fa and fb and abs(b - a) > 2 * tolerance:
        least = tolerance / abs(b - a)
        x = a + min(max(share, least), 1 - least) * (b - a)
        fx = function(x)
        (c, fc), (b, fb) = ((a, fa), (b, fb)) if (fx < 0) == (fa < 0) else ((b, fb), (a, fa))
        a, fa = x, fx
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return a if abs(fa) < abs(fb) else b


@dataclass
class Field:
    """The stress field under the shear force V, built strut by strut from the load."""

    span: Span
    V: float
    struts: list[Strut] = field(default_factory=list)
    #: At the foot of each crack: u, and the resultant and the moment about u = 0 of the stirrup forces up to there.
    feet: list[float] = field(default_factory=lambda: [0.0])
    forces: list[float] = field(default_factory=lambda: [0.0])
    moments: list[float] = field(default_factory=lambda: [0.0])
    #: At the same places: the vertical force that has arrived on the top chord, from the load and from the stirrups.
    loads: list[float] = field(default_factory=lambda: [0.0])

    def _stirrups_up_to(self, u: float, beyond: float = 0) -> tuple[float, float]:
        """Their resultant and moment. `beyond` is the force per length past the last strut."""
        index = bisect_right(self.feet, u) - 1
        start = self.feet[index]
        force = (self.struts[index].hanging if index < len(self.struts) else beyond) * (u - start)
        return self.forces[index] + force, self.moments[index] + force * (u + start) / 2

    def _head(self, lifted: float, hanging: float) -> float:
        """The t up to which the top chord supplies the force `lifted`: vertical equilibrium along a crack."""
        b_Q = self.span.b_Q
        index = bisect_right(self.loads, lifted) - 1
        start, rest = self.feet[index], lifted - self.loads[index]
        rate = self.struts[index].hanging if index < len(self.struts) else hanging
        if start < b_Q:
            on_plate = (rate + self.V / b_Q) * (b_Q - start)
            if rest <= on_plate:
                return start + rest / (rate + self.V / b_Q)
            start, rest = b_Q, rest - on_plate
        return start + rest / rate

    def _trial(self, near: Edge, width: float, hanging: float) -> tuple[float, Edge, float]:
        """How far the stirrups' strain exceeds the compatible one, with the far edge and the stress at the foot."""
        span, V = self.span, self.V
        u, lifted = near.u + width, self.forces[-1] + hanging * width
        t = self._head(lifted, hanging)
        k = (u - t) / span.d_v
        force, moment = self._stirrups_up_to(t, hanging)
        crossing = self.moments[-1] + hanging * width * (u + near.u) / 2 - moment - t * (lifted - force)
        chord = (V * (span.length - t) - V * max(span.b_Q - t, 0) ** 2 / (2 * span.b_Q) - crossing) / span.d_v
        bare = (near.chord + chord) / (2 * span.A_s * span.E_s)
        eps_x = bare - min(0.75 * span.f_ct / (span.rho_x * span.E_s), bare / 2)  # eqs. 5.10 and 5.51
        sigma_foot = hanging / span.b_w * (1 + (near.k**2 + k**2) / 2)  # eq. 5.49
        eps_3 = span.laws.strut_strain(sigma_foot)
        eps_z = span.laws.stirrup_strain(hanging / (span.rho_w * span.b_w))
        return eps_z - eps_3 - (eps_x - eps_3) * ((near.k + k) / 2) ** 2, Edge(u, t, k, chord), sigma_foot  # eq. 5.36

    def _compatible(self, near: Edge, width: Law, least: float, direct: bool) -> Strut | None:
        """The next strut, whose width may depend on its stirrup force; None if its stirrups break."""

        def misfit(hanging: float) -> float:
            return self._trial(near, width(hanging), hanging)[0]

        most = self.span.rho_w * self.span.b_w * self.span.f_t
        if (at_rupture := misfit(most)) < 0:
            return None
        hanging = _root(misfit, max(least, 1e-12 * most), most, at_rupture)
        _, far, sigma_foot = self._trial(near, width(hanging), hanging)
        return Strut(near, far, hanging, sigma_foot, direct)

    def _last_direct(self, near: Edge, width: float) -> Strut | None:
        """The narrower strut whose head ends exactly at the edge of the load plate."""
        on_plate = max(self.span.b_Q - near.u, 0)
        rest = self.V + self._stirrups_up_to(self.span.b_Q)[0] - self.forces[-1]
        return self._compatible(near, lambda hanging: on_plate + rest / hanging, rest / (width - on_plate), True)

    def _add(self, strut: Strut) -> None:
        u, force = strut.far.u, strut.hanging * (strut.far.u - strut.near.u)
        self.struts.append(strut)
        self.feet.append(u)
        self.forces.append(self.forces[-1] + force)
        self.moments.append(self.moments[-1] + force * (u + strut.near.u) / 2)
        self.loads.append(self.forces[-1] + self.V * min(u / self.span.b_Q, 1))

    def _next(self, near: Edge, width: float, direct: bool) -> Strut | None:
        return self._compatible(near, lambda _: width, 0, direct)

    def build(self) -> Mode | None:
        """Add struts up to the support plate. Returns the failure, if there is one."""
        span = self.span
        end = span.length - span.b_A / 2
        near, direct = Edge(0, 0, 0, self.V * span.a / span.d_v), True
        while (width := min(span.s, end - near.u)) > 1e-9 * span.s:
            strut = self._next(near, width, direct)
            if strut and direct and strut.far.t > span.b_Q:
                strut, direct = self._last_direct(near, width), False
            if strut is None:
                return Mode.RUPTURE
            self._add(strut)
            near = strut.far
        if self.struts[-1].direct:
            return Mode.ONLY_FAN
        return Mode.CRUSHING if self.worst().utilisation >= 1 else None

    def check(self, strut: Strut) -> Check:
        """The most utilised level of a strut: eqs. 5.46 to 5.49 and 6.6."""
        span, near, far, checks = self.span, strut.near, strut.far, []
        for zeta in LEVELS:
            low, high = near.u + zeta * (near.t - near.u), far.u + zeta * (far.t - far.u)
            sigma_c = strut.sigma_foot * (far.u - near.u) / (high - low)
            hanging = (self._stirrups_up_to(high)[0] - self._stirrups_up_to(low)[0]) / (high - low)
            eps_z = span.laws.stirrup_strain(min(hanging / (span.rho_w * span.b_w), span.f_t))
            eps_1 = eps_z + (eps_z - span.laws.strut_strain(sigma_c)) / strut.k**2
            utilisation = sigma_c / (span.laws.softening(eps_1) * span.f_c)
            checks.append(Check(utilisation, (low + high) / 2, zeta, strut.k, sigma_c, eps_1))
        return max(checks)

    def worst(self) -> Check:
        """Only indirect struts count. The field leaves out the node under the load, which relieves the direct ones."""
        return max(self.check(strut) for strut in self.struts if not strut.direct)


def at_failure(span: Span) -> tuple[Field | None, Mode]:
    """The field just before the first failure, if any load at all has one, and that failure."""
    step = LOAD_STEP * span.b_w * span.d_v * span.f_c
    safe, low, high = None, 0.0, step
    while (mode := (trial := Field(span, high)).build()) is None:
        safe, low, high = trial, high, high + step
    while high - low > LOAD_TOLERANCE * high and high > 1e-4 * step:
        trial = Field(span, (low + high) / 2)
        if (failure := trial.build()) is None:
            safe, low = trial, trial.V
        else:
            mode, high = failure, trial.V
    return safe, mode
