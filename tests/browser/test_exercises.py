"""Exercises and questions in Chromium: as the book holds them, and in a real JupyterLab."""

import nbformat
import pytest
from playwright.sync_api import expect
from support.jupyter import jupyterlab, run_all
from support.standalone import assert_fits_and_is_accessible, write_page

import concretebook as cb

WALL = {
    "problem": "A wall {t} thick of {concrete} has bars of {d_s} at {spacing}. The stress is {sigma_sr}.",
    "given": {"t": 250, "d_s": 12, "spacing": 100, "sigma_sr": 380, "concrete": "C30/37"},
    "vary": {"d_s": [12, 14], "concrete": ["C25/30", "C30/37"]},
    "ask": "rho s_r0 w_r",
    "hint": r"Start with $\rho$.",
    "solution": "The cracks are {s_r} apart.",
}
OPTIONS = {"right": ("narrower", "The spacing shrinks."), "wrong": [("wider", "Bond gets better.")]}
EXERCISE = cb.exercise(cb.calculator("tension-chord"), **WALL)
QUESTION = cb.question("Thinner bars make cracks…", **OPTIONS)
PATIENCE = 120_000  # milliseconds


@pytest.fixture
def open_exercises(new_page, tmp_path):
    def opened(theme="light", **options):
        page = new_page(offline=True, **options)
        page.goto(write_page(tmp_path, EXERCISE.markup() + QUESTION.markup(), theme))
        return page

    return opened


def answer(page, values):
    for key, value in values.items():
        page.locator(f"[data-check={key}]").fill(f"{value / EXERCISE.model.outputs[key].unit.factor:.3g}")
    page.keyboard.press("Enter")
    return page.locator("[data-verdict]").evaluate_all("all => all.map(note => note.dataset.verdict)")


def test_new_numbers_are_the_variants_of_python(open_exercises):
    page = open_exercises()
    for seed in range(len(EXERCISE.variants) + 1):
        variant = EXERCISE.variant(seed)
        expect(page.locator("[data-exercise]")).to_contain_text(variant.filled(WALL["problem"]))
        assert page.locator("[data-verdict], .cb-solution[open]").count() == 0
        assert answer(page, variant.answers) == ["correct"] * 3
        page.get_by_text("Worked solution").click()
        expect(page.locator(".cb-solution")).to_contain_text(variant.filled(WALL["solution"]))
        expect(page.locator("[data-step=w_r] .cb-answer")).to_have_text(f"= {variant.answers['w_r']:.4g} mm")
        page.get_by_role("button", name="New numbers").click()


def test_a_slip_is_named_but_the_answer_is_kept_back(open_exercises):
    page, right = open_exercises(), EXERCISE.variant().answers
    assert answer(page, {"rho": right["rho"] / 2, "s_r0": 3 * (2 / right["rho"] - 1)}) == ["wrong", "follows"]
    expect(page.locator("[data-verdict=wrong]")).to_contain_text("was left out")
    assert "Expected" not in page.inner_text("[data-exercise]")
    answer(page, {"rho": right["rho"], "s_r0": right["s_r0"]})
    expect(page.locator(".cb-lead")).to_have_text("Right so far. One answer is still missing.")


@pytest.mark.parametrize("scripts", [True, False])
def test_each_option_explains_itself_and_the_solution_unfolds(open_exercises, scripts):
    page = open_exercises(java_script_enabled=scripts)
    expect(page.get_by_text("The spacing shrinks.")).to_be_hidden()
    page.locator("summary", has_text="wider").press("Enter")
    expect(page.get_by_text("No. Bond gets better.")).to_be_visible()
    page.locator("summary", has_text="narrower").click()
    expect(page.get_by_text("Right. The spacing shrinks.")).to_be_visible()
    expect(page.get_by_text("The cracks are")).to_be_hidden()
    page.get_by_text("Worked solution").click()
    expect(page.locator(".cb-solution")).to_contain_text(f"{EXERCISE.variant().answers['w_r']:.4g} mm")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_unfolded_for_print_on_a_phone(open_exercises, theme):
    page = open_exercises(theme, viewport={"width": 360, "height": 740}, has_touch=True)
    answer(page, {"rho": 0.5})
    page.evaluate("concretebook.preparePrint()")
    expect(page.locator("[data-step=w_r]")).to_be_visible()
    assert page.locator("details:not([open]), [data-calculator], [data-input], [data-output]").count() == 0
    assert_fits_and_is_accessible(page)


def test_in_jupyterlab(browser, tmp_path):
    source = (
        "import concretebook as cb\n"
        f"display(cb.question('Which?', **{OPTIONS}))\ncb.exercise(cb.calculator('tension-chord'), **{WALL})"
    )
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)], metadata=kernel)
    nbformat.write(notebook, tmp_path / "exercises.ipynb")
    with jupyterlab(tmp_path) as address_of, browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE)
        run_all(page, address_of("exercises.ipynb"))
        page.get_by_role("button", name="New numbers").click()
        assert answer(page, EXERCISE.variant(1).answers) == ["correct"] * 3
        page.locator("[data-question] summary", has_text="narrower").click()
        expect(page.locator("[data-question] details[open]")).to_contain_text("Right. The spacing shrinks.")
