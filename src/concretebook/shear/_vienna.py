"""The tests of Hackl and Bernsteiner at TU Wien, as inputs of the calculators."""

from typing import Any

from concretebook.data import table

BEAMS = table("vienna-beams")
MIXES = {row["mix"]: row for row in table("vienna-materials")}
#: The source's preferred law for each share, from the bottom of a stack to its top.
SHARES = {"V_cz": "V_cz_zink_N", "V_da": "V_da_vintzeleou_N", "V_cr": "V_cr_mc2010_N", "V_ag": "V_ag_mc2010_N"}


def section(beam: dict[str, Any]) -> dict[str, float]:
    return {
        "b_w": beam["b_w_mm"],
        "d": beam["d_mm"],
        "a_d": beam["a_mm"] / beam["d_mm"],
        "rho_l": beam["rho_l"],
        "f_c": beam["f_c_MPa"],
    }


def shares(stage: str) -> list[dict[str, float]]:
    """Each beam's calculated shares and its measured shear force `V`, at the "peak" or in the "last" image."""
    rows = [row for row in table("vienna-shares") if row["stage"] == stage]
    return [{"V": row["V_N"], **{key: row[column] for key, column in SHARES.items()}} for row in rows]
