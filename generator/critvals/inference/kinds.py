"""The kinds of data. A statistic names its kind, which knows how to read, test and draw it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Generic, TypeVar

import numpy as np

from critvals.alternatives import Alternative, inside
from critvals.arrays import Floats
from critvals.design import Design, Given, Parameter, Sizes, parse_design, whole_number
from critvals.errors import CritvalsError
from critvals.inference.comparison import by_ranks, by_values, either_way
from critvals.inference.goodness_of_fit import Fit, judge_fit
from critvals.inference.mappings import ByDistribution, ByGaps, ByLine
from critvals.inference.mappings import Mapping as ToUniform
from critvals.inference.nulls import find_null
from critvals.inference.procedure import Procedure
from critvals.reading import Need, Options, Sample, read_groups, read_sample, read_tally
from critvals.reading.readings import Account
from critvals.reference import distinct, tails_of
from critvals.results import Test
from critvals.statistics.base import OneSample, SeveralSamples, Statistic

GROUP_SIZES = Parameter("sizes", "Group sizes", "5,5,5", least=2)
READING_OPTIONS = frozenset(each.name for each in fields(Options))
_FOR_ANY = {
    "value",
    "count",
    "missing",
    "skip",
    "header",
    "delimiter",
    "decimal",
    "encoding",
    "sheet",
}

Of = TypeVar("Of", bound=Statistic)
Asked = Mapping[str, Any]  # the options given, by name


class Kind(ABC, Generic[Of]):
    options: frozenset[str]  # those of `test` that apply

    @abstractmethod
    def test(self, procedure: Procedure, statistic: Of, source: Any, asked: Asked) -> Test: ...

    @abstractmethod
    def plan(self, statistic: Of, given: Mapping[str, Given]) -> tuple[Design, Design, Sizes]:
        """For `power`: the design of the law, the design as the user gave it, and its sizes."""

    @abstractmethod
    def draw(
        self,
        generator: np.random.Generator,
        rows: int,
        statistic: Of,
        design: Design,
        sizes: Sizes,
        alternative: Alternative,
    ) -> Floats:
        """The statistic on so many samples from the alternative."""


class OneSampleKind(Kind[OneSample]):
    options = frozenset({*_FOR_ANY, "null", "durbin", "regression", "gaps", "cells", "resolution"})

    def test(self, procedure: Procedure, statistic: OneSample, source: Any, asked: Asked) -> Test:
        tails_of(statistic, procedure.tail)
        _check_exclusive(asked, "null", "regression", "gaps")
        _check_exclusive(asked, "count", "regression", "gaps")
        if statistic.takes_counts and "count" in asked and "null" not in asked:
            return self._of_counts(procedure, statistic, source, asked)
        sample = read_sample(source, _reading(asked))
        mapping = self._mapping(sample, asked)
        fit = Fit(mapping, "durbin" in asked, asked.get("cells"), asked.get("resolution"))
        sample.account.reading.append(f"tested against {mapping.hypothesis}")
        if fit.transform:
            sample.account.reading.append("Durbin's transformation applied")
        result = judge_fit(procedure, statistic, sample, fit)
        return _as_read(result, sample.account, (), (len(sample.values),), sample.missing)

    def _mapping(self, sample: Sample, asked: Asked) -> ToUniform:
        if sample.covariate is not None:
            name = asked["regression"] if isinstance(asked["regression"], str) else "the x given"
            return ByLine(sample.covariate, f"a line on {name} with normal errors")
        return ByGaps() if "gaps" in asked else ByDistribution(find_null(asked.get("null")))

    def _of_counts(
        self, procedure: Procedure, statistic: OneSample, source: Any, asked: Asked
    ) -> Test:
        _check_exclusive(asked, "count", "durbin", "resolution")
        tally = read_tally(source, _reading(asked), "cells" in asked)
        cells = whole_number(asked.get("cells", len(tally.counts)), "The number of cells", 2)
        if cells < len(tally.counts):
            raise CritvalsError(
                f"There are {len(tally.counts)} counts, so --cells cannot be {cells}."
            )
        design = statistic.design({"n": int(tally.counts.sum()), "cells": cells})
        observed = statistic.observe_counts(tally.counts, design)
        result = procedure.decide(statistic, design, procedure.routes(statistic, design), observed)
        return _as_read(result, tally.account, (), (design.n,), 0)

    def plan(
        self, statistic: OneSample, given: Mapping[str, Given]
    ) -> tuple[Design, Design, Sizes]:
        design = statistic.design(given)
        return design, design, (design.n,)

    def draw(
        self,
        generator: np.random.Generator,
        rows: int,
        statistic: OneSample,
        design: Design,
        sizes: Sizes,
        alternative: Alternative,
    ) -> Floats:
        ordered = np.sort(inside(alternative.uniform_scores(generator, rows, design.n)))
        return statistic.values(ordered, design)


@dataclass
class GroupsKind(Kind[SeveralSamples]):
    """`compare` shuffles the groups where their ties call for it."""

    compare: Callable[[Procedure, Any, Sequence[Floats]], Test]
    order_only: bool

    def __post_init__(self) -> None:
        layouts = {"group", "order", "only", "wide", "rows", "crosstab"}
        self.options = frozenset({*_FOR_ANY, *layouts, *["levels"] * self.order_only})

    def test(
        self, procedure: Procedure, statistic: SeveralSamples, source: Any, asked: Asked
    ) -> Test:
        need = Need(order_only=self.order_only, trend=statistic.trend)
        groups = read_groups(source, _reading(asked), need)
        result = either_way(self.compare, procedure, statistic, groups.values)
        sizes = tuple(map(len, groups.values))
        return _as_read(result, groups.account, tuple(groups.labels), sizes, groups.missing)

    def plan(
        self, statistic: SeveralSamples, given: Mapping[str, Given]
    ) -> tuple[Design, Design, Sizes]:
        sizes = parse_design((GROUP_SIZES,), given).sizes
        return statistic.design_for(sizes), Design(sizes), sizes

    def draw(
        self,
        generator: np.random.Generator,
        rows: int,
        statistic: SeveralSamples,
        design: Design,
        sizes: Sizes,
        alternative: Alternative,
    ) -> Floats:
        return statistic.values(alternative.normal_scores(generator, rows, sizes), sizes)


KINDS: dict[str, Kind[Any]] = {
    "one sample": OneSampleKind(),
    "ranked groups": GroupsKind(by_ranks, order_only=True),
    "normal groups": GroupsKind(by_values, order_only=False),
}


def _reading(asked: Asked) -> Options:
    return Options(**{name: each for name, each in asked.items() if name in READING_OPTIONS})


def _check_exclusive(asked: Asked, *names: str) -> None:
    if len(given := [f"--{name}" for name in names if name in asked]) > 1:
        raise CritvalsError(f"{given[0]} and {given[1]} do not go together. Leave out one of them.")


def _as_read(
    result: Test, account: Account, labels: tuple[str, ...], sizes: Sizes, missing: int
) -> Test:
    return replace(
        result,
        groups=labels,
        sizes=sizes,
        missing=missing,
        reading=tuple(account.reading),
        warnings=distinct([*account.warnings, *result.warnings]),
    )
