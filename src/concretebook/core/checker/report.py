"""What a check returns."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any

from concretebook.core.evaluation import unsolved_steps
from concretebook.core.model import Model
from concretebook.core.reading import Reading
from concretebook.core.text import html, plain
from concretebook.core.units import base_name
from concretebook.core.working import Line, working

from .diagnosis import Suspect
from .wording import in_keys

_FIELDS = ("verdict", "expected", "reason")


@dataclass(frozen=True, eq=False)
class Verdict(Mapping[str, Any]):
    """`verdict` is "correct", "shortcut", "follows" or "wrong". `expected` is in N, mm and MPa, or None if unsolved."""

    verdict: str
    expected: float | None
    #: The reason, with ⟨key⟩ for each quantity.
    marked_reason: str
    given: Reading
    #: The slips that give this number, the likeliest first.
    suspects: tuple[Suspect, ...] = field(default=())

    @property
    def reason(self) -> str:
        return in_keys(self.marked_reason)

    @property
    def passed(self) -> bool:
        return self.verdict in ("correct", "shortcut")

    def __getitem__(self, name: str) -> Any:
        if name not in _FIELDS:
            raise KeyError(name)
        return getattr(self, name)

    def __iter__(self) -> Iterator[str]:
        return iter(_FIELDS)

    def __len__(self) -> int:
        return len(_FIELDS)

    def __repr__(self) -> str:
        return f"{self.verdict}: {self.reason}"


class Report(Mapping[str, Verdict]):
    """The verdicts by key, in the order of the calculation."""

    def __init__(self, model: Model, verdicts: dict[str, Verdict], values: Callable[[], Mapping[str, Any]]) -> None:
        self._model, self._verdicts, self._values = model, verdicts, values

    def __getitem__(self, key: str) -> Verdict:
        return self._verdicts[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._verdicts)

    def __len__(self) -> int:
        return len(self._verdicts)

    @property
    def passed(self) -> bool:
        """Whether every value is correct or an accepted shortcut."""
        return all(verdict.passed for verdict in self._verdicts.values())

    @property
    def first_wrong(self) -> str | None:
        return next((key for key, verdict in self.items() if not verdict.passed), None)

    def as_json(self) -> dict[str, dict[str, Any]]:
        return {key: dict(verdict) for key, verdict in self.items()}

    def working(self) -> list[Line]:
        """The working of the first wrong step, after that of an earlier step if the likeliest slip lies there."""
        key = self.first_wrong
        if key is None:
            return []
        keys = {key, *(suspect.step for suspect in self[key].suspects[:1])}
        values = self._values()
        lines = working(self._model, values, unsolved_steps(self._model, values)[0])
        return [line for line in lines if line.key in keys and not line.unsolved]

    def _headline(self) -> str:
        if (key := self.first_wrong) is not None:
            return f"The first wrong value is {key}, the {plain(self._model.outputs[key].meaning)}."
        if any(verdict.verdict == "shortcut" for verdict in self.values()):
            return "Nothing is wrong, but the calculation takes an accepted shortcut."
        return "Your value is correct." if len(self) == 1 else f"All {len(self)} values are correct."

    def _given(self, key: str) -> str:
        return self._model.outputs[key].text(self[key].given.value, 6)

    def _notes(self) -> Iterator[str]:
        for key, verdict in self.items():
            unit = self._model.outputs[key].unit
            mixed_up = any(suspect.cause.kind == "unit of the result" for suspect in verdict.suspects)
            if mixed_up and unit.factor != 1 and not verdict.given.has_unit:
                bare = f"in {base_name(unit)}" if base_name(unit) else "a plain ratio"
                yield f"A number with no unit is {bare}. If you meant {key} in {unit.name}, write the unit."

    def __repr__(self) -> str:
        lines = [self._headline()]
        for line in self.working():
            why = ", ".join(filter(None, [plain(line.branch), f"since {line.why.text}" if line.why else ""]))
            lines.append(f"  {line.text}" + (f"  ({why})" if why else ""))
        lines.append("")
        lines += [f"{key} = {self._given(key)}: {found.verdict}. {found.reason}" for key, found in self.items()]
        return "\n".join([*lines, *self._notes()])

    def _repr_markdown_(self) -> str:
        def symbols(text: str) -> str:
            for key, item in self._model.quantities.items():
                text = text.replace(f"⟨{key}⟩", f"${item.symbol}$")
            return html.__wrapped__(text).replace("|", "&#124;").replace("*", "&#42;")

        rows = [
            f"| {symbols(f'⟨{key}⟩')} | {self._given(key)} | **{found.verdict}** | {symbols(found.marked_reason)} |"
            for key, found in self.items()
        ]
        table = "\n".join(["| Step | Yours | Verdict | Why |", "|---|---|---|---|", *rows])
        formulas = [f"$$\n{line.latex}\n$$" for line in self.working()]
        return "\n\n".join([escape(self._headline()).replace("_", r"\_"), *formulas, table, *self._notes()])
