"""Options that several commands share. Numbers arrive as text, to be read exactly."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Annotated

from rich.console import Console
from rich.progress import Progress, TaskID, TextColumn
from typer import Argument, Option

Id = Annotated[str, Argument(metavar="ID", help="As `critvals list` shows it.")]
Sizes = Annotated[str | None, Option(help="Group sizes, as 3,4,5; or 5x4 for five groups of 4.")]
N = Annotated[str | None, Option(help="The number of observations.")]
Cells = Annotated[str | None, Option(help="The number of equally likely cells, for X².")]
K = Annotated[str | None, Option(help="The number of groups, for chen-q.")]
Df = Annotated[str | None, Option(help="Degrees of freedom, or inf, for chen-q.")]
Alpha = Annotated[str, Option(help="The level, as 0.05 or 5%.")]
Tail = Annotated[str | None, Option(help="upper, lower or two-sided; by default the usual one.")]
Method = Annotated[str, Option(help="auto, exact, numerical or asymptotic.")]
Version = Annotated[str | None, Option(help="The table version; by default the newest.")]
Tables = Annotated[Path | None, Option(help="A folder of tables; by default those shipped.")]
Replications = Annotated[
    int | None, Option(help="For what is simulated now, not read from a table.")
]
Seed = Annotated[int, Option(help="For what is simulated now.")]
BaseUrl = Annotated[str | None, Option(help="The site's public address, for citations.")]
Json = Annotated[bool, Option("--json", help="Print one JSON object.")]


@contextmanager
def progress_bar(label: str, transient: bool = True) -> Iterator[Callable[[int, int], None]]:
    """A bar with the time left, on standard error. It appears only once there is progress."""
    with ExitStack() as stack:
        shown: list[tuple[Progress, TaskID]] = []

        def update(done: int, total: int) -> None:
            if not shown:
                console = Console(stderr=True)
                columns = (*Progress.get_default_columns(), TextColumn("left"))
                quiet = transient and not console.is_terminal
                bar = Progress(*columns, console=console, transient=transient, disable=quiet)
                shown.append((stack.enter_context(bar), bar.add_task(label, completed=done)))
            bar, task = shown[0]
            bar.update(task, completed=done, total=total)

        yield update
