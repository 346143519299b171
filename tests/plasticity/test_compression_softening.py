import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq
from support.prose import Chapter

import concretebook as cb
from concretebook.plasticity import beam_shear_bounds, compression_softening
from concretebook.plasticity._evidence_softening import comparisons, recalculations

LAWS = [key for key in compression_softening.outputs if key.startswith("eta_") and key != "eta_fc"]


@given(st.floats(5, 250), st.floats(-0.004, -0.001), st.floats(0, 45))
def test_no_law_exceeds_one_or_rises_with_strain(f_c, eps_0, rotation):
    result = compression_softening(f_c=f_c, eps_0=eps_0, rotation=rotation, eps_1=np.linspace(0, 0.5, 500))
    for key in LAWS:
        assert (result[key] > 0).all() and (result[key] <= 1).all() and (np.diff(result[key]) <= 0).all(), key


@given(st.floats(0, 0.05))
def test_stronger_concrete_loses_a_larger_share_but_stays_stronger(eps_1):
    f_c = np.linspace(10, 150, 50)
    result = compression_softening(f_c=f_c, eps_1=eps_1)
    for key in LAWS:
        assert (np.diff(result[key]) <= 0).all() and (np.diff(result[key] * f_c) > 0).all(), key


@given(st.floats(20, 150), st.floats(0.002, 0.05))
def test_the_other_printed_forms(f_c, eps_1):
    """Hars (2006), eqs 3.11 and 3.16."""
    result = compression_softening(f_c=f_c, eps_1=eps_1)
    assert result.eta_mcft == pytest.approx(1 / (0.8 + 170 * eps_1))
    assert result.eta_kaufmann == pytest.approx(2.5 / np.cbrt(f_c) / (1 + 75 * eps_1))


@pytest.mark.parametrize("inputs", [{"eps_1": 8}, {"eps_1": -0.001}, {"eps_3": 0}, {"eps_0": 0.002}, {"k_c": 60}])
def test_slips_of_sign_and_unit_are_refused(inputs):
    with pytest.raises(cb.InputError, match=next(iter(inputs))):
        compression_softening(**inputs)


def test_warnings():
    assert not compression_softening().warnings
    assert "Muttoni" in compression_softening(f_c=20).warnings[0]
    assert "extrapolated" in compression_softening(eps_1=0.05).warnings[0]


def test_the_girders_in_the_chapter():
    says = Chapter("plasticity/10-effective-strength").says
    girders = recalculations()
    table = [
        ("12.3 MPa", "3.3 ‰", "0.60", "0.84", "1.33", "0.95"),
        ("6.0 MPa", "12.5 ‰", "0.47", "0.42", "0.98", "1.05"),
        ("1.6 MPa", "15.0 ‰", "0.48", "0.38", "0.90", "1.03"),
    ]
    for row, girder, ratio in zip(table, girders, comparisons()[0].ratios, strict=True):
        test, constant = girder.specimen, compression_softening(f_c=girder.f_c).eta_sia
        stirrups = test.inputs["rho_w"] * test.inputs["f_y"]
        values = (stirrups, girder.eps_1, constant, girder.eta, test.strength / girder.shear_strength(constant), ratio)
        for text, value in zip(row, values, strict=True):
            says(text, value)
    for text, girder in zip(("1.24", "1.16"), girders[1:], strict=True):
        plastic = girder.eta * compression_softening(f_c=girder.f_c).eta_fc
        says(text, girder.specimen.strength / girder.shear_strength(plastic))
    says("14°", beam_shear_bounds(**girders[2].specimen.inputs).theta)
    girder = girders[1]
    needed = brentq(lambda eta: girder.shear_strength(eta) - girder.specimen.strength, 0.2, 1)
    says("530 kN", girder.specimen.strength)
    says("842 kN", girder.shear_strength(1))
    says("45 %", needed)
    says("28.2 MPa", needed * girder.f_c)
    says("26.0 MPa", girder.eta * girder.f_c)
    says("3.96", np.cbrt(girder.f_c))
    says("0.785", compression_softening(f_c=girder.f_c).eta_fc)
    says("29.2 MPa", compression_softening(f_c=girder.f_c).f_ce_sia)


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/10-effective-strength").says

    def strain_for(key, factor, f_c):
        return brentq(lambda eps_1: compression_softening(f_c=f_c, eps_1=eps_1)[key] - factor, 0, 0.05)

    web, doubled, wide = compression_softening(), compression_softening(f_c=80), compression_softening(eps_1=0.02)
    says("1.18 ‰", strain_for("eta_mcft", 1 - 1e-9, 40))
    says("7.5 ‰", strain_for("eta_kaufmann", web.eta_muttoni, 40))
    says("8.2 ‰", strain_for("eta_hars", 0.6, 30))
    says("17.2 ‰", strain_for("eta_hars", 0.4, 30))
    says("4.5 ‰", strain_for("eta_kaufmann", 0.6, 30))
    tight = compression_softening(eps_1=0.003)
    assert tight.eta_sia < min(tight.eta_mcft, tight.eta_vecchio, tight.eta_kaufmann, tight.eta_hars)
    assert doubled.eta_mcft == web.eta_mcft
    for text, key in (("78 %", "eta_hars"), ("59 %", "eta_kaufmann"), ("59 %", "eta_sia")):
        says(text, 2 * doubled[key] / web[key] - 1)
    says("0.73", compression_softening(eps_1=0).eta_kaufmann)
    says("0.55", wide.eta_sia)
    four = [wide[f"eta_{name}"] for name in ("mcft", "vecchio", "kaufmann", "hars")]
    says("0.24", min(four))
    says("0.34", max(four))
    assert len(LAWS) == 11
    says("0.33", min(web[key] for key in LAWS))
    says("0.65", max(web[key] for key in LAWS))
    old = compression_softening(f_c=[[35], [60]], eps_1=[0.012, 0.018])
    assert (old.eta_sia > np.maximum(old.eta_hars, old.eta_kaufmann)).all()
