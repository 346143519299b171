"""Fixtures for the tests that drive Chromium, as a pytest plugin.

CONCRETEBOOK_NO_SKIP=1 turns every skipped test into a failure.
CONCRETEBOOK_SITE=DIR tests a book that is already built, instead of building it.
"""

import os
import time
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from concretebook.publish import PublishError
from concretebook.publish.build import build
from concretebook.publish.chromium import chromium, require_chromium

LOCAL_HOSTS = (None, "localhost", "127.0.0.1")
BUILD_PATIENCE = 1800  # seconds


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _forbid_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _forbid_skip((yield))


def _forbid_skip(report):
    if report.skipped and os.environ.get("CONCRETEBOOK_NO_SKIP") == "1":
        report.outcome = "failed"
        report.longrepr = f"CONCRETEBOOK_NO_SKIP allows no skipped test: {report.longrepr}"
    return report


def pytest_terminal_summary(terminalreporter):
    if terminalreporter.stats.get("skipped"):
        try:
            require_chromium()
        except PublishError as error:
            terminalreporter.write_line(f"The browser tests were skipped: {error}", yellow=True)


@pytest.fixture(scope="session")
def chromium_path():
    try:
        return require_chromium()
    except PublishError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="module")
def browser(chromium_path):
    """One for each test file: while it is open, Playwright's event loop occupies the thread."""
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of the whole built book. Parallel test processes share one build."""
    if given := os.environ.get("CONCRETEBOOK_SITE"):
        return Path(given).resolve()
    shared = tmp_path_factory.getbasetemp()
    folder = (shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared) / "book"
    built, failed = folder / "built", folder / "failed"
    try:
        folder.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + BUILD_PATIENCE
        while not (built.exists() or failed.exists()) and time.monotonic() < deadline:
            time.sleep(0.5)
        assert built.exists(), failed.read_text() if failed.exists() else "the book's build did not finish"
    else:
        try:
            build(folder / "site")
        except BaseException as error:
            failed.write_text(f"the book did not build: {error}")
            raise
        built.touch()
    return folder / "site"


@pytest.fixture
def new_page(browser):
    """Opens pages with Playwright's context options. A console error or a request to another host fails the test."""
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"request to another host: {route.request.url}")
        route.abort()

    def open_page(**options):
        context = browser.new_context(**{"viewport": {"width": 1400, "height": 900}, **options})
        contexts.append(context)
        context.route(lambda url: urlsplit(url).hostname not in LOCAL_HOSTS, refuse)
        context.on("console", lambda message: message.type == "error" and faults.append(f"console: {message.text}"))
        context.on("weberror", lambda error: faults.append(f"script error: {error.error}"))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    """A wide, light page."""
    return new_page()
