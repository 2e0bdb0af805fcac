"""Inputs that once got a wrong answer, through the command line. A case holds if:

want     these JSON fields have this value (to four figures), or lie in this range
never    the output does not match this pattern
error    or else: the input is refused, with a message that matches
warning  or else: a warning or refusal matches

With `lines`, made.csv is each line repeated so many times.
"""

import json
import re
import shlex
import shutil
import sys
import tomllib
from pathlib import Path

import pytest

from critvals.cli import main

CASES = [
    pytest.param(file.parent, case, id=case["run"])
    for file in sorted(Path(__file__).parent.glob("*/cases.toml"))
    for case in tomllib.loads(file.read_text(encoding="utf-8"))["case"]
]


@pytest.mark.parametrize(("folder", "case"), CASES)
def test_a_case(folder, case, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "files"))
    Path("made.csv").write_text(
        "".join(f"{line}\n" * count for line, count in case.get("lines", ()))
    )
    monkeypatch.setattr(sys, "argv", ["critvals", *shlex.split(case["run"]), "--json"])
    with pytest.raises(SystemExit) as stop:
        main()
    out, message = capsys.readouterr()
    if stop.value.code:
        pattern = case.get("error") or case.get("warning") or "(?!)"
        assert stop.value.code == 2 and re.search(pattern, message, re.I), message
    elif "never" in case:
        assert not re.search(case["never"], out)
    elif not re.search(case.get("warning", "(?!)"), message, re.I):
        assert "want" in case, out
        for name, right in case["want"].items():
            found = json.loads(out)[name]
            if isinstance(right, list):
                assert right[0] <= found <= right[1], name
            else:
                assert found == pytest.approx(right, rel=1e-4), name
