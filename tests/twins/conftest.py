import json
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def node(site, esbuild, tmp_path_factory):
    """Puts a list of questions to the site's scripts: see run.ts."""
    script, source = tmp_path_factory.mktemp("node") / "run.mjs", Path(__file__).with_name("run.ts")
    options = ["--bundle", "--platform=node", "--format=esm", "--main-fields=browser,main"]
    subprocess.run([esbuild, source, *options, f"--outfile={script}"], check=True)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(["node", script, site / "lookup"], **pipes) as process:

        def ask(cases):
            print(json.dumps(cases), file=process.stdin, flush=True)
            answers = json.loads(process.stdout.readline())
            assert [each for each in answers if "crash" in each] == []
            return answers

        yield ask
