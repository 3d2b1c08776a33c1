"""Every question can be answered with the flag that its message names, and with a control of the preview."""

import re

import pytest

from tests.support.project import isuri_json, run_isuri
from tests.support.requests import ask
from tests.support.tables import STACK, as_csv, days, series, times

NOX, FLOW = STACK
QUESTIONS = [
    ("stack", series({NOX: 100, "Caudal (Nm3/h /1000)": 10}), "scale.3", "1000", "kg", 4),
    ("stack", series(STACK | {"Caudal 2 (Nm3/h)": 20000}), "use.flow", "4", "kg", 8),
    ("stack", series(STACK | {NOX: [100, 5000, 100, 100]}), "spikes.2", "drop", "kg", 4),
    ("stack", series(STACK | {NOX: [100, -1, 100, 100]}), "negatives.2", "zero", "kg", 3),
    ("stack", series(STACK | {NOX: [100, "400 R", 100, 100]}), "status.R", "invalid", "kg", 4),
    ("stack", series(STACK | {"Flag": 1, "Válido": 1}), "status.4:1", "valid", "kg", 4),
    ("stack", series(STACK | {"Uso (%)": 50}), "column.4", "hours", "kg", 2),
    ("stack", series(STACK | {"Horas": 8}, [*days(3), days(5)[-1]]), "untimed", "stopped", "kg", 32),
    ("stack", series({NOX: "100,0", FLOW: "10,000"}), "decimal", "point", "kg", 4),
    ("stack", series(STACK, times(4, minutes=180) + times(18)[12:]), "pace", "changes", "measured_kg", 18),
    ("ambient", series({"PM10": 20}, days(4, apart=7)), "span", "period", "period_days", 28),
    (
        "ambient",
        [["Año", "Día", "Hora", "PM10"], *([2025, 3, hour, 20] for hour in range(4))],
        "month",
        "6",
        "mean",
        20,
    ),
    ("ambient", series({"PM10": [60, 20, 20, 20], "Cobertura (%)": [9, 99, 99, 99]}), "thin_rows", "valid", "mean", 30),
    ("weather", series({"Lluvia (mm)": [0] * 9 + [0.2] * 15}, 24), "running_total.2", "no", "rain_days", 1),
]
each_question = pytest.mark.parametrize("case", QUESTIONS, ids=[case[2] for case in QUESTIONS])


@each_question
def test_the_command_names_the_flag_that_answers(case, tmp_path):
    kind, table, key, answer, figure, expected = case
    (path := tmp_path / "a.csv").write_bytes(as_csv(table))
    name, _, target = key.partition(".")
    flag, prefix = f"--{name.replace('_', '-')}", f"{target}=" * bool(target)
    asked = run_isuri("import", kind, path)
    assert (asked.returncode, asked.stdout) == (2, "")
    assert f"{flag} {prefix}" in asked.stderr
    record = isuri_json("import", kind, path, flag, prefix + answer)
    assert record[figure] == expected
    assert not any(flag in warning for warning in record["warnings"])


@each_question
def test_the_preview_has_the_control_that_answers_and_keeps_it(case, lang):
    kind, table, key, answer, *_ = case
    content, calculator = as_csv(table), {"stack": "stack", "weather": "unpaved-road", "ambient": "air-quality"}[kind]

    def html(options):
        asked = {"files": [{"name": "a.csv", "size": len(content)}], "options": options, "earlier": {}}
        return ask("imports.preview", content, lang, calculator=calculator, uid="x", **asked)["html"]

    asking = re.search(r'id="x-question".*?</fieldset>', html({}))[0]
    assert f'data-option="{key}"' in asking
    assert "<input" in asking or f'<option value="{answer}"' in asking
    answered = html({key: answer})
    assert 'id="x-account"' in answered
    assert f'data-option="{key}"' in answered
