"""The power of one design, for planning a study."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Unpack, cast

import numpy as np

from critvals.arrays import Floats, Integers
from critvals.design import Design, Parameter, Sizes, parse_design, split_list, whole_number
from critvals.digits import Number, parse_alpha, parse_number
from critvals.errors import CritvalsError, TooLargeError
from critvals.query import DesignSettings, design_given, table_and_runner
from critvals.reference import Reference, tails_of
from critvals.results import Power, Region
from critvals.simulation.engine import Job
from critvals.simulation.on_the_spot import limited
from critvals.statistics import find_statistic
from critvals.statistics.base import OneSample, SeveralSamples, Statistic
from critvals.statistics.terpstra import Terpstra
from critvals.studies.lehmann import lehmann_law
from critvals.studies.rejections import (
    binomial_error,
    inside,
    lehmann_logs,
    miller_family,
    rejected,
)

MOST_OBSERVATIONS = 10_000
SIZES = Parameter("sizes", "Group sizes", "5,5,5", least=2)

Numbers = Number | Iterable[Number] | None


@dataclass(frozen=True)
class Alternative:
    """A Lehmann exponent or a normal shift for each group; or Miller's family and its i."""

    kind: str
    values: tuple[Fraction, ...]

    def __str__(self) -> str:
        if self.kind == "family":
            return "Miller's family {}, i = {}".format(*self.values)
        words = (
            "Lehmann exponents"
            if self.kind == "lehmann"
            else "normal shifts, in standard deviations,"
        )
        return f"{words} {', '.join(f'{float(value):g}' for value in self.values)}"

    def normal_scores(self, generator: np.random.Generator, rows: int, sizes: Sizes) -> Floats:
        from scipy.special import ndtri_exp

        values = np.array(self.values, float)
        if self.kind == "lehmann":
            return cast(Floats, ndtri_exp(lehmann_logs(generator, rows, sizes, values)))
        return generator.normal(np.repeat(values, sizes), 1, (rows, sum(sizes)))

    def uniform_scores(self, generator: np.random.Generator, rows: int, n: int) -> Floats:
        from scipy.special import ndtr

        if self.kind == "family":
            return miller_family(generator, (rows, n), int(self.values[0]), int(self.values[1]))
        return cast(Floats, ndtr(self.normal_scores(generator, rows, (n,))))


def power(
    id: str,
    *,
    alpha: Number,
    lehmann: Numbers = None,
    shift: Numbers = None,
    family: int | str | None = None,
    i: int | str | None = None,
    tail: str = "upper",
    **given: Unpack[DesignSettings],
) -> Power:
    """The chance that a test rejects, under one alternative. Sizes keep the order given.

    >>> round(power("terpstra-t", sizes=[5, 5, 5], alpha=0.05, lehmann=[1, 1, 1]).power, 4)
    0.0456
    """
    statistic = find_statistic(id)
    table, runner = table_and_runner(id, given)
    if isinstance(statistic, SeveralSamples):
        sizes = parse_design((SIZES,), design_given(given)).sizes
        design, shown = statistic.design_for(sizes), Design(sizes)
    else:
        shown = design = statistic.design(design_given(given))
        sizes = (design.n,)
    if sum(sizes) > MOST_OBSERVATIONS:
        raise TooLargeError(f"Power is computed for up to {MOST_OBSERVATIONS:,} observations.")
    alternative = _alternative(len(sizes), lehmann, shift, family, i)
    reference = Reference(statistic, design, table, runner, given.get("method", "auto"))
    region = reference.lookup(level := parse_alpha(alpha), tail)
    tails = tails_of(statistic, tail)
    for cell in (reference.cell(level / len(tails), each) for each in tails):
        if cell.is_unknown:
            raise CritvalsError(
                f"The critical value for alpha = {alpha} is not known, so neither is the power: "
                f"{cell.note}. Choose another level."
            )
    fields = {name: value for name, value in vars(region).items() if name != "extras"}
    result = Power(**fields, alternative=str(alternative), power=0.0, normal_power=None)
    result = replace(result, design=str(shown))
    if region.method == "asymptotic" or (region.version is None and region.replications):
        note = f"the critical value is itself {region.method}, and its error is not included"
        result = replace(result, notes=(*result.notes, note))
    is_recursive = isinstance(statistic, Terpstra) and alternative.kind == "lehmann"
    if is_recursive and (law := lehmann_law(sizes, alternative.values)):
        normal = law.normal_power(region)
        return replace(result, power=law.power(region), normal_power=normal, method=law.method)
    runner = limited(runner, 10**5 if sum(sizes) <= 1000 else 10**4, sum(sizes))
    job = Job(_count, (statistic, design, sizes, alternative, region), max(10**5 // sum(sizes), 1))
    [count], replications = runner.run([job]), runner.replications or 1
    return replace(
        result,
        power=int(count) / replications,
        standard_error=binomial_error(int(count), replications),
        method="simulated",
        replications=replications,
        seed=runner.seed,
    )


def _alternative(
    groups: int, lehmann: Numbers, shift: Numbers, family: int | str | None, i: int | str | None
) -> Alternative:
    if sum(each is not None for each in (lehmann, shift, family)) != 1 or (family is None) != (
        i is None
    ):
        raise CritvalsError(
            "Give one alternative: --lehmann 1,2,4 or --shift 0,0.5,1 or --family 4 --i 1."
        )
    if family is not None:
        if groups > 1:
            raise CritvalsError("Miller's families are for one sample. Use --lehmann or --shift.")
        chosen = whole_number(family, "family", 1), whole_number(i, "i", 0)
        if chosen[0] > 4 or chosen[1] > 20:
            raise CritvalsError(
                f"family runs from 1 to 4 and i from 0 to 20; got {family} and {i}."
            )
        return Alternative("family", tuple(map(Fraction, chosen)))
    kind, given = ("shift", shift) if lehmann is None else ("lehmann", lehmann)
    if isinstance(given, str) or not isinstance(given, Iterable):
        given = split_list(given)
    values = tuple(parse_number(each, f"each --{kind} value") for each in given)
    if len(values) != groups:
        raise CritvalsError(f"--{kind} needs one value a group, so {groups}; got {len(values)}.")
    least = Fraction(1, 1000) if kind == "lehmann" else -1000
    if not all(least <= value <= 1000 for value in values):
        raise CritvalsError(f"Each --{kind} value must be from {float(least):g} to 1000.")
    return Alternative(kind, values)


def _count(
    generator: np.random.Generator,
    rows: int,
    statistic: Statistic,
    design: Design,
    sizes: Sizes,
    alternative: Alternative,
    region: Region,
) -> Integers:
    if isinstance(statistic, OneSample):
        ordered = np.sort(inside(alternative.uniform_scores(generator, rows, design.n)))
        return np.array(rejected(statistic.values(ordered, design), region))
    pooled = alternative.normal_scores(generator, rows, sizes)
    return np.array(rejected(cast(SeveralSamples, statistic).values(pooled, sizes), region))
