"""A slider move, with the figure and the open working, against `interact` redrawing matplotlib in JupyterLab."""

import statistics
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import Browser
from support.jupyter import jupyterlab, run_all

import concretebook as cb
from concretebook.publish.chromium import chromium

INTERACT = """
import matplotlib.pyplot as plt
import numpy as np
from ipywidgets import interact

@interact(sigma_sr=(130, 435, 5))
def draw(sigma_sr=130):
    x = np.linspace(-119, 119, 200)
    figure, (left, right) = plt.subplots(1, 2, figsize=(8, 3.5))
    left.plot(x, sigma_sr - 0.89 * (119 - abs(x)))
    left.set(xlabel="x [mm]", ylabel="Steel stress [MPa]", ylim=(0, 450))
    right.plot([0, 0.086, 0.35, 1.86], [0, 124, 124, 435], [0, 2.12], [0, 435], "--")
    right.plot(sigma_sr / 205 - 0.26, sigma_sr, "o")
    right.set(xlabel="Mean strain", ylabel="Stress at the crack [MPa]")
    plt.show()
"""
MOVE_INTERACT = """async () => {
    const picture = () => document.querySelector(".jp-OutputArea img")?.src, times = [];
    for (let move = 0; move < 25; move++) {
        const before = picture(), start = performance.now();
        const key = new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true});
        document.querySelector(".noUi-handle").dispatchEvent(key);
        while (!picture() || picture() === before) await new Promise(resolve => setTimeout(resolve, 2));
        times.push(performance.now() - start);
        await new Promise(resolve => setTimeout(resolve, 100));
    }
    return times.slice(5);
}"""
# Reading offsetHeight makes the browser do the style and layout work inside the timed stretch.
MOVE_OURS = """async () => {
    const root = document.querySelector("[data-calculator]"), medians = [];
    root.querySelector(".cb-working-fold").open = true;
    root.scrollIntoView({behavior: "instant"});
    const slider = root.querySelector("[data-input] [type=range]:enabled");
    const [low, high, home] = [slider.min, slider.max, slider.value].map(Number);
    for (const tab of root.querySelectorAll(".cb-tabs button")) {
        tab.click();
        const times = [];
        for (let move = 0; move < 40; move++) {
            await new Promise(requestAnimationFrame);
            const before = slider.value, far = home - low > high - home ? low : high;
            slider.value = home + (far - home) * (move % 10) / 12;
            const start = performance.now();
            slider.dispatchEvent(new Event("input"));
            root.offsetHeight;
            const time = performance.now() - start;
            if (move >= 10 && slider.value !== before && !root.classList.contains("cb-stale")) times.push(time);
        }
        medians.push(times.sort((a, b) => a - b)[times.length >> 1]);
    }
    return Math.max(...medians);
}"""


def interact_baseline(browser: Browser) -> float:
    with tempfile.TemporaryDirectory() as folder:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(INTERACT)], metadata=kernel)
        nbformat.write(notebook, Path(folder, "interact.ipynb"))
        with jupyterlab(Path(folder)) as address_of:
            page = browser.new_page()
            run_all(page, address_of("interact.ipynb"))
            page.locator(".jp-OutputArea img").wait_for(timeout=120_000)
            times = page.evaluate(MOVE_INTERACT)
            page.close()
    return statistics.median(times)


def measure(site: Path) -> list[tuple[str, str, str, str, bool]]:
    """Each calculator counts with its slowest figure."""
    with chromium() as browser:
        baseline = interact_baseline(browser)
        page = browser.new_page(viewport={"width": 1400, "height": 900})
        times = {}
        for id in cb.calculators():
            page.goto((site / "calculators" / f"{id}.html").as_uri())
            times[id] = page.evaluate(MOVE_OURS)
    ranked = sorted(times, key=times.__getitem__, reverse=True)
    print("Slider moves, ms:", ", ".join(f"{id} {times[id]:.1f}" for id in ranked), flush=True)
    rows = [
        ("tension-chord", times["tension-chord"], 15),
        ("the median calculator", statistics.median(times.values()), 15),
        (f"the slowest ({ranked[0]})", times[ranked[0]], 4),
    ]
    return [
        (
            f"Slider move, {name}",
            f"{time:.1f} ms",
            f"{baseline:.0f} ms",
            f"{factor} times faster",
            factor * time <= baseline,
        )
        for name, time, factor in rows
    ]
