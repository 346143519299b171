"""The fold "Check my calculation" in Chromium."""

import pytest
from playwright.sync_api import expect
from support.standalone import assert_fits_and_is_accessible, write_page

from concretebook.axial import tension_chord
from concretebook.views.page import calculator_html


@pytest.fixture
def open_checker(new_page, tmp_path):
    def opened(theme="light", **options):
        page = new_page(offline=True, **options)
        page.goto(write_page(tmp_path, calculator_html(tension_chord), theme))
        assert page.locator("[data-check]").count() == 0
        page.locator("[data-input=sigma_sr] [type=text]").fill("435")
        page.get_by_text("Check my calculation").click()
        return page

    return opened


def check(page, **answers):
    for key, text in answers.items():
        page.locator(f"[data-check={key}]").fill(text)
    page.locator(".cb-check [data-action=check]").click()


def note(page, key):
    return page.locator(f"[data-check={key}] ~ .cb-verdict")


def verdicts(page):
    return page.locator("[data-verdict]").evaluate_all("all => all.map(note => note.dataset.verdict)")


def test_the_four_verdicts_and_the_first_wrong_step(open_checker):
    page = open_checker()
    check(page, sigma_sr0="109", s_r0="119", eps_sm="1,86", w_r="217 µm")
    assert verdicts(page) == ["shortcut", "wrong", "correct", "follows"]
    expect(page.locator(".cb-lead")).to_contain_text("the largest crack spacing")
    expect(note(page, "s_r0")).to_contain_text("radius")
    expect(note(page, "s_r0")).to_contain_text("Expected 238.4 mm")
    expect(page.locator(".cb-first-wrong .cb-answer")).to_have_text("= 238.4 mm")


def test_a_tie_as_drawn_is_checked_from_its_first_step(open_checker):
    page = open_checker()
    page.locator("[data-check=s_r0]").fill("973")
    page.get_by_text("More inputs").click()
    page.locator("[data-input=a] [type=text]").fill("401")
    check(page, A_s="1062", rho="0,662")
    assert verdicts(page) == ["wrong", "follows", "follows"]
    expect(note(page, "A_s")).to_contain_text("radius")
    expect(page.locator(".cb-first-wrong .cb-answer")).to_have_text("= 4247 mm²")
    page.locator("[data-input=rho] [type=text]").fill("0.662")
    expect(page.locator("[data-check=A_s]")).to_have_count(0)
    expect(note(page, "s_r0")).to_have_attribute("data-verdict", "correct")


def test_verdicts_never_go_stale(open_checker):
    page = open_checker()
    check(page, n="6.1", w_r="0.434")
    stress = page.locator("[data-input=sigma_sr] [type=text]")
    left = stress.evaluate("""field => {
        field.value = "300";
        field.dispatchEvent(new Event("input", {bubbles: true}));
        return document.querySelectorAll("[data-verdict]").length;
    }""")
    assert left == 0
    expect(note(page, "w_r")).to_have_attribute("data-verdict", "wrong")
    stress.fill("9999")
    expect(page.locator(".cb-lead")).to_contain_text("Correct the inputs first")
    assert verdicts(page) == []
    stress.fill("435")
    expect(note(page, "w_r")).to_have_attribute("data-verdict", "correct")
    page.locator("[data-check=s_r0]").fill("1")
    assert verdicts(page) == ["correct"]
    page.get_by_role("button", name="Clear").click()
    expect(page.locator("[data-check=w_r]")).to_have_value("")
    assert verdicts(page) == []


def test_bad_text_stays_text_and_the_rest_is_judged(open_checker):
    page = open_checker()
    check(page)
    expect(page.locator(".cb-lead")).to_contain_text("Nothing to check")
    page.locator("[data-check=s_r]").fill("<img src=x>")
    page.locator("[data-check=s_r0]").fill("3 kN")
    page.locator("[data-check=n]").fill("6.1")
    page.keyboard.press("Enter")
    expect(note(page, "s_r")).to_contain_text('"<img src=x>" is not a number')
    expect(note(page, "s_r0")).to_contain_text("is a force")
    expect(page.locator(".cb-lead")).to_have_text("2 values cannot be read.")
    assert verdicts(page) == ["correct"]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_on_a_phone(open_checker, theme):
    page = open_checker(theme, viewport={"width": 360, "height": 740}, has_touch=True)
    check(page, n="x", sigma_sr0="109", s_r0="119", eps_sm="1.86", w_r="0.217")
    expect(note(page, "s_r0")).to_be_in_viewport()
    assert_fits_and_is_accessible(page)
