"""Worked examples, run as the site is built, so that no page shows a command that fails."""

import io
import tomllib
from collections.abc import Mapping
from typing import Any

import critvals
from critvals import paths
from critvals.errors import CritvalsError
from critvals.reading.readings import flag
from critvals.report import report_lines
from critvals.statistics import STATISTICS
from critvals.store.table import Table


def worked_example(table: Table) -> dict[str, Any] | None:
    if table.id not in STATISTICS:
        return None
    example = STATISTICS[table.id].wording.example
    options: dict[str, Any] = dict(example.options)
    file = paths.SITE / "examples" / example.file
    result = critvals.test(table.id, file, tables=table.path.parents[1], **options)
    return {
        "file": example.file,
        "command": _command(table.id, example.file, options),
        "output": report_lines(result),
        "result": result,
    }


def layout_examples(section: str) -> list[dict[str, Any]]:
    layouts: list[dict[str, Any]] = tomllib.loads((paths.SITE / "layouts.toml").read_text("utf-8"))[
        section
    ]
    for layout in layouts:
        options = layout.get("options", {})
        result = critvals.test(
            layout["id"], io.StringIO(layout["table"]), replications=1000, **options
        )
        if result.warnings:
            raise CritvalsError(
                f"The example {layout['title']!r} is doubtful: {result.warnings[0]}."
            )
        layout["rows"] = [line.split(",") for line in layout["table"].splitlines()]
        layout["command"] = _command(layout["id"], "data.csv", options)
    return layouts


def _command(id: str, file: str, options: Mapping[str, str | bool]) -> str:
    flags = (
        f"--{name}" if text is True else flag(name, *str(text).split(","))
        for name, text in options.items()
    )
    return " ".join(["critvals test", id, file, *flags])
