"""Writes the data sets that hold Python and JavaScript together, with the package's answers.

From the top of the project: python tests/twins/make.py > tests/twins/fixtures.jsonl
"""

import json

import numpy as np

import critvals
from critvals.statistics import STATISTICS

FIELDS = (
    "statistic",
    "pvalue",
    "standard_error",
    "method",
    "version",
    "reject",
    "resolution",
    "effect",
)


def data_sets(statistic, g):
    """Continuous, finely rounded, coarsely rounded, and nearly all tied."""
    if statistic.kind == "one sample":
        cells = {"cells": 5} if statistic.takes_counts else {}
        yield [g.random(15) ** 1.4], cells
        yield [g.normal(40.3, 1.15, 25).round(5)], {"null": "norm(40,1.15)", **cells}
        yield [g.normal(40.2, 1.15, 30).round()], {"null": "norm(40.1,1.15)", **cells}
        yield [(2 * g.exponential(2.5, 20)).round() / 2], {"null": "expon(0,2)", **cells}
    elif statistic.kind == "fitted sample":
        shape = 9 if statistic.family.has_centre else 1.3
        yield [g.gamma(shape, 3, 18)], {}
        yield [g.gamma(shape, 3, 150).round(6)], {}
        yield [g.gamma(shape, 1, 40).round()], {}
    elif statistic.kind in ("differences", "two measurements"):
        for n, places in ((11, 9), (450, 9), (14, 0), (40, 0), (90, 1)):
            x = g.normal(5, 2, n)
            yield (
                [x.round(places), (0.3 * x + g.normal(3.3, 2, n)).round(places)],
                {"tail": str(g.choice(["upper", "two-sided"]))},
            )
        options = {"median": 4.5} if statistic.kind == "differences" else {}
        yield [g.normal(5, 2, 12).round(1), *([] if options else [g.integers(0, 3, 12)])], options
    else:
        for sizes, places in (
            ((4, 4, 4, 4), 9),
            ((9, 11, 7, 12), 9),
            ((4, 5, 4, 6), 0),
            ((21, 20, 22, 19), 0),
        ):
            groups = [g.normal(0.25 * at, 1.5, n).round(places) for at, n in enumerate(sizes)]
            yield (
                groups[: statistic.parameters[0].most],
                {"tail": statistic.tails[-1] if places else "upper"},
            )


if __name__ == "__main__":
    generator = np.random.default_rng(1974)
    for id, statistic in STATISTICS.items():
        for samples, options in data_sets(statistic, generator):
            data = [each.tolist() for each in samples]
            result = critvals.test(id, *data, **options)
            want = {name: getattr(result, name) for name in FIELDS}
            print(json.dumps({"id": id, "options": options, "want": want, "data": data}))
