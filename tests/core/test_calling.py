"""The Python interface, as a script uses it."""

import numpy as np
import pint
import pytest

import concretebook as cb
from concretebook.axial import tension_chord


def test_both_ways_to_a_calculator_meet():
    import concretebook.axial.tension_chord  # noqa: F401

    assert cb.calculator("tension-chord") is tension_chord is cb.axial.tension_chord


def test_inputs_as_people_type_them():
    typed = tension_chord(rho="2,65 %", E_c="33.6 GPa", sigma_sr="435 N/mm²", d_s=pint.Quantity(2.6, "cm"))
    assert typed.w_r == typed["w_r"] == pytest.approx(tension_chord(rho=0.0265, sigma_sr=435).w_r)


def test_arrays_broadcast_across_blocks_and_are_not_shared_with_the_caller():
    stress = np.linspace(0, 435, 20_001)
    result = tension_chord(sigma_sr=stress, lam=[[0.5], [1]])
    stress[:] = 0
    assert result.w_r.shape == result.n.shape == (2, 20_001)
    assert result.w_r[1, -1] == tension_chord(sigma_sr=435).w_r


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"E_c": 33.6}, r"E_c.*at least 1 GPa.*Did you mean 33.6 GPa"),
        ({"rho": 2.65}, r"rho.*at most 10 %.*Did you mean 2.65 %"),
        ({"rho": 0}, "above 0"),
        ({"sigma_sr": [100, 600]}, r"sigma_sr\[1\] = 600 MPa"),
        ({"sigma_sr": [1, 2], "lam": [0.5, 0.6, 0.7]}, "lengths differ"),
        ({"sigma_rs": 1}, "Did you mean sigma_sr"),
        ({"w_r": 1}, "is a result"),
        ({"d_s": float("nan")}, "d_s"),
        ({"d_s": "3 MPa"}, "d_s"),
        ({"n_bars": 7.5}, "whole number"),
        ({"rho": 0.01, "n_bars": 8}, "Give only one"),
        ({"n_bars": 8, "spacing": 100}, "Give only one"),
        ({"concrete": "C31"}, "C30/37"),
    ],
)
def test_bad_input_is_named(inputs, message):
    with pytest.raises(cb.InputError, match=message):
        tension_chord(**inputs)


def test_an_unknown_name_gets_a_suggestion():
    with pytest.raises(cb.InputError, match="tension-chord"):
        cb.calculator("tension_cord")
    with pytest.raises(KeyError, match="w_r"):
        tension_chord()["wr"]
    with pytest.raises(AttributeError, match="w_r"):
        _ = tension_chord().wr


def test_a_value_given_directly_wins_over_the_class():
    result = tension_chord(concrete="C50/60", E_c=30000)
    assert (result.inputs["E_c"], round(result.inputs["f_ctm"], 1)) == (30000, 4.1)


def test_a_refused_row_leaves_the_others():
    batch = tension_chord.each({"n_bars": [8, 400, 8], "sigma_sr": [300, 300, 999]})
    assert [error and error.key for error in batch.errors] == [None, "n_bars", "sigma_sr"]
    assert np.isnan(batch.outputs["w_r"]).tolist() == [False, True, True]


def test_a_notebook_shows_the_working():
    assert r"\frac{205\,000}{33\,600}" in tension_chord()._repr_markdown_()
    with pytest.raises(cb.InputError, match="needs one case"):
        tension_chord(lam=[0.5, 1]).working()
