"""Corrections go out and come back through PO files, on a project of a few lines."""

import codecs
from datetime import date

import pytest

from build_tools.checks import staleness
from build_tools.messages import PO
from build_tools.review import marks
from build_tools.review.exporting import export
from build_tools.review.importing import import_corrections
from build_tools.review.report_link import report_link
from isuri.values.errors import ProjectError
from tests.support.project import edit
from tests.support.translator import correct, entries, sign

PAGE, TABLE = "docs/eu/kiln.md", "factors/guide/kiln.yaml"
FILES = {
    "docs/es/kiln.md": """\
# El horno

Emite {{ value a/b/c }} a 1.200 °C. Mira la [tabla](kiln.md#table) y la <cite>Ley</cite>, con $E = FE$ y **cuidado**.

## Tabla {#table}

::: table guide/kiln

::: flow
    caption: Etapas
    stages:
      - {name: Molienda, emits: [CO, polvo]}

- Primero
- Segundo, con 30 t

| Equipo | Uso |
|---|---|
| Molino | Moler |
""",
    PAGE: """\
# Labea

Labeak {{ value a/b/c }} isurtzen du
1.200 °C-an. Ikusi [taula](kiln.md#table) eta <cite>Legea</cite>,
$E = FE$ erabiliz eta **kontuz**.

## Taula {#table}

::: table guide/kiln

::: flow
    caption: Etapak
    stages:
      - {name: Ehotzea, emits: [CO, hautsa]}

- Lehena
- Bigarrena, 3 t-rekin

| Ekipoa | Erabilera |
|---|---|
| Errota | Eho |
""",
    TABLE: """\
rows:
  - {id: lime, label: &lime {es: Cal, eu: Karea}, cells: {CO: 1.0}}  # Stays.
  - {id: again, label: *lime}
corrections:
  slip:
    printed: {es: Impreso, eu: Inprimatua}
    text:
      es: Errata
      eu: Akatsa
""",
    PO: """\
msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

#: calculators/isuri/cli/a.py
msgid "Foco: {point}"
msgstr "Fokua: {point}"

msgid "Un día"
msgid_plural "{n} días"
msgstr[0] "Egun bat"
msgstr[1] "{n} egun"
""",
    "docs/examples/mill.eu.yaml": "Molino de cal: Kare-errota\n",
    "mkdocs.yml": "languages:\n  - locale: eu\n    nav_translations:\n      Inicio: Hasiera\n",
}
PO_OF = {
    PAGE: "pages/kiln.eu.po",
    TABLE: "tables/guide.eu.po",
    PO: "interface.eu.po",
    "docs/examples/mill.eu.yaml": "examples.eu.po",
    "mkdocs.yml": "menus.eu.po",
}


@pytest.fixture
def project(tmp_path):
    for name, text in FILES.items():
        (tmp_path / "project" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "project" / name).write_text(text, "utf-8")
    staleness.record(tmp_path / "project", accept=True)
    return tmp_path / "project"


@pytest.fixture
def out(project, tmp_path):
    export(project, tmp_path / "out", "https://example.org/")
    return tmp_path / "out"


def contents(project):
    return {path: path.read_bytes() for path in project.rglob("*") if path.is_file()}


def refusal(project, out):
    """With a good correction beside the bad one, which must not be written either."""
    correct(out / "menus.eu.po", "Hasiera", "Atari")
    before = contents(project)
    with pytest.raises(ProjectError) as refused:
        import_corrections(project, out)
    assert contents(project) == before
    return str(refused.value)


def test_each_entry_has_its_spanish_and_its_address(out):
    found = {entry.string: (entry.id, entry.auto_comments[0]) for entry in entries(out) if entry.string}
    kiln = "https://example.org/eu/kiln/"
    assert found["Labea"] == ("El horno", f"{kiln}#labea")
    assert found["Errota | Eho"] == ("Molino | Moler", f"{kiln}#table")
    assert found["hautsa"] == ("polvo", f"{kiln}#table")
    assert found["Karea"] == ("Cal", f"{kiln}#guide--kiln--lime")
    assert found["Fokua: {point}"] == ("Foco: {point}", "the command line")
    assert found["Egun bat", "{n} egun"][0] == ("Un día", "{n} días")
    assert not found.keys() & {"CO", "Inprimatua"}


@pytest.mark.parametrize(
    ("name", "old", "new", "written"),
    [
        (PAGE, "Ikusi", "Begiratu ondo", "Begiratu ondo"),
        (PAGE, "Ikusi", "Begiratu\n ondo", "Begiratu ondo"),
        (PAGE, "erabiliz eta", "eta", "eta"),
        (PAGE, "Taula", "Zifrak", "Zifrak"),
        (PAGE, "Ehotzea", "Eho, bahetu", '"Eho, bahetu"'),
        (PAGE, "Errota", "Birringailua", "Birringailua"),
        (PAGE, "3 t", "30 t", "30 t"),
        (TABLE, "Karea", 'Karea: "bizia"', '"Karea: \\"bizia\\""'),
        (TABLE, "Akatsa", "Hutsa, argia", "Hutsa, argia"),
        (TABLE, "Akatsa", "null", '"null"'),
        (PO, "Fokua: {point}", '{point} "fokua"', '{point} \\"fokua\\"'),
        (PO, "Egun bat", "Egun {n}", "Egun {n}"),
        ("docs/examples/mill.eu.yaml", "Kare-errota", "Errota #a", '"Errota #a"'),
        ("mkdocs.yml", "Hasiera", "No", '"No"'),
    ],
)
def test_a_correction_changes_its_own_words_and_nothing_else(project, out, name, old, new, written):
    correct(out / PO_OF[name], old, new)
    assert import_corrections(project, out).corrections == 1
    assert {n: (project / n).read_text("utf-8") for n in FILES} == FILES | {name: FILES[name].replace(old, written)}
    assert list(staleness.check(project)) == []
    assert import_corrections(project, out).corrections == 0


def test_a_reworded_title_keeps_its_id(project, out):
    correct(out / PO_OF[PAGE], "Labea", "Kare-labea")
    import_corrections(project, out)
    assert (project / PAGE).read_text("utf-8").startswith("# Kare-labea {#labea}\n\nLabeak")


@pytest.mark.parametrize(
    ("name", "old", "new", "reason"),
    [
        (PAGE, "{{ value a/b/c }}", "asko", "it lacks the figure {{ value a/b/c }}"),
        (PAGE, "1.200", "1,200", "it lacks the number 1.200 and adds the number 1,200"),
        (PAGE, "1.200", "-1.200", "adds the number -1.200"),
        (PAGE, "kiln.md#table", "kiln.md#taula", "it lacks the link (kiln.md#table)"),
        (PAGE, "[taula](", "[taula] (", "it lacks the link"),
        (PAGE, "[taula]", "taula[]", "it breaks a link"),
        (PAGE, "$E = FE$", "$E = EF$", "it lacks the equation $E = FE$"),
        (PAGE, "</cite>", "", "it lacks the tag </cite>"),
        (PAGE, "<cite>Legea</cite>", "</cite>Legea<cite>", "it closes a tag before opening it"),
        (PAGE, "Lehena", "<b>Lehena", "it adds the tag <b>"),
        (PAGE, "kontuz**", "kontuz", "without its pair"),
        (PAGE, "Lehena", "Lehena\n::: glossary", "it adds the directive :::"),
        (PAGE, "Errota | Eho", "Errota, eho", "it lacks the sign |"),
        (PAGE, "Taula", "Taula {#taula}", "it adds the gap {#taula}"),
        (PAGE, "Labeak", "- Labeak", "it would change the shape of its file"),
        (PAGE, "Lehena", " ", "the Basque is empty"),
        (TABLE, "Karea", "Kare\x07a", "U+0007"),
        (PO, "{point}", "{fokua}", "it lacks the gap {point} and adds the gap {fokua}"),
        (PO, "{n} egun", "Egunak", "it lacks the gap {n}"),
    ],
)
def test_a_correction_that_breaks_something_is_refused_by_name(project, out, name, old, new, reason):
    correct(out / PO_OF[name], old, new)
    named, _ = refusal(project, out).splitlines()
    assert named.startswith(f"{out / PO_OF[name]}:")
    assert f": {name}" in named
    assert reason in named


@pytest.mark.parametrize(
    ("name", "old", "new", "reason"),
    [(PAGE, "Lehena", "Bat", "its Basque in the project has"), ("docs/es/kiln.md", "Primero", "Uno", "its Spanish")],
)
def test_a_correction_to_a_changed_source_is_refused(project, out, name, old, new, reason):
    edit(project / name, old, new)
    assert import_corrections(project, out).corrections == 0
    correct(out / PO_OF[PAGE], "Lehena", "Lehenengoa")
    assert f"{PAGE}: #table, «Primero»: {reason}" in refusal(project, out)


def test_a_change_elsewhere_neither_stops_a_correction_nor_is_undone_or_hidden(project, out):
    edit(project / PAGE, "Errota | Eho", "Errota | Xehatu")
    staleness.record(project, accept=True)
    edit(project / "docs/es/kiln.md", "- Primero\n", "- Nuevo\n- Primero\n")
    edit(project / PAGE, "- Lehena\n", "- Berria\n- Lehena\n")
    staleness.record(project, accept=True)
    edit(project / "docs/es/kiln.md", "Moler", "Triturar")
    correct(out / PO_OF[PAGE], "Lehena", "Lehenengoa")
    import_corrections(project, out)
    assert "- Berria\n- Lehenengoa\n" in (project / PAGE).read_text("utf-8")
    assert "Xehatu" in (project / PAGE).read_text("utf-8")
    assert "docs/es/kiln.md has changed" in next(staleness.check(project))


def test_a_section_that_the_languages_divide_differently_gets_its_whole_spanish(project, tmp_path):
    edit(project / PAGE, "- Lehena\n", "Sarrera.\n\n- Lehena\n")
    export(project, tmp_path / "out", "/")
    assert "Primero\n\nSegundo" in next(entry.id for entry in entries(tmp_path / "out") if entry.string == "Lehena")
    correct(tmp_path / "out" / PO_OF[PAGE], "Lehena", "Bat")
    import_corrections(project, tmp_path / "out")
    assert "Sarrera.\n\n- Bat\n" in (project / PAGE).read_text("utf-8")


def test_an_entry_that_needs_work_is_named_and_left_out(project, out):
    correct(out / PO_OF[PAGE], "Lehena", "Agian", "fuzzy")
    outcome = import_corrections(project, out)
    assert outcome.corrections == 0
    assert "«Primero»: left out" in outcome.remarks[0]
    sign(out / PO_OF[PAGE], "2024-03-01")
    assert "while an entry needs work" in refusal(project, out)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_windows_files_are_read_and_keep_their_line_ends(project, out, encoding):
    correct(out / PO_OF[PAGE], "Lehena", "Ñabarra")
    (out / PO_OF[PAGE]).write_text((out / PO_OF[PAGE]).read_text("utf-8"), encoding, newline="\r\n")
    windows = codecs.BOM_UTF8 + FILES[PAGE].replace("\n", "\r\n").encode()
    (project / PAGE).write_bytes(windows)
    import_corrections(project, out / PO_OF[PAGE])
    assert (project / PAGE).read_bytes() == windows.replace(b"Lehena", "Ñabarra".encode())


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        (b'"Lehena"', b'"Le"he"na"', "not a valid PO file"),
        (b'"Lehena"', b'"Lehe', "not a valid PO file"),
        (b'msgstr "Lehena"', b"", "lacks a line"),
        (b'"Lehena"', b'"Le\xf1a"', "not UTF-8"),
        (b'"Lehena"', b'"Lehena"\nmsgctxt "docs/eu/kiln.md: #table"\nmsgid "Primero"\nmsgstr "Bat"', "stands twice"),
        (b'"Lehena"', b'"Lehena"\nmsgctxt "../a.md: #table"\nmsgid "Primero"\nmsgstr "Bat"', "no such text"),
    ],
)
def test_a_damaged_file_is_refused_at_its_line(project, out, old, new, reason):
    path = out / PO_OF[PAGE]
    path.write_bytes(path.read_bytes().replace(old, new))
    assert reason in refusal(project, out)


def test_an_export_never_overwrites_corrections(project, out):
    with pytest.raises(ProjectError, match="may hold corrections"):
        export(project, out, "/")


def test_a_page_is_reviewed_with_its_corrections_until_its_words_change(project, out):
    assert marks.reviewed_on(project, PAGE) is None
    correct(out / PO_OF[PAGE], "Lehena", "Lehenengoa")
    sign(out / PO_OF[PAGE], "2024-03-01")
    for _ in range(2):
        import_corrections(project, out)
        assert marks.reviewed_on(project, PAGE) == date(2024, 3, 1)
    edit(project / PAGE, "isurtzen du\n", "isurtzen\ndu ")
    assert marks.reviewed_on(project, PAGE) == date(2024, 3, 1)
    edit(project / PAGE, "Errota", "Bahea")
    assert marks.reviewed_on(project, PAGE) is None
    assert "the page has changed since the export" in refusal(project, out)


@pytest.mark.parametrize("day", ["01/03/2024", "2024-02-30", "bai", "2999-01-01"])
def test_a_review_needs_a_real_date(project, out, day):
    sign(out / PO_OF[PAGE], day)
    assert day in refusal(project, out)


@pytest.mark.parametrize("target", ["example.org", "ftp://example.org", "https://example.org/{name}", "mailto:a", 7])
def test_a_wrong_address_for_reports_is_named(target):
    with pytest.raises(ProjectError, match="report_url"):
        report_link(target, "/eu/", "1.0")
