"""Find and start Chromium. Having none is a failure. `build_tools/setup_tests.sh` looks in the same places."""

import os
import shutil

from .programs import on_path

QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic")
# A test's page is gone before V8's optimising compilers have paid for their time.
_V8 = "--liftoff-only --wasm-lazy-validation --no-turbofan --no-maglev --single-threaded-gc"
_BROWSERS = ("chromium", "chromium-browser", "google-chrome")


def launch_chromium(playwright):
    """The browser as a reader has it, which is what a benchmark must time."""
    return playwright.chromium.launch(executable_path=_find(playwright.chromium, _BROWSERS), args=QUIET)


def launch_for_tests(playwright):
    """The same engine, at the least cost for each new page."""
    path = _find(playwright.chromium, ("chromium-headless-shell", *_BROWSERS))
    return playwright.chromium.launch(executable_path=path, args=(*QUIET, "--disable-gpu", f"--js-flags={_V8}"))


class Profile:
    """Stands in for a browser, to give a `Visitor` a Chromium of its own with its profile on disk."""

    def __init__(self, chromium, folder):
        self.chromium = chromium
        self.folder = folder

    def new_context(self, **options):
        # Playwright would choose its headless shell, which reads no preferences.
        path = _find(self.chromium, _BROWSERS) or self.chromium.executable_path
        return self.chromium.launch_persistent_context(self.folder, executable_path=path, args=QUIET, **options)


def _find(chromium, names):
    """The one that `CHROMIUM` names, or the first of these on PATH. None stands for Playwright's own."""
    path = os.environ.get("CHROMIUM") or on_path(*names)
    if path is None and not shutil.which(chromium.executable_path):
        raise RuntimeError("The browser tests need Chromium. Run `make test`, or set CHROMIUM=/path/to/it.")
    return path
