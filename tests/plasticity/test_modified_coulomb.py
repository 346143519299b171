import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

import concretebook as cb
from concretebook.plasticity import modified_coulomb

concretes = st.fixed_dictionaries(
    {"f_c": st.floats(25, 150), "f_ct": st.floats(0, 3), "phi": st.floats(20, 50), "sigma_1": st.floats(-60, 0)}
)


@given(concretes, st.floats(0.001, 0.999))
def test_no_wedge_falls_below_the_stress_field(concrete, share):
    result = modified_coulomb(**concrete, beta=share * (90 - concrete["phi"]))
    assert result.p_upper >= result.f_cc * (1 - 1e-12)


@given(concretes)
def test_the_best_wedge_meets_the_stress_field(concrete):
    result = modified_coulomb(**concrete)
    assert modified_coulomb(**concrete, beta=result.beta_opt).p_upper == pytest.approx(result.f_cc, rel=1e-12)


@given(concretes)
def test_only_the_slip_plane_of_the_prism_reaches_the_envelope(concrete):
    result = modified_coulomb(**concrete)
    planes = np.radians([result.beta_opt, *np.linspace(1, 89, 45)])
    difference = result.f_cc + concrete["sigma_1"]
    normal, shear = concrete["sigma_1"] - difference * np.sin(planes) ** 2, difference * np.sin(2 * planes) / 2
    use = shear / modified_coulomb(**concrete, sigma_n=normal).tau_R
    assert use[0] == pytest.approx(1)
    assert use.max() <= 1 + 1e-9


@given(concretes)
def test_the_cut_off_joins_the_line_and_ends_at_the_tensile_strength(concrete):
    start = modified_coulomb(**concrete).sigma_T
    before, after, end = modified_coulomb(**concrete, sigma_n=[start - 1e-9, start + 1e-9, concrete["f_ct"]]).tau_R
    assert before == pytest.approx(after)
    assert end == 0


@pytest.mark.parametrize("alpha", [0, 20, 37, 50, 75, 90])
@pytest.mark.parametrize("f_ct", [0, 2.5])
def test_dissipation_is_the_most_work_in_plane_stress(alpha, f_ct):
    result = modified_coulomb(alpha=alpha, f_ct=f_ct)
    sine, cosine = np.sin(np.radians(alpha)), np.cos(np.radians(alpha))
    rates = np.linalg.eigvalsh([[0, cosine / 2], [cosine / 2, sine]])
    best = linprog(-rates, A_ub=[[result.k, -1], [-1, result.k]], b_ub=[30, 30], bounds=(-30, f_ct))
    assert result.dissipation == pytest.approx(-best.fun, abs=1e-9)


@pytest.mark.parametrize(
    ("inputs", "key"),
    [({"f_ct": 8}, "f_ct"), ({"beta": 53}, "beta"), ({"sigma_1": 2}, "sigma_1"), ({"sigma_n": 0.1}, "sigma_n")],
)
def test_refusals(inputs, key):
    with pytest.raises(cb.InputError) as refusal:
        modified_coulomb(**inputs)
    assert refusal.value.key == key


def test_warnings():
    assert not modified_coulomb().warnings
    assert "plane stress" in modified_coulomb(alpha=10).warnings[0]
    assert "degrees" in modified_coulomb(phi=0.646).warnings[0]
    assert "flattens" in modified_coulomb(sigma_1=-40).warnings[0]
