import dataclasses
import doctest
import importlib
import json
import subprocess
import sys

import pytest

import critvals


def test_lookup_as_json(cli):
    found = json.loads(
        cli(
            *[
                "lookup",
                "terpstra-t",
                "--sizes",
                "5,3,4",
                "--alpha",
                "0.05",
                "--version",
                "1.0.0",
                "--json",
            ]
        ).stdout
    )
    assert (
        found.items()
        >= {"critical": 36, "standard_error": None, "method": "exact", "version": "1.0.0"}.items()
    )
    both = json.loads(
        cli(
            *[
                "lookup",
                "terpstra-t",
                "--sizes",
                "3,4,5",
                "--alpha",
                "0.1",
                "--tail",
                "two-sided",
                "--json",
            ]
        ).stdout
    )
    assert (both["lower"], both["upper"], both["attained_alpha"]) == (
        11,
        36,
        2 * found["attained_alpha"],
    )


def test_an_empty_cell_says_why(cli):
    assert (
        "most extreme value has probability 0.1667"
        in cli(*["lookup", "terpstra-t", "--sizes", "2,2", "--alpha", "0.05"]).stdout
    )


def test_a_pvalue_beyond_the_simulation_is_a_bound(cli):
    assert "< 1e-06" in cli(*["pvalue", "greenwood-g", "--n", "50", "--value", "0.9"]).stdout


def test_the_packages_version_is_apart_from_a_tables(cli):
    assert cli("--version").stdout == f"critvals {critvals.__version__}\n"
    assert "no version '9.9.9'" in cli("cite", "chen-q", "--version", "9.9.9", status=2).stderr


def test_list_and_cite(cli):
    assert "pearson-x2" in cli("list").stdout
    assert json.loads(cli("cite", "chen-q", "--format", "csl-json").stdout)[0]["type"] == "dataset"


@pytest.mark.parametrize(
    ("command", "remedy"),
    [
        ("lookup nonsense --n 5 --alpha 0.05", "terpstra-t"),
        ("lookup terpstra-t --sizes 3,0 --alpha 0.05", "at least 1"),
        ("lookup terpstra-t --sizes 3,2.5 --alpha 0.05", "whole number"),
        ("lookup terpstra-t --sizes 3 --alpha 0.05", "at least 2 groups"),
        ("lookup terpstra-t --sizes 999999999x2 --alpha 0.05", "1000 groups"),
        ("lookup terpstra-t --n 3 --alpha 0.05", "--sizes"),
        ("lookup terpstra-t --sizes 3,4 --alpha 5", "5%"),
        ("lookup terpstra-t --sizes 3,4 --alpha nan", "finite"),
        ("lookup terpstra-t --sizes 3,4 --alpha 0.05 --tail left", "two-sided"),
        ("lookup terpstra-t --sizes 3,4 --alpha 0.05 --version 9.9.9", "1.0.0"),
        ("lookup greenwood-g --n 1 --alpha 0.05", "at least 2"),
        ("lookup greenwood-g --n 5 --alpha 0.05 --method exact", "no exact distribution"),
        ("lookup pearson-x2 --n 5000 --cells 4 --alpha 0.05", "--method asymptotic"),
        ("lookup watson-u2 --n 5 --alpha 0.05 --tail lower", "--tail upper"),
        ("pvalue terpstra-t --sizes 3,4 --value 7.5", "critvals test"),
        ("pvalue terpstra-t --sizes 3,4 --value 13", "0 to 12"),
        ("pvalue greenwood-g --n 5 --value 2", "0.166667 to 1"),
        ("test terpstra-t no-such-file.csv", "no-such-file.csv"),
        ("power terpstra-t --sizes 3,4 --alpha 0.05 --shift 1", "one value a group"),
        ("power terpstra-t --sizes 3,4 --alpha 0.05", "--lehmann"),
        ("cite terpstra-t --format word", "bibtex"),
        ("generate miller-q --replications 5", "1,000"),
        ("generate miller-q --version ../x", "1.1.0"),
        ("verify --tables no-such-folder", "no-such-folder"),
        ("build --base-url javascript:x", "https://"),
    ],
)
def test_bad_input_gets_one_line_with_the_remedy(cli, tmp_path, command, remedy):
    done = cli(*command.split(), status=2, cwd=tmp_path)
    assert remedy in done.stderr and done.stderr.count("\n") == 1 and not done.stdout
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "design",
    [
        "terpstra-t --sizes 3,4,5",
        "greenwood-g --n 20",
        "miller-q --n 123456",
        "anderson-darling-a2 --n 777",
        "kolmogorov-d --n 9",
        "ordered-g --sizes 5x5",
    ],
)
def test_a_tabled_lookup_imports_nothing_heavy(design):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "critvals",
        "lookup",
        *design.split(),
        "--alpha",
        "0.05",
    ]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.split("|")[-1].strip().split(".")[0] for line in log.splitlines()}
    assert "critvals" in imported and not imported & {"scipy", "numba", "mkdocs"}


@pytest.mark.parametrize("command", ["lookup", "lookup miller-q --n 5", "test terpstra-t"])
def test_what_is_required_is_asked_for(cli, command):
    assert "Missing" in cli(*command.split(), status=2).stderr


def test_results_are_frozen():
    with pytest.raises(dataclasses.FrozenInstanceError):
        critvals.lookup("miller-q", n=5, alpha=0.05).critical = 0


@pytest.mark.parametrize("name", ["query", "inference", "planning"])
def test_the_docstrings_examples(name):
    outcome = doctest.testmod(importlib.import_module(f"critvals.{name}"))
    assert outcome.attempted and not outcome.failed
