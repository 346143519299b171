import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import chord_ductility, tension_chord

ties = st.fixed_dictionaries(
    {
        "rho": st.floats(0.008, 0.06),
        "f_su": st.floats(505, 700),
        "eps_su": st.floats(0.02, 0.15),
        "lam": st.floats(0.5, 1),
    }
)


@given(ties, st.floats(0.75, 1))
def test_mean_strain_is_the_integral_of_the_strain_along_the_bar(tie, share):
    result = chord_ductility(**tie, sigma_sr=max(share * tie["f_su"], 380))
    x = np.linspace(0, result.s_r, 200_001)
    assert np.trapezoid(field(result, "eps_s", x=x), x) / result.s_r == pytest.approx(result.eps_sm, rel=1e-6)


@given(ties)
def test_the_curve_rises_without_a_jump_and_lags_behind_the_bare_bar(tie):
    result = chord_ductility(**tie, sigma_sr=np.linspace(380, tie["f_su"], 2001))
    steps = np.diff(result.eps_sm)
    assert (steps > 0).all() and (steps <= np.diff(result.eps_sr) * (1 + 1e-9) + 1e-6).all()
    assert (result.eps_sm < result.eps_sr).all()
    assert result.eps_sr[-1] == pytest.approx(tie["eps_su"])


def test_the_elastic_regime_is_the_tension_chord():
    assert chord_ductility(sigma_sr=450).eps_sm == pytest.approx(
        tension_chord(rho=0.01, d_s=14, f_sy=500, sigma_sr=450).eps_sm
    )


@pytest.mark.parametrize(
    ("inputs", "key"),
    [
        ({"rho": 0.005}, "rho"),
        ({"f_su": 500, "sigma_sr": 450}, "f_su"),
        ({"sigma_sr": 541}, "sigma_sr"),
        ({"sigma_sr": 200}, "sigma_sr"),
        ({"eps_su": 0.002}, "eps_su"),
    ],
)
def test_refusals(inputs, key):
    with pytest.raises(cb.InputError) as error:
        chord_ductility(**inputs)
    assert error.value.key == key


def test_numbers_in_the_chapter():
    says = Chapter("axial/05-ductility").says
    tie = chord_ductility(sigma_sr=540)
    for text, key in [
        ("346.5 mm", "s_r"),
        ("0.70 ‰", "delta_eps"),
        ("2.44 ‰", "eps_sy"),
        ("841 MPa", "E_sh"),
        ("48.3 mm", "x_pl"),
        ("8.7 ‰", "eps_smu"),
        ("0.17", "ductility_ratio"),
    ]:
        says(text, tie[key])
    yielded = tie.x_pl / tie.s_r
    says("72 %", 1 - 2 * yielded)
    says("0.139", yielded)
    says("47.6 ‰", 40 / tie.E_sh)
    says("6.63 ‰", yielded * 40 / tie.E_sh)
    says("0.36 ‰", tie.delta_eps * (1 - 2 * yielded) ** 2)
    says("87 mm", 10_000 * tie.eps_smu)
    assert tie.eps_sr - tie.tau_b1 * tie.s_r / (tie.E_sh * 14) < 0
    changes = [
        ("15.7 ‰", {"eps_su": 0.1}),
        ("15.6 ‰", {"f_su": 580}),
        ("6.5 ‰", {"f_ctm": 4.1}),
        ("15.8 ‰", {"rho": 0.02}),
    ]
    for text, change in [*changes, ("15.6 ‰", {"lam": 0.5}), ("8.7 ‰", {"d_s": 28})]:
        says(text, chord_ductility(**change).eps_smu)
    high, normal, low = (chord_ductility(**preset).eps_smu for preset in chord_ductility.presets.values() if preset)
    says("6.7 %", high)
    says("0.51 %", normal)
    says("0.50 %", low)
    says("13", high / normal)
