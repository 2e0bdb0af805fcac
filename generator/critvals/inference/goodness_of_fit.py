"""Testing one sample against its null distribution."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from critvals.arrays import Floats
from critvals.choice import Routes
from critvals.design import Design, Given
from critvals.digits import Number, parse_number
from critvals.errors import CritvalsError, TooLargeError
from critvals.inference.nulls import Null
from critvals.inference.procedure import Procedure
from critvals.inference.regression import LEADING_ROWS, by_regression
from critvals.inference.resolution import Rounding, doubt_about, find_rounding, stated_rounding
from critvals.inference.rounded import RoundedDistribution, RoundedLine, RoundedNull, RoundedTest
from critvals.inference.samples import Sample
from critvals.laws.sampled import SampledLaw
from critvals.memory import remembered
from critvals.reference import distinct, tails_of
from critvals.results import Test
from critvals.statistics.base import OneSample
from critvals.statistics.uniformity import FULLY_SPECIFIED
from critvals.statistics.uniforms import Uniforms

ROW_ORDER = "row order matters: each row is judged by the line through those above it"
HARMLESS = "the values are rounded to {}, too finely to matter here, so rounding is ignored"
SIMULATED = (
    "the values are rounded to {}, which matters here, so the null was simulated with each value "
    "rounded to the nearest such point (see --resolution)"
)
IGNORED = "the values are rounded to {}, which matters here and which the exact law ignores"
ON_AN_END = "a value on an end of the null's range is taken at the middle of what rounds to it"


@dataclass(frozen=True)
class Fit:
    """What a user says of the null hypothesis and of the values."""

    null: Null
    transform: bool = False
    cells: Given = None
    resolution: Number | None = None


def judge_fit(procedure: Procedure, statistic: OneSample, sample: Sample, fit: Fit) -> Test:
    tails_of(statistic, procedure.tail)
    x, values = sample.covariate, sample.values
    n = len(values) if x is None else len(by_regression(x, values))
    if n < (least := statistic.parameters[0].least):
        raise CritvalsError(f"{statistic.name} needs at least {least} values; got {n}.")
    if n > statistic.largest_n:
        raise TooLargeError(
            f"{statistic.name} takes up to {statistic.largest_n:,} values. Use another test."
        )
    cells = {} if fit.cells is None else {"cells": fit.cells}
    design = statistic.design({**statistic.defaults, "n": n, **cells})
    notes = [] if x is None else [ROW_ORDER]
    rounding, doubt = _rounding(values, fit.resolution)
    warnings = [doubt]
    if x is None:
        _check_range(sample, fit.null, rounding)
        warnings += _misgivings(values, fit.null, rounding, statistic)

    rounded, matters = None, False
    if rounding:
        null = _rounded_null(sample, fit.null, rounding)
        rounded = RoundedTest(statistic, design, null, fit.transform)
        matters = remembered(("matters", rounded), rounded.matters)
        if matters and procedure.method == "exact":
            warnings.append(IGNORED.format(rounding))
            matters = False
        else:
            notes.append((SIMULATED if matters else HARMLESS).format(rounding))
        values = rounding.apply(values) if matters else values

    mapped = _uniforms(values, x, fit.null)
    observed = _observe(statistic, design, sample, mapped, fit, rounded, notes)
    routes, standing = procedure.routes(statistic, design), observed
    if rounded and matters:
        standing = _standing(rounded, mapped, observed)
        routes = _rounded_routes(procedure, routes, rounded, standing)
    result = procedure.decide(statistic, design, routes, observed, standing)
    # A line's parameters are removed by the transformation.
    notes += (each for each in result.notes if x is None or each != FULLY_SPECIFIED)
    return replace(
        result,
        sizes=(len(values),),
        missing=sample.missing,
        resolution=rounding.step if rounding else None,
        notes=tuple(notes),
        warnings=distinct([*warnings, *result.warnings]),
    )


def _rounding(values: Floats, stated: Number | None) -> tuple[Rounding | None, str]:
    """The rounding, and any warning about it."""
    if stated is None:
        found = find_rounding(ordered := np.sort(values))
        return found, doubt_about(found, ordered)
    step = parse_number(stated, "--resolution")
    if step == 0:
        return None, ""
    if step < 1e-15 * np.abs(values).max() or not 1e-200 < step < 1e200:
        raise CritvalsError(
            f"--resolution must be a step that the values could show, or 0 for none; got {stated}."
        )
    rounding = stated_rounding(step, values)
    misfits = rounding.misfits(values)
    doubt = f"{misfits} of the values do not lie on {rounding}, and are taken as rounded to it"
    return rounding, doubt if misfits else ""


def _rounded_null(sample: Sample, null: Null, rounding: Rounding) -> RoundedNull:
    if sample.covariate is not None:
        return RoundedLine(sample.covariate, sample.values, rounding)
    rounded = RoundedDistribution(null, rounding)
    return remembered(rounded, lambda: rounded)


def _rounded_routes(
    procedure: Procedure, continuous: Routes, rounded: RoundedTest, standing: Fraction
) -> Routes:
    runner = procedure.runner
    key = (rounded, runner.replications, runner.seed)

    def sampled() -> SampledLaw:
        scores = remembered(key, lambda: rounded.simulate(runner))
        return SampledLaw(scores, "simulated", float(standing))

    return Routes(sampled=sampled, sampling_is_quick=True, approximation=continuous.approximation)


def _uniforms(values: Floats, x: Floats | None, null: Null) -> Uniforms:
    if x is not None:
        return Uniforms(np.sort(by_regression(x, values)))
    ordered = np.sort(null.wrapped(values))
    return Uniforms(np.maximum.accumulate(null.cdf(ordered)), lambda: null.logs(ordered))


def _observe(
    statistic: OneSample,
    design: Design,
    sample: Sample,
    mapped: Uniforms,
    fit: Fit,
    rounded: RoundedTest | None,
    notes: list[str],
) -> Fraction:
    final = mapped.durbin() if fit.transform else mapped
    if statistic.finite_at_ends or np.isfinite(final.logs()).all():
        return statistic.observe(final, design)
    inside = final.off_the_ends(*(rounded.end_gaps if rounded else (0, 0)))
    if np.isfinite(inside.logs()).all():
        notes += [] if fit.transform else [ON_AN_END]
        return statistic.observe(inside, design)
    what = "After Durbin's transformation a tie"
    if not fit.transform:
        x, values = sample.covariate, sample.values
        unsorted = fit.null.wrapped(values) if x is None else by_regression(x, values)
        at = unsorted.argmin() if np.isinf(inside.logs()[0]).any() else unsorted.argmax()
        what = f"The value in row {sample.lines[at + (0 if x is None else LEADING_ROWS)]}"
    raise CritvalsError(
        f"{what} lies at the very end of the null distribution, where {statistic.symbol} is "
        "infinite. Give the step of rounding with --resolution, or use cramer-von-mises-w2."
    )


def _standing(rounded: RoundedTest, mapped: Uniforms, observed: Fraction) -> Fraction:
    """The score as the simulation would reach it, so that it ties with its twins there."""
    score = float(rounded.scores(mapped.ordered[None, :])[0])
    return Fraction(score) if math.isclose(score, observed, rel_tol=1e-3) else observed


def _check_range(sample: Sample, null: Null, rounding: Rounding | None) -> None:
    """A value may pass an end by as much as rounding could have moved it."""
    values = sample.values
    if null.is_periodic or (null.low <= values.min() and values.max() <= null.high):
        return
    outside = (values < null.low) | (values > null.high)
    if rounding:
        below, above = rounding.edges(values)
        outside &= (above <= null.low) | (below >= null.high)
    for at in np.flatnonzero(outside):
        raise CritvalsError(
            f"The value {values[at]:.15g} in row {sample.lines[at]} is outside the null "
            f"distribution's range, {null.low:g} to {null.high:g}. "
            "Correct it, or give another --null."
        )


def _misgivings(
    values: Floats, null: Null, rounding: Rounding | None, statistic: OneSample
) -> list[str]:
    """Signs that the values were not recorded as the null supposes."""
    least, most = float(values.min()), float(values.max())
    if null.is_periodic and most - least > 1.1 * (null.high - null.low):
        return [
            f"the values span more than one turn of {null.name}, and were wrapped. "
            "If they are degrees, add scale=180/pi to --null"
        ]
    if not rounding or statistic.circular or math.isinf(null.high - null.low):
        return []
    if (least == null.low) == (most == null.high):
        return []
    gaps = remembered(rounded := RoundedDistribution(null, rounding), lambda: rounded).end_gaps
    reached, missed, way = (null.low, null.high, "down")
    if most == null.high:
        reached, missed, way = (null.high, null.low, "up")
    expected = 2 * len(values) * gaps[way == "down"]
    if rounding.misfits(np.array([missed])) or min((values == reached).sum() / 2, expected) < 3:
        return []
    return [
        f"values reach {reached:g} but never {missed:g}, as if they were rounded {way} and not to "
        f"the nearest. If so, {'add' if way == 'down' else 'subtract'} {rounding.step / 2:g} "
        "throughout, and test again"
    ]
