from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.samples import field

import concretebook as cb
from concretebook.plasticity import stress_field_fans

V, D_V, STRUTS = 500e3, 800, 4000


def span_from(theta, b_A, b_Q, between, xi):
    a = D_V / np.tan(np.radians(theta)) + between + (b_A + b_Q) / 2
    return {"theta": theta, "b_A": b_A, "b_Q": b_Q, "a": a, "xi": xi}


plates = st.floats(50, 1500)
spans = st.builds(span_from, st.floats(18, 65), plates, plates, st.floats(0, 5000), st.floats(0, 1))


def struts(span):
    """The field as many single struts: where each meets the bottom and the top chord, and its vertical force."""
    run, near, far = D_V / np.tan(np.radians(span["theta"])), span["b_A"] / 2, span["a"] - span["b_Q"] / 2
    share = (np.arange(STRUTS) + 0.5) / STRUTS
    edges = ([-near, near, far - run, far], [near, near + run, far, far + span["b_Q"]])
    feet, heads = (np.concatenate([a + (b - a) * share for a, b in pairwise(edge)]) for edge in edges)
    return feet, heads, np.repeat([V, V * (far - near - run) / run, V], STRUTS) / STRUTS


@given(spans)
def test_chord_forces_equal_those_of_a_truss_of_many_struts(span):
    result, (feet, heads, forces) = stress_field_fans(**span), struts(span)
    thrusts = forces * (heads - feet) / D_V
    assert result.N_inf == pytest.approx(thrusts[feet < result.x].sum(), abs=thrusts.max())
    assert result.N_sup == pytest.approx(-thrusts[heads < result.x].sum(), abs=thrusts.max())
    assert result.N_anchor == pytest.approx(thrusts[:STRUTS].sum())
    assert result.N_max == pytest.approx(thrusts.sum())


@given(spans)
def test_peak_stresses_equal_those_of_the_single_struts(span):
    result, (feet, heads, forces) = stress_field_fans(**span), struts(span)
    for cell, peak in ((slice(0, STRUTS), result.sigma_c_fan_A), (slice(-STRUTS, None), result.sigma_c_fan_Q)):
        width = min(np.diff(feet[cell])[0], np.diff(heads[cell])[0])
        stress = forces[cell] * (1 + ((heads - feet)[cell] / D_V) ** 2) / (200 * width)
        assert -peak == pytest.approx(stress.max(), rel=1e-3)


def test_a_section_through_the_parallel_field_is_in_equilibrium():
    result = stress_field_fans(a=6000, xi=np.linspace(0.3, 0.7, 9))
    web = result.sigma_c * 200 * D_V * np.cos(np.radians(30)) ** 2
    np.testing.assert_allclose(result.N_inf + result.N_sup, -web)
    np.testing.assert_allclose((result.N_inf - result.N_sup) * D_V / 2, V * result.x)


@given(spans)
def test_chord_forces_are_continuous(span):
    result = stress_field_fans(**span)
    borders = np.array([result.x_A, result.x_A + result.run, result.x_Q - result.run, result.x_Q])
    for chord in ("N_inf", "N_sup"):
        np.testing.assert_allclose(
            field(result, chord, x=borders - 1e-7), field(result, chord, x=borders + 1e-7), atol=0.1
        )


def test_fans_may_meet_but_not_overlap():
    assert stress_field_fans(theta=45, a=1100).N_max == pytest.approx(V * 1100 / D_V)
    with pytest.raises(cb.InputError, match=r"theta.*steeper"):
        stress_field_fans(theta=45, a=1099)
    with pytest.raises(cb.InputError, match="plates overlap"):
        stress_field_fans(a=300)


def test_unusual_angles_are_warned_of():
    assert not stress_field_fans().warnings
    assert "ductile" in stress_field_fans(theta=12, a=6000).warnings[0]
