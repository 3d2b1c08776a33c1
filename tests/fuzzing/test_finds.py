"""What fuzzing has found, each cut down to its cause."""

import pytest

from tests.fuzzing.targets import TARGETS
from tests.support.capped import capped
from tests.support.formats import as_html, as_ods
from tests.support.requests import RefusedError, ask
from tests.support.tables import refusal


@pytest.mark.parametrize("name", TARGETS)
def test_no_seed_makes_its_target_fail(name):
    for seed in TARGETS[name].seeds():
        TARGETS[name].run(seed)


def report(content):
    return ask("report.read", content, values={}, options={})


@pytest.mark.parametrize("save", [as_html, as_ods])
def test_a_report_may_be_a_book_that_is_read_at_once(save):
    values = report(save([["NOx (mg/Nm3)", "Caudal (Nm3/h)"], [90, 20600]]))["values"]
    assert "20600" in str(values).replace(".", "")


def test_a_control_character_does_not_make_a_number_of_a_report_s_text():
    with pytest.raises(RefusedError, match="ningún resultado"):
        report(b"\x01NOx")


def test_offsets_that_turn_a_series_round_are_refused():
    assert "husos" in refusal("ambient", "Fecha;PM10\n2025-03-30T00:00+00;5\n2025-03-30T03:00+06:00;5\n")


def test_a_long_run_of_spaces_does_not_stall_the_choice_of_the_delimiter(tmp_path):
    """A pattern that went back over all of them would take minutes on these files."""
    contents = [b"Fecha;PM10\n13/01/2025;%d%b!\n" % (n, b" " * 60_000) for n in range(20)]
    assert "valores distintos" in capped("import ambient", contents, tmp_path).message
