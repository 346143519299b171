"""Take out of a built page what it repeats or does not use."""

import base64
import re
from pathlib import Path

from concretebook.publish.sources import digest

MODEL_OR_SCRIPT = re.compile(r'<script\b(?:[^>]*\bdata-model="([^"]+)")?.*?</script>', re.DOTALL)
IMAGE_OR_SCRIPT = re.compile(r'<script\b.*?</script>|\bsrc="data:image/svg\+xml;base64,([^"]+)"', re.DOTALL)
ASSET = re.compile(r"<script\b[^>]*>.*?</script>|<link\b[^>]*>", re.DOTALL)
UNUSED = re.compile(r"fontawesome\.js|thebe|toggle(button|Hint|OpenOnPrint)|design-tabs", re.IGNORECASE)
SEARCH_ONLY = re.compile(r"searchtools\.js|language_data\.js|searchindex\.js")
ICONS = (
    "angle-left angle-right arrow-up bars bell check chevron-down circle-exclamation circle-half-stroke circle-info "
    "circle-xmark download expand file file-pdf lightbulb link list magnifying-glass moon share sun "
    "triangle-exclamation xmark"
)


def drop_repeated_models(page: str) -> str:
    """Keep the first copy of each calculator's data."""
    seen: set[str] = set()

    def first_only(match: re.Match[str]) -> str:
        if match[1] in seen:
            return ""
        if match[1]:
            seen.add(match[1])
        return match[0]

    return MODEL_OR_SCRIPT.sub(first_only, page)


def move_images_out(page: str, site: Path, to_root: str) -> str:
    """Put the scripts-off figures in files, which only a browser with scripts off loads."""

    def move(match: re.Match[str]) -> str:
        if not match[1]:
            return match[0]
        name = f"_images/{digest(match[1])}.svg"
        (site / name).parent.mkdir(exist_ok=True)
        (site / name).write_bytes(base64.b64decode(match[1]))
        return f'src="{to_root}{name}"'

    return IMAGE_OR_SCRIPT.sub(move, page)


def drop_unused_assets(page: str, *, searches: bool) -> str:
    """Remove the scripts and styles that Jupyter Book adds to every page and this book never calls."""
    head, end, body = page.partition("</head>")

    def keep_used(match: re.Match[str]) -> str:
        return "" if UNUSED.search(match[0]) or (not searches and SEARCH_ONLY.search(match[0])) else match[0]

    return ASSET.sub(keep_used, head) + end + body


def write_icon_font(static: Path) -> None:
    """Cut the theme's icon font (156 kB) down to the icons in use. Any other icon still loads the whole font."""
    from fontTools import subset

    options = subset.Options(flavor="woff", ignore_missing_glyphs=True, glyph_names=True, layout_features=[])
    font = subset.load_font(str(static / "vendor/fontawesome/webfonts/fa-solid-900.ttf"), options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[code for code, name in font.getBestCmap().items() if name in ICONS.split()])
    subsetter.subset(font)
    subset.save_font(font, str(static / "icons.woff"), options)
