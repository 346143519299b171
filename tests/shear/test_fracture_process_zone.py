import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.shear import fracture_process_zone

LAWS = ["sigma_hillerborg", "sigma_reinhardt", "sigma_hordijk", "sigma_mc2010"]


@given(st.floats(15, 120), st.floats(1, 6))
def test_each_law_falls_from_the_strength_to_zero_and_encloses_the_fracture_energy(f_c, f_ct):
    concrete = fracture_process_zone(f_c=f_c, f_ct=f_ct)
    w = 6 * concrete.w_1 * np.linspace(0, 1, 1500) ** 2
    result = fracture_process_zone(f_c=f_c, f_ct=f_ct, w=w)
    for law in LAWS:
        assert (result[law][0], result[law][-1]) == (f_ct, 0)
        assert (np.diff(result[law]) <= 0).all()
        # Hordijk's end point is rounded from 5.136 to 5.14.
        assert np.trapezoid(result[law], w) == pytest.approx(concrete.G_f, rel=1e-3)


def test_hordijks_law_ends_without_a_jump():
    end = 5.14 * fracture_process_zone().w_1
    assert fracture_process_zone(w=end * (1 - 1e-9)).sigma_hordijk == pytest.approx(0, abs=1e-8)


def test_swapped_strengths_are_refused():
    with pytest.raises(cb.InputError, match="f_ct"):
        fracture_process_zone(f_c=6, f_ct=18)
