"""One run at a time for a version, and for a folder of checkpoints."""

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from critvals.errors import CritvalsError


@contextmanager
def claim(out: Path, id: str, version: str, kept: Path | None) -> Iterator[Path]:
    """Gives the run's checkpoint folder: under `kept`, or under `out` until the version exists."""
    name, scratch = f"{id}-{version}", out / ".checkpoints"
    checkpoints, lock = (kept or scratch) / name, scratch / f"{name}.lock"
    try:
        with _locked(lock, f"is already making {id} {version} in {out}", "--out"):
            # Runs with different --out may still share their --checkpoints.
            with _locked(checkpoints / "lock", f"is using {checkpoints}", "--checkpoints"):
                yield checkpoints
            if kept is None:
                shutil.rmtree(checkpoints, ignore_errors=True)
    finally:
        # Removing a lock's file could let two runs in, but by now both would find the version.
        if (out / id / version).exists():
            with suppress(OSError):
                lock.unlink()
                scratch.rmdir()


@contextmanager
def _locked(file: Path, doing: str, option: str) -> Iterator[None]:
    """The system holds the lock, so it ends with its process, even a killed one."""
    from filelock import FileLock, Timeout  # a look-up must not pay for this import

    file.parent.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        try:
            stack.enter_context(FileLock(file, timeout=0))
        except Timeout:
            raise CritvalsError(
                f"Another `critvals generate` {doing}. Wait for it, or give another {option}."
            ) from None
        yield
