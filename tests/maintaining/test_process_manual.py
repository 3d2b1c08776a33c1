"""Add a process and a sector with the manual's own text, and then make the mistakes that a chemist would."""

import json
import shutil

import pytest

from build_tools.checks import check_project
from tests.support.manual import code_blocks, manual_page
from tests.support.project import LANGUAGES, edit, isuri_json, run_isuri
from tests.support.small_project import append, small_project

PROCESS, PLANT = "factors/processes/shot-cabin.yaml", "factors/plants/fettling.yaml"
GUIDE = "factors/non-ferrous/guide.yaml"
NEEDED = ("shot-cabin", "fettling", "boiler", "sand-moulding")
CHAPTER = "# {0}\n\n## {0} {{#dust}}\n\n::: process shot-cabin\n\n## {0} {{#products}}\n"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    root = small_project(tmp_path_factory.mktemp("processes") / "project")
    assert all(f"`{name}`" in manual_page("processes.md") for name in (PROCESS, GUIDE, PLANT))
    process, sector, plant = code_blocks("processes.md", "yaml")[:3]
    (root / PROCESS).write_text(process, "utf-8")
    edit(root / GUIDE, "\nsectors:\n", f"\nsectors:\n{sector}")
    (root / PLANT).write_text(plant, "utf-8")
    for lang, title in zip(LANGUAGES, ("Granallado", "Granailatzea"), strict=True):
        (root / "docs" / lang / "non-ferrous").mkdir()
        (root / "docs" / lang / "non-ferrous/aluminium.md").write_text(CHAPTER.format(title), "utf-8")
    append(root / "mkdocs.yml", "  - non-ferrous/aluminium.md\n")
    return root


def test_the_manuals_process_and_sector_pass_the_check(project):
    done = run_isuri("check", root=project)
    assert done.returncode == 0, done.stderr


def test_the_manuals_sector_gives_a_file_that_calculates(project, tmp_path):
    file = tmp_path / "plant.json"
    assert run_isuri("new", "fettling", "--example", "-o", file, root=project).returncode == 0
    totals = isuri_json("calc", file, root=project)["pollutants"]
    assert totals["TSP"]["kg"] == pytest.approx(40 * 0.69)
    assert totals["CO2"]["kg"] == pytest.approx(500 * 3.3 * 55.8)

    content = json.loads(file.read_bytes())
    content["sources"][0]["inputs"]["answers"]["abatement"] = "none"
    file.write_text(json.dumps(content))
    unfiltered = isuri_json("calc", file, root=project)["pollutants"]["PM10"]
    assert (bool(unfiltered["missing"]), unfiltered["exceeds"]) == (True, None)


@pytest.fixture(scope="module")
def bare(project, tmp_path_factory):
    """Without the processes and templates that nothing here needs, so that each of many checks is quick."""
    root = shutil.copytree(
        project, tmp_path_factory.mktemp("bare") / "project", ignore=shutil.ignore_patterns("calculators")
    )
    dust_plan = (root / "factors/common/dust-plan.yaml").read_text("utf-8")
    for path in (*root.glob("factors/processes/*"), *root.glob("factors/plants/*")):
        if path.stem not in NEEDED and f"processes/{path.stem}" not in dust_plan:
            path.unlink()
    return root


SUBJECT = "    subject: shot-blasting"
FUEL = "fuels: [{fuel: natural-gas}]"

# The file, a text and what takes its place, a text of the line at fault if it is another, and the message.
MISTAKES = [
    (PROCESS, "route: ducted", "route: stack", None, "field route"),
    (PROCESS, "route: ducted", "route: ducted\nabated: abatement", "abated:", "field abated"),
    (PROCESS, "abated_by: abatement", "abated_by: shot", None, "no question with options called 'shot'"),
    (PROCESS, "aluminium.md#dust", "aluminum.md#dust", None, "there is no docs/es/non-ferrous/aluminum.md"),
    (PROCESS, "aluminium.md#dust", "aluminium.md#polvo", None, "has no anchor #polvo"),
    (PROCESS, "eu: Granailatze-kabina", "eu: Cabina de granallado", None, "the same as the Spanish"),
    (PROCESS, ", eu: Mahuka-iragazkia}", "}", "bag-filter: {es", "bag-filter.eu"),
    (PROCESS, "    unit: t", "    unit: m3", "- {row:", "the amount is in m3, and the factor is per t"),
    (PROCESS, "    unit: t", "    unit: t\n    usual: shots", "usual:", "no range 'shots'"),
    (PROCESS, "    unit: t", "    unit: t\n    default: a/b/c/d", "default:", "no cell 'a/b/c/d'"),
    (PROCESS, "parts:", "  hours: {label: {es: Horas, eu: Orduak}, unit: h}\nparts:", "hours:", "no part uses"),
    (PROCESS, "aluminium-dust", "aluminium-dusts", None, "no table of factors 'non-ferrous/aluminium-dusts'"),
    (PROCESS, "row: shot-blasting-filter", "row: shot-filter", None, "no row in non-ferrous/aluminium-dust"),
    (PROCESS, "amount: $shot", "amount: $shots", None, "called 'shots'. There are: abatement, shot"),
    (PROCESS, "amount: $shot", "amount: 40", None, "an amount is an answer"),
    (PROCESS, "amount: $shot, ", "", "- {row:", "it needs an `amount`"),
    (PROCESS, "amount: $shot", "amount: {times: [$shot, 2]}", None, "say the `unit`"),
    (PROCESS, "amount: $shot", "amount: $shot, only: [Pb]", None, "no factor in that row for 'Pb'"),
    (PROCESS, "amount: $shot", "amount: $shot, efficiency: 90", None, "takes no `efficiency`"),
    (PROCESS, "when: {abatement: none}", "when: {abatement: nada}", None, "There are: bag-filter, none"),
    (PROCESS, "when: {abatement: none}", "when: {filter: none}", None, "no question above it called 'filter'"),
    (PROCESS, "when: {abatement: none}", "unless: unfiltered", None, "There are: filtered"),
    (PROCESS, SUBJECT, "    subject: shot-peening", None, "no subject 'shot-peening'"),
    (PROCESS, SUBJECT, f"{SUBJECT}\n    calculator: binder", "  unfiltered:", "give exactly one of"),
    (PROCESS, SUBJECT, f"{SUBJECT}\n    emits: [{{pollutants: [Fe2]}}]", "emits:", "no pollutant 'Fe2'"),
    (PROCESS, SUBJECT, "    calculator: binders", None, "cannot use a calculator 'binders'"),
    (PROCESS, SUBJECT, "    calculator: binder\n    set: {kilos: $shot}", "set:", "It has: binder, kg"),
    (PROCESS, SUBJECT, "    burns: [gas]\n    guide: non-ferrous", "burns:", "no fuel 'gas'"),
    (PROCESS, SUBJECT, "    burns: [lpg]\n    guide: zinc", "guide:", "no guide with combustion factors"),
    (
        PROCESS,
        "    when: {abatement: none}\n" + SUBJECT,
        "    calculator: binder\n    set: {binder: shell, kg: $shot}",
        "set:",
        "it takes kg",
    ),
    (
        PROCESS,
        "    when: {abatement: none}\n" + SUBJECT,
        "    when: {abatement: none}\n    calculator: binder\n    set: {binder: shell, kg: $shot}",
        "set:",
        "it takes kg",
    ),
    (
        PROCESS,
        SUBJECT,
        "    calculator: binder\n    set: {binder: glue, kg: 1}",
        "  abatement:",
        "with the answer 'none'",
    ),
    (PROCESS, "shot: 40", "shot: -40", None, "it cannot be calculated"),
    (PROCESS, ", shot: 40", "", "example:", "Falta responder"),
    (PROCESS, "shot: 40", "shot: 40000000", None, "poco habitual"),
    (PLANT, "kind: shot-cabin", "kind: shot-cabins", None, "there is no factors/processes/shot-cabins.yaml"),
    (PLANT, "kind: boiler", "kind: shot-cabin", None, "an earlier process has this name"),
    (PLANT, "aluminium.md#products", "aluminium.md#product", None, "has no anchor #product"),
    (PLANT, "at_hand:", "to_hand:", None, "field to_hand"),
    (PLANT, "guide: non-ferrous", "gide: non-ferrous", None, "it cannot be calculated"),
    (PLANT, FUEL, "fuels: [{fuel: gas}]", None, "«gas» no es una opción"),
    (PLANT, FUEL, "fuels: [{fuel: natural-gas, amount: 5, unit: GJ}]", None, "would be in every new file"),
    (PLANT, "abatement: bag-filter", "abatement: filter", None, "«filter» no es una opción"),
    (PLANT, ", shot: 40", "", "kind: shot-cabin", "`unanswered`"),
    (PLANT, "unit: kWh-gross", "unit: kWh", None, "«kWh» no es una opción"),
    (PLANT, "{natural-gas: {amount", "{gas: {amount", None, "«gas» no es un combustible"),
    (PLANT, "  bills:", "  reports:\n    - {point: F1, inputs: {hours: -1}}\n  bills:", "- {point:", "negativo"),
]


@pytest.mark.parametrize(("name", "old", "new", "at", "message"), MISTAKES)
def test_a_mistake_is_given_its_line(bare, name, old, new, at, message):
    sound = (bare / name).read_text("utf-8")
    edit(bare / name, old, new)
    try:
        wrong, faults = (bare / name).read_text("utf-8"), check_project(bare).faults
    finally:
        (bare / name).write_text(sound, "utf-8")
    line = wrong[: wrong.index(at) if at else sound.index(old)].count("\n") + 1
    assert any(fault.startswith(f"{name}:{line}: ") and message in fault for fault in faults), faults


def test_a_template_of_no_sector_is_a_fault(bare, tmp_path):
    root = shutil.copytree(bare, tmp_path / "project")
    (root / PLANT).rename(root / "factors/plants/fetling.yaml")
    assert any("fetling.yaml:1: no guide.yaml has a sector 'fetling'" in fault for fault in check_project(root).faults)
