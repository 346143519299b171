import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from structuralcodes.codes import mc2010
from support.samples import field

import concretebook as cb
from concretebook.axial import materials


@given(st.floats(12, 50))
def test_mean_strengths_agree_with_structuralcodes(f_ck):
    result = materials(f_ck=f_ck)
    assert (result.f_cm, result.f_ctm) == pytest.approx((mc2010.fcm(f_ck), mc2010.fctm(f_ck)), rel=1e-12)


@given(st.floats(12, 50), st.floats(6000, 12000))
def test_design_curve_rises_to_the_strength_and_stays_there(f_ck, k_E):
    result = materials(f_ck=f_ck, k_E=k_E)
    stress = field(result, "sigma_c", eps=np.linspace(0, -0.003, 61))
    assert (np.diff(stress) <= 1e-12).all()
    np.testing.assert_allclose(stress[40:], -result.f_cd)


def test_design_curve_starts_a_quarter_steeper_than_the_modulus():
    result = materials()
    assert field(result, "sigma_c", eps=np.array(-1e-10)) / -1e-10 == pytest.approx(1.25 * result.E_c)


def test_only_concrete_above_c30_is_marked_down():
    assert materials(f_ck=[12, 30, 30 * 1.1**3]).eta_fc == pytest.approx([1, 1, 1 / 1.1])


def test_a_class_gives_the_strength():
    assert materials(concrete="C45/55").outputs == materials(f_ck=45).outputs
    with pytest.raises(cb.InputError, match="both set f_ck"):
        materials(concrete="C45/55", f_ck=30)


def test_warnings():
    assert not materials().warnings
    assert "C50/60" in materials(f_ck=60).warnings[0]
    assert "not drawn" in materials(f_ck=50, k_E=3000, gamma_c=1).warnings[0]
