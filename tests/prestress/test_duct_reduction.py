import numpy as np
import pytest

import concretebook as cb
from concretebook.prestress import duct_reduction

RULES = [key for key in duct_reduction.outputs if key != "delta"]
DUCTS = ("empty", "plastic", "steel")


@pytest.mark.parametrize("duct", DUCTS)
def test_each_factor_falls_from_one_and_never_below_zero(duct):
    result = duct_reduction(duct=duct, duct_width=np.linspace(0, 149.9, 200))
    for key in RULES:
        assert result[key][0] == 1
        assert (np.diff(result[key]) <= 0).all() and result[key][-1] >= 0


def test_grout_never_harms():
    widths = np.linspace(0, 140, 50)
    empty, plastic, steel = (duct_reduction(duct=duct, duct_width=widths) for duct in DUCTS)
    for key in RULES:
        assert (empty[key] <= plastic[key]).all() and (plastic[key] <= steel[key]).all()


def test_a_duct_on_the_threshold_is_free_and_the_next_one_counts_in_full():
    assert duct_reduction(b_w=200, duct_width=[25, 25.0001]).eta_ec2 == pytest.approx([1, 15 / 16])
    assert duct_reduction(b_w=150, duct_width=[25, 25.0001]).eta_mc90 == pytest.approx([1, 11 / 12])


def test_din_is_stricter_above_50_mpa():
    assert duct_reduction(f_ck=[50, 52]).eta_din1045 == pytest.approx([0.8, 0.6])


def test_ducts_must_fit():
    with pytest.raises(cb.InputError, match="fit into the web"):
        duct_reduction(duct_width=150)
    assert "two thirds" in duct_reduction(duct_width=110).warnings[0]
