"""The power of one design. It lives in `critvals.planning`; these names are kept for programs."""

from critvals.alternatives import Alternative, Numbers
from critvals.inference.kinds.groups import GROUP_SIZES as SIZES
from critvals.planning import MOST_OBSERVATIONS, power

__all__ = ["MOST_OBSERVATIONS", "SIZES", "Alternative", "Numbers", "power"]
