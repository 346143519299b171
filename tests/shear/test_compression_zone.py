import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.shear import compression_zone


@given(st.floats(0.001, 0.08), st.floats(20, 100))
def test_the_section_is_in_equilibrium(rho_l, f_c):
    result = compression_zone(rho_l=rho_l, f_c=f_c, sigma_top=-4)
    pull = result.n * 4 * (460 - result.x) / result.x * rho_l * 150 * 460
    assert pull == pytest.approx(4 * 150 * result.x / 2)
    assert pull * result.z == pytest.approx(result.M)
    assert result.V_moersch + result.tau_max_moersch * 150 * (460 - result.x) == pytest.approx(75000)


@given(st.floats(-20, 0), st.floats(1, 6))
def test_principal_tension_equals_the_strength_at_the_capacity(sigma_top, f_ct):
    capacity = compression_zone(sigma_top=sigma_top, f_ct=f_ct)
    tau = compression_zone(V=capacity.V_tureyen).tau_max_tureyen
    assert np.linalg.eigvalsh([[sigma_top / 2, tau], [tau, 0]]).max() == pytest.approx(f_ct)
    assert capacity.V_tureyen >= capacity.V_zink * (1 - 1e-12)


def test_limits():
    assert "far from linear" in compression_zone(sigma_top=-30).warnings[0]
    for stress in (4, -41):
        with pytest.raises(cb.InputError, match="sigma_top"):
            compression_zone(sigma_top=stress)
