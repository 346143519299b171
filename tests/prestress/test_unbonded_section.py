import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support.samples import result_or_none

import concretebook as cb
from concretebook.prestress import unbonded_section

sections = st.fixed_dictionaries(
    {
        "b": st.floats(250, 800),
        "lambda_m": st.floats(0.05, 0.45),
        "A_s": st.floats(0, 2000),
        "P": st.floats(1e5, 2e6),
        "eta": st.floats(0.3, 2),
    }
)


@given(sections)
def test_thin_layers_are_in_equilibrium(section):
    result = result_or_none(unbonded_section, **section)
    assume(result)
    depth = (np.arange(2000) + 0.5) / 2000 * result.x
    strain = result.eps_top * (1 - depth / result.x)
    forces = 32000 * (strain + 32000 * strain**2 / 160) * section["b"] * result.x / 2000
    bars = section["A_s"] * min(500, 200000 * result.eps_top * (1 - 552 / result.x))
    assert -forces.sum() == pytest.approx(section["P"] + bars, rel=1e-6)
    assert forces @ depth + section["P"] * result.d_p + bars * 552 == pytest.approx(result.M, rel=1e-5)


@given(sections)
def test_the_ultimate_moment_is_the_peak_and_gives_back_its_force(section):
    result = result_or_none(unbonded_section, **section)
    assume(result and not result.warnings and result.sigma_su == 500)
    assert result.M_u * (1 + 1e-12) >= result.M
    at_peak = unbonded_section(**section | {"eta": result.eta_u, "M_E": result.M_u})
    assert (at_peak.M, at_peak.G, at_peak.P_min) == pytest.approx((result.M_u, result.G_u, section["P"]))


def test_a_small_strain_gives_the_elastic_triangle():
    result = unbonded_section(eta=1e-4, P=100, A_s=0)
    assert result.a == pytest.approx(result.x / 3, rel=1e-4)
    assert 32000 * result.eps_top * 300 * result.x / 2 == pytest.approx(-100, rel=1e-4)


def test_the_moment_has_no_jump_where_the_bars_yield():
    result = unbonded_section(eta=np.linspace(0.55, 0.65, 2001))
    assert result.sigma_s[0] < result.sigma_s[-1] == 500
    assert 0 < np.diff(result.M).min() < np.diff(result.M).max() < 1e-4 * result.M[0]


def test_a_moment_out_of_reach_leaves_the_other_results():
    result = unbonded_section(M_E=2e9)
    assert list(result.unsolved) == ["P_min"]
    assert result.M_u == unbonded_section().M_u
    assert unbonded_section(M_E=5e7).P_min == 0


def test_limits():
    with pytest.raises(cb.InputError, match=r"eta.*not cracked"):
        unbonded_section(eta=0.1)
    with pytest.raises(cb.InputError, match=r"P .*compression zone"):
        unbonded_section(P=6e6)
    assert not unbonded_section().warnings
    assert "do not yield" in unbonded_section(P=3e6).warnings[0]
    assert "Do not rely" in unbonded_section(M_E=1.2e9).warnings[0]
    assert "parabola" in unbonded_section(E_c=15000).warnings[0]
