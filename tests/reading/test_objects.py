"""Data given from Python."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from scipy import stats

from critvals import CritvalsError, test

T = "terpstra-t"
GROUPS = [1.5, 4, 2], [3, 6, 5], [9, 7, 3.5]
RIGHT = test(T, GROUPS).fraction
LEVELS = ["low", "mid", "high"]
Y, LABELS = np.ravel(GROUPS), np.repeat(LEVELS, 3)
FRAME = pd.DataFrame({"y": Y, "g": pd.Categorical(LABELS, LEVELS, ordered=True)})
WORDS = {value: f"grade {-value}" for value in sorted(Y)}
GRADES = pd.Categorical(list(map(WORDS.get, Y)), list(WORDS.values()), ordered=True)


@pytest.mark.parametrize(
    "call",
    [
        lambda: test(T, (each for each in GROUPS)),
        lambda: test(T, map(iter, GROUPS)),
        lambda: test(T, dict(zip("abc", GROUPS, strict=True)).values()),
        lambda: test(T, iter(Y), group=iter([1, 1, 1, 2, 2, 2, 3, 3, 3])),
        lambda: test(T, FRAME.y, group=FRAME.g[::-1]),
        lambda: test(T, FRAME.y.sample(frac=1, random_state=0), group=FRAME.g),
        lambda: test(T, FRAME[["y"]][::-1], group=FRAME.g),
        lambda: test(T, Y, group=FRAME.g.array),
        lambda: test(T, Y[:, None], group=FRAME.g),
        lambda: test(T, FRAME),
        lambda: test(T, FRAME.reset_index()),
        lambda: test(T, FRAME.groupby("g").y.apply(list)),
        lambda: test(T, GRADES, group=FRAME.g),
        lambda: test(T, FRAME.assign(y=GRADES), value="y", group="g"),
        lambda: test(T, GRADES[:3], GRADES[3:6], GRADES[6:]),
        lambda: test(T, [[-np.inf, 4, 2], [3, 6, 5], [np.inf, 7, 3.5]]),
        lambda: test(T, pl.DataFrame(dict(zip("abc", GROUPS, strict=True)), strict=False)),
        lambda: test(T, pl.LazyFrame({"y": Y, "g": pl.Series(LABELS, dtype=pl.Enum(LEVELS))})),
        lambda: test(T, pl.Series([*Y, None]), group=pl.Series([*LABELS, "low"]), order=LEVELS),
        lambda: test(T, np.rec.fromarrays(GROUPS, names="a,b,c")),
        lambda: test(
            T,
            pd.DataFrame([[name, *each] for name, each in zip("xyz", GROUPS, strict=True)]),
            rows=True,
        ),
        lambda: test(T, [[*each, -1] for each in GROUPS], missing=-1),
    ],
)
def test_each_form_gives_the_same_answer(call):
    found = call()
    assert (found.fraction, found.sizes, found.warnings) == (RIGHT, (3, 3, 3), ())


def test_true_is_above_false():
    found = test(T, [False, False, True], pd.Series([True, True, None], dtype="boolean"))
    assert (found.statistic, found.missing) == (5, 1)


def test_a_frozen_distribution_is_a_null():
    found = test("kolmogorov-d", iter(np.sqrt(Y)), null=stats.norm(2, scale=0.7))
    assert found.statistic == pytest.approx(
        stats.kstest(np.sqrt(Y), stats.norm(2, 0.7).cdf).statistic
    )
    assert "norm(2,scale=0.7)" in found.reading[-1]


def test_a_shape_that_may_be_meant_otherwise_gets_a_warning():
    tall = np.random.default_rng(0).random((12, 2))
    assert "transpose" in test(T, tall).warnings[0] and not test(T, tall, rows=True).warnings
    assert "--group code" in test(T, {"code": [1, 1, 1, 2, 2, 2], "z": Y[:6]}).warnings[0]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: test(T, FRAME.y[2:], group=FRAME.g[2:].reset_index(drop=True)), "index"),
        (lambda: test("watson-u2", FRAME.y, regression=pd.Series(Y, index=range(5, 14))), "index"),
        (lambda: test("chen-q", [1, 2, np.inf], [4, 5, 7]), "finite"),
        (lambda: test("kolmogorov-d", [0.1, np.inf], null="norm"), "finite"),
        (lambda: test(T, GRADES.as_unordered(), group=FRAME.g), "--levels"),
        (lambda: test(T, GRADES[:3], GRADES[3:].remove_unused_categories()), "one set of ordered"),
        (lambda: test(T, 2**60 + np.arange(3), 2**60 + np.arange(3, 6)), "common origin"),
        (lambda: test(T, Y, group=LABELS[:5]), "differ in length"),
        (lambda: test(T, 5), "must be a path"),
        (lambda: test(T, FRAME.groupby("g").y), "flat list"),
        (lambda: test("greenwood-g", iter(int, 1)), "limit"),
        (lambda: test("greenwood-g", []), "at least 2"),
    ],
)
def test_what_cannot_be_read_is_named(call, cause):
    with pytest.raises(CritvalsError, match=cause):
        call()
