"""A copy of the project with every table but only a few pages, which builds and checks quickly."""

import re
import shutil

from tests.support.project import LANGUAGES, copy_project, edit

BOILERS = """\
# {title}

## {title} {{#factors}}

{words}

::: table pulp-paper/combustion

## {title} {{#calculator}}

::: calculator combustion
    amount: 1000
"""
WORDS = {"es": ("Calderas", "El gas se quema en una caldera."), "eu": ("Galdarak", "Gasa galdara batean erretzen da.")}


def small_project(to):
    copy_project(to)
    shutil.rmtree(to / "docs" / "maintainers")
    for path in (*to.glob("factors/processes/*.yaml"), *to.glob("factors/plants/*.yaml")):
        path.write_text(re.sub(r"(?m)^page: .*", "page: index.md", path.read_text("utf-8")), "utf-8")
    tables = [path for path in sorted((to / "factors").glob("*/*.yaml")) if "\nrows:" in path.read_text("utf-8")]
    shown = "".join(f"::: table {path.parent.name}/{path.stem}\n\n" for path in tables)
    for lang in LANGUAGES:
        pages = to / "docs" / lang
        shutil.rmtree(pages)
        pages.mkdir()
        title, words = WORDS[lang]
        (pages / "index.md").write_text(f"# Isuri\n\n[{title}](boilers.md#calculator)\n", "utf-8")
        (pages / "boilers.md").write_text(BOILERS.format(title=title, words=words), "utf-8")
        (pages / "tables.md").write_text(f"# Isuri\n\n{shown}", "utf-8")
    config = to / "mkdocs.yml"
    nav = "nav:\n  - Inicio: index.md\n  - boilers.md\n  - tables.md\n"
    config.write_text(re.sub(r"^nav:\n(?: .*\n)+", nav, config.read_text("utf-8"), flags=re.MULTILINE), "utf-8")
    return to


def boilers_project(to):
    """Smaller still: only the boilers' table, beside a calculator with its own example, 285,000 GJ of natural gas."""
    small_project(to)
    for lang in LANGUAGES:
        (to / "docs" / lang / "tables.md").write_text("# Isuri\n", "utf-8")
        edit(to / "docs" / lang / "boilers.md", "    amount: 1000\n", "")
    return to


def next_boilers_project(to):
    """With a factor doubled and a script changed."""
    boilers_project(to)
    edit(to / "factors/pulp-paper/combustion.yaml", "{CH4: 1.4,", "{CH4: 2.8,")
    append(to / "docs/assets/js/page.js", "document.documentElement.dataset.edition = 'next';\n")
    return to


def append(path, text):
    """Returns the number of the first line added."""
    before = path.read_text("utf-8")
    path.write_text(before + text, "utf-8")
    return before.count("\n") + 1
