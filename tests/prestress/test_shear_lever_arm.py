import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.prestress import shear_lever_arm

girders = st.fixed_dictionaries({"d_p": st.floats(100, 868), "A_s": st.floats(0, 6000), "sigma_pe": st.floats(0, 1180)})


@given(girders)
def test_the_weighted_arm_lies_between_that_of_bending_and_that_of_the_bars(girder):
    result = shear_lever_arm(**girder)
    assert result.z_p - 1e-9 <= result.z_flex <= result.z_w + 1e-9 <= result.z_s + 2e-9
    assert result.z_flex * (result.F_s + result.F_p) == pytest.approx(result.F_s * result.z_s + result.F_p * result.z_p)


def test_limit_cases_of_the_weighted_arm():
    assert shear_lever_arm(A_s=0).z_w == pytest.approx(692 - 75)
    assert shear_lever_arm(sigma_pe=0).z_w == pytest.approx(shear_lever_arm().z_flex)
    assert shear_lever_arm(sigma_pe=1189 - 1e-9).z_w == pytest.approx(shear_lever_arm(zone="compressed").z_w)


def test_a_compressed_tendon_with_no_bars_warns():
    result = shear_lever_arm(zone="compressed", A_s=0)
    assert result.z_w == 868 - 75
    assert "no bars" in result.warnings[0]


@pytest.mark.parametrize("wrong", [{"d_p": 880}, {"a": 700}, {"d_s": 900}, {"sigma_pe": 1189}])
def test_impossible_sections_are_refused_by_name(wrong):
    with pytest.raises(cb.InputError) as refusal:
        shear_lever_arm(**wrong)
    assert refusal.value.key in wrong
