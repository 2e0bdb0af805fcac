"""What is said of a statistic, apart from its mathematics. It may be mended without a release."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from critvals.laws.base import Tail

FULLY_SPECIFIED = (
    "The null distribution must be fully specified. These values do not hold when its parameters "
    "were estimated from the same data."
)


@dataclass(frozen=True)
class Example:
    """A file in site/examples, and the options with which a page runs `critvals test` on it."""

    file: str
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Wording:
    name: str
    symbol: str
    summary: str
    aliases: tuple[str, ...]
    meanings: Mapping[Tail, str]  # what a rejection in each tail suggests
    example: Example
    question: str = "Several samples"  # the kind of problem, under which the site lists it
    caution: str = ""


# The usual wording of a test of fit, to which each adds its own.
FitWording = partial(
    Wording,
    question="One sample",
    meanings={"upper": "the data do not follow the null distribution"},
    caution=FULLY_SPECIFIED,
    example=Example("arrivals.csv", {"null": "uniform(0,60)"}),
)
