import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

import concretebook as cb
from concretebook.shear import aggregate_interlock

LAWS = ["walraven", "mc2010", "two_phase", "rough_crack", "gambarova", "contact_density"]
STRESSES = [f"{stress}_{law}" for law in LAWS for stress in ("tau", "sigma")]


@given(st.floats(0.01, 10), st.floats(0, 10), st.floats(16.4, 120), st.floats(2, 63))
def test_a_crack_resists_slip_and_never_pulls(w, s, f_c, d_g):
    result = aggregate_interlock(w=w, s=s, f_c=f_c, d_g=d_g)
    for law in LAWS:
        assert result[f"tau_{law}"] >= 0
        assert result[f"sigma_{law}"] <= 1e-14


def test_no_stress_without_slip():
    result = aggregate_interlock(s=0)
    assert [result[key] for key in STRESSES] == [0] * 12


def test_limits_at_a_large_slip():
    result = aggregate_interlock(w=1e-3, s=50)
    assert (result.g_bg, result.g_gk, result.tau_contact_density / result.tau_lim) == pytest.approx((1, 1, 1))


def test_grains_lose_contact_at_half_their_size():
    result = aggregate_interlock(w=4, s=6, d_g=8)
    assert result.tau_two_phase == result.tau_gambarova == 0


def test_contact_areas_are_continuous_where_slip_equals_opening():
    result = aggregate_interlock(s=[0.5 - 1e-9, 0.5, 0.5 + 1e-9])
    np.testing.assert_allclose(result.A_x, result.A_x[1], rtol=1e-7)
    np.testing.assert_allclose(result.A_y, result.A_y[1], rtol=1e-7)


@pytest.mark.parametrize(("w", "s", "d_g"), [(0.5, 0.3, 16), (0.4, 0.9, 16), (0.3, 2, 8)])
def test_contact_areas_equal_the_counted_overlap_of_displaced_circles(w, s, d_g):
    # Points on the leading side of a grain are in contact if they lie in the upper face and outside its hollow.
    angle = (np.arange(1200) + 0.5) * np.pi / 1200
    edges = np.geomspace(2 * w, d_g, 101)
    areas = np.zeros(2)
    for size, width in zip((edges[1:] + edges[:-1]) / 2, np.diff(edges), strict=True):
        radius, y = size / 2, size / d_g
        embedment = (np.arange(60)[:, None] + 0.5) / 60 * radius
        along, up = radius * np.cos(angle), radius * np.sin(angle)
        touches = (along < 0) & (up - embedment > w) & ((along - s) ** 2 + (up - w) ** 2 > radius**2)
        mean = [(touches * abs(side)).sum(axis=1).mean() * np.pi / 1200 for side in (up, along)]
        fuller = 0.532 * y**0.5 - 0.212 * y**4 - 0.072 * y**6 - 0.036 * y**8 - 0.025 * y**10
        areas += 0.75 * 4 / np.pi * fuller / size**2 * np.array(mean) * width
    result = aggregate_interlock(w=w, s=s, d_g=d_g)
    assert (result.A_x, result.A_y) == pytest.approx(areas, rel=2e-3)


@pytest.mark.parametrize(("w", "s", "d_g"), [(0.02, 0.01, 32), (0.02, 0.5, 32), (0.5, 0.5, 16), (0.1, 2, 8)])
def test_the_fixed_quadrature_agrees_with_an_adaptive_one(w, s, d_g):
    from_partial = min((w * w + s * s) / min(s, w), d_g)

    def area(size):
        y = size / d_g
        height = size / 2 - w if size < from_partial else (s * np.sqrt(size**2 / (w * w + s * s) - 1) - w) / 2
        fuller = 0.532 * y**0.5 - 0.212 * y**4 - 0.072 * y**6 - 0.036 * y**8 - 0.025 * y**10
        return 3 / np.pi * fuller * height**2 / size**3

    expected = quad(area, from_partial, d_g, limit=200)[0] + (quad(area, 2 * w, from_partial)[0] if s > w else 0)
    assert aggregate_interlock(w=w, s=s, d_g=d_g)["A_y"] == pytest.approx(expected, rel=1e-6)


def test_the_two_linear_laws_nearly_agree():
    result = aggregate_interlock()
    assert result.tau_walraven == pytest.approx(result.tau_mc2010, rel=0.01)


def test_limits():
    assert not aggregate_interlock().warnings
    assert "no ceiling" in aggregate_interlock(s=1.1).warnings[0]
    for key, value in (("w", 0), ("s", -0.1), ("f_c", 16)):
        with pytest.raises(cb.InputError, match=key):
            aggregate_interlock(**{key: value})
