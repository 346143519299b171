"""The live calculator in the built book, opened from disk with no network."""

import io

import pypdf
import pytest
from playwright.sync_api import expect

import concretebook as cb
from concretebook.axial import bond_slip, tension_chord
from concretebook.data import cases


@pytest.fixture
def open_calculator(site, new_page):
    def opened(id="tension-chord", fragment="", **options):
        page = new_page(offline=True, **options)
        page.goto((site / "calculators" / f"{id}.html").as_uri() + fragment)
        return page

    return opened


def field(page, key):
    return page.locator(f"[data-input={key}] input[type=text]").first


def slider(page, key):
    return page.locator(f"[data-input={key}] input[type=range]").first


def output(page, key):
    return float(page.locator(f"[data-output={key}]").get_attribute("data-value"))


def unfold(page, title):
    page.locator("summary", has_text=title).click()


def test_dragging_moves_figure_results_and_working(open_calculator):
    page = open_calculator()
    unfold(page, "Worked calculation")
    figure, axes = page.inner_html(".cb-canvas"), page.locator(".cb-axes").all_inner_texts()
    slider(page, "sigma_sr").scroll_into_view_if_needed()
    box = slider(page, "sigma_sr").bounding_box()
    page.mouse.move(box["x"] + 0.68 * box["width"], box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 20, box["y"] + box["height"] / 2, steps=4)
    assert output(page, "w_r") == pytest.approx(tension_chord(sigma_sr=435).w_r, rel=1e-12)
    assert page.inner_html(".cb-canvas") != figure
    assert page.locator(".cb-axes").all_inner_texts() == axes
    expect(page.locator("[data-step=w_r] .cb-answer")).to_have_text("= 0.4337 mm")
    expect(page.locator("[data-step=eps_sm] .cb-spoken")).to_contain_text("435 / 205")
    slider(page, "sigma_sr").press("Home")
    expect(page.locator("[data-step=w_r]")).to_contain_text("uncracked")


def test_keyboard_typing_presets_and_reset(open_calculator):
    page = open_calculator()
    slider(page, "d_s").press("ArrowRight")
    expect(field(page, "d_s")).to_have_value("27")
    field(page, "rho").fill("4,5")
    field(page, "d_s").fill("5 cm")
    assert output(page, "s_r") == pytest.approx(tension_chord(rho=0.045, d_s=50).s_r)
    expect(page.locator(".cb-warnings")).to_contain_text("split")
    page.get_by_label("Preset").select_option(label="Example 1 at yield")
    assert output(page, "w_r") == pytest.approx(tension_chord(sigma_sr=435).w_r)
    page.get_by_role("button", name="Reset").click()
    assert output(page, "w_r") == pytest.approx(tension_chord().w_r)


@pytest.mark.parametrize(
    ("key", "text", "why"),
    [
        ("sigma_sr", "500", "chord-ductility"),
        ("d_s", "26,000", "26000"),
        ("d_s", "3 MPa", "stress"),
        ("rho", "265", "10 %"),
        ("d_s", "<b>x", "<b>x"),
    ],
)
def test_no_stale_result_while_an_input_is_invalid(open_calculator, key, text, why):
    page = open_calculator()
    unfold(page, "Worked calculation")
    good = field(page, key).input_value()
    field(page, key).fill(text)
    expect(page.locator(".cb-notice")).to_contain_text(why)
    expect(field(page, key)).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-output][data-value]")).to_have_count(0)
    expect(page.locator("[data-step=w_r]")).to_be_hidden()
    field(page, key).fill(good)
    assert output(page, "w_r") == pytest.approx(tension_chord().w_r)


def test_a_tie_as_drawn_follows_its_bars(open_calculator):
    page = open_calculator()
    unfold(page, "More inputs")
    field(page, "n_bars").fill("12")
    field(page, "d_s").fill("20")
    page.select_option("[data-input=concrete] select", "C25/30")
    assert output(page, "w_r") == pytest.approx(tension_chord(n_bars=12, d_s=20, concrete="C25/30").w_r)
    field(page, "a").fill("30")
    expect(page.locator(".cb-notice")).to_contain_text("do not fit")
    field(page, "rho").fill("2")
    assert output(page, "s_r") == pytest.approx(tension_chord(rho=0.02, d_s=20).s_r)


def test_a_tie_as_drawn_has_its_steps_in_the_working_and_on_the_sheet(open_calculator):
    page = open_calculator()
    unfold(page, "More inputs")
    unfold(page, "Worked calculation")
    field(page, "n_bars").fill("12")
    area = page.locator(".cb-working-fold [data-step=A_s] .cb-answer")
    expect(area).to_have_text("= 6371 mm²")
    text = " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(page.pdf())).pages)
    assert "number of bars" in text and "6371" in text
    field(page, "rho").fill("2")
    expect(area).to_have_count(0)


def test_a_link_and_the_lecture_keep_a_tie_as_drawn_and_reset_drops_it(open_calculator):
    page = open_calculator()
    unfold(page, "More inputs")
    field(page, "n_bars").fill("12")
    page.select_option("[data-input=concrete] select", "C25/30")
    page.get_by_role("button", name="Copy link").click()
    other = open_calculator(fragment="#" + page.locator("[data-link]").input_value().partition("#")[2])
    expect(field(other, "n_bars")).to_have_value("12")
    field(other, "d_s").fill("20")
    assert output(other, "w_r") == pytest.approx(tension_chord(n_bars=12, d_s=20, concrete="C25/30").w_r)
    other.get_by_role("button", name="Lecture mode").click()
    other.keyboard.press("ArrowRight")
    expect(other.locator(".cb-working li:visible")).to_have_attribute("data-step", "A_s")
    other.get_by_role("button", name="Reset").click()
    expect(other.locator("[data-step=A_s]")).to_have_count(0)
    expect(field(other, "n_bars")).to_have_value("8")


def test_a_root_over_a_quadrature_meets_its_cases(open_calculator):
    page = open_calculator("bond-slip")
    unfold(page, "More inputs")
    for case in cases("bond-slip"):
        page.get_by_role("button", name="Reset").click()
        for key, value in case["inputs"].items():
            field(page, key).fill(str(value / bond_slip.inputs[key].unit.factor))
        assert {key: output(page, key) for key in case["expect"]} == pytest.approx(case["expect"], rel=case["rtol"])


def test_on_a_phone_the_figure_stays_in_view_of_the_last_slider(open_calculator):
    page = open_calculator(viewport={"width": 360, "height": 640}, has_touch=True, is_mobile=True, color_scheme="dark")
    slider(page, "lam").evaluate("slider => slider.scrollIntoView({block: 'end', behavior: 'instant'})")
    slider(page, "lam").tap(position={"x": 3, "y": 10})
    assert output(page, "s_r") == pytest.approx(tension_chord(lam=0.5).s_r)
    expect(page.locator(".cb-canvas")).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_without_scripts_there_are_a_figure_and_results(open_calculator):
    page = open_calculator(java_script_enabled=False)
    expect(page.locator("[data-calculator] img")).to_be_visible()
    expect(page.locator("[data-output=w_r]")).to_contain_text("0.2767 mm")


def test_lecture_mode(open_calculator):
    page = open_calculator()
    page.get_by_role("button", name="Lecture mode").click()
    assert page.locator(".cb-lecture").bounding_box()["width"] == page.viewport_size["width"]
    for key in ("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    expect(page.locator(".cb-working li:visible")).to_have_attribute("data-step", "sigma_sr0")
    page.get_by_role("button", name="Pin curves").click()
    slider(page, "d_s").press("Home")
    assert page.locator(".cb-ghost path").count() > 0
    expect(page.locator(".cb-status")).to_contain_text("26 mm")
    page.get_by_role("button", name="Hide results").click()
    assert "124" not in page.inner_text(".cb-lecture") and "0.06" not in page.inner_text(".cb-lecture")
    page.get_by_role("button", name="Reveal results").click()
    expect(page.locator("[data-output=sigma_sr0]")).to_contain_text("124 MPa")
    page.keyboard.press("Escape")
    expect(page.locator("article [data-calculator]")).to_be_visible()


@pytest.mark.parametrize(("label", "start"), [("Save SVG", b"<svg"), ("Save PNG", b"\x89PNG")])
def test_the_figure_is_saved(open_calculator, label, start):
    page = open_calculator()
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    content = download.value.path().read_bytes()
    assert content.startswith(start) and b"var(--" not in content


def test_a_link_restores_the_inputs_and_a_damaged_one_says_so(open_calculator):
    page = open_calculator()
    field(page, "rho").fill("1.2345")
    page.get_by_role("button", name="Copy link").click()
    fragment = "#" + page.locator("[data-link]").input_value().partition("#")[2]
    assert output(open_calculator(fragment=fragment), "w_r") == output(page, "w_r")
    for broken, why in ((fragment[:-30], "damaged"), (fragment.replace("=26", "=20"), "damaged"), ("#cb=2&x", "newer")):
        other = open_calculator(fragment=broken)
        expect(other.locator(".cb-link-problem")).to_contain_text(why)
        assert output(other, "w_r") == pytest.approx(tension_chord().w_r)


def test_a_stored_link_of_format_1_still_opens(open_calculator):
    stored = "#cb=1&calculator=tension-chord&rho=0.012&d_s=12&lam=0.7&sigma_sr=380&sum=ufbvu4"
    assert output(open_calculator(fragment=stored), "w_r") == pytest.approx(0.2447918)


def test_the_printed_sheet_is_one_clean_document(open_calculator):
    page = open_calculator()
    field(page, "rho").fill("3.5")
    text = " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(page.pdf())).pages)
    for expected in (
        "Calculation sheet",
        cb.__version__,
        "3.5 %",
        "Warning",
        "Kaufmann (2023)",
        "Distance along the tie",
    ):
        assert expected in text
    assert "Lecture mode" not in text and "Search" not in text


EVERY_END = """async () => {
    const faults = [], root = document.querySelector("[data-calculator]");
    root.querySelector(".cb-working-fold").open = true;
    await new Promise(requestAnimationFrame);
    const tabs = [...root.querySelectorAll(".cb-tabs button")];
    for (const slider of root.querySelectorAll("[data-input] [type=range]:enabled")) {
        for (const end of ["min", "max"]) {
            slider.value = slider[end];
            slider.dispatchEvent(new Event("input"));
            for (const tab of slider.closest("details") ? tabs.slice(0, 1) : tabs) {
                tab.click();
                const answered = root.querySelector("[data-value]") || root.querySelector(".cb-notice").textContent;
                const drawn = root.querySelector(".cb-canvas").innerHTML;
                if (!answered || !drawn.includes("<path") || /NaN|undefined|Infinity/.test(drawn + root.textContent)) {
                    faults.push(`${slider.closest("[data-input]").dataset.input} at ${end}, ${tab.textContent}`);
                }
            }
            root.querySelector("[data-action=reset]").click();
        }
    }
    return faults;
}"""


@pytest.mark.parametrize("id", cb.calculators())
def test_every_calculator_is_live_to_the_ends_of_its_sliders(open_calculator, id):
    page, calculator = open_calculator(id), cb.calculator(id)
    key = calculator.main_outputs[0]
    assert output(page, key) == pytest.approx(calculator()[key], rel=1e-6)
    assert page.evaluate(EVERY_END) == []
