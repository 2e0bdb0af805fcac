"""Everything that version 1.0.0 offers is still offered. Additions are free."""

import json
import pkgutil
import re
from pathlib import Path

import pytest

import critvals
from compatibility import survey

RECORD = json.loads(Path(__file__).with_name("1.0.0.json").read_bytes())


def assert_takes_the_same_calls(now, then):
    assert now["positional"][: len(then["positional"])] == then["positional"]
    assert set(now["keywords"]) >= set(then["keywords"])
    assert set(now["required"]) <= set(then["required"])
    assert now["variadic"] >= then["variadic"]


def assert_same_answer(now, then):
    for name, value in then.items():
        if isinstance(value, dict):
            assert_same_answer(now[name], value)
        elif isinstance(value, float):  # another platform may tip the last bits
            assert now[name] == pytest.approx(value, rel=1e-12, abs=0), name
        else:
            assert now[name] == value, name


@pytest.mark.parametrize("name", RECORD["names"])
def test_a_name(name):
    now, then = survey.describe(pkgutil.resolve_name(name)), RECORD["names"][name]
    for part in ("bases", "members"):
        assert set(now.get(part, ())) >= set(then.get(part, ()))
    if "call" in then:
        assert_takes_the_same_calls(now["call"], then["call"])
    for method, call in then.get("methods", {}).items():
        assert_takes_the_same_calls(now["methods"][method], call)


@pytest.mark.parametrize("name", RECORD["commands"])
def test_a_command(name):
    now, then = survey.commands()[name], RECORD["commands"][name]
    assert now["arguments"][: len(then["arguments"])] == then["arguments"]
    assert now["flags"].items() >= then["flags"].items()
    assert set(now["required"]) <= set(then["required"])


def test_the_list():
    assert survey.fields(json.loads(survey.printed("list", "--json"))) >= set(RECORD["list_fields"])


@pytest.mark.parametrize("question", RECORD["questions"], ids="{0[command]} {0[id]}".format)
def test_an_answer(question, tmp_path):
    if (question["id"], question["options"].get("n")) == ("kolmogorov-d", 150):
        # This was given to five figures. It now has more, and states their error.
        answer = question["answer"] | {"critical": pytest.approx(0.10971, abs=5e-6)}
        question = question | {"answer": answer | {"standard_error": pytest.approx(0, abs=5e-6)}}
    assert_same_answer(survey.by_python(question), question["answer"])
    printed = survey.by_command(question, tmp_path)
    assert set(printed) >= set(question["json_fields"])
    answer = dict(question["answer"])
    assert_same_answer(printed, answer.pop("extras", {}) | answer)


def test_the_citations():
    for id, version, format, text in RECORD["citations"]:
        now = critvals.cite(id, version, format)
        # BibTeX has gained places at which a line may break, and a field.
        assert re.sub(r"\\allowbreak\{\}|  sha256 = .*\n", "", now) == text
        assert survey.printed("cite", id, "--version", version, "--format", format) == now + "\n"


def test_the_addresses(site):
    assert set(RECORD["addresses"]) - set(survey.addresses(site)) == set()
    catalog = json.loads((site / "catalog.json").read_bytes())
    assert survey.fields(catalog) >= set(RECORD["catalog_fields"])
