import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.shear import dowel_action


@given(st.floats(120, 380), st.integers(2, 6))
def test_splitting_force_peaks_when_the_bars_take_half_the_width(b_w, n_b):
    best = b_w / (2 * n_b)
    result = dowel_action(b_w=b_w, n_b=n_b, d_b=[0.98 * best, best, 1.02 * best])
    assert result.V_vintzeleou_side.argmax() == result.V_baumann.argmax() == 1


def test_the_weaker_plane_governs():
    narrow, wide = dowel_action(), dowel_action(b_w=400)
    assert narrow.V_vintzeleou == narrow.V_vintzeleou_side < narrow.V_vintzeleou_bottom
    assert wide.V_vintzeleou == wide.V_vintzeleou_bottom < wide.V_vintzeleou_side


def test_limits():
    assert not dowel_action().warnings
    assert "Taylor" in dowel_action(b_w=400).warnings[0]
    with pytest.raises(cb.InputError, match="do not fit"):
        dowel_action(b_w=120, n_b=6, d_b=20)
    with pytest.raises(cb.InputError, match="n_b"):
        dowel_action(n_b=2.5)
