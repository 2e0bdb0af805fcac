"""What the continuous, simulated statistics of uniformity share."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from critvals.accuracy import Yardstick
from critvals.arrays import Floats
from critvals.design import INFINITE, Design, Parameter
from critvals.errors import TooLargeError
from critvals.laws.base import Chance, Law, Point, Tail
from critvals.laws.edgeworth import of_spacings
from critvals.laws.histogram import Bins, summarise
from critvals.laws.stored import QuantileLaw
from critvals.simulation.engine import Job, Runner
from critvals.simulation.on_the_spot import limited
from critvals.statistics.base import OneSample

LARGEST_TABLED = 100
LARGEST_SIMULATED = 10_000
# From here the series for G and Q is better than a quick simulation.
SMALLEST_FOR_SERIES = 1000
DRAWS_ON_DEMAND = 5 * 10**8


class SimulatedUniformity(OneSample):
    replications = 10**8
    kernel: str  # in simulation.uniform_kernels, by name so that Numba loads only when needed
    method = (
        "Simulated. One stream of 101 exponential draws serves every n by its prefixes, so rows "
        "share draws and their errors are correlated."
    )

    @abstractmethod
    def bins(self, n: int) -> Bins: ...

    def stored_law(self, design: Design, points: list[Point], replications: int) -> Law:
        return QuantileLaw(points, replications, self.bins(design.n).first)

    def grid(self) -> list[Design]:
        return [Design(n=n) for n in range(2, LARGEST_TABLED + 1)]

    def job(self) -> Job:
        """All tabled sizes in one pass."""
        from critvals.simulation import draws, histograms, uniform_kernels

        bins = tuple(self.bins(n) for n in range(2, LARGEST_TABLED + 1))
        source = (getattr(uniform_kernels, self.kernel), LARGEST_TABLED)
        return Job(histograms.count_histograms, (draws.by_prefixes, source, bins, 1024), 1 << 19)

    def laws(self, designs: Sequence[Design], runner: Runner) -> Iterator[tuple[Design, Law]]:
        tabled = [design for design in designs if design.n <= LARGEST_TABLED]
        for counts in runner.run([self.job()] if tabled else []):
            for design in tabled:
                yield design, summarise(self.bins(design.n), counts[design.n - 2], self._both)
        yield from super().laws([design for design in designs if design not in tabled], runner)

    def law(self, design: Design, runner: Runner) -> Law:
        if design.n > LARGEST_SIMULATED:
            raise TooLargeError(f"{self.name} is simulated only up to n = {LARGEST_SIMULATED:,}.")
        from critvals.simulation.histograms import count_histograms

        work = design.n * self.passes(design.n)
        replications = min(max(int(round(DRAWS_ON_DEMAND / work, -4)), 10**4), 10**6)
        batch, bins = max(100_000 // design.n, 1), self.bins(design.n)
        job = Job(count_histograms, (self._draw, (design,), (bins,), batch), 20 * batch)
        [counts] = limited(runner, replications, work).run([job])
        return summarise(bins, counts[0], self._both)

    def _draw(self, generator: np.random.Generator, replications: int, design: Design) -> Floats:
        from critvals.simulation.draws import sorted_uniforms

        return self.values(sorted_uniforms(generator, replications, design.n), design)[None, :]

    @property
    def _both(self) -> bool:
        return "lower" in self.tails


class SpacingStatistic(SimulatedUniformity):
    tails: tuple[Tail, ...] = ("upper", "lower")
    # The first four cumulants of the same form in m exponentials, as so much a spacing and a rest.
    cumulants: tuple[tuple[int, int], ...] = ()

    def refinement(self, design: Design, law_of: Callable[[Design], Law]) -> Yardstick | None:
        if design.n < SMALLEST_FOR_SERIES:
            return None
        m = design.n + 1
        series = of_spacings(m, [each * m + rest for each, rest in self.cumulants])
        return Yardstick(series.chance, "by its skewness and kurtosis")


class QuadraticEdf(SimulatedUniformity):
    """A weighted squared distance between the empirical and the null cdf, with a limit law."""

    parameters = (Parameter("n", "Sample size n", "20", least=2, infinite=True),)
    method = f"{SimulatedUniformity.method} The limit is computed numerically."

    @abstractmethod
    def limit(self) -> Law: ...

    def grid(self) -> list[Design]:
        return [*super().grid(), Design(n=INFINITE)]

    def law(self, design: Design, runner: Runner) -> Law:
        return self.limit() if design.n == INFINITE else super().law(design, runner)

    def approximation(self, design: Design) -> Law:
        limit = self.limit()
        limit.method = "asymptotic"
        return limit

    def refinement(self, design: Design, law_of: Callable[[Design], Law]) -> Yardstick:
        """The limit's error falls as 1/n, so it is scaled down from the largest tabled size."""
        limit, tabled = law_of(Design(n=INFINITE)), law_of(Design(n=LARGEST_TABLED))
        share = LARGEST_TABLED / design.n

        def chance(value: Fraction, tail: Tail) -> Chance:
            near, far = tabled.chance(value, tail), float(limit.chance(value, tail).value)
            if near.bound:
                return replace(
                    near, value=max(near.value, far) if near.bound == "<" else near.value
                )
            error = share * (near.standard_error or 0)
            return Chance(far + share * (near.value - far), near.method, error)

        return Yardstick(chance, f"from its error at n = {LARGEST_TABLED}")
