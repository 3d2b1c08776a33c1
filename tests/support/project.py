"""The project's folders, its command line, and copies of it to change."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from build_tools.cache import cache_folder
from build_tools.catalogue import page_address

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "docs" / "examples"
LANGUAGES = ("es", "eu")


def environment_for(root, **variables):
    """The variables that make a process use the sources of the project at `root`, whichever copy is installed."""
    paths = os.pathsep.join([str(root / "calculators"), str(root)])
    return {**os.environ, "PYTHONPATH": paths, "ISURI_CACHE": str(cache_folder()), **variables}


def run_module(module, *arguments, root=ROOT, **environment):
    env = environment_for(root, **environment)
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.run(command, cwd=root, env=env, capture_output=True, encoding="utf-8", check=False)


def run_isuri(*arguments, root=ROOT):
    return run_module("isuri", *arguments, root=root)


def isuri_json(*arguments, root=ROOT):
    done = run_isuri(*arguments, "--format", "json", root=root)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def run_mkdocs(out, root=ROOT, **environment):
    return run_module("mkdocs", "build", "--strict", "--site-dir", out, root=root, **environment)


def build_site(out, root=ROOT, **environment):
    done = run_mkdocs(out, root, **environment)
    assert done.returncode == 0, done.stderr
    return out


def copy_project(to):
    for folder in ("build_tools", "calculators", "docs", "factors"):
        shutil.copytree(ROOT / folder, to / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "mkdocs.yml", to)
    shutil.copy(ROOT / "LICENSE", to)
    return to


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{old!r} stands {text.count(old)} times in {path.name}"
    path.write_text(text.replace(old, new), encoding="utf-8")


def page_addresses():
    """Every page's address below its language's root."""
    folder = ROOT / "docs" / LANGUAGES[0]
    return [page_address(path.relative_to(folder).as_posix()) for path in sorted(folder.rglob("*.md"))]
