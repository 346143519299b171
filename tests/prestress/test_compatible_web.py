import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.samples import field

import concretebook as cb
from concretebook.prestress import compatible_web

webs = st.fixed_dictionaries(
    {
        "f_c": st.floats(15, 110),
        "rho_w": st.floats(0.001, 0.06),
        "f_t": st.floats(520, 700),
        "eps_su": st.floats(0.02, 0.25),
        "eps_x": st.floats(0.00005, 0.005),
    }
)


@settings(max_examples=40)
@given(webs)
def test_failure_is_compatible_and_exhausts_one_material(web):
    r = compatible_web(**web)
    assert (r.eps_z - r.eps_3) / (web["eps_x"] - r.eps_3) == pytest.approx(math.tan(math.radians(r.theta)) ** -2)
    struts, stirrups = r.sigma_c / (r.eta_eps * web["f_c"]), r.sigma_sw / web["f_t"]
    assert max(struts, stirrups) == pytest.approx(1)
    assert (stirrups if r.rupture else struts) == pytest.approx(1)


@pytest.mark.parametrize("sigma", [200, 420, 440, 470, 520, 640])
def test_mean_strain_is_the_average_of_the_bare_strain_between_two_cracks(sigma):
    web = compatible_web(f_c=60, rho_w=0.015, f_y=430, f_t=650, eps_su=0.05)
    x = (np.arange(20000) + 0.5) / 20000
    yielded = min(max(2 * (sigma - 430) / web.D, 0), 1)
    stress = sigma - web.D * (np.minimum(x, yielded) / 2 + np.maximum(x - yielded, 0))
    assert field(web, "eps_sm", sigma=np.float64(sigma)) == pytest.approx(field(web, "eps_bare", sigma=stress).mean())


@pytest.mark.parametrize("rho_w", [0.002, 0.012, 0.04])
def test_the_stirrup_law_rises_and_has_no_jumps(rho_w):
    web = compatible_web(rho_w=rho_w, f_y=430, f_t=650)
    assert (np.diff(field(web, "eps_sm", sigma=np.linspace(0, 650, 500))) > 0).all()
    for border in (web.D, 430, 430 + web.D / 2):
        below, above = field(web, "eps_sm", sigma=border * np.array([1 - 1e-10, 1 + 1e-10]))
        assert below == pytest.approx(above)


def test_resistance_has_no_jump_from_rupture_to_crushing():
    result = compatible_web(rho_w=np.linspace(0.004, 0.012, 400))
    (last,) = np.flatnonzero(np.diff(result.rupture))
    before, across, after = np.diff(result.V_R)[last - 1 : last + 2]
    assert before >= across >= after > 0


def test_impossible_steel_is_refused():
    with pytest.raises(cb.InputError, match="harden"):
        compatible_web(f_t=515)
    with pytest.raises(cb.InputError, match="eps_su"):
        compatible_web(eps_su=0.004)
