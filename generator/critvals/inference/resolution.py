"""Finding the step to which values were rounded.

The coarsest step that fits is taken. If values fall on it by chance, then given that they do,
they are distributed much as if they had been rounded to it.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from critvals.arrays import Floats, Integers

PROBED = 16  # values that are tried first, to rule most steps out cheaply
MOST_DIGITS = 12
# A pattern is believed when chance would give it less often than this.
BY_CHANCE = 0.01
EPSILON = float(np.finfo(float).eps)
_DIVISORS = np.arange(1.0, 65)[:, None]
_POWERS = np.arange(MOST_DIGITS + 1)
_FACTORS = np.array([5, *10 ** _POWERS[1:]])


@dataclass(frozen=True)
class Rounding:
    """To the nearest of origin + k step; and large values to so many significant `figures`.

    With `places`, those points are decimals, and come out exactly as they would be typed.
    """

    step: float
    origin: float = 0
    places: int | None = None
    figures: int | None = None

    def __str__(self) -> str:
        if self.figures:
            return f"{self.figures} significant figure{'s' * (self.figures > 1)}"
        return f"a step of {self.step:.{12 if self.places is not None else 5}g}"

    def width(self, values: Floats) -> Floats | float:
        if self.figures is None:
            return self.step
        decades = np.floor(np.log10(np.maximum(np.abs(values), self.step)))
        widths: Floats = np.maximum(10.0 ** (decades - self.figures + 1), self.step)
        return widths

    def apply(self, values: Floats) -> Floats:
        width = self.width(values)
        points: Floats = self.origin + np.rint((values - self.origin) / width) * width
        return points if self.places is None else points.round(self.places)

    def edges(self, points: Floats) -> tuple[Floats, Floats]:
        """What rounds to each point. At a power of ten the two sides can differ in width."""
        below, above = (self.width(points + side * self.step / 4) for side in (-1, 1))
        return points - below / 2, points + above / 2

    def misfits(self, values: Floats) -> int:
        return int((np.abs(self.apply(values) - values) > self.step / 10).sum())


def stated_rounding(step: Fraction, values: Floats) -> Rounding:
    """Multiples of the step, unless the values all lie on a shifted lattice, as midpoints do."""
    places = next((each for each in range(23) if (step * 10**each).denominator == 1), None)
    plain = Rounding(float(step), 0, places)
    shifted = Rounding(float(step), float(values[0] % float(step)))
    return shifted if plain.misfits(values) and not shifted.misfits(values) else plain


def find_rounding(ordered: Floats) -> Rounding | None:
    """None for values at full precision."""
    largest = float(max(-ordered[0], ordered[-1])) or 1.0
    if not 1e-200 < largest < 1e200:
        return None
    decimal = _decimal_rounding(ordered, largest)
    if decimal and decimal.figures:
        return decimal
    noise = 4 * EPSILON * largest
    if (decimal is None or decimal.step < 1e-7 * largest) and _is_single_precision(
        ordered, largest
    ):
        noise = 2.5e-7 * largest
    lattice = _other_lattice(ordered, max(decimal.step if decimal else 0, noise))
    # Values that are mostly on one decimal step also fit any small fraction of it.
    return decimal if not lattice or (decimal and _heap(decimal, ordered)[1] > 0.5) else lattice


def doubt_about(rounding: Rounding | None, ordered: Floats) -> str:
    """A warning where the values show that the step found may not be the one used."""
    distinct = 1 + np.count_nonzero(ordered[1:] != ordered[:-1])
    remedy = "give the step with --resolution"
    if rounding is None:
        if distinct == len(ordered):
            return ""
        return f"values are tied, yet no step of rounding fits, so the level may be off: {remedy}"
    if distinct < min(3, len(ordered)):
        return f"so few distinct values hardly show their rounding, taken as {rounding}: {remedy}"
    if coarser := _heap(rounding, ordered)[0]:
        return (
            f"the values are not all rounded alike: {rounding} was taken, but too many are "
            f"multiples of {coarser:.12g}. If that is how most were recorded, {remedy}"
        )
    return ""


def _heap(rounding: Rounding, ordered: Floats) -> tuple[float, float]:
    """A coarser decimal step that holds too many of the distinct values, and their share."""
    if rounding.figures or rounding.places is None:
        return 0, 0
    scale = 10.0**rounding.places
    units = np.unique(np.rint(ordered[:: len(ordered) // 2000 + 1] * scale).astype(np.int64))
    chances = np.gcd(_FACTORS, round(rounding.step * scale)) / _FACTORS
    counts, expected = (units % _FACTORS[:, None] == 0).sum(axis=1), len(units) * chances
    heaped = (counts >= 5) & (counts - expected > 5 * np.sqrt(expected * (1 - chances)))
    if not heaped.any():
        return 0, 0
    # Past the step really used, a coarser one holds only its share of the values.
    at = np.flatnonzero(heaped & (2 * counts > counts[heaped].max()))[-1]
    return _FACTORS[at] / scale, counts[at] / len(units)


def _decimal_rounding(ordered: Floats, largest: float) -> Rounding | None:
    tried = _POWERS - math.floor(math.log10(largest))
    probe = ordered[:: len(ordered) // PROBED + 1] * 10.0 ** tried[:, None]
    for places in tried[_are_whole(probe).all(axis=1)].tolist():
        if _are_whole(scaled := ordered * 10.0**places).all():
            return _coarsest(np.rint(scaled).astype(np.int64), places)
    return None


def _are_whole(scaled: Floats) -> NDArray[np.bool_]:
    """Allowing for the noise that a little arithmetic leaves."""
    return np.abs(scaled - np.rint(scaled)) <= 1e-9 + 4 * EPSILON * np.abs(scaled)


def _coarsest(units: Integers, places: int) -> Rounding:
    """The values are so many units of their last decimal place."""

    def of(step: int) -> Rounding:
        size, origin = (round(each / 10.0**places, places) for each in (step, int(units[0]) % step))
        return Rounding(size, origin, places)

    common, between = int(np.gcd.reduce(units)) or 1, int(np.gcd.reduce(units[1:] - units[:-1]))
    usual = next(each for each in (125, 25, 5, 2, 1) if common % each == 0)
    if figures := _figures(units, usual):
        return replace(of(1), figures=figures)
    is_spread = between < units[-1] - units[0] or 2 * (units[0] % max(between, 1)) == between
    if between > usual and is_spread and _is_unlikely(usual / between, len(units) - 1):
        return of(between)
    return of(usual)


def _figures(units: Integers, step: int) -> int | None:
    """Values that keep so many significant figures end in more zeros, the larger they are."""
    sizes = np.abs(units)
    figures = len(str(sizes[sizes % 10 != 0].max(initial=1)))
    larger = sizes[sizes >= 10**figures]
    if len(larger) == 0:
        return None
    larger = np.unique(larger)
    widths = 10 ** (np.floor(np.log10(larger + 0.5)).astype(np.int64) + 1 - figures)
    by_chance = np.prod(np.maximum(np.gcd(widths, step) / widths, 1e-3)[:50])
    return figures if by_chance <= BY_CHANCE and (larger % widths == 0).all() else None


def _is_unlikely(chance: float, times: int) -> bool:
    return times * math.log(chance) <= math.log(BY_CHANCE)


def _is_single_precision(values: Floats, largest: float) -> bool:
    return 1e-30 < largest < 1e30 and bool((values.astype(np.float32) == values).all())


def _other_lattice(ordered: Floats, blur: float) -> Rounding | None:
    """A step that is no decimal, such as a degree in radians, under values blurred by so much.

    It divides the smallest gap. If it is under a 64th of that, values seldom come near a tie.
    """
    gaps = ordered[1:] - ordered[:-1]
    apart = gaps > 1.5 * blur
    rising = np.sort(gaps[apart])
    if len(rising) < 2 or rising[0] < 4 * blur:
        return None
    steps = rising[0] / _DIVISORS
    ratios = rising[1:9] / steps
    allowed = blur * (1 + ratios / _DIVISORS) / steps
    fits = (np.abs(ratios - np.rint(ratios)) <= allowed).all(axis=1) & (steps[:, 0] >= 4 * blur)
    for step in steps[fits, 0].tolist():
        # Each fit sharpens the step enough to count the steps in longer gaps.
        for count in (2**power for power in range(1, len(rising).bit_length() + 1)):
            step = float(rising[:count].sum() / np.rint(rising[:count] / step).sum())
        if not _is_unlikely(2 * blur / step, (len(rising) - 1) // 2):
            continue
        indices = np.concatenate([[0], np.rint(gaps / step).cumsum()])
        centred = indices - indices.mean()
        step = float(centred @ (ordered - ordered[0]) / (centred @ centred))
        offsets = ordered - indices * step
        if np.ptp(offsets) <= 1.5 * blur:
            return Rounding(step, float(offsets.mean()))
    return None
