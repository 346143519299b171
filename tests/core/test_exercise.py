import math

import pytest

import concretebook as cb
from concretebook.axial import tension_chord
from concretebook.core.errors import ModelError

WALL = {
    "problem": "A wall {t} thick has bars of {d_s} at {spacing}. The stress is {sigma_sr}.",
    "given": {"t": 250, "d_s": 12, "spacing": 100, "sigma_sr": 380},
    "vary": {"d_s": [12, 14, 16], "sigma_sr": [360, 380, 400]},
    "ask": "rho s_r0 w_r",
    "hint": r"Start with $\rho$.",
    "solution": "The cracks are {s_r} apart.",
}
OPTIONS = {"right": ("a", "because"), "wrong": [("b", "not so"), ("c", "nor so")]}


def wall(**changes):
    return cb.exercise(tension_chord, **WALL | changes)


def test_variant_0_has_the_given_numbers():
    first = wall().variant(0)
    rho = 2 * math.pi * 12**2 / 4 / (100 * 250)
    assert first.problem.startswith("A wall 250 mm thick has bars of 12 mm at 100 mm. The stress is 380 MPa.")
    expected = {"rho": rho, "s_r0": 3 * (1 / rho - 1), "w_r": tension_chord(rho=rho, d_s=12, sigma_sr=380).w_r}
    assert first.answers == pytest.approx(expected)


def test_variants_are_distinct_reproducible_and_right():
    exercise = wall()
    problems = [exercise.variant(seed).problem for seed in range(18)]
    assert len(set(problems)) == 9
    assert problems == [wall().variant(seed).problem for seed in range(9)] * 2
    for variant in exercise.variants:
        assert variant.answers["w_r"] == pytest.approx(variant.result.w_r)
        assert variant.check(**variant.answers).passed
    assert not exercise.variant(1).check(**exercise.variant(0).answers).passed


def test_it_states_what_else_is_needed_and_no_more():
    assert set(wall().unstated) == {"f_ctm", "E_c", "E_s", "lam", "layers"}
    assert set(wall(ask="s_r0").unstated) == {"f_ctm", "layers"}
    assert wall(ask="s_r0").steps == ["rho", "tau_b0", "s_r0"]
    assert "k_E = 10\u202f000" in wall(given=WALL["given"] | {"concrete": "C25/30"}).variant().problem


def test_variants_that_change_the_story_are_dropped():
    exercise = wall(vary={"sigma_sr": [100, 360, 400, 900], "spacing": [100, 250]})  # uncracked, refused, brittle
    found = {(variant.inputs["sigma_sr"], variant.inputs["spacing"]) for variant in exercise.variants}
    assert found == {(380, 100), (360, 100), (400, 100)}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"vary": {"sigma_sr": [380, 400]}}, "at least 3 variants"),
        ({"vary": {"sigma_sr": [100, 120, 400]}}, "another branch"),
        ({"vary": {"f_sy": [450, 500]}}, "do not reach"),
        ({"vary": {"w_r": [1, 2]}}, "w_r cannot vary"),
        ({"vary": {"d_s": 14}}, "needs a list"),
        ({"given": {"d_s": -1}}, "refused"),
        ({"ask": "d_s"}, "cannot be asked"),
        ({"ask": ""}, "at least one step"),
        ({"problem": "It is {w_r}."}, "cannot show {w_r}"),
        ({"hint": "It is {rho}."}, "cannot show {rho}"),
        ({"solution": "It is {nothing}."}, "cannot show {nothing}"),
        ({"hint": "One $x"}, "dollar sign"),
        ({"hint": "$\tau$"}, "control character"),
        ({"hint": " "}, "needs some text"),
    ],
)
def test_faulty_exercises_are_refused(changes, message):
    with pytest.raises(ModelError, match=message):
        wall(**changes)


@pytest.mark.parametrize("seed", [-1, 1.5, "2", True])
def test_a_seed_is_a_whole_number(seed):
    with pytest.raises(cb.InputError, match="whole number"):
        wall().variant(seed)


def test_options_are_shuffled_reproducibly():
    def place(prompt):
        return [option.right for option in cb.question(prompt, **OPTIONS).options].index(True)

    prompts = [f"Question {number}?" for number in range(20)]
    assert set(map(place, prompts)) == {0, 1, 2}
    assert list(map(place, prompts)) == list(map(place, prompts))


@pytest.mark.parametrize("wrong", [[], ["bc"], [("a", "again")], [("b", "")]])
def test_faulty_questions_are_refused(wrong):
    with pytest.raises(ModelError):
        cb.question("Which?", **OPTIONS | {"wrong": wrong})


def test_a_widget_in_a_notebook_and_html_in_the_book(monkeypatch):
    shown = {
        "<exercise tension-chord: rho, s_r0, w_r>": wall(hint="</script><img>"),
        "<question with 3 options>": cb.question("<img>?", **OPTIONS),
    }
    for text, item in shown.items():
        monkeypatch.delenv("CONCRETEBOOK_STATIC", raising=False)
        assert item._repr_mimebundle_().keys() == {"text/plain", "application/vnd.jupyter.widget-view+json"}
        assert item._repr_mimebundle_()["text/plain"] == text
        monkeypatch.setenv("CONCRETEBOOK_STATIC", "1")
        markup = item._repr_mimebundle_()["text/html"]
        assert markup.startswith('<div class="cb" data-')
        assert "<img>" not in markup
