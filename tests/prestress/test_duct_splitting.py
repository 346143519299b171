import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.prestress import duct_splitting
from concretebook.prestress._evidence_webs import splitting

prisms = st.fixed_dictionaries(
    {"f_c": st.floats(15, 120), "delta": st.floats(0.01, 0.65), "mu": st.floats(0, 0.6), "a_ratio": st.floats(1, 2)}
)


@given(prisms)
def test_the_arch_is_in_equilibrium_and_on_the_failure_line(prism):
    r = duct_splitting(**prism)
    a, delta, beside = prism["a_ratio"], prism["delta"], 1 - prism["delta"]
    assert r.sigma_cI * (beside + delta * math.sin(math.atan(prism["mu"]))) == pytest.approx(r.sigma_c)
    assert r.sigma_cI * beside == pytest.approx(2 * r.b_1_ratio * r.sigma_c)
    node = a * r.p / (r.sigma_c - r.p)
    assert r.sigma_c * r.b_1_ratio * (2 * r.b_1_ratio - beside) / 4 == pytest.approx(r.p * a * (a + node) / 2)
    assert r.p_over_f_ct == pytest.approx(750 / prism["f_c"] ** (5 / 3) * (1 - r.sigma_cI / prism["f_c"]))


@given(prisms)
def test_splitting_comes_before_the_net_section_and_sooner_with_a_larger_duct(prism):
    result = duct_splitting(**prism)
    assert 0 < result.eta_D < result.eta_net
    assert duct_splitting(**prism | {"mu": prism["mu"] + 0.05}).eta_D > result.eta_D
    assert duct_splitting(**prism | {"f_c": prism["f_c"] + 1}).eta_D < result.eta_D


def test_a_web_without_a_duct_keeps_its_strength():
    result = duct_splitting(delta=0)
    assert (result.eta_D, result.p, result.warnings) == (1, 0, [])


def test_limits():
    with pytest.raises(cb.InputError, match="no room"):
        duct_splitting(delta=0.7)
    assert "extrapolation" in duct_splitting(f_c=80).warnings[0]


@pytest.mark.parametrize(
    ("kinds", "count", "mean", "scatter"),
    [((), 83, 0.98, 0.105), (("empty",), 33, 0.99, 0.10), (("plastic_with_tendon",), 4, 1.08, 0.01)],
)
def test_against_the_prisms(kinds, count, mean, scatter):
    tests = splitting(*kinds)
    assert (len(tests.ratios), tests.mean, tests.scatter) == pytest.approx((count, mean, scatter), abs=0.005)
