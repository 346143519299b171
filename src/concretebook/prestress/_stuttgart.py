"""The Stuttgart girders of Leonhardt and Koch, as inputs of the calculators. The data are from Maurer et al. (2011)."""

from dataclasses import dataclass

from concretebook.data import table

#: The report states neither value. They are fitted to its tables, by the kind of tendon.
_SIGMA_CP = {"inclined": 4.57, "straight": 4.74}
_P_0 = {"inclined": 1.93e6, "straight": 1.983e6}


@dataclass(frozen=True)
class Section:
    """The section of one half of a girder where a stirrup first yielded, with the mean lever arm."""

    name: str
    V_test: float
    truss: dict[str, float]
    #: What changes in `truss` if the bars alone count as the tension chord.
    bars_alone: dict[str, float]
    csa: dict[str, float]


def sections() -> list[Section]:
    girders = {(row["girder"], row["half"]): row for row in table("prestressed-stuttgart-girders")}
    found = []
    for row in table("prestressed-stuttgart-shear"):
        if row["criterion"] != "first stirrup yield":
            continue
        girder = girders[row["girder"], row["half"]]
        web = {
            "b_w": girder["b_w_mm"],
            "d": row["z_m_mm"] / 0.9,
            "a_sw": row["a_sw_mm2_per_mm"],
            "f_yw": girder["f_yw_MPa"],
            "f_c": row["f_c_MPa"],
            "V_p": row["V_p_N"],
        }
        A_s, A_p, tendon = girder["A_s_mm2"], girder["A_p_mm2"], girder["tendon"]
        found.append(
            Section(
                f"{row['girder']} {row['half']}",
                row["V_test_N"],
                web | {"z": row["z_m_mm"], "A_sl": A_s + A_p, "sigma_cp": _SIGMA_CP[tendon]},
                {"z": row["z_09_mm"], "d": row["z_09_mm"] / 0.9, "A_sl": A_s},
                web
                | {
                    "h": girder["h_mm"],
                    "a_v": row["distance_from_support_mm"],
                    "A_s": A_s,
                    "A_p": A_p,
                    "P_0": _P_0[tendon],
                },
            )
        )
    return found
