"""What a user may state where the data leave it open."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from critvals.errors import CritvalsError

DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ",", "space": " "}
DECIMALS = {"point": ".", "comma": ","}

Items = str | float | Iterable[object] | None


@dataclass(frozen=True)
class Options:
    """A column is given by its name or position, or by its values."""

    value: Any = None
    group: Any = None
    regression: Any = None
    count: Any = None
    order: Items = None
    only: Items = None
    levels: Items = None
    missing: Items = None
    skip: Items = None
    wide: bool = False
    rows: bool = False
    crosstab: bool = False
    header: bool | None = None
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None

    @property
    def decimal_mark(self) -> str | None:
        return _choice("--decimal", self.decimal, DECIMALS)

    @property
    def delimiter_mark(self) -> str | None:
        return _choice("--delimiter", self.delimiter, DELIMITERS)

    @property
    def skipped(self) -> list[range]:
        spans = []
        for item in items(self.skip) or ():
            span = re.fullmatch(r"(\d{1,9})(?: *- *(\d{1,9}))?", item, re.ASCII)
            if not span or not 0 < int(span[1]) <= int(span[2] or span[1]):
                raise CritvalsError(f"--skip takes row numbers, as in 2,3 or 5-9; got {item!r}.")
            spans.append(range(int(span[1]), int(span[2] or span[1]) + 1))
        return spans

    @property
    def names(self) -> list[str]:
        """The names given, which a header would hold."""
        columns = (self.value, self.group, self.regression, self.count)
        if named := [each for each in columns if isinstance(each, str)]:
            return [each for each in named if not each.isdecimal()]
        return [] if self.rows else items(self.order) or items(self.only) or []


@dataclass(frozen=True)
class Need:
    """What the test to come can use."""

    one_sample: bool = False
    paired: bool = False  # the columns' values belong together, row by row
    order_only: bool = False  # of the values, so that levels and infinities will do
    trend: bool = False  # the groups' order is part of the test, so it is never guessed
    order_hint: str = "lowest expected first, with --order A,B,C"


def items(given: Items) -> list[str] | None:
    """A list typed with commas, or with semicolons where the items hold commas."""
    if given is None:
        return None
    if isinstance(given, str):
        given = given.split(";" if ";" in given else ",")
    return [str(each).strip() for each in (given if isinstance(given, Iterable) else [given])]


def _choice(option: str, given: str | None, choices: dict[str, str]) -> str | None:
    if given is None or given in choices.values():
        return given
    if given not in choices:
        raise CritvalsError(f"{option} is one of {', '.join(choices)}; got {given!r}.")
    return choices[given]
