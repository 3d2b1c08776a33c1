"""The page on which an entry shows. For a message, which may show on many, it is the likeliest."""

import re
from pathlib import Path, PurePosixPath

from isuri.methods.registry import calculator_modules

from ..catalogue import page_address, table_pages
from ..yaml_files import read_text
from .entries import Entry
from .sources import PAGES

_DIRECTIVES = {
    "factors/common/plausibility.yaml": "cutoffs",
    "factors/common/pollutants.yaml": "factor-browser",
    "factors/plants/": "guided",
    "factors/processes/": "guided",
    "build_tools/pages/templates/cutoff": "cutoffs",
    "docs/assets/js/table-filter": "factor-browser",
    "calculators/isuri/imports/": "calculator stack",
    "docs/assets/js/imports/": "calculator stack",
    "docs/assets/js/guided/": "guided",
    "calculators/isuri/view/guided": "guided",
    "calculators/isuri/methods/processes/": "guided",
}
"""By the start of a file's path: a directive that shows its words."""
_ON_EVERY_PAGE = ("mkdocs.yml", "build_tools/theme/", "docs/assets/js/search/", "docs/assets/js/offline")
_COMMAND_LINE = "calculators/isuri/cli/"


class Addresses:
    def __init__(self, root: Path, url: str) -> None:
        self.root = root
        self.home = f"{url}eu/"
        self.tables = table_pages(root / "docs")
        self.showing: dict[str, str] = {}
        """The first page with each directive, by its name alone and with each argument."""
        for path in sorted((root / PAGES).rglob("*.md")):
            source = path.relative_to(root / PAGES).as_posix()
            for name, arguments in re.findall(r"(?m)^::: *([\w-]+)(.*)", read_text(path, PAGES + source)):
                for key in (name, *(f"{name} {argument}" for argument in arguments.split())):
                    self.showing.setdefault(key, page_address(source))

    def of(self, name: str, entry: Entry) -> str:
        name = entry.shown_by or name
        if name.startswith(_COMMAND_LINE):
            return "the command line"
        return f"{self.home}{self._page(name, entry)}{'#' if entry.fragment else ''}{entry.fragment}"

    def _page(self, name: str, entry: Entry) -> str:
        if name.startswith(PAGES):
            return page_address(name.removeprefix(PAGES))
        if (table := name.removeprefix("factors/").removesuffix(".yaml")) in self.tables:
            return self.tables[table]
        if name.startswith(_ON_EVERY_PAGE):
            return ""
        by_path = [directive for start, directive in _DIRECTIVES.items() if name.startswith(start)]
        wanted = [*_own_directives(self.root, PurePosixPath(name), entry), *by_path, "facility"]
        return next((self.showing[directive] for directive in wanted if directive in self.showing), "")


def _own_directives(root: Path, path: PurePosixPath, entry: Entry) -> list[str]:
    """Those that a file's own name suggests, the likeliest first."""
    folder, stem = path.parent.name, path.name.partition(".")[0].replace("_", "-")
    if path.parts[:3] == ("calculators", "isuri", "methods"):
        siblings = [name for name, module in calculator_modules().items() if module.split(".")[-2] == folder]
        users = [name for name in siblings if _imports(root / path.with_stem(name.replace("-", "_")), path.stem)]
        return [f"calculator {name}" for name in (stem, *users, *siblings)]
    if path.name == "guide.yaml":
        return [f"corrections {folder}" if entry.context.startswith("corrections.") else "factor-browser"]
    by_folder = {"processes": f"process {stem}", "plants": f"sectors {stem}", "examples": f"example {stem}"}
    return [by_folder.get(folder, stem)]


def _imports(path: Path, module: str) -> bool:
    return path.is_file() and f"from .{module} import" in path.read_text("utf-8")
