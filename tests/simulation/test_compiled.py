import os
import subprocess
import sys

KERNEL = """
from critvals.simulation.compiled import compiled

@compiled
def double(x):
    return 2 * x

print(double(21), len(double.signatures))
"""


def run_kernel(folder):
    (folder / "kernel.py").write_text(KERNEL)
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(folder / "home"))
    command = [sys.executable, folder / "kernel.py"]
    return subprocess.check_output(command, env=os.environ | homes, text=True).strip()


def test_a_kernel_is_cached(tmp_path):
    assert run_kernel(tmp_path) == "42 1" and any(tmp_path.rglob("*.nbc"))


def test_a_kernel_compiles_with_nowhere_to_cache_it(tmp_path):
    # A file in each folder's place stops even root, whom permissions do not.
    for name in ("home", "__pycache__"):
        (tmp_path / name).touch()
    assert run_kernel(tmp_path) == "42 1" and not any(tmp_path.rglob("*.nbc"))
