import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter

import concretebook as cb
from concretebook.plasticity import concrete_uniaxial

strengths = st.floats(21, 150)


@given(strengths)
def test_each_curve_peaks_at_the_cylinder_strength(f_c):
    first = concrete_uniaxial(f_c=f_c)
    peaks = {"sigma_3": first.eps_0, "sigma_thorenfeldt": first.eps_0_thorenfeldt, "sigma_parabola": -0.002}
    for key, strain in peaks.items():
        before, peak, after = concrete_uniaxial(f_c=f_c, eps_3=strain * np.array([0.999, 1, 1.001]))[key]
        assert peak == pytest.approx(-f_c)
        assert before > peak < after


def test_the_curve_starts_with_the_modulus():
    result = concrete_uniaxial(eps_3=[0, -1e-7])
    assert result.sigma_3[0] == result.eps_mean[0] == 0
    assert result.sigma_3[1] / -1e-7 == pytest.approx(result.E_c[1])


@given(strengths, st.floats(50, 300))
def test_snap_back_starts_at_the_critical_length(f_c, thickness):
    first = concrete_uniaxial(f_c=f_c, d=thickness)
    strains = first.eps_0 * np.linspace(0.5, 3, 2000)
    for factor, snaps in ((0.99, False), (1.01, True)):
        mean = concrete_uniaxial(f_c=f_c, d=thickness, l=factor * first.l_cr_compression, eps_3=strains).eps_mean
        assert (np.diff(mean) > 0).any() == snaps


def test_a_stocky_specimen_softens_as_a_whole():
    assert concrete_uniaxial(l=[100, 320]).eps_mean == pytest.approx(-0.003)


@given(strengths, st.floats(0.03, 0.3), st.floats(50, 5000))
def test_the_work_to_break_a_bar_is_its_fracture_energy(f_c, energy, length):
    result = concrete_uniaxial(f_c=f_c, G_F=energy, l=length, stress_ratio=[1, 0])
    stress, elongation = [0, result.f_ct[0], 0], [0, *result.elongation]
    assert np.trapezoid(stress, elongation) == pytest.approx(energy)
    upright = concrete_uniaxial(f_c=f_c, G_F=energy, l=result.l_cr_tension[0], stress_ratio=[1, 0]).elongation
    assert upright[0] == pytest.approx(upright[1])


@pytest.mark.parametrize("inputs", [{"eps_3": 0.003}, {"eps_3": -3}, {"G_F": 100}, {"l": 0.48}, {"f_c": 9}])
def test_slips_of_sign_and_unit_are_refused(inputs):
    with pytest.raises(cb.InputError, match=next(iter(inputs))):
        concrete_uniaxial(**inputs)


def test_snap_back_is_announced():
    assert not concrete_uniaxial().warnings
    assert [text.split()[1] for text in concrete_uniaxial(l=2000).warnings] == ["compression", "tension"]


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/10-effective-strength").says
    prism, strong = concrete_uniaxial(), concrete_uniaxial(f_c=80)
    says("1130 mm", prism.l_cr_compression)
    says("-1.48 ‰", concrete_uniaxial(l=2000).eps_mean)
    says("-1.62 ‰", prism.eps_0)
    says("3.28", prism.m)
    says("10.07", strong.m)
    says("477 mm", strong.l_cr_compression)
    says("603 mm", prism.l_cr_tension)
    says("264 mm", strong.l_cr_tension)
    says("0.062 mm", concrete_uniaxial(l=2000, stress_ratio=0).elongation)
