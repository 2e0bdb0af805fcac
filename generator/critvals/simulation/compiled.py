"""The one way kernels are compiled: float64, no fast maths, no interpreter lock."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast

from numba import njit

Function = TypeVar("Function", bound=Callable[..., object])


def compiled(function: Function) -> Function:
    kernel = njit(nogil=True, error_model="numpy")(function)
    if kernel is not function:  # NUMBA_DISABLE_JIT leaves it as it is
        with suppress(RuntimeError):  # no folder is writable, so each run compiles afresh
            kernel.enable_caching()
    return cast(Function, kernel)
