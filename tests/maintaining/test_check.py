import json

import jsonschema
import pytest

from build_tools.catalogue.editor_schemas import FOLDER, editor_schemas
from build_tools.checks import check_project, staleness
from build_tools.yaml_files import read_yaml
from tests.support.project import ROOT, edit, run_isuri
from tests.support.small_project import append, small_project

DUST = """\
title: {es: Polvo, eu: Hautsa}
source: {section: "1"}
heading: {es: Horno de cal, eu: Horno de cal}
unit: kg/t
activities:
  charge: {unit: t, label: {es: Carga, eu: Karga}}
columns: {PM2.5: {unit: g/t}, PM10: {}, TSP: {}}
rows:
  - {id: ordered, label: A, cells: {PM2.5: 1000, PM10: 1, TSP: {at_most: 2}}}
  - {id: above-total, label: Fusión, cells: {PM10: 3, TSP: 2}}
  - {id: above-in-grams, label: C, cells: {PM2.5: 1001, PM10: unavailable, TSP: 1}}
  - {id: excused, label: D, cells: {PM10: {value: 3, notes: [so-printed]}, TSP: 2}}
  - {id: footnoted, label: E, cells: {PM10: {value: 3, notes: [remark]}, TSP: negligible}}
  - {id: renamed, label: F, notes: [so-printed], cells: {PM10: 3, TSP: 2}}
notes:
  remark: {es: Nota, eu: Oharra}
corrections:
  so-printed: {status: doubtful, printed: "3", text: {es: Dudoso, eu: Zalantzazkoa}}
"""

# What is added to the Basque page, and the message at that line.
PAGE_FAULTS = [
    ("[a](absent.md)", "the link to 'absent.md' leads to no page or file"),
    ("[a](index.md#isury)", "names no anchor of docs/eu/index.md. Did you mean #isuri?"),
    ("[a](tables.md#pulp-paper--kraft--absent)", "names no anchor of docs/eu/tables.md"),
    ('<a href="../absent/">a</a>', "the link to '../absent/' leads to no page or file"),
    ("[a](/boilers/)", "breaks when the site is under a sub-path"),
    ("::: table pulp-paper/absent", "there is no such table"),
    ("::: table pulp-paper/kraft", "`::: table pulp-paper/kraft` is not in docs/es/boilers.md"),
    ("::: calculator landfill\n    waste: -1", "the example cannot be calculated"),
    ("::: tabla pulp-paper/kraft", "there is no such directive"),
    (" ::: table pulp-paper/landfill", "a directive starts at the margin"),
    ("{{ value pulp-paper/kraft/absent/CO }}", "names no cell"),
    ("{{ value pulp-paper/kraft/kiln/CO }}", "is not in docs/es/boilers.md"),
    ("{{value pulp-paper/kraft/kiln/CO}}", "with spaces inside its braces"),
    (r"$\left( x$", "is not valid LaTeX"),
    ("## Gehiago {#more}", "the heading `## … {#more}` is not in docs/es/boilers.md"),
    ("## Berriz {#factors}", "the page already has the id 'factors'"),
    ("Kutsatzaileekin batera.", "'Kutsatzaileekin' is a variant that docs/glossary.yaml avoids. Use 'poluitzailea'"),
    ("El gas se quema\nen una caldera.", "the Basque text is the same as the Spanish"),
]
SOUND = (
    "[a](tables.md#pulp-paper--kraft--kiln--CO) [b](#calculator) [c](../assets/isuri.svg) [d](https://example.org/x) "
    '<a href="../tables/">e</a> <a href="../../data/factors.csv">f</a> `[g](absent.md)`'
)


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    """One run over a project with every kind of fault: its messages, and the line of each addition to a page."""
    project = small_project(tmp_path_factory.mktemp("check") / "project")
    page = project / "docs/eu/boilers.md"
    lines = {added: append(page, f"\n{added}\n") + 1 for added in [*dict(PAGE_FAULTS), SOUND]}
    edit(page, "amount: 1000", "amount: 2000")
    (project / "docs/es/alone.md").write_text("# Sola\n")
    (project / "factors/pulp-paper/dust.yaml").write_text(DUST)
    (project / "calculators/isuri/trial.py").write_text('\nA = Text("Hay {n} focos nuevos")\n')
    (project / "docs/examples/mill-landfill.eu.yaml").write_text("other: beste\n")
    lines["nav"] = append(project / "mkdocs.yml", "  - Sin traducir: absent.md\n")
    done = run_isuri("check", root=project)
    assert done.returncode == 2
    assert "Traceback" not in done.stderr
    return done.stderr.splitlines(), lines


def messages(faults, place):
    return "\n".join(fault for fault in faults if fault.startswith(f"{place}: "))


@pytest.mark.parametrize(("added", "message"), PAGE_FAULTS)
def test_a_fault_in_a_page_names_its_line(faulty, added, message):
    faults, lines = faulty
    assert message in messages(faults, f"docs/eu/boilers.md:{lines[added]}")


@pytest.mark.parametrize(
    ("place", "message"),
    [
        ("docs/es/alone.md:1", "docs/eu/alone.md is missing"),
        ("docs/eu/boilers.md:11", "has another example than at docs/es/boilers.md:11"),
        ("factors/pulp-paper/dust.yaml:1", "no page shows this table"),
        ("factors/pulp-paper/dust.yaml:3", "the Basque text is the same as the Spanish"),
        ("factors/pulp-paper/dust.yaml:10", "the Basque text is the same as the Spanish"),
        ("factors/pulp-paper/dust.yaml:10", "row 'above-total', field cells.PM10: PM10"),
        ("factors/pulp-paper/dust.yaml:11", "row 'above-in-grams', field cells.PM2.5: PM2.5"),
        ("factors/pulp-paper/dust.yaml:13", "is above TSP"),
        ("factors/pulp-paper/dust.yaml:14", "row 'renamed', field cells.PM10: PM10"),
        ("calculators/isuri/trial.py:2", "this message is not in calculators/isuri/locale/eu.po"),
        ("docs/examples/mill-landfill.eu.yaml:1", "has no translation"),
    ],
)
def test_a_fault_elsewhere_names_its_line(faulty, place, message):
    assert message in messages(faulty[0], place)


def test_the_menu_is_checked(faulty):
    faults, lines = faulty
    assert "has no Basque" in messages(faults, f"mkdocs.yml:{lines['nav']}")
    assert "there is no page docs/es/absent.md" in messages(faults, f"mkdocs.yml:{lines['nav']}")


def test_what_is_sound_passes(faulty):
    faults, lines = faulty
    assert messages(faults, f"docs/eu/boilers.md:{lines[SOUND]}") == ""
    assert [messages(faults, f"factors/pulp-paper/dust.yaml:{line}") for line in (9, 12)] == ["", ""]


def test_a_faulty_catalogue_gives_all_its_faults_and_the_pages_too(tmp_path):
    project = small_project(tmp_path)
    wrong = DUST.replace("PM10: 3, TSP: 2", "PM10: tres, TSP: {value: 2, unit: kg/GJ}").replace("excused", "ordered")
    (project / "factors/pulp-paper/dust.yaml").write_text(wrong)
    (project / "factors/stray.yaml").write_text(DUST)
    line = append(project / "docs/es/index.md", "[a](absent.md)\n")
    faults = check_project(project).faults
    assert "'tres' is not a number" in messages(faults, "factors/pulp-paper/dust.yaml:10")
    assert "does not fit its activity" in messages(faults, "factors/pulp-paper/dust.yaml:10")
    assert "another row has this id" in messages(faults, "factors/pulp-paper/dust.yaml:12")
    assert "in a guide's folder" in messages(faults, "factors/stray.yaml:1")
    assert "leads to no page" in messages(faults, f"docs/es/index.md:{line}")


def test_a_change_in_one_language_is_a_fault_until_the_other_follows_or_it_is_accepted(tmp_path):
    project = small_project(tmp_path)
    spanish, basque = (project / "docs" / lang / "boilers.md" for lang in ("es", "eu"))
    assert run_isuri("check", "--accept-translations", root=project).returncode == 0

    edit(spanish, "se quema en", "se quema\nen")
    assert list(staleness.check(project)) == []
    edit(spanish, "una caldera", "un horno")
    for _ in range(2):
        done = run_isuri("check", root=project)
        assert done.returncode == 2
        assert "docs/eu/boilers.md:1: docs/es/boilers.md has changed and this page has not" in done.stderr

    edit(basque, "galdara batean", "labe batean")
    assert run_isuri("check", root=project).returncode == 0
    edit(basque, "labe batean", "labe handi batean")
    edit(project / "factors/pulp-paper/kraft.yaml", "es: Blanqueo,", "es: Blanqueo final,")
    edit(project / "factors/pulp-paper/combustion.yaml", "{CH4: 1.4,", "{CH4: 2.8,")
    assert sorted(fault.split(". If")[0] for fault in staleness.check(project)) == [
        "docs/es/boilers.md:1: docs/eu/boilers.md has changed and this page has not",
        "factors/pulp-paper/kraft.yaml:1: its Spanish text has changed and its Basque text has not",
    ]
    staleness.record(project, accept=True)
    assert list(staleness.check(project)) == []


def test_a_page_that_cannot_be_read_to_its_end_gives_that_fault_alone(tmp_path):
    project = small_project(tmp_path)
    edit(project / "docs/es/boilers.md", "amount: 1000", "amount: 1000: 5")
    (project / "docs/eu/index.md").write_bytes("# Isuri\n\nIñaki\n".encode("cp1252"))
    assert [fault.split(": ")[0] for fault in check_project(project).faults] == [
        "docs/es/boilers.md:12",
        "docs/eu/index.md:3",
    ]


def test_a_folder_that_is_no_project_is_refused(tmp_path):
    done = run_isuri("check", "--project", tmp_path)
    assert (done.returncode, "is not a project folder" in done.stderr) == (2, True)


def test_the_editors_schemas_are_current_and_accept_the_catalogue():
    committed = {path.name: path.read_text("utf-8") for path in FOLDER.glob("*.json")}
    assert committed == editor_schemas(), "run `python -m build_tools.catalogue.editor_schemas`"
    validators = {name: jsonschema.Draft202012Validator(json.loads(text)) for name, text in committed.items()}
    table = validators["table.schema.json"]
    for path in (ROOT / "factors").glob("*/*.yaml"):
        name = {"processes": "process", "plants": "plant"}.get(path.parent.name, path.stem)
        validators.get(f"{name}.schema.json", table).validate(read_yaml(path, path.name).data)
    kraft = read_yaml(ROOT / "factors/pulp-paper/kraft.yaml", "kraft").data
    assert not table.is_valid(kraft | {"abatment": True})
