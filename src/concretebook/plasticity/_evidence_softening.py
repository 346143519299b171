"""Three girders whose webs crushed, recalculated with a strength that depends on the strain."""

from dataclasses import dataclass

from concretebook import data
from concretebook.data import Comparison
from concretebook.plasticity._web_specimens import Specimen, specimens
from concretebook.plasticity.beam_shear_bounds import beam_shear_bounds
from concretebook.plasticity.compression_softening import compression_softening


@dataclass(frozen=True)
class Recalculation:
    specimen: Specimen
    f_c: float
    #: The strain at failure that Hars calculated, and his factor for it.
    eps_1: float
    eta: float

    def shear_strength(self, eta: float) -> float:
        return float(beam_shear_bounds(**self.specimen.inputs | {"f_ce": eta * self.f_c}).V_R)


def recalculations() -> list[Recalculation]:
    strengths = {row["specimen"]: row["f_c_MPa"] for row in data.table("hars-girders")}
    rows = data.table("hars-girder-recalculations")
    strains = {row["specimen"]: row["eps_1"] for row in rows if row["method"] == "Hars model"}
    found = []
    for test in specimens():
        f_c, eps_1 = strengths[test.name], strains[test.name]
        found.append(Recalculation(test, f_c, eps_1, float(compression_softening(f_c=f_c, eps_1=eps_1).eta_hars)))
    return found


def comparisons() -> list[Comparison]:
    girders = recalculations()
    return [
        Comparison(
            tests="Girders T1 (Leonhardt and Walther), StbIII (Reineck et al.) and VN4 (Kaufmann and Marti), "
            "as reported by Hars (2006)",
            model="Plastic web with Hars's factor for cracking",
            calculator=compression_softening.id,
            quantity="shear strength",
            unit="kN",
            measured=tuple(girder.specimen.strength for girder in girders),
            calculated=tuple(girder.shear_strength(girder.eta) for girder in girders),
            is_prediction=False,
            remark="The strains at failure are those that Hars calculated for these tests. No brittleness factor "
            "is applied.",
        )
    ]
