"""A procedure in the published book, where its sliders step through stored results."""

import pytest
from playwright.sync_api import expect

from concretebook.prestress import fan_stress_field


def test_sliders_and_presets_show_stored_results_and_nothing_else(site, new_page):
    page = new_page(offline=True)
    page.goto((site / "calculators/fan-stress-field.html").as_uri())
    resistance, slider = page.locator("[data-output=V_R]"), page.locator("[data-input=rho_w] [type=range]")
    expect(page.get_by_text("computed when the book was built")).to_be_visible()

    before = page.inner_html(".cb-canvas")
    slider.press("Home")
    assert float(resistance.get_attribute("data-value")) == pytest.approx(fan_stress_field(rho_w=0.008).V_R)
    assert page.inner_html(".cb-canvas") != before

    name = "Girder T1: elastic stirrups"
    page.get_by_label("Preset").select_option(name)
    expected = fan_stress_field(**fan_stress_field.presets[name]).V_R
    assert float(resistance.get_attribute("data-value")) == pytest.approx(expected)

    slider.press("Home")
    weakest = min(fan_stress_field.procedure.grid["f_c"])
    expect(page.locator("[data-input=f_c] [type=text]")).to_have_value(f"{weakest:g}")
    expected = fan_stress_field(rho_w=0.008, f_c=weakest).V_R
    assert float(resistance.get_attribute("data-value")) == pytest.approx(expected)
    page.get_by_role("button", name="Reset").click()
    expect(resistance).to_contain_text("516.2 kN")
