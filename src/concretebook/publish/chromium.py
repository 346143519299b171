"""Find and start the user's own Chromium, Chrome or Edge."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from concretebook.publish import PublishError

if TYPE_CHECKING:
    from playwright.sync_api import Browser

SETTING = "CONCRETEBOOK_CHROMIUM"
CANDIDATES = (
    "chromium",
    "google-chrome",
    "google-chrome-stable",
    "chromium-browser",
    "chrome",
    "microsoft-edge",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
    r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe",
)


def require_chromium() -> str:
    """The browser named by the setting, or else the first one found."""
    if chosen := os.environ.get(SETTING):
        if found := shutil.which(chosen):
            return found
        raise PublishError(f"{SETTING} is {chosen}, which is not a program: give the full path of Chromium or Chrome")
    for candidate in CANDIDATES:
        if found := shutil.which(os.path.expandvars(candidate)):
            return found
    raise PublishError(
        f"no Chromium or Chrome was found: install one (Debian: apt install chromium), or set {SETTING} to its path"
    )


@contextmanager
def chromium() -> Iterator["Browser"]:
    from playwright.sync_api import sync_playwright

    executable = require_chromium()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=["--disable-gpu", "--disable-quic"])
        try:
            yield browser
        finally:
            browser.close()
