"""The command line: parse, call, print."""

import io
import sys
from typing import Annotated

import typer

from critvals import __version__
from critvals.cli import questions, upkeep
from critvals.errors import CritvalsError
from critvals.report import printable

app = typer.Typer(
    help="Critical values with every error stated.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("list")(questions.list_tables)
for command in (
    questions.lookup,
    questions.pvalue,
    questions.test,
    questions.power,
    questions.cite,
    upkeep.generate,
    upkeep.verify,
    upkeep.build,
    upkeep.serve,
):
    app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"critvals {__version__}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, help="Print the package's version."),
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or pipe gets UTF-8. A terminal keeps its encoding, and must not crash on it.
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        app(prog_name="critvals")
    except (CritvalsError, OSError) as error:
        print(f"Error: {printable(str(error))}", file=sys.stderr)
        sys.exit(2)
