"""Recognising the files of a site built by critvals 1.0.0, which has no manifest.

A file must have both a name that the build gave and, where that can be told, its contents.
"""

import json
import re
from pathlib import Path

from critvals.publish.manifest import fingerprint, plain_files

_COPIED = {
    "assets/answer.js": "53f15188d0420f41",
    "assets/data.js": "ad893edb7e3b01cb",
    "assets/exact.js": "fd5f869b867a6b54",
    "assets/fonts/OFL.txt": "9ffd98c73c6b695c",
    "assets/fonts/stix-two-math.woff2": "6cc2c8853e89d4fb",
    "assets/iframe-worker.js": "47ba8caaedba12ec",
    "assets/input.js": "78cf87836345958a",
    "assets/logo.svg": "9ad18fb5da8c19ab",
    "assets/lookup.js": "b0ab7961e2d0aa9d",
    "assets/page.js": "9b8943bc57a07410",
    "assets/plot.js": "de53eba18aebe722",
    "assets/site.css": "202d418c45a4c1d3",
    "assets/stored.js": "70d88fe49bba8f1b",
    "assets/types.d.ts": "f72fe959005c9b1d",
    "assets/view.js": "fc37b5aff0efdcbc",
    "examples/arrivals.csv": "31915a99f43b0751",
    "examples/hundal.csv": "7667bc70a82603ff",
    "examples/jonckheere.csv": "752a42cb9212b199",
    "examples/wetherill.csv": "988138694ddfddbe",
}
# Their contents depend on the tables or on the theme's version.
_BY_NAME = re.compile(
    r"""catalog\.json | critvals-tables\.zip | sitemap\.xml(\.gz)? | search/search_index\.js(on)?
    | assets/images/favicon\.png
    | assets/javascripts/(bundle|workers/search)\.[0-9a-f]{8}\.min\.js(\.map)?
    | assets/javascripts/lunr/(tinyseg|wordcut|min/lunr\.(\w\w|multi|stemmer\.support)\.min)\.js
    | assets/stylesheets/(main|palette)\.[0-9a-f]{8}\.min\.css(\.map)?""",
    re.VERBOSE,
)
_FIXED_PAGE = re.compile(
    r"""(404 | index | (errata|manual|studies|tables|which-test)/index
    | manual/(architecture|benchmarks|files|method|publishing|simulating|testing-data))\.html""",
    re.VERBOSE,
)


def unlisted_files(folder: Path) -> list[str]:
    """Empty, unless the folder has the catalogue and the look-up's data of such a build."""
    names, pages = plain_files(folder), set()
    downloads: dict[str, str] = {}
    if not {"catalog.json", "lookup/catalog.js"} <= set(names):
        return []
    try:
        for table in json.loads((folder / "catalog.json").read_bytes())["tables"]:
            pages.add(f"tables/{table['id']}/index.html")
            for version in table["versions"]:
                pages.add(f"{version['path']}index.html")
                downloads |= {file["path"]: str(file["hash"]) for file in version["files"]}
    except (ValueError, LookupError, TypeError):
        return []

    def was_built(name: str) -> bool:
        contents = (folder / name).read_bytes
        if name in _COPIED:
            return fingerprint(contents()) == _COPIED[name]
        if name in downloads:  # they have LF line ends, so a fingerprint begins their hash
            return downloads[name].startswith(f"sha256:{fingerprint(contents())}")
        if name in pages or _FIXED_PAGE.fullmatch(name):
            return b'<meta name="generator" content="mkdocs-' in contents()
        if sheet := re.fullmatch(r"tables/([^/]+)/([^/]+)/([^/]+)\.html", name):
            return f'class="sheet" data-name="{"-".join(sheet.groups())}"'.encode() in contents()
        if shard := re.fullmatch(r"lookup/(.+)\.js", name):
            return contents().startswith(f'receiveData("{shard[1]}",'.encode())
        return bool(_BY_NAME.fullmatch(name))

    return list(filter(was_built, names)) if was_built("lookup/catalog.js") else []
