import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog
from support.prose import Chapter

import concretebook as cb
from concretebook.plasticity import membrane_yield


def panel_from(f_ce, rho_x, rho_z, along_x, along_z):
    """The normal stresses are shares of the way from crushing to yielding in tension."""
    panel = {"f_ce": f_ce, "rho_x": rho_x, "rho_z": rho_z, "f_yx": 500, "f_yz": 420}
    for axis, share in (("x", along_x), ("z", along_z)):
        steel = panel[f"rho_{axis}"] * panel[f"f_y{axis}"]
        panel[f"sigma_{axis}"] = share * (2 * steel + f_ce) - steel - f_ce
    return panel


ratios, shares = st.floats(0.001, 0.08), st.floats(0.01, 0.99)
panels = st.builds(panel_from, st.floats(8, 80), ratios, ratios, shares, shares)


def linear_programme(panel):
    """The most shear for which no plane of the concrete, at steps of half a degree, is in tension or crushes."""
    angles = np.radians(np.arange(0, 180, 0.5))
    normal = np.column_stack([np.cos(angles) ** 2, np.sin(angles) ** 2, np.sin(2 * angles)])
    steel = [panel[f"rho_{axis}"] * panel[f"f_y{axis}"] for axis in "xz"]
    bounds = [(panel[f"sigma_{axis}"] - a, panel[f"sigma_{axis}"] + a) for axis, a in zip("xz", steel, strict=True)]
    limits = np.repeat([0, panel["f_ce"]], len(angles))
    return -linprog([0, 0, -1], A_ub=np.vstack([normal, -normal]), b_ub=limits, bounds=[*bounds, (0, None)]).fun


def upper_bound(panel, rate_x, rate_z):
    principal = np.linalg.eigvalsh([[rate_x, 0.5], [0.5, rate_z]])
    steel = panel["rho_x"] * panel["f_yx"] * abs(rate_x) + panel["rho_z"] * panel["f_yz"] * abs(rate_z)
    concrete = panel["f_ce"] * np.maximum(-principal, 0).sum()
    return steel + concrete - panel["sigma_x"] * rate_x - panel["sigma_z"] * rate_z


@pytest.mark.parametrize("regime", range(1, 8))
def test_equals_a_linear_programme(regime):
    draws = np.random.default_rng(8).uniform([10, 0.002, 0.002, 0.03, 0.03], [50, 0.04, 0.04, 0.97, 0.97], (1000, 5))
    results = membrane_yield(**panel_from(*draws.T))
    rows = np.flatnonzero(results.regime == regime)[:12]
    assert len(rows) == 12
    for row in rows:
        assert results.tau_R[row] == pytest.approx(linear_programme(panel_from(*draws[row])), rel=5e-4)


@given(panels)
def test_the_stresses_are_in_equilibrium_and_within_the_strengths(panel):
    result = membrane_yield(**panel)
    along_x = panel["sigma_x"] - panel["rho_x"] * result.sigma_sx
    along_z = panel["sigma_z"] - panel["rho_z"] * result.sigma_sz
    (least, greatest), directions = np.linalg.eigh([[along_x, result.tau_R], [result.tau_R, along_z]])
    assert least == pytest.approx(result.sigma_c3)
    assert least >= -panel["f_ce"] - 1e-9 and greatest <= 1e-9
    assert abs(result.sigma_sx) <= 500 + 1e-7 and abs(result.sigma_sz) <= 420 + 1e-7
    assert np.degrees(np.arctan2(*np.abs(directions[::-1, 0]))) == pytest.approx(result.theta)


@given(panels)
def test_the_mechanism_meets_the_stress_field_and_shares_its_angle(panel):
    result = membrane_yield(**panel)
    assert upper_bound(panel, result.rate_x, result.rate_z) == pytest.approx(result.tau_R)
    assert np.degrees(np.arctan2(1, result.rate_z - result.rate_x)) / 2 == pytest.approx(result.theta)


@given(panels, st.floats(-5, 5), st.floats(-5, 5))
def test_no_mechanism_falls_below_the_strength(panel, rate_x, rate_z):
    assert upper_bound(panel, rate_x, rate_z) >= membrane_yield(**panel).tau_R - 1e-9


@given(panels)
def test_swapping_the_axes_changes_nothing(panel):
    swapped = {key.translate(str.maketrans("xz", "zx")): value for key, value in panel.items()}
    result, twin = membrane_yield(**panel), membrane_yield(**swapped)
    assert (twin.tau_R, 90 - twin.theta) == pytest.approx((result.tau_R, result.theta))


def test_the_surface_is_continuous_on_every_border():
    # The borders pass exactly through points of this grid.
    sigma_x, sigma_z = np.meshgrid(np.arange(-29.5, 10, 0.5), np.arange(-22, 2.5, 0.5))
    on = membrane_yield(sigma_x=sigma_x, sigma_z=sigma_z)
    assert set(on.regime.ravel()) == set(range(1, 8))
    for step_x, step_z in ((1e-9, 2e-9), (-2e-9, 1e-9), (-1e-9, -2e-9), (2e-9, -1e-9)):
        near = membrane_yield(sigma_x=sigma_x + step_x, sigma_z=sigma_z + step_z)
        np.testing.assert_allclose([near.tau_R, near.theta], [on.tau_R, on.theta], rtol=1e-6)


def test_each_example_is_in_the_regime_that_it_names():
    for name, inputs in membrane_yield.presets.items():
        assert name.startswith(f"Regime {membrane_yield(**inputs).regime:.0f}:")


@pytest.mark.parametrize(("key", "stress"), [("sigma_x", 10), ("sigma_x", -30), ("sigma_z", 2.5), ("sigma_z", -23)])
def test_normal_stresses_that_leave_no_shear_are_refused(key, stress):
    with pytest.raises(cb.InputError, match=rf"{key}.*no shear"):
        membrane_yield(**{key: stress})


def test_flat_struts_are_warned_of():
    assert not membrane_yield().warnings
    assert "almost along" in membrane_yield(sigma_z=2).warnings[0]


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/08-membranes").says
    wall, heavy = membrane_yield(), membrane_yield(rho_x=0.04)
    assert (wall.regime, heavy.regime) == (1, 2)
    says("10 MPa", wall.a_x)
    says("2.5 MPa", wall.a_z)
    says("12.5 MPa", -wall.sigma_c3)
    says("5.0 MPa", wall.tau_R)
    says("26.6°", wall.theta)
    says("4", wall.rate_z / wall.rate_x)
    says("7.07 MPa", np.sqrt(heavy.X_hi * heavy.Z_hi))
    says("22.5 MPa", heavy.X_hi + heavy.Z_hi)
    says("17.5 MPa", heavy.p_x)
    says("6.61 MPa", heavy.tau_R)
    says("20.7°", heavy.theta)
    says("437.5 MPa", heavy.sigma_sx)
    assert membrane_yield(rho_x=0.06).tau_R == heavy.tau_R
    assert membrane_yield(f_ce=40).tau_R == wall.tau_R
    says("6.25 MPa", membrane_yield(rho_x=0.0125, rho_z=0.0125).tau_R)
    says("-7.5 MPa", wall.a_x + wall.a_z - 20)
    says("-27.5 MPa", wall.a_z - wall.a_x - 20)
    pressed = membrane_yield(sigma_x=[-7.4, -7.6, -27.4, -27.6])
    assert list(pressed.regime) == [1, 2, 2, 5]
    assert pressed.tau_R[1] == pressed.tau_R[2] == heavy.tau_R > pressed.tau_R[3]
    for change in ({"rho_z": 0.006}, {"f_ce": 21}, {"sigma_z": -0.5}):
        assert membrane_yield(rho_x=0.04, **change).tau_R > heavy.tau_R
