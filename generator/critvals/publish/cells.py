"""A stored cell as a page shows it."""

from collections.abc import Mapping
from decimal import Decimal

from critvals.columns import Row
from critvals.digits import supported
from critvals.store.cells import ERROR_OF

# The printed figure and the errata's anchor, by table id, design's columns, tail and alpha.
Differences = Mapping[tuple[str, tuple[str, ...], str, float], tuple[str, str]]


def _figures(value: str, error: str) -> str:
    """A simulated number to the digits that its error supports; any other to four figures."""
    if not value:
        return ""
    if error and float(error):
        return supported(Decimal(value), float(error))
    return format(Decimal(f"{float(value):.3e}"), "f") if float(value) else "0"


def shown_critical(row: Row) -> str:
    """A discrete statistic's critical value is never rounded again: that could change its test."""
    if row["attained_alpha"] or not row["standard_error"]:
        return row["critical"]
    return _figures(row["critical"], row["standard_error"])


def shown_level(row: Row) -> str:
    """The attained level; never rounded up past alpha, which has fewer figures."""
    return _figures(row["attained_alpha"], row["standard_error"])


def shown_extra(row: Row, name: str) -> str:
    if name in ERROR_OF:
        return _figures(row[name], row.get(ERROR_OF[name], ""))
    return row[name]
