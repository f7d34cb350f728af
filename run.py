"""Set Oil Wedge up in `.venv`, and run it. This needs only Python 3.11 or newer.

python run.py [arguments]         the app, or any `oilwedge` command
python run.py test [arguments]    the tests; --long adds the sweeps
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent


def prepared_python(extras: str) -> Path:
    """Return the environment's Python, having installed the project if its requirements changed."""
    folder = Path(os.environ.get("OILWEDGE_VENV", ROOT / ".venv"))
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{extras}".encode()).hexdigest()
    stamp = folder / f"installed-{wanted[:16]}"
    if not stamp.exists():
        print("Installing into", folder, file=sys.stderr)
        if not python.exists():
            venv.create(folder, with_pip=True)
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".{extras}"]
        if subprocess.call(install, cwd=ROOT, stdout=sys.stderr):
            sys.exit(f"The installation failed. Check the network; if that is not it, delete {folder} and try again.")
        stamp.touch()
    return python


def main(arguments: list[str]) -> int:
    """Run the tests or the `oilwedge` command, and return its exit status."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Oil Wedge needs Python 3.11 or newer.")
    try:
        if arguments[:1] == ["test"]:
            pytest = [
                str(prepared_python("[dev]")),
                "-m",
                "pytest",
                "-n",
                "auto",
                "--maxprocesses",
                "4",
                "--dist",
                "worksteal",
            ]
            # The matrices are small, and the workers already fill the cores.
            one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
            return subprocess.call([*pytest, *arguments[1:]], cwd=ROOT, env=one_thread)
        return subprocess.call([str(prepared_python("")), "-m", "oilwedge", *arguments])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
