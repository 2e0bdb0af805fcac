"""Critical values with every error stated."""

from critvals.errors import CritvalsError
from critvals.inference import test
from critvals.planning import power
from critvals.query import cite, load, lookup, pvalue
from critvals.results import Lookup, Power, PValue, Test
from critvals.store.table import Table

__version__ = "1.1.0"  # the package's; each table has a version of its own

__all__ = [
    "CritvalsError",
    "Lookup",
    "PValue",
    "Power",
    "Table",
    "Test",
    "cite",
    "load",
    "lookup",
    "power",
    "pvalue",
    "test",
]
