import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from concretebook.prestress import duct_splitting, web_effective_strength


@given(st.floats(15, 120), st.floats(0, 0.04), st.floats(0, 0.66), st.floats(0, 0.6))
def test_one_mechanism_is_at_its_limit_and_the_other_is_not_beyond_it(f_c, eps_1, delta, mu):
    web = web_effective_strength(f_c=f_c, eps_1=eps_1, delta=delta, mu=mu)
    splitting = web.f_ce / duct_splitting(f_c=f_c, delta=delta, mu=mu).sigma_c
    crushing = web.f_ce / web.eta_net / (web.eta_eps * f_c)
    assert max(splitting, crushing) == pytest.approx(1)
    assert (splitting if web.splitting_governs else crushing) == pytest.approx(1)


def test_each_effect_alone():
    uncracked, solid = web_effective_strength(eps_1=0), web_effective_strength(delta=0)
    assert (uncracked.eta, uncracked.splitting_governs) == (uncracked.eta_D, 1)
    assert (solid.eta, solid.splitting_governs) == (solid.eta_eps, 0)
    assert web_effective_strength(eps_1=0, delta=0).splitting_governs == 0


@pytest.mark.parametrize("f_c", [30, 60, 120])
def test_the_simplified_softening_law_follows_the_full_one(f_c):
    web = web_effective_strength(f_c=f_c, eps_1=np.linspace(0, 0.04, 81))
    assert np.abs(web.eta_eps - web.eta_eps_full).mean() < 0.035
