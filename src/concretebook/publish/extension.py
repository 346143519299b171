"""The Sphinx extension: makes a Jupyter Book live, light and independent of any network."""

import logging
import os
import re
from collections.abc import Callable, Iterator
from contextlib import closing
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util.logging import getLogger

import concretebook
from concretebook.publish import calculator_pages, markup, notebooks, references, slim
from concretebook.publish.computed import Computed
from concretebook.publish.maths import Typesetter
from concretebook.publish.sources import PACKAGE, chapter_of, digest, package_digest

CALCULATORS, VERIFICATION = "book/calculators", "book/verification"
FRONT_DOOR = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title><link rel="icon" href="_static/favicon.svg">
<meta http-equiv="refresh" content="0; url={page}.html"></head>
<body><main><h1><a href="{page}.html">{title}</a></h1></main></body></html>
"""
# The theme says "auto" until its deferred script runs; the first paint needs "light" or "dark".
RESOLVE_THEME = (
    'if (document.documentElement.dataset.theme === "auto") document.documentElement.dataset.theme = '
    'matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";'
)
CORRECTIONS = {
    'data-theme="auto">': 'data-theme="light">',  # for readers with scripts off
    '<summary aria-label="Toggle hidden content">': "<summary>",  # the label would hide the summary's own words
}

logger = getLogger(__name__)


def _warner(page: str) -> Callable[[str], None]:
    return lambda message: logger.warning("%s", message, location=page)


def _report(message: str) -> None:
    print(message, flush=True)


class Book:
    """The state of one build. Its methods are Sphinx's events, in the order in which they come."""

    def configure(self, app: Sphinx, config: Config) -> None:
        logging.basicConfig()  # or the theme's code colours do, and turn on every library's INFO lines
        config.html_static_path += [str(PACKAGE / "static"), str(PACKAGE / "publish/theme")]
        config.html_favicon = str(PACKAGE / "publish/theme/favicon.svg")
        config.html_math_renderer = "katex"

    def start(self, app: Sphinx) -> None:
        self.source, self.work = Path(app.srcdir), Path(app.doctreedir)
        self.written: list[str] = []
        # MyST-NB would write beside the site, in a folder that is the user's.
        env: Any = app.env
        env.mystnb_config = env.mystnb_config.copy(output_folder=str(self.work / "outputs"))

    def compute(self, app: Sphinx, env: BuildEnvironment, *_: set[str]) -> list[str]:
        """Run what the cache lacks, and name the pages whose computed content has changed."""
        paths = {name: Path(env.doc2path(name)) for name in sorted(env.found_docs)}
        chapters = {name: path for name, path in paths.items() if path.suffix == ".ipynb"}
        calculator_ids = concretebook.calculators() if CALCULATORS in paths else []
        self.computed = Computed(self.work / "computed", chapters, calculator_ids)
        self.computed.refresh(_report)
        self.entries, faults = references.read_entries(self.source)
        for fault in faults:
            logger.warning("%s", fault)
        self.generated = {markup.REFERENCES: references.listing(self.entries)}
        if CALCULATORS in paths:
            self.generated[CALCULATORS] = calculator_pages.listing(self.source, linked=True)
        if VERIFICATION in paths:
            self.generated[VERIFICATION] = re.sub(r"\A\s*# .*", "", self.computed.verification_text())

        shared = digest(self.computed.verification.key, *self.entries)
        stamps = {name: digest(shared, self.generated.get(name, "")) for name in paths}
        before = vars(env).get("concretebook_stamps", {})
        vars(env)["concretebook_stamps"] = stamps
        return [name for name in paths if stamps[name] != before.get(name)]

    def read(self, app: Sphinx, page: str, text: list[str]) -> None:
        _report(f"reading {page}")
        if page in self.computed.outputs:
            text[0] = notebooks.for_the_book(text[0], self.computed.outputs[page].read())
        elif page in self.generated:
            text[0] += f"\n\n{self.generated[page]}\n"

    def convert(self, app: Sphinx, doctree: nodes.document) -> None:
        page = app.env.docname
        markup.link_citations(doctree, page, self.entries, _warner(page))
        markup.fold_dropdowns(doctree)
        markup.keep_units_with_numbers(doctree)
        if page == VERIFICATION:
            for image in doctree.findall(nodes.image):
                plot = self.computed.verification.folder / Path(image["uri"]).name
                image["uri"] = Path(os.path.relpath(plot, self.source / "book")).as_posix()

    def rewrite(self, app: Sphinx, env: BuildEnvironment) -> list[str]:
        """Every page shows the titles of all and loads the bundle: write all again when one of those changes."""
        titles = sorted(f"{name} {title.astext()}" for name, title in env.titles.items())
        files = [self.source / "_config.yml", self.source / "_toc.yml"]
        frame = digest(package_digest(), self.generated.get(CALCULATORS, ""), *titles, files=files)
        self.frame_changed = frame != vars(env).get("concretebook_frame")
        vars(env)["concretebook_frame"] = frame
        return list(env.found_docs) if self.frame_changed else []

    def calculator_pages(self, app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
        for name, entry in self.computed.calculators.items():
            if self.frame_changed or not Path(app.outdir, "calculators", f"{name}.html").exists():
                chapter = chapter_of(name, self.source)
                page = chapter.relative_to(self.source).with_suffix("").as_posix() if chapter else ""
                title = app.env.titles.get(page)
                link = f'<a href="../{page}.html">{escape(title.astext())}</a>' if title else ""
                body = calculator_pages.page_body(name, entry.read(), link)
                yield (
                    f"calculators/{name}",
                    {"title": escape(concretebook.calculator(name).title), "body": body},
                    "page.html",
                )

    def add_assets(self, app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
        if not page.startswith("calculators/"):
            _report(f"writing {page}")
        self.written.append(page)
        if re.search(r"""class=["']cb\b""", context.get("body", "")):
            app.add_js_file("concretebook.js")  # not deferred: each calculator mounts as the page is parsed
            app.add_css_file("concretebook.css", priority=900)

    def finish(self, app: Sphinx, error: Exception | None) -> None:
        if error:
            return
        site = Path(app.outdir)
        _report("typesetting formulas")
        with closing(Typesetter()) as typesetter:
            for page in self.written:
                path = site / f"{page}.html"
                text = slim.drop_unused_assets(path.read_text(encoding="utf-8"), searches=page == "search")
                text = slim.move_images_out(slim.drop_repeated_models(text), site, "../" * page.count("/"))
                for old, new in CORRECTIONS.items():
                    text = text.replace(old, new)
                path.write_text(typesetter.typeset(text, _warner(page)), encoding="utf-8")
        if self.frame_changed or not (site / "_static/icons.woff").exists():
            slim.write_icon_font(site / "_static")
        front_door = FRONT_DOOR.format(title=escape(app.config.html_title), page=app.config.root_doc)
        (site / "index.html").write_text(front_door, encoding="utf-8")
        (site / ".nojekyll").touch()  # or GitHub Pages leaves out _static


def setup(app: Sphinx) -> dict[str, Any]:
    book = Book()
    app.add_html_math_renderer("katex", (markup.visit_math, None), (markup.visit_display_math, None))
    app.add_css_file("katex/katex.css", priority=800)
    app.add_css_file("book.css", priority=800)
    app.add_js_file(None, body=RESOLVE_THEME)
    app.add_js_file("book.js", loading_method="defer")
    app.connect("config-inited", book.configure)
    app.connect("builder-inited", book.start, priority=900)
    app.connect("env-get-outdated", book.compute)
    app.connect("source-read", book.read)
    app.connect("doctree-read", book.convert, priority=100)
    app.connect("env-updated", book.rewrite)
    app.connect("html-collect-pages", book.calculator_pages)
    app.connect("html-page-context", book.add_assets)
    app.connect("build-finished", book.finish, priority=900)
    return {"parallel_read_safe": False, "parallel_write_safe": False}
