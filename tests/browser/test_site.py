"""The whole built book, as a reader meets it."""

import gzip
import shutil
from html.parser import HTMLParser
from pathlib import Path
from threading import Thread
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

import concretebook
from concretebook.publish.serve import listen
from concretebook.publish.sources import contents

ROOT = Path(__file__).parents[2]
AXE = ROOT / "node_modules/axe-core/axe.min.js"
FAULTS = (ROOT / "tests/support/page_faults.js").read_text(encoding="utf-8")
BOOK_PAGES = [page.name for page in contents(ROOT / "_toc.yml")]
ALL_PAGES = [*BOOK_PAGES, *(f"calculators/{name}" for name in concretebook.calculators()), "search"]
CHAPTER = "notebooks/axial/04-tension-chord"
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
VIEWS = {"wide-light": {"color_scheme": "light"}, "phone-dark": {"color_scheme": "dark", **PHONE}}
HEAVIEST_PAGE = 600_000  # bytes, compressed

# KaTeX's drawing is hidden from assistive technology and inherits its colour; checking it takes most of the time.
SERIOUS_VIOLATIONS = """async () => {
  const { violations } = await axe.run({ exclude: [".katex-html"] }, { resultTypes: ["violations"], preload: false });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}"""

# Hands in each variant's own worked solution, to the three figures that the exercise asks for.
REJECTED_SOLUTIONS = r"""async (root) => {
  const faults = [], label = root.querySelector(".cb-header [role=status]"), fold = root.querySelector(".cb-solution");
  do {
    fold.open = true;
    await new Promise((resolve) => fold.addEventListener("toggle", resolve, { once: true }));
    const fields = [...root.querySelectorAll("[data-check]")];
    for (const field of fields) {
      const printed = fold.querySelector(`[data-step="${field.dataset.check}"] .cb-answer`).textContent;
      const digits = printed.split("=").at(-1).replace("·10", "e").normalize("NFKC");
      const value = parseFloat(digits.replace(/\s/g, "").replaceAll("−", "-"));
      field.value = field.tagName === "SELECT" ? value : value.toExponential(2);
    }
    root.querySelector("[data-action=check]").click();
    if (root.querySelectorAll("[data-verdict=correct]").length < fields.length || /NaN|\{\w+\}/.test(root.innerText))
      faults.push(root.innerText);
    root.querySelector("[data-action=variant]").click();
  } while (label.textContent);
  return faults;
}"""


class Links(HTMLParser):
    """A page's anchors, and where its links and images point."""

    def __init__(self, path):
        super().__init__()
        self.anchors, self.targets = {""}, set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        for name, value in attributes:
            if name == "id":
                self.anchors.add(value)
            elif (tag, name) in (("a", "href"), ("img", "src")):
                self.targets.add(value)


def address(site, name):
    return (site / f"{name}.html").as_uri()


def local_path(url):
    return Path(url2pathname(urlsplit(url).path))


def compressed_size(path):
    return min(path.stat().st_size, len(gzip.compress(path.read_bytes(), 6)))


@pytest.mark.parametrize("name", ALL_PAGES)
def test_a_page_is_light_live_and_clean_from_disk_on_a_phone(new_page, site, name):
    page = new_page(offline=True, **PHONE)
    loaded = set()
    page.on("request", lambda request: loaded.add(request.url))
    page.goto(address(site, name))
    assert page.evaluate(FAULTS) == []
    assert page.locator("[data-calculator]:not(:has(input, select, button))").count() == 0
    assert sum(map(compressed_size, {local_path(url) for url in loaded if url.startswith("file:")})) < HEAVIEST_PAGE


@pytest.mark.parametrize("name", [name for name in BOOK_PAGES if name.startswith("notebooks/")])
def test_a_chapter_has_exercises_that_accept_their_own_solutions(new_page, site, name):
    page = new_page(offline=True)
    page.goto(address(site, name))
    exercises = page.locator("[data-exercise]").all()
    assert len(exercises) >= 2 and len(exercises) + page.locator("[data-question]").count() >= 3
    for exercise in exercises:
        exercise.scroll_into_view_if_needed()
        assert exercise.evaluate(REJECTED_SOLUTIONS) == []


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("name", ALL_PAGES)
def test_axe_finds_no_serious_violation(new_page, site, name, view):
    if not AXE.exists():
        pytest.skip("axe-core is missing: run npm ci")
    page = new_page(offline=True, **VIEWS[view])
    page.goto(address(site, name))
    expect(page.locator("html")).to_have_attribute("data-theme", VIEWS[view]["color_scheme"])
    page.evaluate("document.fonts.ready")
    page.add_script_tag(path=AXE)
    assert page.evaluate(SERIOUS_VIOLATIONS) == []


def test_every_link_and_image_leads_somewhere(site):
    pages = {site / f"{name}.html": Links(site / f"{name}.html") for name in ALL_PAGES}
    anchors = {path: page.anchors for path, page in pages.items()}
    broken = []
    for path, page in pages.items():
        for link in map(urlsplit, page.targets):
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            if not link.scheme and not (target.is_file() and unquote(link.fragment) in anchors.get(target, {""})):
                broken.append(f"{path.name}: {link.geturl()}")
    assert broken == []


def test_the_site_works_under_a_sub_path(page, site, tmp_path):
    shutil.copytree(site, tmp_path / "course/book", ignore=shutil.ignore_patterns(".*"))
    with listen(tmp_path, 0) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            page.goto(f"http://127.0.0.1:{server.server_port}/course/book/")
            page.wait_for_url("**/course/book/book/welcome.html")
            page.click(f'.bd-sidebar-primary a[href$="{CHAPTER}.html"]')
            expect(page.locator("[data-calculator] input[type=range]").first).to_be_visible()
            page.wait_for_load_state()
        finally:
            server.shutdown()


def test_the_phone_menu_leads_to_a_chapter(new_page, site):
    page = new_page(**PHONE)
    page.goto(address(site, "book/welcome"))
    page.tap(".bd-header-article .primary-toggle")
    page.tap(f'dialog[open] a[href$="{CHAPTER}.html"]')
    expect(page.locator("article h1")).to_contain_text("4. ")


def test_the_theme_switch_is_remembered(page, site):
    page.goto(address(site, CHAPTER))
    page.click(".bd-header-article .theme-switch-button")
    page.reload()
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")


def test_search_works_offline(new_page, site):
    page = new_page(offline=True)
    page.goto(address(site, "book/welcome"))
    page.click(".search-button-field")
    page.keyboard.type("tension stiffening")
    page.keyboard.press("Enter")
    expect(page.locator(f'#search-results a[href*="{CHAPTER}"]').first).to_be_visible()


def test_with_scripts_off_a_chapter_has_its_formulas_and_figures(new_page, site):
    page = new_page(java_script_enabled=False)
    page.goto(address(site, CHAPTER))
    expect(page.locator("article p .katex").first).to_be_visible()
    figure = page.locator("[data-calculator] img").first
    expect(figure).to_be_visible()
    assert figure.get_attribute("src").startswith("../../_images/")


def test_a_calculator_has_a_wide_column_and_prose_a_narrow_one(page, site):
    page.goto(address(site, CHAPTER))
    assert 850 <= page.locator("[data-calculator]").first.bounding_box()["width"] <= 950
    assert page.locator("article section > p").first.bounding_box()["width"] < 720


def test_each_calculator_is_listed_and_links_to_its_chapter(site):
    listing = (site / "book/calculators.html").read_text(encoding="utf-8")
    for name in concretebook.calculators():
        assert f'href="../calculators/{name}.html"' in listing
        article = BeautifulSoup((site / f"calculators/{name}.html").read_text(encoding="utf-8"), "html.parser").article
        assert article.select(f'[data-calculator="{name}"]')
        assert article.select('a[href^="../notebooks/"]'), name
