import json
from datetime import date

import pytest

from isuri.cli import main
from isuri.project import default_catalogue
from tests.support.project import run_isuri
from tests.support.whole_plants import Plant

SECTORS = list(default_catalogue().plants)


@pytest.fixture
def new(capsys):
    def run(*arguments):
        assert main(["new", *arguments]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def plant(content):
    return Plant(*content["sources"], **{key: value for key, value in content.items() if key != "sources"})


@pytest.mark.parametrize("sector", SECTORS)
def test_a_blank_file_has_no_figure_and_no_verdict(new, sector):
    content = new(sector)
    assert content["facility"] == {"name": "", "year": date.today().year - 1, "sector": sector}
    assert (content["fill"], content.keys() & {"bills", "site"}) == (["CO2", "CH4", "N2O"], set())
    blank = plant(content)
    assert "unanswered" in blank.codes
    assert {(total["kg"], total["exceeds"]) for total in blank.pollutants.values()} == {(None, None)}


@pytest.mark.parametrize("sector", SECTORS)
def test_an_example_is_settled_and_the_same_in_both_languages(new, sector):
    files = [new(sector, "--example", "--lang", lang) for lang in ("es", "eu")]
    assert files[0]["facility"]["name"] != files[1]["facility"]["name"]
    spanish, basque = map(plant, files)
    assert (spanish.is_settled, basque.is_settled) == (True, True)
    figures = {key: spanish.kg(key) for key in spanish.pollutants}
    assert any(figures.values())
    assert figures == {key: basque.kg(key) for key in basque.pollutants}


def test_a_blank_file_has_the_usual_processes_with_their_fuels_and_points(new):
    mill, boiler = new("pulp", "--lang", "eu")["sources"]
    assert mill["inputs"]["answers"] == {"recovery_point": "F1", "tank_point": "F2", "kiln_point": "F3"}
    assert (boiler["name"], boiler["point"]) == ("Azalen galdara", "F4")
    assert boiler["inputs"]["answers"]["fuels"] == [{"fuel": "bark"}]


def test_the_file_written_is_one_that_calc_takes(tmp_path):
    file = tmp_path / "papelera nueva.json"
    done = run_isuri("new", "pulp", "--example", "-o", file)
    assert (done.returncode, done.stdout) == (0, "")
    assert "870.000" in run_isuri("calc", file).stdout


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["aluminum"], "«aluminum» no es un sector con plantilla. ¿Querías decir «aluminium»?"),
        (["xyz"], "pulp, paper"),
        (["xyz", "--lang", "eu"], "txantiloi"),
        (["pulp", "-o", "absent/plant.json"], "absent/plant.json"),
    ],
)
def test_bad_input_names_its_cause(arguments, said, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", *arguments]) == 2
    out, err = capsys.readouterr()
    assert (out, said in err) == ("", True), err
