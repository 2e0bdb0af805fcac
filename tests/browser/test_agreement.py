"""The page's numbers against the package's."""

import math
import random
from decimal import Decimal
from fractions import Fraction

import pytest

import critvals
from critvals.design import Design
from critvals.simulation.engine import Runner
from critvals.statistics import STATISTICS

EXACT = """async (cases) => {
  const found = [];
  for (const [calculator, design, top, bottom, tail, value] of cases) {
    const law = await CALCULATORS[calculator](design, async () => {});
    const cell = await law.critical(ratio(BigInt(top), BigInt(bottom)), tail);
    const chance = await law.chance(ratio(BigInt(value), 1n), tail);
    found.push([cell.critical ?? null, ...chance.exact.map(String), chance.value]);
  }
  return found;
}"""

ANSWER = """async ([id, design, alpha, tail, value]) => {
  const table = versionsOf(id).at(-1);
  const read = table.parameters.map((each) => [each.name, readParameter(design[each.name], each)]);
  const query = { table, design: Object.fromEntries(read), alpha: readAlpha(alpha), tail, value: readNumber(value) };
  const { cells, observed } = await findAnswer(query, async () => {});
  return [cells[0][1], observed.chance];
}"""


def test_exact_laws_on_hundreds_of_random_designs(page, address):
    chance = random.Random(1)
    designs = [
        Design(tuple(chance.randint(1, 14) for _ in range(chance.randint(2, 6))))
        for _ in range(300)
    ]
    designs += [Design(n=chance.randint(2, 130)) for _ in range(80)]
    designs += [Design((97, 103, 100)), Design((1,) * 300), Design((5, 5000)), Design(n=1000)]
    cases, expected = [], []
    for design in designs:
        statistic = STATISTICS["terpstra-t" if design.sizes else "carnal-riedwyl-v"]
        law, tail = statistic.law(design, Runner()), chance.choice(["upper", "lower"])
        value = law.value(chance.randrange(law.size))
        attained = law.chance(Fraction(value), tail).value
        # A level that is attained exactly, the same less a hair, or any level.
        alpha = chance.choice(
            [
                attained,
                attained - Fraction(1, 2 * law.total),
                Fraction(chance.randint(1, 500), 1000),
            ]
        )
        alpha = alpha if alpha < 1 else Fraction(1, 20)
        found = law.critical(alpha, tail).critical
        cases.append(
            [
                statistic.calculator,
                list(design.sizes or [design.n]),
                hex(alpha.numerator),
                hex(alpha.denominator),
                tail,
                value,
            ]
        )
        count = str(attained * law.total)
        expected.append(
            [
                None if found is None else str(found),
                count,
                str(law.total),
                pytest.approx(float(attained), rel=1e-12, abs=1e-300),
            ]
        )
    page.goto(address)
    assert page.evaluate(EXACT, cases) == expected


@pytest.mark.parametrize("id", [id for id, each in STATISTICS.items() if not each.calculator])
def test_stored_laws(page, address, id):
    chance, statistic = random.Random(id), STATISTICS[id]
    page.goto(address)
    page.wait_for_selector(".critical")
    for design in chance.sample(statistic.grid(), 8):
        alpha, tail = (
            chance.choice(["0.05", "0.03", "0.0123", "0.2"]),
            chance.choice(statistic.tails),
        )
        ours = critvals.lookup(id, alpha=alpha, tail=tail, **design.columns)
        if ours.critical is None:
            continue
        value = f"{ours.critical:.10f}".rstrip("0")
        cell, found = page.evaluate(ANSWER, [id, design.columns, alpha, tail, value])
        right = critvals.pvalue(id, value=value, tail=tail, **design.columns).pvalue
        if statistic.discrete:
            assert cell["attained"] <= float(alpha)
            assert cell["attained"] == pytest.approx(
                ours.attained_alpha, abs=0.002 if cell.get("note") else 1e-9
            )
            assert right - 1e-9 <= found["value"] <= right + (0.002 if found.get("bound") else 1e-9)
        else:
            assert float(cell["critical"]) == pytest.approx(
                ours.critical, abs=1.6 * (ours.standard_error or 0) or 1e-4
            )
            assert found["value"] == pytest.approx(right, rel=1e-9 if ours.standard_error else 5e-4)


@pytest.mark.parametrize(
    ("id", "design"),
    [
        *(
            (id, {"n": n})
            for id, each in STATISTICS.items()
            if each.ladder
            for n in ("333", "123456789")
        ),
        *(
            ("terpstra-t", {"sizes": each})
            for each in ("3x500", "4x250000", "3,400000", "40,90000", "1,900000")
        ),
        *(("carnal-riedwyl-v", {"n": each}) for each in ("1501", "1000000")),
    ],
)
def test_any_size(page, address, id, design):
    page.goto(address)
    page.wait_for_selector(".critical")
    for alpha in ("0.05", "0.0003"):
        ours = critvals.lookup(id, alpha=alpha, **design)
        value = f"{Decimal(repr(ours.critical)):f}"
        cell, found = page.evaluate(ANSWER, [id, design, alpha, "upper", value])
        right = critvals.pvalue(id, value=value, **design).pvalue
        error = math.hypot(cell.get("error", 0), ours.standard_error or 0)
        assert float(cell["critical"]) == pytest.approx(ours.critical, abs=2 * error)
        assert found["value"] == pytest.approx(right, rel=1e-9, abs=2 * found.get("error", 0))


@pytest.mark.parametrize(
    ("id", "design", "value"),
    [
        ("pearson-x2", {"n": "6", "cells": "2"}, "2.7"),
        ("pearson-x2", {"n": "6", "cells": "2"}, "2.6666"),
        ("pearson-x2", {"n": "50", "cells": "10"}, "17"),
        ("bhapkar-v", {"sizes": "4,6,7"}, "11.8470"),
        ("bhapkar-v", {"sizes": "3x12"}, "6.1"),
    ],
)
def test_a_rounded_value_is_read_as_the_package_reads_it(page, address, id, design, value):
    page.goto(address)
    page.wait_for_selector(".critical")
    _, found = page.evaluate(ANSWER, [id, design, "0.05", "upper", value])
    assert found["value"] == pytest.approx(
        critvals.pvalue(id, value=value, **design).pvalue, rel=1e-8
    )
