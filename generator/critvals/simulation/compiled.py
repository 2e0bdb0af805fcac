"""How kernels are compiled: with no interpreter lock, and no reordering of arithmetic."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast

from numba import njit

Function = TypeVar("Function", bound=Callable[..., object])


def fused(function: Function) -> Function:
    """For finite values only. A product and a sum may be rounded once, as the processor allows."""
    return compiled(function, frozenset({"nnan", "nsz", "contract"}))


def compiled(function: Function, liberties: frozenset[str] = frozenset()) -> Function:
    kernel = njit(nogil=True, error_model="numpy", fastmath=set(liberties))(function)
    if kernel is not function:  # NUMBA_DISABLE_JIT leaves it as it is
        with suppress(RuntimeError):  # no folder is writable, so each run compiles afresh
            kernel.enable_caching()
    return cast(Function, kernel)
