"""The seven predictions of shear resistance beside the ten Vienna beams."""

from concretebook.data import Comparison
from concretebook.shear._vienna import BEAMS, section
from concretebook.shear.shear_resistance import shear_resistance

NAMES = {
    "V_ec2": "Eurocode 2",
    "V_aci": "ACI 318-11",
    "V_zink": "Zink",
    "V_tureyen": "Tureyen and Frosch",
    "V_mc2010": "Model Code 2010",
    "V_csct": "Critical shear crack",
    "V_sia": "SIA 262",
}


def comparisons() -> list[Comparison]:
    results = [shear_resistance(**section(beam), f_ct=beam["f_ct_sp_MPa"], d_g=beam["d_g_mm"]) for beam in BEAMS]
    return [
        Comparison(
            tests="Ten beams without stirrups, tested at TU Wien by Hackl and Bernsteiner (Bernsteiner 2018)",
            model=name,
            calculator=shear_resistance.id,
            quantity="shear strength",
            unit="kN",
            measured=tuple(beam["V_test_N"] for beam in BEAMS),
            calculated=tuple(float(result[key]) for result in results),
            is_prediction=True,
            remark="All ten share one geometry. They show a model's bias there, but cannot rank the models or "
            "show a size effect.",
        )
        for key, name in NAMES.items()
    ]
