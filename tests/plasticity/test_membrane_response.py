import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import fsolve
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import chord_ductility
from concretebook.core.scene import scene
from concretebook.plasticity import membrane_response, membrane_yield
from concretebook.plasticity.membrane_response import panel_state

MODELS = ["cft", "mcft", "cmm", "epsf"]
LIGHT = membrane_response.presets["Light steel: both sets yield"]


def along_path(formula, result, r):
    """A quantity at other loads, without searching for the peak each time."""
    return field(result, f"{formula}(r=u)", u=np.asarray(r))


@pytest.fixture(scope="module")
def walls():
    return {model: membrane_response(model=model) for model in MODELS}


@pytest.fixture(scope="module", params=MODELS)
def panels(request):
    """Seeded panels, far beyond the sliders."""
    draw = np.random.default_rng(11).uniform
    ranges = {"f_c": (15, 110), "rho_x": (0.003, 0.06), "rho_z": (0.003, 0.06), "f_yx": (250, 900), "f_yz": (250, 900)}
    ranges |= {"k_t": (1.02, 1.5), "eps_su": (0.02, 0.15), "lam": (0.5, 1), "r": (0.02, 1)}
    inputs = {key: draw(*ends, 12) for key, ends in ranges.items()} | {"model": request.param}
    return inputs, membrane_response(**inputs)


def test_every_state_is_in_equilibrium_and_compatible(panels):
    inputs, result = panels
    square = np.sin(np.radians(result.theta)) ** 2
    for axis, share in (("x", square), ("z", 1 - square)):
        pull = inputs[f"rho_{axis}"] * result[f"sigma_s{axis}"] + result.sigma_c1 * share
        np.testing.assert_allclose(pull, -result.sigma_c3 * (1 - share), rtol=1e-8)
    radius = np.hypot(result.eps_x - result.eps_z, result.gamma) / 2
    np.testing.assert_allclose(result.eps_1, (result.eps_x + result.eps_z) / 2 + radius)
    assert (result.tau <= result.tau_R * (1 + 1e-9))[result.strain_use <= 1].all()


def test_the_plastic_limit_is_that_of_the_yield_condition(panels):
    inputs, result = panels
    bars = {key: inputs[key] for key in ("rho_x", "rho_z", "f_yx", "f_yz")}
    np.testing.assert_allclose(result.tau_pl, membrane_yield(f_ce=result.f_ce_sia, **bars).tau_R)


@pytest.mark.parametrize("model", MODELS)
def test_newton_on_both_unknowns_finds_the_same_state(model, walls):
    def normal_stresses(guess):
        trial = panel_state(model=model, eps_1=guess[0] / 1000, theta=guess[1])
        return trial.R_x, trial.R_z

    found = fsolve(normal_stresses, [9, 32], xtol=1e-11)
    assert found == pytest.approx([1000 * walls[model].eps_1, walls[model].theta], rel=1e-7)


@pytest.mark.parametrize("model", MODELS)
def test_the_strength_is_the_top_of_a_fine_scan(model, walls):
    assert along_path("tau", walls[model], np.linspace(0.002, 1, 1000)).max() == pytest.approx(walls[model].tau_R, 1e-3)


def test_swapping_the_bars_mirrors_the_struts(walls):
    swapped = membrane_response(rho_x=0.008, rho_z=0.025)
    assert (90 - swapped.theta, swapped.tau_R) == pytest.approx((walls["cmm"].theta, walls["cmm"].tau_R))


def test_linear_materials_give_the_closed_form(walls):
    n = 205000 / walls["epsf"].E_c
    angle = np.degrees(np.arctan(((1 + 1 / (n * 0.025)) / (1 + 1 / (n * 0.008))) ** 0.25))
    assert along_path("theta", walls["epsf"], [0.001, 0.1]) == pytest.approx(angle)


def test_plastic_materials_reach_the_plastic_limit():
    result = membrane_response(**LIGHT, model="epsf")
    assert result.tau_R == pytest.approx(result.tau_pl)
    assert result.theta == pytest.approx(np.degrees(np.arctan(np.sqrt(0.5))))


@given(st.floats(20, 600), st.floats(20, 640))
def test_the_bonded_bar_inverts_a_summation_along_it(t, at_crack):
    """The stress falls by t over a yielded half element, twice as fast where it is elastic, and never below zero."""
    x = (np.arange(20000) + 0.5) / 20000
    yielded = max(at_crack - 500, 0) / t
    stress = np.maximum(at_crack - t * np.minimum(x, yielded) - 2 * t * np.maximum(x - yielded, 0), 0)
    strain = np.minimum(stress, 500) / 205000 + np.maximum(stress - 500, 0) * (0.05 - 500 / 205000) / 75
    assert field(panel_state(), "bonded", eps=strain.mean(), t=t, f_y=500.0) == pytest.approx(at_crack, rel=1e-4)


@pytest.mark.parametrize("rho", [0.012, 0.04])
def test_the_bonded_bar_is_the_tension_chord_of_chapter_5(rho):
    stresses = np.linspace(300, 575, 56)
    tie = chord_ductility(rho=rho, f_sy=500, f_su=575, eps_su=0.05, sigma_sr=stresses)
    found = field(panel_state(), "bonded", eps=tie.eps_sm, t=205000 * tie.delta_eps, f_y=500.0)
    np.testing.assert_allclose(found, stresses, rtol=1e-9)


def test_rupture_ends_the_curve_and_is_announced():
    result = membrane_response(**LIGHT | {"r": 0.9})
    assert result.strain_use > 1 and result.tau > result.tau_R
    assert any("ruptured" in text for text in result.warnings)
    *_, (curve,), (cross,), current = scene(result, membrane_response.figures[0])[0].shapes
    assert curve.y[-1] == pytest.approx(result.tau_R) == cross.y[0]
    assert not current


def test_a_state_that_the_bars_cannot_hold_says_why():
    result = membrane_response(model="epsf", f_c=100, rho_x=0.0001, rho_z=0.0001)
    assert "too weak" in result.unsolved["tau"]


@pytest.mark.parametrize("inputs", [{"r": 0}, {"r": 1.1}, {"k_t": 1}, {"rho_z": 0.8}, {"eps_su": 0.002}])
def test_impossible_inputs_are_refused(inputs):
    with pytest.raises(cb.InputError, match=next(iter(inputs))):
        membrane_response(**inputs)


def test_the_worked_example(walls):
    says, wall = Chapter("plasticity/11-compression-fields").says, walls["cmm"]
    quoted = {"tau_pl": "7.07 MPa", "eps_1": "6.16 ‰", "theta": "33.5°", "eps_x": "1.18 ‰", "eps_z": "3.98 ‰"}
    quoted |= {"s_x0": "117 mm", "s_z0": "372 mm", "s_rm": "144 mm", "tau_b0": "6.42 MPa", "t_x": "139 MPa"}
    quoted |= {"sigma_sx": "382 MPa", "sigma_sz": "523 MPa", "eps_sz": "16.9 ‰", "eta_eps": "0.523"}
    for key, text in (quoted | {"f_ce": "18.3 MPa", "sigma_c3": "-13.7 MPa", "tau": "6.32 MPa"}).items():
        says(text, wall[key])
    says("575 MPa", field(wall, "k_t * f_yz"))
    says("50 ‰", field(wall, "eps_su"))
    says("0.305", np.sin(np.radians(wall.theta)) ** 2)
    says("9.54 MPa", 0.025 * wall.sigma_sx)
    says("4.18 MPa", 0.008 * wall.sigma_sz)
    says("92 %", wall.tau / wall.tau_R)
    says("6.6", 205000 / wall.E_c)
    says("37.6°", along_path("theta", walls["epsf"], 0.1))
    says("29.5°", membrane_yield(f_ce=wall.f_ce_sia, rho_x=0.025, rho_z=0.008).theta)
    table = [("6.43 MPa", "3.6 ‰"), ("6.74 MPa", "2.4 ‰"), ("6.87 MPa", "2.5 ‰"), ("7.04 MPa", "3.3 ‰")]
    for (strength, strain), result in zip(table, walls.values(), strict=True):
        says(strength, result.tau_R)
        service = np.linspace(0.05, 0.25, 400)
        says(strain, np.interp(4, along_path("tau", result, service), along_path("gamma", result, service)))
        assert along_path("sigma_sx", result, np.linspace(0.01, 1, 400)).max() < 500
        assert result.tau_R > 0.9 * result.tau_pl


def test_the_predictions_in_the_chapter(walls):
    says, wall = Chapter("plasticity/11-compression-fields").says, walls["cmm"]
    equal, unequal = membrane_response(rho_x=0.0165, rho_z=0.0165, r=0.95), membrane_response(rho_x=0.04)
    assert equal.theta == pytest.approx(45) and equal.sigma_sx > 500
    says("8.50 MPa", equal.tau_R)
    says("8.25 MPa", equal.tau_pl)
    says("13 %", unequal.tau_pl / wall.tau_pl - 1)
    says("3 %", unequal.tau_R / wall.tau_R - 1)
    shapes = scene(membrane_response(**LIGHT), membrane_response.figures[0])[0].shapes
    epsf, cft, _, cmm = (curve.x[-1] for (curve,) in shapes[1:9:2])
    says("18 ‰", cmm)
    assert min(epsf, cft) > 0.04 and shapes[5][0].x[-1] > cmm


def test_heavy_steel_leaves_the_strength_to_the_concrete():
    says = Chapter("plasticity/11-compression-fields").says
    heavy = membrane_response.presets["Heavy steel: the concrete crushes first"] | {"r": 1}
    results = [membrane_response(**heavy, model=model) for model in MODELS]
    says("6.7 MPa", min(result.tau_R for result in results))
    says("8.3 MPa", max(result.tau_R for result in results))
    says("6.0 MPa", results[0].tau_pl)
    assert all(result.sigma_sx < result.sigma_sz < 500 for result in results)


def test_the_trial_of_the_exercise_is_too_small():
    trials = {"rho_x": [[[0.018]], [[0.022]]], "eps_1": [[0.0055], [0.0065]], "theta": [34, 36]}
    trial = panel_state(model="epsf", f_c=30, rho_z=0.01, r=0.8, **trials)
    assert (trial.R_x < 0).all() and (trial.R_z < 0).all() and (trial.sigma_c3 == -trial.f_ce).all()
