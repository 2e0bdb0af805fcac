"""Every statistic and option against values computed in R: see make.R."""

import json
import math
from pathlib import Path

import pytest

import critvals

CASES = list(map(json.loads, Path(__file__).with_name("references.jsonl").read_text().splitlines()))


@pytest.mark.parametrize("case", CASES, ids="{0[command]} {0[id]} {0[source]}".format)
def test_against_r(case):
    data = [case["data"]] if "data" in case else []
    found = getattr(critvals, case["command"])(case["id"], *data, **case["options"])
    for name, right in case["want"].items():
        is_estimate = name in ("pvalue", "power", "critical")
        error = math.hypot(case["error"], found.standard_error or 0) if is_estimate else 0
        # R's limit laws stop their series at about a millionth.
        relative = 1e-5 if found.method == "asymptotic" else 1e-9
        assert getattr(found, name) == pytest.approx(right, rel=relative, abs=4 * error), name
