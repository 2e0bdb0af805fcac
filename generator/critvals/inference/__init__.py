"""Read a user's data, and run a test on it."""

import os
from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any, Unpack

from critvals.design import Given
from critvals.digits import Number, parse_alpha
from critvals.errors import CritvalsError
from critvals.inference.comparison import compare
from critvals.inference.files import FileOptions
from critvals.inference.frames import categories, column_name, sheet_of
from critvals.inference.goodness_of_fit import Fit, judge_fit
from critvals.inference.layout import read_sheet
from critvals.inference.nulls import find_null
from critvals.inference.procedure import Procedure
from critvals.inference.samples import one_sample, several_samples
from critvals.query import Settings, table_and_runner
from critvals.results import Test
from critvals.statistics import find_statistic
from critvals.statistics.base import OneSample, SeveralSamples


class TestSettings(Settings, total=False):
    """How to read a file, where it does not show that itself."""

    delimiter: str | None
    decimal: str | None
    encoding: str | None
    sheet: str | None
    header: bool | None


def test(
    id: str,
    *data: Any,
    value: Any = None,
    group: Any = None,
    order: str | Sequence[object] | None = None,
    wide: bool = False,
    null: Any = None,
    durbin: bool = False,
    regression: Any = None,
    resolution: Number | None = None,
    cells: Given = None,
    tail: str = "upper",
    alpha: Number = 0.05,
    **settings: Unpack[TestSettings],
) -> Test:
    """The statistic, p-value and decision for one sample or several.

    `data` is a path, a data frame, a dict of columns, one array-like, or one for each group.
    `value`, `group` and `regression` name columns; the last two may be array-likes instead.

    >>> test("terpstra-t", [[1, 2], [3, 4], [5, 6]]).fraction
    Fraction(1, 90)
    """
    statistic = find_statistic(id)
    is_one = isinstance(statistic, OneSample)
    if is_one:
        _refuse(statistic.name, group=group, order=order, wide=wide)
    else:
        _refuse(
            statistic.name,
            null=null,
            durbin=durbin,
            regression=regression,
            cells=cells,
            resolution=resolution,
        )
    if regression is not None and null is not None:
        raise CritvalsError("--regression tests for normal errors about a line. Leave out --null.")
    table, runner = table_and_runner(id, settings, TestSettings)
    stated: dict[str, Any] = dict(settings)
    options = FileOptions(**{each.name: stated.get(each.name) for each in fields(FileOptions)})
    procedure = Procedure(table, runner, settings.get("method", "auto"), parse_alpha(alpha), tail)
    source = data[0] if len(data) == 1 else data
    labels = categories(source, group) if order is None else [str(each) for each in _items(order)]
    if isinstance(source, str | os.PathLike):
        columns = [each for each in (value, group, regression) if isinstance(each, str)]
        named = [each for each in columns if not each.isdecimal()] if columns else labels or []
        sheet = read_sheet(os.fspath(source), options, named, is_one)
    else:
        sheet, separate = sheet_of(source)
        wide = wide or (separate and value is None and group is None)
    value, group, regression = (
        column_name(sheet, *each)
        for each in (("value", value), ("group", group), ("x", regression))
    )
    if isinstance(statistic, OneSample):
        sample = one_sample(sheet, value, regression)
        fit = Fit(find_null(null), durbin, cells, resolution)
        result = judge_fit(procedure, statistic, sample, fit)
        against = f"a line on {regression} with normal errors" if regression else fit.null.name
        sheet.reading.append(f"tested against {against}")
        if durbin:
            sheet.reading.append("Durbin's transformation applied")
        return replace(result, reading=tuple(sheet.reading))
    assert isinstance(statistic, SeveralSamples)
    groups = several_samples(sheet, value, group, labels, wide, statistic.trend)
    return replace(
        compare(procedure, statistic, groups.values),
        groups=tuple(groups.labels),
        sizes=tuple(map(len, groups.values)),
        missing=groups.missing,
        reading=(*sheet.reading, *groups.reading),
    )


test.__test__ = False  # type: ignore[attr-defined]  # pytest would try to collect it


def _refuse(name: str, **options: object) -> None:
    for option, given in options.items():
        if given is not None and given is not False:
            raise CritvalsError(f"--{option} does not apply to {name}. Leave it out.")


def _items(order: str | Sequence[object]) -> Sequence[object]:
    return order.split(";" if ";" in order else ",") if isinstance(order, str) else order
