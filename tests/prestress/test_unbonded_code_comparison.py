import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support.samples import result_or_none

import concretebook as cb
from concretebook.prestress import unbonded_code_comparison, unbonded_section
from concretebook.prestress.unbonded_code_comparison import RULES

beams = st.fixed_dictionaries(
    {"A_p": st.floats(300, 2000), "L": st.floats(5000, 30000), "sigma_pe": st.floats(600, 1550)}
)


@settings(max_examples=20)
@given(beams)
def test_every_rule_stays_below_yield_and_uses_the_same_section(beam):
    result = result_or_none(unbonded_code_comparison, **beam)
    assume(result)
    gains = np.array([result[f"dsigma_{rule}"] for rule in RULES])
    assert (gains >= 0).all() and (gains <= 1600 - beam["sigma_pe"]).all()
    assert result.dsigma_plaehn <= result.dsigma_bonded
    moments = unbonded_section(P=beam["A_p"] * (beam["sigma_pe"] + gains), eta=result.eta_u).M_u
    assert [result[f"M_u_{rule}"] for rule in RULES] == pytest.approx(moments)


def test_aashto_satisfies_its_own_implicit_rule():
    result = unbonded_code_comparison(f_c=28)
    depth = (750 * (1000 + result.dsigma_aashto) + 400 * 500) / (0.85 * 0.85 * 28 * 300)
    assert result.dsigma_aashto == pytest.approx(6300 * (480 - depth) / 12000)


def test_an_elastic_bonded_tendon_strains_with_the_section():
    result = unbonded_code_comparison(A_p=1800)
    stress = 1000 + result.dsigma_bonded
    assert stress < 1600
    assert stress / 195000 - result.eps_p0 == pytest.approx(unbonded_section(P=1800 * stress, eta=result.eta_u).eps_cp)


def test_aci_steps_down_beyond_35_depths():
    assert unbonded_code_comparison(L=[21000, 21001]).dsigma_aci == pytest.approx([146.8, 95.6])


def test_the_limits_of_the_beam_apply():
    with pytest.raises(cb.InputError, match="fails as it cracks"):
        unbonded_code_comparison(A_s=0, A_p=300, lambda_m=0.1)
    with pytest.raises(cb.InputError, match="A_p"):
        unbonded_code_comparison(A_p=5000)
    assert "assumes that they yield" in " ".join(unbonded_code_comparison(A_p=2400).warnings)
    assert "ACI" in unbonded_code_comparison(sigma_pe=700).warnings[0]
