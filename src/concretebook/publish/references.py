"""The list of references, in author-year form, from every BibTeX file under book/."""

import re
from pathlib import Path

from pybtex.database import Entry, Person, parse_file
from pybtex.exceptions import PybtexError
from pybtex.richtext import Text

CONTAINER_FIELDS = ("journal", "booktitle", "series", "type")
ORIGIN_FIELDS = ("howpublished", "school", "institution", "organization", "publisher", "address", "note")
KINDS = {"phdthesis": "Doctoral thesis", "mastersthesis": "Master's thesis"}


def bib_files(source: Path) -> list[Path]:
    return sorted((source / "book").rglob("*.bib"), key=lambda path: (len(path.parts), path))


def read_entries(source: Path) -> tuple[dict[str, Entry], list[str]]:
    """The entries by key, and what is wrong with the files. A key may be repeated for the same work."""
    entries: dict[str, Entry] = {}
    faults = []
    for path in bib_files(source):
        try:
            found = parse_file(path, encoding="utf-8").entries
        except PybtexError as error:
            faults.append(f"{path.name}: {error}")
            continue
        for key, entry in found.items():
            if _title_letters(entries.setdefault(key, entry)) != _title_letters(entry):
                faults.append(f"{path.name}: the key {key} is already used for another title")
    return entries, faults


def listing(entries: dict[str, Entry]) -> str:
    """The references as MyST. Each has its key as its anchor."""
    ordered = sorted(entries.items(), key=lambda item: _heading(item[1]).casefold())
    return "\n\n".join(f'<span id="{key}" class="work"></span>{_format(entry)}' for key, entry in ordered)


def _plain(latex: str) -> str:
    text = Text.from_latex(re.sub(r"(?<!\\)%", r"\\%", latex)).render_as("text")
    return re.sub(r"([*_<\[\]`])", r"\\\1", text)


def _title_letters(entry: Entry) -> str:
    return re.sub(r"\W", "", _plain(entry.fields.get("title", ""))).casefold()


def _name(person: Person) -> str:
    family = _plain(" ".join(person.prelast_names + person.last_names))
    given = [_plain(name) for name in person.first_names + person.middle_names]
    initials = " ".join("-".join(f"{piece[0]}." for piece in name.split("-") if piece) for name in given)
    return "et al." if family == "others" else f"{family}, {initials}" if initials else family


def _heading(entry: Entry) -> str:
    people = entry.persons.get("author") or entry.persons.get("editor") or []
    bodies = [entry.fields[field] for field in ("organization", "institution", "key") if field in entry.fields]
    who = "; ".join(map(_name, people)) or _plain(bodies[0] if bodies else "Anonymous")
    return f"{who} ({entry.fields.get('year', 'no date')})"


def _format(entry: Entry) -> str:
    fields = {name.lower(): _plain(value) for name, value in entry.fields.items() if name.lower() not in ("url", "doi")}
    if entry.type in KINDS:
        fields.setdefault("type", KINDS[entry.type])
    volume, number = fields.get("volume"), fields.get("number")
    details = [fields.get(name) for name in CONTAINER_FIELDS]
    details.append(f"{volume}({number})" if volume and number else volume or number)
    details.append(f"edition {fields['edition']}" if "edition" in fields else None)
    details.append(f"pp. {fields['pages']}" if "pages" in fields else None)
    origin = [fields.get(name) for name in ORIGIN_FIELDS if name != "note"]
    sentences = [", ".join(filter(None, group)) for group in (details, origin, [fields.get("note")])]
    text = " ".join(sentence.rstrip(".") + "." for sentence in sentences if sentence)
    address = f"https://doi.org/{entry.fields['doi']}" if "doi" in entry.fields else entry.fields.get("url")
    return f"**{_heading(entry)}** *{fields.get('title', '')}*. {text}" + (f" <{address}>" if address else "")
