import json
import shutil

import pytest

from tests.support.facilities import GAS_BOILER, known, source
from tests.support.project import ROOT, copy_project, edit, isuri_json, run_isuri
from tests.support.repository import commit_all

COMBUSTION = "factors/pulp-paper/combustion.yaml"
CH4 = "pulp-paper/combustion/boiler-natural-gas/CH4"


@pytest.fixture
def edited(tmp_path):
    shutil.copytree(ROOT / "factors", tmp_path / "factors")
    return tmp_path


def facility_file(folder, *sources):
    (folder / "plant.json").write_text(json.dumps({"format": 1, "sources": list(sources)}))
    return folder / "plant.json"


def test_a_changed_cell_is_shown_with_its_effect_on_the_examples(edited):
    edit(edited / COMBUSTION, "{CH4: 1.4,", "{CH4: 2.8,")
    edit(edited / "factors/pulp-paper/pm10-shares.yaml", "{PM10: 16.8}", "{PM10: unavailable}")
    text = run_isuri("diff", ROOT, edited).stdout
    assert f"{CH4}: 1.4 g/GJ → 2.8 g/GJ (+100 %)" in text
    # 285,000 GJ at 1.4 and at 2.8 g/GJ.
    assert "CH4: 399 kg → 798 kg (+100 %); reported 399 → 798" in text
    assert "mill-landfill.json" in text.split("No change to:")[1]
    assert text.split("their effect is not shown:")[1].split() == ["pulp-paper/pm10-shares/kiln-uncontrolled/PM10"]


def test_a_total_that_crosses_its_threshold_is_pointed_out(edited):
    edit(edited / COMBUSTION, "{CH4: 1.4,", "{CH4: 2.8,")
    boiler, other = source("combustion", GAS_BOILER, process="A"), known("CH4", 99_500) | {"process": "B"}
    plant = facility_file(edited, boiler, other)
    assert "THRESHOLD VERDICT not above → above" in run_isuri("diff", ROOT, edited, plant).stdout
    (effect,) = isuri_json("diff", ROOT / "factors", edited / "factors", plant)["facilities"]
    assert [effect["pollutants"]["CH4"][side]["kg"] for side in ("old", "new")] == [99_899, 100_298]
    assert (list(effect["pollutants"]), effect["cells"]) == (["CH4"], [CH4])


def test_a_renamed_row_is_shown_to_break_the_files_that_use_it(edited):
    edit(edited / "factors/pulp-paper/kraft.yaml", "id: turpentine,", "id: terpenes,")
    edit(edited / "factors/processes/kraft-mill.yaml", "row: turpentine,", "row: terpenes,")
    inputs = {"table": "pulp-paper/kraft", "items": [{"row": "turpentine", "amount": 1}]}
    text = run_isuri("diff", ROOT, edited, facility_file(edited, source("factor", inputs))).stdout
    assert "pulp-paper/kraft/turpentine/NMVOC: REMOVED, was 0.44 kg/ADt" in text
    assert "pulp-paper/kraft/terpenes/NMVOC: added, 0.44 kg/ADt" in text
    assert "CANNOT BE CALCULATED with the new catalogue" in text


def test_a_change_outside_the_cells_is_not_passed_over(edited):
    edit(edited / "factors/pulp-paper/kraft.yaml", "es: Blanqueo,", "es: Lejiado,")
    comparison = isuri_json("diff", ROOT, edited)
    assert comparison["cells"] == []
    path = "pulp-paper/kraft > rows > bleaching > label > es"
    assert comparison["other"] == [{"path": path, "change": "changed", "old": "Blanqueo", "new": "Lejiado"}]


def test_a_cell_that_only_a_process_uses_is_shown_with_its_effect(edited):
    edit(edited / "factors/non-ferrous/copper-nmvoc.yaml", "{NMVOC: 0.3}", "{NMVOC: 0.6}")
    edit(edited / "factors/reference/zinc.yaml", "Cd: {typical: 0.23,", "Cd: {typical: 0.3,")
    text = run_isuri("diff", ROOT, edited).stdout
    # 2,000 t of cable, and 2,970 GJ of gas at 5 g/GJ.
    assert "cable-burning.yaml (Quemado de cables)\n  NMVOC: 614.85 kg → 1214.85 kg" in text
    # The template's 20,000 t of zinc.
    assert "screening 4.6 kg (2.6 to 8.4) → 6 kg (2.6 to 8.4)" in text.split("\nzinc.yaml (")[1].split("\n\n")[0]


def test_a_change_to_a_process_is_shown_at_its_path_with_its_effect(edited):
    edit(edited / "factors/processes/kraft-mill.yaml", "      - {row: digestion}\n", "")
    edit(edited / "factors/plants/zinc.yaml", "point: F4", "point: F9")
    comparison = isuri_json("diff", ROOT, edited)
    assert comparison["other"] == [
        {"path": "processes > kraft-mill > parts > fibre_line > rows > digestion", "change": "removed"},
        {"path": "plants > zinc > processes > waelz-kiln > point > es", "change": "changed", "old": "F4", "new": "F9"},
        {"path": "plants > zinc > processes > waelz-kiln > point > eu", "change": "changed", "old": "F4", "new": "F9"},
    ]
    moved = {effect["file"]: effect["pollutants"] for effect in comparison["facilities"] if effect["pollutants"]}
    assert list(moved) == ["factors/plants/pulp.yaml", "factors/processes/kraft-mill.yaml"]
    for totals in moved.values():
        assert totals["NMVOC"]["old"]["kg"] - totals["NMVOC"]["new"]["kg"] == pytest.approx(150_000 * 1.82)


def test_a_renamed_question_is_shown_to_break_saved_files(edited):
    process = edited / "factors/processes/aluminium-working.yaml"
    process.write_text(process.read_text("utf-8").replace("tonnes", "weight"), "utf-8")
    effect = run_isuri("diff", ROOT, edited).stdout.split("\naluminium-working.yaml (")[1].splitlines()[1]
    assert "CANNOT BE CALCULATED with the new catalogue" in effect
    assert "tonnes" in effect


def test_a_new_process_is_listed_and_breaks_nothing(edited):
    shutil.copy(edited / "factors/processes/boiler.yaml", edited / "factors/processes/oven.yaml")
    comparison = isuri_json("diff", ROOT, edited)
    assert comparison["other"] == [{"path": "processes > oven", "change": "added"}]
    assert not any(effect["errors"] or effect["pollutants"] for effect in comparison["facilities"])


def test_revisions_are_compared_with_each_other_and_with_the_folder(tmp_path):
    project = copy_project(tmp_path)
    commit_all(project)
    edit(project / COMBUSTION, "{CH4: 1.4,", "{CH4: 2.8,")
    commit_all(project)
    assert "same content" in run_isuri("diff", "HEAD", root=project).stdout
    edit(project / COMBUSTION, "{CH4: 2.8,", "{CH4: {at_most: 7},")
    assert f"{CH4}: 1.4 g/GJ → 2.8 g/GJ" in run_isuri("diff", "HEAD~1", "HEAD", root=project).stdout
    assert f"{CH4}: 2.8 g/GJ → at most 7 g/GJ" in run_isuri("diff", "HEAD", root=project).stdout


def test_the_published_catalogue_can_be_compared(site):
    assert "same content" in run_isuri("diff", site / "data/catalogue.json").stdout


def test_bad_input_names_its_cause(edited):
    plant = facility_file(edited, source("absent", {}))
    edit(edited / COMBUSTION, "{CH4: 1.4,", "{CH4: mucho,")
    for arguments, message in [
        ([], "arguments are required: OLD\n"),
        (["no-such-revision"], "'no-such-revision' is neither a folder with factors nor a git revision"),
        ([ROOT, edited], f"{COMBUSTION}:"),
        ([ROOT, plant], "Facility files go after both OLD and NEW"),
        ([ROOT, ROOT, plant], "plant.json: Fuente 1"),
    ]:
        done = run_isuri("diff", *arguments)
        assert (done.returncode, done.stdout) == (2, "")
        assert message in done.stderr
        assert "Traceback" not in done.stderr
