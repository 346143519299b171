"""Three girders without tendons from Hars (2006), with the effective strength that he takes from SIA 262."""

from dataclasses import dataclass

from concretebook import data


@dataclass(frozen=True)
class Specimen:
    name: str
    #: For `beam-shear-bounds`. The full shear span stands for the clear one, which does not govern in these tests.
    inputs: dict[str, float]
    #: The measured shear force; that force over f_ce b_w d_v; and the mechanical stirrup ratio.
    strength: float
    relative_strength: float
    psi: float


def specimens() -> list[Specimen]:
    recalculations = data.table("hars-girder-recalculations")
    strengths = {row["specimen"]: row["f_ce_pl_MPa"] for row in recalculations if row["method"] == "SIA 262"}
    found = []
    for row in data.table("hars-girders"):
        if row["specimen"] in ("T1", "StbIII", "VN4"):
            f_ce, b_w, d_v, shear = strengths[row["specimen"]], row["b_w_mm"], row["d_v_mm"], row["V_exp_N"]
            inputs = {
                "f_ce": f_ce,
                "rho_w": row["rho_w"],
                "f_y": row["f_y_MPa"],
                "b_w": b_w,
                "d_v": d_v,
                "a_0": row["a_mm"],
            }
            found.append(
                Specimen(row["specimen"], inputs, shear, shear / (f_ce * b_w * d_v), row["rho_w_f_y_MPa"] / f_ce)
            )
    return found
