import numpy as np
import pytest
from scipy.optimize import brentq

from concretebook.shear import aggregate_interlock, push_off

LAWS = list(push_off.inputs["law"].options)


@pytest.mark.parametrize("law", LAWS)
def test_rods_balance_the_wedging_of_the_crack(law):
    draw = np.random.default_rng(12).uniform
    concrete = {"s": draw(0.3, 2.5, 30), "f_c": draw(20, 65, 30), "d_g": draw(8, 32, 30), "C_f": draw(0.35, 1, 30)}
    result = push_off(**concrete, k_r=draw(0.5, 10, 30), law=law)
    crack = aggregate_interlock(**concrete, w=result.w)
    np.testing.assert_allclose(result.sigma, crack[f"sigma_{law}"], rtol=1e-8)
    np.testing.assert_allclose(result.tau, crack[f"tau_{law}"], rtol=1e-10)


@pytest.mark.parametrize("law", LAWS)
def test_opening_agrees_with_brents_method(law):
    def excess(w):
        return -0.42 - 4.71 * (w - 0.03) - aggregate_interlock(w=w, s=1, f_c=47.2, C_f=0.691)[f"sigma_{law}"]

    assert push_off(law=law).w == pytest.approx(brentq(excess, 0.03, 5), rel=1e-9)


def test_the_preload_holds_the_crack_until_the_wedging_exceeds_it():
    assert (push_off(s=0).w, push_off(s=0).sigma, push_off(s=0).tau) == (0.03, -0.42, 0)
    onset = brentq(lambda s: push_off(s=s).sigma_wedge + 0.42, 0, 1)
    before, after = push_off(s=onset - 1e-8), push_off(s=onset + 1e-8)
    assert before.w == 0.03 < after.w
    assert (after.w, after.tau) == pytest.approx((before.w, before.tau), rel=1e-5)


@pytest.mark.parametrize("law", LAWS)
def test_stiffer_rods_give_a_narrower_and_stronger_crack(law):
    result = push_off(k_r=np.linspace(0.5, 10, 12), law=law)
    assert (np.diff(result.w) < 0).all() and (np.diff(result.tau) > 0).all()


def test_rods_that_cannot_stop_the_crack_are_named():
    assert "too soft" in push_off(law="contact_density", k_r=1e-6, sigma_0=0, s=2.5).unsolved["w"]
