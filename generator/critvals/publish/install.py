"""Putting a built site into a folder that may also hold the user's own files."""

import os
import shutil
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path

from critvals.errors import CritvalsError
from critvals.publish.manifest import (
    MANIFEST,
    fingerprint,
    listed_files,
    plain_files,
    write_manifest,
)
from critvals.publish.unlisted import unlisted_files

MOST_NAMED = 5


def install(built: Path, out: Path, spare: Path) -> None:
    """Replace an earlier build's files with those in `built`, all or none, and keep the rest.

    The paths are resolved and on one disk. `spare` is a new folder for what is replaced.
    """
    has_manifest = (out / MANIFEST).is_file() and not (out / MANIFEST).is_symlink()
    old = _fingerprints(out, listed_files(out) if has_manifest else unlisted_files(out))
    new = _fingerprints(built, plain_files(built))
    _refuse_collisions(out, [*new, MANIFEST], {*old, MANIFEST} if has_manifest else set(old))
    spare.mkdir()
    # This list goes in first, so that after a kill the next build knows both sets of files.
    write_manifest(
        spare / "both", {name: old.get(name, []) + new.get(name, []) for name in old | new}
    )
    write_manifest(spare / "new", new)
    with ExitStack() as undo:
        if has_manifest:
            shutil.copyfile(out / MANIFEST, spare / "old")
            undo.callback((spare / "old").replace, out / MANIFEST)
            (spare / "both").replace(out / MANIFEST)
        else:
            _move(spare / "both", out / MANIFEST, undo)
        for number, name in enumerate(new | old):
            if name in old:
                _move(out / name, spare / str(number), undo)
            if name in new:
                _move(built / name, out / name, undo)
        (spare / "new").replace(out / MANIFEST)
        undo.pop_all()
    for name in old.keys() - new.keys():
        with suppress(OSError):  # a folder that still holds something stays
            for folder in Path(name).parents[:-1]:
                (out / folder).rmdir()


def _fingerprints(folder: Path, names: Iterable[str]) -> dict[str, list[str]]:
    return {name: [fingerprint((folder / name).read_bytes())] for name in names}


def _refuse_collisions(out: Path, names: Iterable[str], ours: set[str]) -> None:
    found = sorted(
        {each for name in names if name not in ours and (each := _in_the_way(out, name))}
    )
    if found:
        named = ", ".join(each.relative_to(out).as_posix() for each in found[:MOST_NAMED])
        more = f" and {len(found) - MOST_NAMED} more" if found[MOST_NAMED:] else ""
        raise CritvalsError(
            f"In {out}, the site would overwrite what no build wrote, or was edited since: "
            f"{named}{more}. Nothing was changed. Move that away, or give another --out."
        )


def _in_the_way(out: Path, name: str) -> Path | None:
    for part in reversed(Path(name).parents[:-1]):
        folder = out / part
        if os.path.lexists(folder) and not (folder.is_dir() and folder.resolve() == folder):
            return folder
    return out / name if os.path.lexists(out / name) else None


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    for folder in reversed(target.parents):
        if not folder.exists():
            folder.mkdir()
            undo.callback(folder.rmdir)
    source.rename(target)
    undo.callback(target.rename, source)
