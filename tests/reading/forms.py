"""One random data set, written in a random combination of the forms that people use.

A longer run than the test's, with damaged files too: PYTHONPATH=tests python -m reading.forms 100000
"""

import csv
import io
import random
import re
import statistics
import sys
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from critvals import CritvalsError
from critvals.reading import Need, Options, read_groups, read_sample
from reading import containers

ROW_NAMES = (
    "",
    "Unnamed: 0",
    "ID",
    "id",
    "Patient",
    "Replicate",
    "Subject ID",
    "No.",
    "rep",
    "Animal",
)
NAMES = (
    ("low", "mid", "high", "top"),
    ("Control", "Drug A", "Drug B", "Drug C"),
    ("control", "10", "100", "1000"),
    ("0", "10", "100", "1000"),
    ("A", "B", "C", "D"),
)


@dataclass
class File:
    """`causes` match what a refusal or warning may say. Without any, the file is clean."""

    chance: random.Random
    groups: list
    names: tuple
    header: list | None = None
    rows: list = field(default_factory=list)
    above: list = field(default_factory=list)
    options: dict = field(default_factory=dict)
    causes: list = field(default_factory=list)
    forms: list = field(default_factory=list)
    values: range = range(0)  # the columns that hold them

    def sometimes(self, form, share=0.15):
        """Records the form, so that a failure can name it."""
        if found := self.chance.random() < share:
            self.forms.append(form)
        return found

    def add_column(self, name, cells, at):
        if self.header:
            self.header.insert(at, name)
        for row, cell in zip(self.rows, cells, strict=True):
            row.insert(at, cell)
        if at <= self.values.start:
            self.values = range(self.values.start + 1, self.values.stop + 1)


def random_groups(chance, count):
    places, scale = chance.choice([(1, 10), (2, 3), (3, 2), (0, 300), (0, 2000)])
    size = chance.randint(5, 12)
    sizes = (
        [size] * count if chance.random() < 0.6 else [chance.randint(5, 12) for _ in range(count)]
    )
    return [
        [round(scale * (1 + chance.random() * (2 + at / 2)), places or None) for _ in range(size)]
        for at, size in enumerate(sizes)
    ]


def wide(file):
    longest = max(map(len, file.groups))
    file.header, file.values = list(file.names), range(len(file.groups))
    file.rows = [
        [each[at] if at < len(each) else "" for each in file.groups] for at in range(longest)
    ]
    if file.names[0] == "0":
        file.causes.append("--header")
    elif file.sometimes("no header"):
        file.header = None


def long(file):
    label = file.chance.choice(["group", "Dose", "treatment", "arm", "site"])
    file.header, file.values = [label, "response"], range(1, 2)
    file.rows = [
        [name, value] for name, each in zip(file.names, file.groups, strict=True) for value in each
    ]
    if file.sometimes("labels given once"):
        for row, before in zip(file.rows[:0:-1], file.rows[-2::-1], strict=True):
            row[0] = "" if row[0] == before[0] else row[0]
    elif file.sometimes("shuffled", 0.4):
        file.chance.shuffle(file.rows)
    if file.names[0].isalpha() and file.rows[1][0].isalpha() and file.sometimes("a label's case"):
        file.rows[1][0] = file.rows[1][0].swapcase()
        file.causes.append("labels")
    if file.names[0] != "0":
        file.options["order"] = ",".join(file.names)
    if file.sometimes("columns named", 0.5):
        file.options |= {"value": "response", "group": label}
    else:
        file.causes.append("--value|--group")


def in_rows(file):
    longest = max(map(len, file.groups))
    file.header, file.values = (
        ["dose", *(f"rep{at + 1}" for at in range(longest))],
        range(1, longest + 1),
    )
    file.rows = [
        [name, *each, *[""] * (longest - len(each))]
        for name, each in zip(file.names, file.groups, strict=True)
    ]
    if file.sometimes("no header"):
        file.header = None
    if file.sometimes("--rows", 0.7):
        file.options["rows"] = True
    else:
        file.causes.append("--rows" if file.header else "--rows|--no-header")


def one_sample(file):
    file.header, file.values = [file.chance.choice(["x", "Weight", "Lead (mg/L)"])], range(1)
    file.rows = [[value] for value in file.groups[0]]
    if file.sometimes("no header"):
        file.header = None


def with_row_names(file):
    chance, count = file.chance, len(file.rows)
    name = chance.choice(ROW_NAMES)
    start = chance.choice([0, 1, 101])
    cells = list(range(start, start + count))
    if file.header and (style := chance.randrange(4)):
        cells = [
            chance.sample(range(1, 3 * count), count),
            sorted(chance.sample(range(1, 3 * count), count)),
            [f"S{each}" for each in cells],
        ][style - 1]
    ends = [0, len(file.rows[0])]
    file.add_column(name, cells, chance.choice(ends) if name else 0)
    if not file.header or name in ("Patient", "Animal"):
        file.causes.append(f"{name or 'column 1'}|--only|--value")
    if len(file.groups) == 1:
        file.causes.append("--delimiter")  # 2 820 and 1,607 are also single numbers


def with_summaries(file):
    columns = [
        [row[at] for row in file.rows if isinstance(row[at], int | float)] for at in file.values
    ]
    kinds = file.chance.choice([["Mean"], ["Mean", "SD"], ["Total"], ["Average", "n"]])
    find = {
        "Mean": statistics.fmean,
        "Average": statistics.fmean,
        "SD": statistics.stdev,
        "Total": sum,
        "n": len,
    }
    is_labelled = file.sometimes("labelled summary", 0.7)
    if is_labelled and file.values.start == 0:
        file.add_column("", [""] * len(file.rows), 0)
    width = len(file.rows[0])
    file.rows += [[""] * width] * file.chance.randrange(2)
    for kind in kinds:
        row = [kind if is_labelled else "", *[""] * (width - 1)]
        row[file.values.start : file.values.stop] = [round(find[kind](each), 4) for each in columns]
        file.rows.append(row)
    file.causes.append("summary|left out")


def with_missing(file):
    code = file.chance.choice(["NA", ".", "#NULL!", "NaN", "#N/A", -999, "ND", "<0.05", "4..2"])
    row = list(file.rows[0])
    row[file.values.start : file.values.stop] = [code] * len(file.values)
    if len(file.values) > 1 or file.values.start == 0:
        file.rows.insert(file.chance.choice([0, 2]), row)
    else:
        file.rows.insert(1, ["" if file.rows[1][0] == "" else row[0], code])
    if code in (-999, "ND", "<0.05", "4..2"):
        if file.sometimes("--missing", 0.5):
            file.options["missing"] = str(code)
        else:
            file.causes.append(re.escape(str(code)))


def written(file):
    """The bytes, in one of the containers."""
    chance = file.chance
    container = chance.choice(
        ["csv", "csv", "R", "tab", "semicolon", "space", "markdown", *containers.WORKBOOKS]
    )
    has_gaps = any(
        cell == "" or " " in str(cell) for row in [file.header or [], *file.rows] for cell in row
    )
    if (container == "space" and has_gaps) or (
        container == "markdown" and (not file.header or "note" in file.forms)
    ):
        container = "csv"
    file.forms.append(container)
    rows = [*file.above, *[file.header] * bool(file.header), *file.rows]
    if container in containers.WORKBOOKS:
        numbered = [[int(cell) if str(cell).isdecimal() else cell for cell in row] for row in rows]
        return containers.WORKBOOKS[container](numbered)
    signs = "%" * (len(file.groups) > 1 and container != "R" and file.sometimes("per cent", 0.08))
    is_lone_point = container == "semicolon" and len(file.groups) == 1  # 1.650, and no other sign
    grouped = container != "R" and not is_lone_point and file.sometimes("thousands", 0.15)
    if grouped:
        file.causes.append("--decimal|--delimiter")

    def text(cell, at):
        if isinstance(cell, str) or container == "R" or at not in file.values:
            return cell
        number = f"{cell:,}" if grouped else str(cell)
        return (
            number.translate(str.maketrans(".,", ",.")) if container == "semicolon" else number
        ) + signs * (cell > 0)

    rows = [[text(cell, at) for at, cell in enumerate(row)] for row in rows]
    if container == "semicolon" and len(file.rows[0]) == 1:
        file.causes.append("--decimal")
    if container == "markdown":
        found = "".join(f"{' '.join(row)}\n" for row in file.above) + containers.markdown(
            rows[len(file.above) :]
        )
    else:
        delimiter = {"tab": "\t", "semicolon": ";", "space": " "}.get(container, ",")
        found = containers.delimited(
            rows, delimiter, csv.QUOTE_NONNUMERIC if container == "R" else csv.QUOTE_MINIMAL
        )
    if file.sometimes("comments"):
        found = f"# made on 2024-03-01, by hand; checked\n{found}# end\n"
    return found.replace("\n", chance.choice(["\n", "\r\n"])).encode(
        chance.choice(["utf-8", "utf-8-sig", "utf-16"])
    )


def random_file(seed):
    chance = random.Random(seed)
    layout = chance.choice([wide, wide, long, long, in_rows, one_sample])
    count = 1 if layout is one_sample else chance.randint(2, 4)
    file = File(
        chance, random_groups(chance, count), chance.choice(NAMES)[:count], forms=[layout.__name__]
    )
    layout(file)
    if layout is not in_rows:
        if file.sometimes("missing"):
            with_missing(file)
        if file.sometimes("row names", 0.3):
            with_row_names(file)
        if file.header and file.sometimes("note", 0.1):
            notes = ["", "", "", "weighed twice; 2", "wilted, yellow,\nrepotted", '5" pot']
            file.add_column("note", [chance.choice(notes) for _ in file.rows], len(file.header))
        if "missing" not in file.forms and file.sometimes("summary"):
            with_summaries(file)
        if file.header and file.names[0] != "0" and file.sometimes("units", 0.1):
            file.rows.insert(0, ["mg" * (at in file.values) for at in range(len(file.header))])
    if file.sometimes("title", 0.1):
        file.above = [["Growth trial"], []]
    return file, written(file)


def outcome(file, data):
    """What became of the file: clean, warned, refused, or else a fault in capitals."""
    source, options = io.BytesIO(data), Options(**file.options)
    try:
        if len(file.groups) == 1:
            found = read_sample(source, options)
            groups = [found.values]
        else:
            found = read_groups(source, options, Need(order_only=True, trend=True))
            groups = found.values
    except CritvalsError as error:
        is_named = any(re.search(cause, str(error)) for cause in file.causes)
        return "refused" if is_named else f"REFUSED: {error}"
    said = " ".join(found.account.warnings)
    # With every value a thousand or more, 1.650 for 1650 is a change of unit, which no rank shows.
    scale = 1 if len(groups) == 1 else max(map(max, file.groups)) / max(map(max, groups))
    if [sorted(np.round(each * scale, 6)) for each in groups] == list(map(sorted, file.groups)):
        return "clean" if file.causes or not said else f"NEEDLESS WARNING: {said}"
    is_named = any(re.search(cause, said) for cause in file.causes)
    return "warned" if is_named else f"WRONG: {found.account.reading} {said}"


def damaged(seed):
    """Cut short, or with random bytes: any answer or refusal will do, but no other exception."""
    (file, data), chance = random_file(seed), random.Random(seed)
    at = chance.randrange(len(data))
    data = chance.choice(
        [data[:at], data[:at] + chance.randbytes(3) + data[at + 3 :], chance.randbytes(at)]
    )
    return outcome(file, data)


if __name__ == "__main__":
    tally = Counter()
    for seed in range(int(sys.argv[1])):
        file, data = random_file(seed)
        found = outcome(file, data)
        tally[found.partition(":")[0]] += 1
        if found[0].isupper():
            print(seed, file.forms, found)
        damaged(seed)
    print(dict(tally))
