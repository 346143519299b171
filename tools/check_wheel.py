"""Install the project as a user would, outside the checkout, and run its commands.

python tools/check_wheel.py          from a wheel built from the working tree
python tools/check_wheel.py --git    from this repository's last commit, by its git URL
"""

import argparse
import json
import subprocess
import sys
import tempfile
import venv
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parent.parent


class Installation:
    """A clean environment in a folder of its own."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        venv.create(folder / "env", with_pip=True)
        self.scripts = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")

    def install(self, requirement: str) -> None:
        print(f"installing {requirement}", flush=True)
        pip = [self.scripts / "python", "-m", "pip", "--disable-pip-version-check", "install", "--quiet"]
        subprocess.run([*pip, "--constraint", ROOT / "requirements.txt", requirement], cwd=self.folder, check=True)

    def start(self, *arguments: str) -> subprocess.Popen[str]:
        print("concretebook", *arguments, flush=True)
        command = [self.scripts / "concretebook", *arguments]
        return subprocess.Popen(command, cwd=self.folder, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def run(self, *arguments: str, succeeds: bool = True) -> str:
        process = self.start(*arguments)
        output = process.communicate()[0]
        expect((process.returncode == 0) == succeeds, f"exit status {process.returncode}:\n{output}")
        return output


def expect(condition: bool, fault: str) -> None:
    if not condition:
        sys.exit(fault)


def check_plain(installed: Installation) -> None:
    outputs = json.loads(installed.run("calc", "tension-chord", "--json"))["outputs"]
    expect(outputs["w_r"] > 0, f"no crack width in {outputs}")
    for command in (["build", "site"], ["serve"], ["lab"]):
        output = installed.run(*command, succeeds=False)
        expect("[book]" in output and "Traceback" not in output, f"the missing extra is not named:\n{output}")


def check_book(installed: Installation) -> None:
    installed.run("lab", "copy", "--no-launch")
    copied, expected = (len(list(root.glob("notebooks/*/*.ipynb"))) for root in (installed.folder / "copy", ROOT))
    expect(copied == expected, f"lab copied {copied} of {expected} notebooks")
    installed.run("build", "site")
    with installed.start("serve", "site", "--port", "0", "--no-browser") as server:
        try:
            address = next((word for line in server.stdout for word in line.split() if word.startswith("http://")), "")
            expect(bool(address), "serve gave no address")
            page = build_opener(ProxyHandler({})).open(f"{address}calculators/tension-chord.html").read()
            expect(b'data-calculator="tension-chord"' in page, "the served page has no calculator")
        finally:
            server.terminate()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--git", action="store_true")
    from_git = parser.parse_args().git
    with tempfile.TemporaryDirectory() as scratch:
        if from_git:
            # Older versions of pip refuse a git address that names no host.
            address = ROOT.as_uri().replace("file://", "git+file://localhost")
        else:
            subprocess.run([sys.executable, "-m", "build", "--outdir", scratch, ROOT], check=True)
            address = next(Path(scratch).glob("*.whl")).as_uri()
        installed = Installation(Path(scratch) / "Übung 1")
        installed.install(f"concretebook @ {address}")
        check_plain(installed)
        installed.install(f"concretebook[book] @ {address}")
        check_book(installed)
    print("The installed package works.")


if __name__ == "__main__":
    main()
