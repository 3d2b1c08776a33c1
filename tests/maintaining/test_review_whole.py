"""The review of the real text, by the commands, up to the built site."""

import shutil
import subprocess
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from build_tools import messages
from isuri.values.version import __version__
from tests.support.project import ROOT, build_site, copy_project, run_isuri
from tests.support.server import serving
from tests.support.small_project import boilers_project
from tests.support.translator import correct, entries, revise, sign

URL = "https://example.org/isuri/"


def succeed(*arguments, root):
    done = run_isuri(*arguments, root=root)
    assert done.returncode == 0, done.stderr
    return done.stdout


def texts(project):
    files = (path for path in project.rglob("*") if path.suffix in (".md", ".yaml", ".yml", ".po", ".txt"))
    return {path: path.read_text("utf-8") for path in files}


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exported")
    succeed("translations", "export", folder, "--url", URL, root=ROOT)
    return folder


def test_gettext_accepts_every_file(exported):
    assert shutil.which("msgfmt"), "This test needs msgfmt: apt-get install gettext"
    paths = list(exported.rglob("*.po"))
    assert {"interface", "menus", "examples", "glossary", "processes", "plants"} < {p.name[:-6] for p in paths}
    for path in paths:
        done = subprocess.run(["msgfmt", "--check", "-o", "-", path], capture_output=True, check=False)
        assert (done.returncode, done.stderr) == (0, b"")


def test_every_address_leads_to_a_page_and_its_anchor(exported, site):
    addresses = {note for entry in entries(exported) for note in entry.auto_comments if note.startswith(URL)}
    assert len(addresses) > 1000
    for address in addresses:
        page, _, fragment = address.removeprefix(URL).partition("#")
        assert not fragment or f'id="{fragment}"' in (site / page / "index.html").read_text("utf-8"), address


def test_an_untouched_export_changes_nothing_and_every_entry_can_be_corrected(exported, tmp_path):
    project, folder = copy_project(tmp_path / "project"), shutil.copytree(exported, tmp_path / "po")
    before = texts(project)
    assert "Corrections: 0. Pages marked as reviewed: 0." in succeed("translations", "import", folder, root=project)
    assert texts(project) == before

    def add_a_word(entry):
        if entry.string:
            forms = [form.replace(form.strip(), f"{form.strip()} zuzendua") for form in messages.forms(entry.string)]
            entry.string = tuple(forms) if entry.pluralizable else forms[0]

    for path in folder.rglob("*.po"):
        revise(path, add_a_word)
    count = sum(bool(entry.string) for entry in entries(folder))
    assert f"Corrections: {count}." in succeed("translations", "import", folder, root=project)
    for path, text in texts(project).items():
        if path.suffix != ".po":
            assert text.count("\n") == before[path].count("\n"), path
    succeed("check", root=project)


@pytest.fixture(scope="module")
def corrected(tmp_path_factory, network):  # noqa: ARG001
    folder = tmp_path_factory.mktemp("corrected")
    project, po = boilers_project(folder / "project"), folder / "po"
    succeed("translations", "export", po, root=project)
    correct(po / "pages/boilers.eu.po", "erretzen da", "erre ohi da")
    correct(po / "tables/pulp-paper.eu.po", "Azalak", "Zuhaitz-azalak, lehorrak")
    correct(po / "interface.eu.po", "Joan hasierara", "Itzuli atarira")
    sign(po / "pages/boilers.eu.po", "2024-03-01")
    assert "Corrections: 3. Pages marked as reviewed: 1." in succeed("translations", "import", po, root=project)
    succeed("translations", "mark", "docs/es/index.md", "docs/es/boilers.md", "--date", "2024-04-02", root=project)
    with (project / "docs/es/boilers.md").open("a", encoding="utf-8") as page:
        page.write("\nUna frase nueva.\n")
    settings = {"ISURI_SITE_URL": URL, "ISURI_REPORT_URL": "https://example.org/new?kind=text"}
    return build_site(folder / "site", project, **settings)


@pytest.fixture
def server(corrected):
    with serving(corrected) as running:
        yield running


def test_corrections_reach_the_built_site(corrected):
    page = unescape((corrected / "eu/boilers/index.html").read_text("utf-8"))
    assert "Gasa galdara batean erre ohi da." in page
    assert "Zuhaitz-azalak, lehorrak" in page
    assert "Itzuli atarira" in (corrected / "404.html").read_text("utf-8")


def test_the_mark_and_the_link_are_those_of_the_page_on_show_and_hold_nothing_typed(visitor):
    page = visitor.open("#my-own-data", "eu")
    expect(page.locator("#arrived")).to_be_attached()
    expect(page.locator("#reviewed")).to_have_count(0)
    page.evaluate("window.sameLoad = true")
    assert "my-own-data" not in page.locator("#report-mistake").get_attribute("href")
    page.locator("article").get_by_role("link", name="Galdarak").click()
    expect(page.locator("#reviewed")).to_contain_text("2024ko martxoaren 1a")
    assert page.evaluate("window.sameLoad")
    sent = parse_qs(urlsplit(page.locator("#report-mistake").get_attribute("href")).query)
    assert sent.pop("version")[0].startswith(f"{__version__} (")
    assert sent == {"kind": ["text"], "page": [f"{URL}eu/boilers/"]}
    expect(visitor.open("").locator("#reviewed")).to_contain_text("2 de abril de 2024")
    expect(visitor.open("boilers/").locator("#reviewed")).to_have_count(0)


def test_with_no_address_for_reports_there_is_no_link(site):
    assert "report-mistake" not in (site / "eu/about/index.html").read_text("utf-8")


def test_only_a_page_can_be_marked():
    done = run_isuri("translations", "mark", "docs/maintainers/index.md")
    assert (done.returncode, "is not a page" in done.stderr) == (2, True)
