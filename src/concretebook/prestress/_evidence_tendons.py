"""Beams with unbonded tendons and girders with draped ones, beside the calculated values."""

from concretebook.data import Comparison, table
from concretebook.prestress._stuttgart import sections
from concretebook.prestress.shear_csa import shear_csa
from concretebook.prestress.shear_truss_codes import shear_truss_codes


def unbonded_beams() -> Comparison:
    rows = table("prestressed-unbonded-beam-tests")
    return Comparison(
        "Beams with unbonded tendons by Rüsch, Kordina and Zelger and by Páez, as reported by Plähn (1970)",
        "Plähn's method, as he calculated it",
        "unbonded-beam",
        "ultimate moment",
        "kNm",
        tuple(row["M_u_test_Nmm"] for row in rows),
        tuple(row["M_u_plaehn_Nmm"] for row in rows),
        is_prediction=False,
        remark="The calculated values are Plähn's own: he gives no dimensions, so the calculator cannot repeat them. "
        "One beam is prestressed far beyond the model's range.",
    )


def stuttgart_girders() -> dict[str, Comparison]:
    """One comparison for each rule of shear-truss-codes, and one under "csa"."""
    tested = sections()

    def compared(model: str, calculator: str, calculated: list[float]) -> Comparison:
        return Comparison(
            "Stuttgart girders by Leonhardt and Koch, as reported by Maurer et al. (2011)",
            model,
            calculator,
            "shear at first stirrup yield",
            "kN",
            tuple(section.V_test for section in tested),
            tuple(calculated),
            is_prediction=False,
            remark="Prestress and effective depth are fitted to the report's tables. The measured shears are not "
            "failure loads.",
        )

    found = {
        code: compared(
            f"{name}, mean lever arm",
            shear_truss_codes.id,
            [shear_truss_codes(code=code, **section.truss).V_R for section in tested],
        )
        for code, name in shear_truss_codes.inputs["code"].options.items()
    }
    return found | {
        "csa": compared(
            "CSA A23.3-04, general method", shear_csa.id, [shear_csa(**section.csa).V_R for section in tested]
        )
    }


def comparisons() -> list[Comparison]:
    return [unbonded_beams(), *stuttgart_girders().values()]
