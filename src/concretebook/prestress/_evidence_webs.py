"""The models for thin webs against the prisms and girders that Hars (2006) reports."""

from typing import Any

from concretebook.data import Comparison, table
from concretebook.prestress._prisms import prisms
from concretebook.prestress.compatible_web import compatible_web
from concretebook.prestress.duct_splitting import duct_splitting
from concretebook.prestress.prestressed_girder import prestressed_girder
from concretebook.prestress.web_crushing_resistance import web_crushing_resistance

#: Hars's coefficients for the ducts: grouted steel, and without grout.
K_DUCT = {"none": 0, "bonded": 0.5, "unbonded": 1.2}


def _girders(*tendons: str) -> list[dict[str, Any]]:
    """The girders whose lever arm is known."""
    return [row for row in table("hars-girders") if row["d_v_mm"] and row["tendons"] in tendons]


def splitting(*kinds: str) -> Comparison:
    rows = prisms(*kinds)
    result = duct_splitting(
        **{key: [row[column] for row in rows] for key, column in (("f_c", "f_c_MPa"), ("delta", "delta"), ("mu", "mu"))}
    )
    return Comparison(
        "Prisms with ducts from five test series, as reported by Hars (2006)",
        "Hars's splitting criterion",
        duct_splitting.id,
        "strength over cylinder strength",
        "",
        tuple(row["eta_D_test"] for row in rows),
        tuple(map(float, result["eta_D"])),
        is_prediction=False,
        remark="Hars fitted the length of the tension zone, and the friction for grout alone, to these tests.",
    )


def _against_girders(rows: list[dict[str, Any]], model: str, id: str, values: list[float], remark: str) -> Comparison:
    names = ", ".join(row["specimen"] for row in rows)
    measured = tuple(row["V_exp_N"] for row in rows)
    tests = f"Girders {names}, as reported by Hars (2006)"
    return Comparison(tests, model, id, "shear at failure", "kN", measured, tuple(values), not remark, remark)


def plastic_web(criterion: str, *tendons: str) -> Comparison:
    """The tendons carry their long-term prestress, as in Hars's calculation by SIA 262."""
    rows = _girders(*tendons)
    V_p = {row["specimen"]: row["V_p_N"] for row in table("hars-girder-recalculations") if row["method"] == "SIA 262"}
    values = [
        web_crushing_resistance(
            criterion=criterion,
            f_c=row["f_c_MPa"],
            f_y=(f_y := row["f_y_MPa"] or 500),  # only the product with the ratio counts
            rho_w=row["rho_w_f_y_MPa"] / f_y,
            b_w=row["b_w_mm"],
            d_v=row["d_v_mm"],
            delta=row["delta"],
            k_duct=K_DUCT[row["tendons"]],
            V_p=V_p[row["specimen"]] or 0,
        )["V_R"]
        for row in rows
    ]
    remarks = ["The rule was fitted to girder tests that include the series of T1."] * (criterion != "constant")
    remarks += ["The stirrups of B7 and B8 are worked back from Hars's results."] * ("unbonded" in tendons)
    model = f"Plastic web, factor for cracking: {web_crushing_resistance.inputs['criterion'].options[criterion]}"
    return _against_girders(rows, model, web_crushing_resistance.id, values, " ".join(remarks))


def _presets(calculator: Any, rows: list[dict[str, Any]]) -> list[float]:
    by_specimen = {name.split(":")[0].removeprefix("Girder "): inputs for name, inputs in calculator.presets.items()}
    return [calculator(**by_specimen[row["specimen"]])["V_R"] for row in rows]


def compatible() -> Comparison:
    rows = _girders("none")
    remark = "The longitudinal strains are our assumption. For VN4 the model breaks the stirrups, but the web crushed."
    return _against_girders(
        rows, "Compatible parallel field", compatible_web.id, _presets(compatible_web, rows), remark
    )


def three_shares() -> Comparison:
    rows = _girders("bonded")
    remark = "The strut angle, the strain and the place of the cut rest on measurements in the same tests."
    values = _presets(prestressed_girder, rows)
    return _against_girders(rows, "Web, tendon and flange", prestressed_girder.id, values, remark)


def comparisons() -> list[Comparison]:
    return [
        splitting(),
        plastic_web("constant", "none"),
        plastic_web("ratio", "none"),
        plastic_web("constant", "bonded", "unbonded"),
        plastic_web("angle", "none", "bonded", "unbonded"),
        compatible(),
        three_shares(),
    ]
