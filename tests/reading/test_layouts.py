"""Each layout and option, and what is said where a file could mean two things."""

import io
import re
import shlex
from datetime import datetime

import numpy as np
import pytest
from scipy import stats

from critvals import CritvalsError, test
from reading import containers

T, G, X2 = "terpstra-t", "greenwood-g", "pearson-x2"
GROUPS = [4.2, 11.5, 7.3, 5.8], [16.5, 6.1, 15.2, 17.3], [23.6, 8.5, 33.9, 12.5]
ROWS = [list(row) for row in zip(*GROUPS, strict=True)]
BODY = containers.delimited(ROWS)
CLEAN = test(T, GROUPS)
COUNTS = [[18, 2, 0], [14, 4, 2], [9, 6, 5]]
COUNTED = test(T, [np.repeat(range(3), row) for row in COUNTS])


def run(content, id=T, **options):
    return test(
        id, io.BytesIO(content.encode() if isinstance(content, str) else content), **options
    )


def long(labels, header="dose,y"):
    rows = (
        f"{label},{value}\n" for label, each in zip(labels, GROUPS, strict=True) for value in each
    )
    return f"{header}\n{''.join(rows)}"


def beside(cells):
    return "".join(f"{cell},{line}\n" for cell, line in zip(cells, BODY.split(), strict=True))


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (f"control,10,100\n{BODY}", {}),
        (f"control,treatment,placebo\n{BODY}", {}),
        (f"```csv\na,b,c\n{BODY}```\n".replace("4.2", "\uff14\uff0e\uff12"), {}),
        (f"<5,5-10,>10\n{BODY}", {}),
        (f"Date,2024-01-01\nOperator,Ann\n\na,b,c\n(mg),(mg),(mg)\n{BODY}", {}),
        (f"#,a,b,c\n{beside([1, 2, 3, 4])}", {}),
        (f",a,b,c\n{beside([7, 2, 2, 40])}", {}),
        (f"Mouse,a,b,c\n{beside(['m1', 'm2', 'f1', 'f2'])}", {}),
        (f'# a "stray mark\na,b,c\n# checked\n{BODY}', {}),
        (f"a,b,c\n{BODY}see the notes,,\n1,2,3\n", {"skip": "6-7"}),
        (f"a,b,c\n{BODY}-,?,-9.0\n", {"missing": ["-", "?", -9]}),
        (
            f"a,b,x,c\n{BODY}".replace("\n", "\n0,")[:-2].replace("a,b,x", "x,a,b"),
            {"only": "c,a,b"},
        ),
        ("a,b,c\n" + re.sub(r"([\d.]+)", r"$\1", BODY), {}),
        ("+--+---+\n| a | b | c |\n+---+---+\n" + BODY.replace(",", "|") + "+---+---+\n", {}),
        (long(["SD", "SE", "total"], "state,y"), {"order": "SD,SE,total"}),
        (long(["25%", "50%", "75%"]), {}),
        (long(["NA", "EU", "AS"]), {"order": "NA,EU,AS"}),
        (f"0%,5%,10%\n{BODY}", {}),
        (
            ",conc,r1,r2,r3,r4\n"
            + "".join(
                f"{at},{5 * at},{','.join(map(str, each))}\n" for at, each in enumerate(GROUPS)
            ),
            {"rows": True},
        ),
        (long(["#1", "#2", "#3"]), {"order": "#1,#2,#3"}),
        (long([0, 10, 100], "Dose (mg/kg),y"), {}),
        (long([0, 10, 100]) + "50,oops\n", {"only": "100,0,10"}),
        (long(["b", "c", "a"]) + "d,1\n", {"only": "a,b,c", "order": "b,d,c,a"}),
        (
            "".join(
                f"{label},{','.join(map(str, GROUPS[at]))}\n"
                for label, at in ((10, 1), (1, 0), (100, 2))
            ),
            {"rows": True},
        ),
        (containers.xls([["a", "b", "c"], *ROWS]), {"decimal": "comma"}),
        (containers.ods([["# by hand"], ["a", "b", "c"], *ROWS]), {}),
    ],
)
def test_one_reading_is_used_without_a_warning(content, options):
    found = run(content, **options)
    assert (found.fraction, found.sizes, found.warnings) == (CLEAN.fraction, CLEAN.sizes, ())


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("dose,none,mild,severe\n0,18,2,\n1,14,4,2\n5,9,6,5", {"rows": True, "crosstab": True}),
        ("grade,0,1,5\n2,0,2,5\n0,18,14,9\n1,2,4,6", {"crosstab": True}),
        (
            ",a,b,c\nmild,2,4,6\nnone,18,14,9\nsevere,0,2,5",
            {"crosstab": True, "levels": "none,mild,severe"},
        ),
        (
            "grade,a,b,c,Total\n0,18,14,9,41\n1,2,4,6,12\n2,0,2,5,7\nTotal,20,20,20,60",
            {"crosstab": True},
        ),
        (
            "dose,grade,n\n"
            + "".join(f"{i},{j},{n}\n" for i, row in enumerate(COUNTS) for j, n in enumerate(row)),
            {"count": "n"},
        ),
    ],
)
def test_tables_of_counts(content, options):
    found = run(content, **options)
    assert (found.fraction, found.sizes) == (COUNTED.fraction, (20, 20, 20))
    assert len(found.warnings) == content.count("Total")


def as_keywords(option):
    words, found = shlex.split(option.replace("=", " ")), {}
    for word, after in zip(words, [*words[1:], "--"], strict=True):
        if word.startswith("--"):
            found[word[2:].removeprefix("no-")] = (
                "no-" not in word if after.startswith("--") else after
            )
    return found


@pytest.mark.parametrize(
    ("content", "option"),
    [
        (f"0,10,100\n{BODY}".replace("4.2", "4"), "--header"),
        (f"37,12,44\n{BODY}", "--no-header"),
        (",a,b,c\n" + beside("wxyz"), "--only a,b,c --wide"),
        (beside([1, 2, 3, 4]), "--only 2,3,4 --wide"),
        (f"k,a,b,c\n{beside([3, 8, 9, 14])}", "--only a,b,c --wide"),
        (f"name,a,b,c\n{beside([30, 8, 9, 14])}", "--only a,b,c --wide"),
        (f"a,b,c\n{BODY}7.2,13.775,19.625\n", "--skip 6"),
        (f"a,b,c\n{BODY}28.8,55.1,78.5\n4,4,4\n", "--skip 6,7"),
        (f"a,b,c\n{BODY}999,999,999\n", "--missing 999"),
        (long([1, 2, 3], "my code,y"), '--value y --group "my code"'),
        (
            "dose,r1,r2,r3,r4\n"
            + "".join(f"{at},{','.join(map(str, each))}\n" for at, each in enumerate(GROUPS)),
            "--rows",
        ),
        ("a b c\n" + beside([9, 2, 5, 3]).replace(",", " "), "--header"),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(content, option):
    try:
        said = " ".join(run(content).warnings)
    except CritvalsError as error:
        said = str(error)
    assert option in said
    settled = run(content, **as_keywords(option))
    assert not settled.warnings
    assert settled.fraction == CLEAN.fraction or option == "--no-header"


@pytest.mark.parametrize(
    ("content", "options", "warning"),
    [
        (
            long([0, 10, 100]).replace("10,6.1", "Mean,7.2\n10,6.1").replace("10,16.5\n", "")
            + "10,16.5",
            {},
            "summary of the others: row 6",
        ),
        (long([0, 10, 100]) + ",3.3\n", {}, "no dose: row 14"),
        (
            long(["a", "b", "c"]).replace("a,7.3", "A,7.3"),
            {"order": "a,b,c"},
            "'a' and 'A' are taken as one",
        ),
        (",a,b\nhigh,1,5\nlow,9,2\nmid,3,3", {"crosstab": True}, "alphabetical"),
        (long(["a", "b", "c"]).replace("a,7.3", "a.,7.3"), {"id": "bhapkar-v"}, "label 'a.'"),
        (f"a,b,c\n#1,2,3\n{BODY}", {}, "comment: row 2"),
        (f"a,b,c\n0,10,50\n{BODY}", {}, "second header"),
        (f"a,b,c\n{BODY}Mean,,\n7.2,13.8,19.6\n", {}, "row 6 (Mean), 7 (Mean)"),
        (f"a,b,c,\n{BODY}7.2,13.8,19.6,mean\n", {}, "row 6 (mean)"),
        (f"a,b,c\n{BODY}7.2,13.78,19.63\n3,5,11\n", {}, "--skip 6,7"),
        (f"Cage,a,b,c\n{beside([1, 1, 2, 3])}", {}, "but not Cage"),
        ('"","none","mild"\n"0",18,2\n"10",14,6\n"50",9,11', {}, "--crosstab --rows"),
        ("dose,none,mild,N\n0,18,2,20\n10,14,7,21", {"crosstab": True, "rows": True}, "column N"),
        (
            "dose,grade,0\n0,0,9\n0,1,3\n1,0,5\n1,1,7",
            {"value": "grade", "group": "dose"},
            "--count 0",
        ),
        (
            "g,y\n1,1.1\n1,2.3\n1,5.0\n1,2.8\n2,7.5\n2,3.1\n2,4.1\n2,4.9",
            {"group": "g"},
            "--skip 5,9",
        ),
        (BODY, {"rows": True}, "taken as its label"),
        ("a,b,Mean\n1.5,2.5,2\n3.5,4.1,3.8", {}, "but not Mean"),
    ],
)
def test_nothing_is_dropped_or_merged_in_silence(content, options, warning):
    [found] = run(content, **options).warnings
    assert warning in found


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("a,b\nlow,high\nhigh,high\nlow,mid", {}, "--levels"),
        ("arm,answer\nA,yes\nA,no\nB,no", {"order": "A,B"}, "--levels"),
        ("a,b\nlow,high\nhigh,hihg", {"levels": "low,high"}, "'hihg' is not among the --levels"),
        ("a,b\n1,2\n3,4", {"levels": "x,X"}, "each level once"),
        ("x\n#DIV/0!\n0.5\n0.7", {"id": G}, "#DIV/0!"),
        ("dose,none,mild,severe\n0,18,2,0\n10,14,4,2\n50,9,6,5", {}, "--crosstab --rows"),
        ("dose,dead,n\n0,2,20\n10,7,20", {"crosstab": True, "rows": True}, "group's size"),
        ("weight, g\n39,41\n40,23\n41,07", {"id": G}, "--decimal comma"),
        ("a,b\n4%,5%\n0.06,7%", {}, "one unit"),
        ("a,b\n1,2\n3,4", {"skip": "9"}, "last row is 3"),
        ("a,b\n1,2\n3,4", {"skip": "two"}, "row numbers"),
        ("a,b\n1,2\n3,4", {"rows": True, "value": "a"}, "leave out"),
        ("g,y,n\n1,1,2\n2,2,1.5", {"count": "n"}, "'1.5' is not a count"),
        ("g,y,n\n1,1,2\n2,2,3000000", {"count": "n"}, "2,000,000"),
        (long([0, 10, 100]), {"only": "0,5"}, "--only must name"),
        ('a,b\n1,"2\n3,4\n5,"6"\n7,8', {}, "quotation mark"),
        ("t\n01/02/2024\n03/02/2024\n09/02/2024", {"id": G}, "a date or a time"),
        ("x\n0.5\n3.1\n6", {"id": G}, r"radians.*2\*pi.*360"),
        ("x\n0.5\n-1\n2", {"id": G, "gaps": True}, "row 3 is negative"),
        ("x\n0.5\n1\n2", {"id": G, "gaps": True, "null": "norm"}, "do not go together"),
        ("a,b\n1,2\n3,4", {"id": "chen-q", "levels": "x,y"}, "does not apply"),
        ("face,count\n1,4\n1,5\n2,3", {"id": X2, "count": "count"}, "--value face"),
        (
            containers.xlsx([["t"], *([datetime(2024, 1, day)] for day in (1, 5, 9))]),
            {"id": G},
            "a date or a time",
        ),
        (containers.xlsx([["a", "b"], [1, 2], [3, "#DIV/0!"]]), {}, "#DIV/0!"),
        (
            containers.ods([["a", "b"], [1, 2], [3, b'<t:table-cell t:formula="of:=1+1"/>']]),
            {},
            "formula",
        ),
        (b"\xd0\xcf\x11\xe0" + bytes(600), {}, "workbook"),
    ],
)
def test_a_refusal_names_the_true_cause(content, options, cause):
    with pytest.raises(CritvalsError, match=cause):
        run(content, **options)


def test_counts_in_equally_likely_cells():
    counts = [5, 8, 9, 8, 10, 20]
    die = "face,count\n" + "".join(f"{face},{count}\n" for face, count in enumerate(counts, 1))
    for content in (die, f"{die}Total,60\n", "count\n" + "\n".join(map(str, counts))):
        assert run(content, X2, count="count").statistic == pytest.approx(
            stats.chisquare(counts).statistic
        )
    unseen = die.replace("3,9\n", "")
    assert "skips a number" in run(unseen, X2, count="count").warnings[0]
    padded = run(unseen, X2, count="count", cells=6)
    assert not padded.warnings
    assert padded.statistic == pytest.approx(stats.chisquare([5, 8, 0, 8, 10, 20]).statistic)
    vast = test(X2, {"n": [50_010_000, 49_990_000]}, count="n")
    assert vast.pvalue == pytest.approx(stats.norm.sf(2) * 2, rel=0.03)


def test_counts_repeat_one_samples_values():
    counted = run("x,n\n0.2,2\n0.5,0\n0.7,3", "kolmogorov-d", count="n", resolution=0)
    assert counted.statistic == pytest.approx(0.3) and counted.sizes == (5,)
    assert "--count n" in run("x,n\n0.2,2\n0.5,0\n0.7,3", "kolmogorov-d", value="x").warnings[0]


def test_gaps_are_laid_end_to_end():
    gaps = np.random.default_rng(0).exponential(7, 12)
    found, points = test(G, gaps, gaps=True), test(G, gaps.cumsum()[:-1] / gaps.sum())
    assert (found.design, found.pvalue) == ("n = 11", pytest.approx(points.pvalue))
    assert "events' times" in test(G, gaps.cumsum(), gaps=True).warnings[0]


def test_rounded_gaps_keep_the_level():
    samples = np.random.default_rng(1).exponential(4, (150, 30)).round()
    found = [test("miller-qm", each, gaps=True, replications=1000).pvalue for each in samples]
    assert stats.kstest(found, "uniform").pvalue > 0.001


def test_per_cent_is_read_as_written_and_says_so():
    found = run("x\n12%\n55%\n80.5%", G, null="uniform(0,100)", resolution=0)
    assert found.statistic == pytest.approx(test(G, [0.12, 0.55, 0.805]).statistic)
    assert "in per cent too" in found.warnings[0]


@pytest.mark.parametrize(("header", "delimiter"), [("", ","), ("x\n", ","), ("", " "), ("", "\t")])
def test_one_very_long_line(header, delimiter):
    values = np.random.default_rng(2).random(30_000)
    found = run(header + delimiter.join(map(str, values.tolist())), "kolmogorov-d")
    assert found.statistic == pytest.approx(stats.kstest(values, "uniform").statistic)
