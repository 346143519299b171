"""What a chapter's page weighs, and how much longer it takes to open than the same page without its calculators."""

import gzip
import re
import statistics
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from playwright.sync_api import Browser

from concretebook.publish.chromium import chromium

LIVE_PARTS = re.compile(
    r'<script[^>]*(?:data-model=|src="[^"]*concretebook\.js)[^>]*>.*?</script>|<script>concretebook\..*?</script>',
    re.DOTALL,
)
#: A new browser context keeps two cores busy for some ms, which would be counted against the page.
SETTLE = 500
RUNS = 7
# The clock stops once the page is parsed and painted and its first slider, if it has one, has answered a move.
WATCH = """
window.shift = 0;
new PerformanceObserver(list => list.getEntries().forEach(entry => window.shift += entry.value))
    .observe({type: "layout-shift", buffered: true});
const painted = action => addEventListener("DOMContentLoaded", () => requestAnimationFrame(() => setTimeout(action)));
window.ready = new Promise(resolve => painted(() => {
    const slider = document.querySelector("[data-input] [type=range]:enabled");
    if (slider) {
        slider.value = Number(slider.value) + (slider.max - slider.value) / 20;
        slider.dispatchEvent(new Event("input"));
    }
    document.body.offsetHeight;
    resolve(performance.now());
}));
"""


def opened(browser: Browser, path: Path) -> tuple[float, float, float]:
    """Milliseconds until the page answers, its layout shift, and the compressed kB of all that it loaded."""
    page, files = browser.new_page(viewport={"width": 1400, "height": 900}), set()
    page.on("request", lambda request: request.url.startswith("file:") and files.add(urlsplit(request.url).path))
    page.add_init_script(WATCH)
    page.wait_for_timeout(SETTLE)
    page.goto(path.as_uri())
    time = page.evaluate("ready")
    page.wait_for_timeout(150)
    shift = page.evaluate("shift")
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    page.wait_for_timeout(150)
    page.close()
    return time, shift, sum(len(gzip.compress(Path(url2pathname(file)).read_bytes(), 6)) for file in files) / 1000


def measure(site: Path) -> list[tuple[str, str, str, str, bool]]:
    extra, shifts, weights = {}, {}, {}
    with chromium() as browser:
        for path in sorted(site.glob("notebooks/*/[0-9]*.html")):
            bare = path.with_name("bare.html")
            bare.write_text(LIVE_PARTS.sub("", path.read_text(encoding="utf-8")), encoding="utf-8")
            runs = [(opened(browser, path), opened(browser, bare)) for _ in range(RUNS)]
            bare.unlink()
            extra[path.stem] = [statistics.median(run[side][0] for run in runs) for side in (0, 1)]
            shifts[path.stem] = [max(run[side][1] for run in runs) for side in (0, 1)]
            weights[path.stem] = [runs[0][side][2] for side in (0, 1)]
    print(
        "Opening, ms more:", ", ".join(f"{name} {ours - bare:.0f}" for name, (ours, bare) in extra.items()), flush=True
    )
    heaviest = max(weights, key=lambda name: weights[name][0])
    slowest = max(extra, key=lambda name: extra[name][0] - extra[name][1])
    shakiest = max(shifts, key=lambda name: shifts[name][0])
    (weight, bare_weight), (time, bare_time), (shift, bare_shift) = weights[heaviest], extra[slowest], shifts[shakiest]
    return [
        (
            f"Heaviest chapter ({heaviest}), compressed",
            f"{weight:.0f} kB",
            f"{bare_weight:.0f} kB bare",
            "under 600 kB",
            weight < 600,
        ),
        (
            f"Slowest chapter to answer ({slowest})",
            f"{time:.0f} ms",
            f"{bare_time:.0f} ms bare",
            "at most 300 ms more",
            time - bare_time <= 300,
        ),
        (
            f"Largest layout shift ({shakiest})",
            f"{shift:.4f}",
            f"{bare_shift:.4f} bare",
            "none (under 0.001)",
            shift < 0.001,
        ),
    ]
