"""The check of avoided variants, with the project's own glossary."""

import shutil

import pytest

from build_tools.checks import terms
from build_tools.messages import PO
from tests.support.project import ROOT, edit


@pytest.fixture
def project(tmp_path):
    (tmp_path / "docs").mkdir()
    shutil.copy(ROOT / "docs" / "glossary.yaml", tmp_path / "docs")
    return tmp_path


def finds(project, files):
    for name, text in files.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text, "utf-8")
    return [fault.replace("is a variant that docs/glossary.yaml avoids. Use ", "") for fault in terms.check(project)]


@pytest.mark.parametrize(
    ("lang", "text", "found"),
    [
        ("eu", "Kutsatzaileekin.", "'Kutsatzaileekin' 'poluitzailea'"),
        ("eu", "Aitor ezazu.", "'Aitor' 'jakinarazi'"),
        ("eu", "Zure **aitorpenean**.", "'aitorpenean' 'jakinarazpena'"),
        ("eu", "Partikula\nguztiak.", "'Partikula guztiak' 'guztizko partikulak (PST)'"),
        ("eu", "Emisio-atalaseak eta atalase-abiadura.", "'atalaseak' 'muga-balioa'"),
        ("eu", r"$$E = \frac{EF \cdot A}{2}$$", "'EF' 'emisio-faktorea (FE)'"),
        ("eu", '<svg aria-label="Atalasea"></svg>', "'Atalasea' 'muga-balioa'"),
        ("eu", "Errepide zolatuak eta bide zolatuetan.", "'bide zolatuetan' 'errepide zolatua'"),
        ("eu", "Erreferentzia-faktorerik ez.", "'Erreferentzia-faktorerik' 'erreferentziazko faktorea'"),
        ("eu", "Burdinaz besteko metalak.", "'Burdinaz besteko' 'ez-burdinazko metala'"),
        ("es", "Las [declaraciones](a.md).", "'declaraciones' 'notificación'"),
        ("es", "Lo que declaraste.", "'declaraste' 'notificar'"),
    ],
)
def test_a_variant_is_found_in_any_form_at_its_line(project, lang, text, found):
    page = f"# Isuri {{#a}}\n\n<cite>a\nb</cite> [a](https://example.org/a/long/address)\n{text}\n"
    assert finds(project, {f"docs/{lang}/a.md": page}) == [f"docs/{lang}/a.md:5: {found}"]


def test_what_is_not_our_wording_or_has_another_sense_passes(project):
    basque = "<cite>Emisio\nbarreiatuak</cite>, <q>kutsatzaile</q>, BREF, ordezkaria, higaduraren atalasea\n"
    spanish = '[a](a.md#declaration) `declare` {#declaration} <a class="declared">\n\n::: flow\n    declared: 1\n'
    assert finds(project, {"docs/eu/a.md": basque, "docs/es/a.md": spanish}) == []


def test_every_kind_of_text_is_read(project):
    files = {
        "docs/eu/a.md": "::: flow\n    - {name: Labea, emits: [hauts barreiatua]}\n",
        "factors/plants/a.yaml": "name:\n  es: Declarar\n  eu: Aitortu\nprinted: {es: Declarar, eu: Aitortu}\n",
        "mkdocs.yml": "nav:\n  - Declarar: a.md\nplugins:\n  - nav_translations:\n      Declarar: Aitortu\n",
        "docs/examples/a.eu.yaml": "Horno: Labea\nPilas: Pilaketak\n",
        "calculators/a.py": '\nText("Declara {declared}")\n',
        PO: '\n\nmsgid "Declara {declared}"\nmsgstr "Aitortu {declared}"\n',
    }
    assert sorted(fault.split(" ")[0] for fault in finds(project, files)) == [
        "calculators/a.py:2:",
        f"{PO}:3:",
        "docs/eu/a.md:2:",
        "docs/examples/a.eu.yaml:2:",
        "docs/examples/a.eu.yaml:2:",
        "factors/plants/a.yaml:2:",
        "factors/plants/a.yaml:3:",
        "mkdocs.yml:2:",
        "mkdocs.yml:5:",
    ]


def test_one_word_cannot_be_excused_everywhere(project):
    edit(project / "docs/glossary.yaml", '"alerta-atalase*"', '"atalase*"')
    (fault,) = terms.check(project)
    assert "terms.threshold.basque.other_senses" in fault
