"""The plastic shear strength of a web beside laboratory tests."""

from concretebook.data import Comparison
from concretebook.plasticity._web_specimens import specimens
from concretebook.plasticity.beam_shear_bounds import beam_shear_bounds


def comparisons() -> list[Comparison]:
    tests = specimens()
    return [
        Comparison(
            tests="Girders T1 (Leonhardt and Walther), StbIII (Reineck et al.) and VN4 (Kaufmann "
            "and Marti), as reported by Hars (2006)",
            model="Plastic web with the effective strength of SIA 262",
            calculator=beam_shear_bounds.id,
            quantity="shear strength",
            unit="kN",
            measured=tuple(test.strength for test in tests),
            calculated=tuple(float(beam_shear_bounds(**test.inputs).V_R) for test in tests),
            is_prediction=True,
            remark="Three tests show a trend and no more. The strut angle is not limited.",
        )
    ]
