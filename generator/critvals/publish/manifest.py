"""Which files of a folder a build wrote. A file that has changed since is the user's."""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path

from critvals.errors import CritvalsError

# Not a dot file, so that `cp site/*` takes it along.
MANIFEST = "critvals-build.json"

# Each file's fingerprints: one, or the old and the new while a build is being put in place.
Fingerprints = Mapping[str, list[str]]


def fingerprint(data: bytes) -> str:
    """Blind to line ends, which git may convert in a clone."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()[:16]


def plain_files(folder: Path) -> list[str]:
    """The only files that can be a build's: inside the folder, not hidden, and behind no link."""
    names = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [each for each in folders if not each.startswith(".")]
        paths = (Path(parent, each) for each in files if not each.startswith("."))
        names += [
            path.relative_to(folder).as_posix()
            for path in paths
            if path.is_file() and path.resolve() == path
        ]
    return sorted(names)


def write_manifest(file: Path, files: Fingerprints) -> None:
    lines = (f"{json.dumps(name)}: {json.dumps(files[name])}" for name in sorted(files))
    file.write_text('{"files": {\n' + ",\n".join(lines) + "\n}}\n", encoding="utf-8")


def listed_files(folder: Path) -> list[str]:
    """The files that are as the manifest lists them. Its paths are matched, never followed."""
    try:
        listed = json.loads((folder / MANIFEST).read_bytes())["files"]
        return [
            name
            for name in plain_files(folder)
            if listed.get(name) and fingerprint((folder / name).read_bytes()) in listed[name]
        ]
    except (ValueError, LookupError, TypeError, AttributeError):
        raise CritvalsError(
            f"{folder / MANIFEST} is not a build's list of files, so nothing was changed. "
            "Restore it, or give another --out."
        ) from None
