"""What is said of a statistic, apart from its mathematics. It may be mended without a release."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from critvals.laws.base import Tail

FULLY_SPECIFIED = (
    "The null distribution must be fully specified. These values do not hold when its parameters "
    "were estimated from the same data: for that, use a Lilliefors or a fitted "
    "Anderson-Darling test."
)
COUNTS_POINTS = {"n": "The number of points, not of spacings: n points make n + 1 spacings."}


@dataclass(frozen=True)
class Example:
    """A file in site/examples, and the options with which a page runs `critvals test` on it."""

    file: str
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class EitherSide:
    """For a statistic with a mirror image, of which readers may bring either."""

    smaller: str  # names the smaller of the two
    meaning: str  # of a two-sided rejection, which claims no direction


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
    nicknames: tuple[str, ...] = ()  # accepted in place of the id
    conventions: Mapping[str, str] = field(default_factory=dict)  # by the field that each bears on
    either_side: EitherSide | None = None
    one_tail: str = ""  # why there is no two-sided test, for readers who would expect one


# The usual wording of a test of fit, to which each adds its own.
FitWording = partial(
    Wording,
    question="One sample",
    meanings={"upper": "the data do not follow the null distribution"},
    caution=FULLY_SPECIFIED,
    example=Example("calls.csv", {"null": "uniform(0,60)"}),
)
