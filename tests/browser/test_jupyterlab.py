"""The widget in a real JupyterLab."""

import shutil

import nbformat
import pytest
from playwright.sync_api import expect
from support.jupyter import jupyterlab, run_all
from support.prose import NOTEBOOKS

import concretebook as cb
from concretebook.axial import tension_chord

PATIENCE = 120_000  # milliseconds
LINKED = """
import ipywidgets
import concretebook as cb

chord = cb.calculator("tension-chord").widget()
echo = ipywidgets.Label()
chord.observe(lambda change: setattr(echo, "value", f"kernel: {chord.result.w_r:.4f}"), "sigma_sr")
thin = ipywidgets.Button(description="Thin bars")
thin.on_click(lambda button: setattr(chord, "d_s", "1.3 cm"))
ipywidgets.VBox([thin, echo, chord])
"""
PROCEDURE = 'import concretebook as cb\ncb.calculator("fan-stress-field").widget()'


@pytest.fixture(scope="module")
def address(tmp_path_factory, chromium_path):
    folder = tmp_path_factory.mktemp("lab")
    shutil.copy(NOTEBOOKS / "axial/04-tension-chord.ipynb", folder / "chapter.ipynb")
    metadata = nbformat.read(folder / "chapter.ipynb", 4).metadata
    for name, source in (("linked", LINKED), ("drawn", LINKED), ("procedure", PROCEDURE)):
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)], metadata=metadata)
        nbformat.write(notebook, folder / f"{name}.ipynb")
    with jupyterlab(folder) as address_of:
        yield lambda name: address_of(f"{name}.ipynb") + "&reset"


@pytest.fixture
def lab(browser):
    """JupyterLab logs errors of its own, so only those of scripts count here."""
    page, faults = browser.new_page(viewport={"width": 1400, "height": 1000}), []
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", lambda error: "blob:" in (error.stack or "") and faults.append(error))
    yield page
    page.close()
    assert not faults


def test_page_and_kernel_follow_each_other(lab, address):
    run_all(lab, address("linked"))
    lab.locator("[data-input=sigma_sr] [type=range]").press("End")
    expect(lab.get_by_text(f"kernel: {tension_chord(sigma_sr=435).w_r:.4f}")).to_be_visible(timeout=PATIENCE)
    lab.get_by_role("button", name="Thin bars").click()
    expect(lab.locator("[data-output=s_r]")).to_contain_text("119.2 mm", timeout=PATIENCE)


def test_a_section_is_dropped_when_the_kernel_changes_its_bars(lab, address):
    run_all(lab, address("drawn"))
    for title in ("More inputs", "Worked calculation"):
        lab.locator("summary", has_text=title).click()
    lab.locator("[data-input=n_bars] [type=text]").fill("12")
    expect(lab.locator("[data-step=A_s]")).to_contain_text("6371")
    lab.get_by_role("button", name="Thin bars").click()
    expect(lab.locator("[data-step=A_s]")).to_have_count(0, timeout=PATIENCE)


def test_the_kernel_recomputes_a_procedure(lab, address):
    run_all(lab, address("procedure"))
    lab.locator("[data-input=rho_w] [type=text]").fill("0.987")
    expected = cb.calculator("fan-stress-field")(rho_w=0.00987).V_R
    expect(lab.locator("[data-output=V_R]")).to_contain_text(f"{expected / 1000:.4g} kN", timeout=PATIENCE)


def test_the_chapter_runs_alone_and_reads_properly(lab, address):
    run_all(lab, address("chapter"))
    lab.locator("[data-exercise]").first.wait_for(state="attached")
    lab.evaluate("jupyterapp.shell.currentWidget.content.scrollToItem(1)")
    opening = lab.locator("[data-calculator=tension-chord]").first
    opening.locator("[data-input=sigma_sr] [type=text]").fill("435")
    expect(opening.locator("[data-output=w_r]")).to_contain_text("0.4337 mm")
    expect(
        lab.locator(".jp-OutputArea [data-mime-type$=error], .jp-OutputArea [data-mime-type$=stderr]")
    ).to_have_count(0)
    assert ":::" not in lab.inner_text(".jp-Notebook")
