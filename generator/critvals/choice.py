"""The one choice of method: table, exact or numerical, simulated, approximation."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from critvals import accuracy
from critvals.accuracy import Yardstick
from critvals.columns import Row
from critvals.design import Design
from critvals.errors import CritvalsError, TooLargeError
from critvals.laws.base import Law, Tail
from critvals.memory import remembered
from critvals.simulation.engine import Runner
from critvals.statistics.base import Statistic
from critvals.store.table import CELLS, DISTRIBUTION, Table, read_points

METHODS = ("auto", "exact", "asymptotic")

Rows = Mapping[tuple[str, Fraction], Row]  # by tail and level


@dataclass(frozen=True)
class Routes:
    """The ways to one null law. Each is taken only if called; None means that it is closed."""

    rows: Rows = field(default_factory=dict)
    computed: Callable[[], Law | None] = lambda: None  # or raises TooLargeError, with the limit
    sampled: Callable[[], Law] | None = None
    sampling_is_quick: bool = False
    approximation: Callable[[], Law | None] = lambda: None
    refinement: Callable[[], Yardstick | None] = lambda: None
    approximation_holds: bool = True  # in large samples, so that it may stand in unasked
    is_doubted: bool = False  # the data break an assumption, so sampling checks the law

    def yardstick(self) -> Yardstick:
        if refinement := self.refinement():
            return refinement
        try:
            law = self.computed()
        except TooLargeError:
            if self.sampled is None:
                raise
            law = None
        return Yardstick.of(law or _certain(self.sampled and self.sampled()))


@dataclass(frozen=True)
class Choice:
    """The law is found only if the rows do not suffice. An approximation has a `yardstick`."""

    law: Callable[[], Law]
    rows: Rows = field(default_factory=dict)
    yardstick: Callable[[], Yardstick] | None = None


@dataclass(frozen=True)
class Decision:
    """What a test must decide: is this value in these tails, each at this level?"""

    value: Fraction
    tails: tuple[Tail, ...]
    level: Fraction

    def is_safe_with(self, law: Law, yardstick: Yardstick) -> bool:
        return all(accuracy.holds(law, yardstick, self.level, tail) for tail in self.tails)

    def is_well_served_by(self, law: Law, yardstick: Yardstick) -> bool:
        fair = (accuracy.is_fair(law, yardstick, self.value, tail) for tail in self.tails)
        return self.is_safe_with(law, yardstick) and all(fair)


def choose(routes: Routes, method: str, test: Decision | None = None) -> Choice:
    """Only a test goes on past the limit of the design's own law."""
    if method not in METHODS:
        raise CritvalsError(f"Unknown method {method!r}. Choose one of: {', '.join(METHODS)}.")
    if method == "asymptotic":
        if (asked := routes.approximation()) is None:
            raise CritvalsError("There is no approximation for this. Leave out --method.")
        return Choice(lambda: asked, yardstick=routes.yardstick)
    if routes.rows and not routes.is_doubted:
        return Choice(lambda: _certain(routes.computed()), routes.rows)
    try:
        own = routes.computed()
    except TooLargeError as error:
        stands_in = routes.approximation_holds and routes.approximation() is not None
        if not (test and method == "auto" and stands_in):
            remedy = "Choose another statistic, or a smaller design."
            if stands_in:
                remedy = "For an approximation, add --method asymptotic."
            raise TooLargeError(f"{error} {remedy}") from None
        own = None
    sampled = routes.sampled
    is_checked = routes.is_doubted and method == "auto"
    if (
        own
        and test
        and sampled
        and is_checked
        and not test.is_safe_with(own, Yardstick.of(sampled()))
    ):
        return Choice(sampled)
    if own:
        return Choice(lambda: own, routes.rows)
    if method == "exact":
        raise no_exact_law("simulated")
    if sampled and (routes.sampling_is_quick or not routes.approximation_holds):
        return Choice(sampled)
    near = routes.approximation()
    if near and (sampled is None or (test and test.is_well_served_by(near, routes.yardstick()))):
        return Choice(lambda: near, yardstick=routes.yardstick)
    assert sampled
    return Choice(sampled)


def no_exact_law(method: str) -> CritvalsError:
    return CritvalsError(
        f"There is no exact law for this; the method is {method}. Leave out --method."
    )


def design_routes(statistic: Statistic, design: Design, table: Table, runner: Runner) -> Routes:
    """For continuous data, where the design alone settles the law."""
    key = (statistic.id, design, runner.replications, runner.seed)
    rows = remembered((table, design), lambda: _rows(table, design))

    def computed() -> Law:
        if not is_stored(rows):
            # A tabled law that is not stored is not simulated either, so no seed bears on it.
            return remembered(
                ("law", key[:2] if rows else key), lambda: statistic.law(design, runner)
            )
        return remembered(("stored", table, design), lambda: stored_law(statistic, design, table))

    def law_of(other: Design) -> Law:
        return _certain(design_routes(statistic, other, table, runner).computed())

    return Routes(
        rows,
        computed,
        statistic.sampler(design, runner),
        approximation=lambda: remembered(
            ("near", key[:2]), lambda: statistic.approximation(design)
        ),
        refinement=lambda: None if rows else statistic.refinement(design, law_of),
        approximation_holds=statistic.approximation_holds,
    )


def is_stored(rows: Rows) -> bool:
    """A simulated law is read back from its table; any other is computed again."""
    return any(row["method"] == "simulated" for row in rows.values())


def stored_law(statistic: Statistic, design: Design, table: Table) -> Law:
    points = read_points(table.text_rows(DISTRIBUTION, design))
    return statistic.stored_law(design, points, table.replications or 0)


def _rows(table: Table, design: Design) -> Rows:
    return {(row["tail"], Fraction(row["alpha"])): row for row in table.text_rows(CELLS, design)}


def _certain(law: Law | None) -> Law:
    assert law is not None
    return law
