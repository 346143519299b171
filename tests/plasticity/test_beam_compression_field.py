import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.core.scene import scene
from concretebook.plasticity import beam_compression_field, beam_shear_bounds
from concretebook.plasticity.beam_compression_field import web_state

webs = st.fixed_dictionaries(
    {
        "f_c": st.floats(15, 110),
        "rho_w": st.floats(0.002, 0.04),
        "f_y": st.floats(250, 900),
        "k_t": st.floats(1, 1.4),
        "A_s": st.floats(3000, 30000),
        "P": st.floats(0, 1e6),
        "r": st.floats(0.3, 1),
    }
)


def at_peak(**inputs):
    result, r = beam_compression_field(**inputs), np.linspace(0.2, 1, 801)
    return beam_compression_field(**inputs, r=r[field(result, "V(r=u)", u=r).argmax()])


@settings(max_examples=20)
@given(webs)
def test_every_state_is_in_equilibrium_and_compatible(web):
    result = beam_compression_field(**web)
    tan = np.tan(np.radians(result.theta))
    assert tan**2 == pytest.approx((result.eps_x - result.eps_3) / (result.eps_z - result.eps_3))
    steel = min(205000 * result.eps_z, web["f_y"] + result.E_sh * (result.eps_z - web["f_y"] / 205000))
    assert result.sigma_sw == pytest.approx(steel)
    assert result.N_sup + result.N_inf + web["P"] == pytest.approx(result.V / tan)
    assert result.N_inf * 800 + web["P"] * 600 == pytest.approx(result.V * (1500 + 400 / tan))
    assert result.strain_use > 1 or result.V_R * (1 + 1e-9) >= result.V


@pytest.mark.parametrize(("shear", "prestress"), [(400e3, 0), (850e3, 0), (850e3, 1e6)])
def test_iterating_on_the_angle_under_a_given_load_finds_the_same_state(shear, prestress):
    """The route of Hars (2006), section 4.5, for the default girder."""
    n, modulus = 0.8 + 40 / 17, 3320 * 40**0.5 + 6900
    eps_0 = -40 / modulus * n / (n - 1)

    def strains(theta):
        tan = np.tan(theta)
        top, bottom = shear / 2 * (1 / tan - 3.75) - prestress / 4, shear / 2 * (1 / tan + 3.75) - 0.75 * prestress
        eps_x, stress = (top / (modulus * 120000) + bottom / (205000 * 8000)) / 2, shear * tan / (0.008 * 150 * 800)
        eps_z = min(stress, 500) / 205000 + max(stress - 500, 0) * (0.05 - 500 / 205000) / 75
        return (eps_z - eps_x * tan**2) / (1 - tan**2), (eps_x - eps_z * tan**2) / (1 - tan**2)

    def surplus(theta):
        eps_1, eps_3 = strains(theta)
        r, factor = np.clip(eps_3 / eps_0, 0, 1), min(1, 1 / (1 - 0.27 * (eps_1 / eps_0 + 0.37)))
        return factor * 40 * n * r / (n - 1 + r**n) - shear / (150 * 800 * np.sin(theta) * np.cos(theta))

    angles = np.radians(np.linspace(15, 40, 1000))
    first = next(index for index, angle in enumerate(angles) if surplus(angle) > 0)
    theta = brentq(surplus, angles[first - 1], angles[first], xtol=1e-14)
    result = beam_compression_field(P=prestress, r=strains(theta)[1] / eps_0)
    assert (result.V, result.theta) == pytest.approx((shear, np.degrees(theta)), rel=1e-7)


def test_a_small_load_gives_the_angle_for_linear_materials():
    result = beam_compression_field(r=0.001)
    assert result.theta == pytest.approx(result.theta_kupfer, rel=1e-6)


def test_the_plastic_limit_is_that_of_chapter_9():
    rho_w = [0.0003, 0.008, 0.04]
    result = beam_compression_field(rho_w=rho_w)
    plastic = beam_shear_bounds(f_ce=result.f_ce_sia, rho_w=rho_w, b_w=150, d_v=800, a_0=3000)
    assert list(plastic.regime) == [0, 2, 4]
    np.testing.assert_allclose(result.V_pl, plastic.V_R)


def test_a_web_that_is_still_compressed_says_so_and_keeps_its_strength():
    result = beam_compression_field(P=1e6, r=0.02)
    assert "not yet in tension" in result.unsolved["V"]
    assert pytest.approx(beam_compression_field(P=1e6).V_R) == result.V_R


def test_rupture_limits_the_strength():
    result = beam_compression_field(rho_w=0.003, eps_su=0.008, r=0.9)
    assert any("ruptured" in text for text in result.warnings)
    last = brentq(lambda r: field(result, "strain_use(r=u)", u=r) - 1, 0.05, 0.9)
    assert field(result, "V(r=u)", u=last) == pytest.approx(result.V_R)


def test_warnings():
    assert not any(beam_compression_field(**preset).warnings for preset in beam_compression_field.presets.values())
    assert "too flat" in beam_compression_field(a=1000).warnings[0]
    assert "bottom chord yields" in beam_compression_field(A_s=6000).warnings[0]
    assert "top chord crushes" in beam_compression_field(A_sup=60000).warnings[0]
    assert "compresses the bottom chord" in beam_compression_field(P=3e6, z_p=0, r=0.4).warnings[0]


@pytest.mark.parametrize(("rho_w", "last"), [(0.008, "V(r=r_yield)"), (0.03, "V(r=1)")])
def test_the_angle_for_linear_materials_is_drawn_while_the_stirrups_are_elastic(rho_w, last):
    result = beam_compression_field(rho_w=rho_w)
    (linear,) = scene(result, beam_compression_field.figures[1])[0].shapes[2]
    assert linear.x[-1] == pytest.approx(field(result, last))


@pytest.mark.parametrize("inputs", [{"rho_w": 0}, {"z_p": 900}, {"P": -1}, {"a": 3}, {"eps_su": 0.002}])
def test_impossible_inputs_are_refused(inputs):
    with pytest.raises(cb.InputError, match=next(iter(inputs))):
        beam_compression_field(**inputs)


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/11-compression-fields").says
    girder, prestressed, light = at_peak(), at_peak(P=1e6), at_peak(rho_w=0.003)
    says("31°", beam_compression_field(r=0.1).theta)
    says("28°", girder.theta)
    says("919 kN", girder.V_R)
    says("1013 kN", girder.V_pl)
    says("0.55", girder.f_ce_sia / 40)
    says("9.2 ‰", girder.eps_1)
    says("0.48", girder.eta_eps)
    says("943 kN", prestressed.V_R)
    assert all(prestressed[key] < girder[key] for key in ("eps_x", "eps_1", "theta"))
    says("955 kN", beam_compression_field(A_s=15000).V_R)
    assert 1.02 < beam_compression_field(A_s=16000).V_R / girder.V_R < 1.06
    says("504 kN", light.V_R)
    says("662 kN", light.V_pl)
    says("20°", light.theta)
    says("14 ‰", light.eps_z)
    says("1.58 GPa", girder.E_sh)
    says("-2.03 ‰", beam_compression_field(f_c=35).eps_0_thorenfeldt)
    says("26.5 GPa", beam_compression_field(f_c=35).E_T)


def test_the_trial_of_the_exercise_is_too_small():
    sizes = {"b_w": [[[140]], [[180]]], "rho_w": [[0.006], [0.008]], "eps_1": [0.0075, 0.008]}
    assert (web_state(d_v=900, f_c=35, r=1, **sizes).misfit < 0).all()
