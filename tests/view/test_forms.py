import pytest

from isuri.methods.registry import get_calculator
from isuri.view.context import View
from isuri.view.widget import render


def test_a_long_option_is_written_out_under_its_list_and_a_short_one_is_not(catalogue):
    def form(row):
        values = {"table": "pulp-paper/kraft", "items": [{"row": row, "amount": 1}]}
        return render(get_calculator("factor"), values, "e-prtr", View(catalogue, "es"), "f").form

    assert 'row-chosen">Caldera de recuperación: Contacto directo, con electrofiltro<' in form(
        "recovery-direct-precipitator"
    )
    assert "row-chosen" not in form("digestion")


def test_a_part_of_a_process_has_one_fold_after_its_other_fields(catalogue):
    answers = {"work": "other", "known": "total", "solvent": 1000, "abatement": "none"}
    values = {"kind": "paint-shop", "answers": answers}
    form = render(get_calculator("process"), values, "e-prtr", View(catalogue, "es"), "f").form
    before, folded = str(form).split("Más datos, si los tienes")
    assert "entregado como residuo" in before
    assert "se fue con el agua" in folded


@pytest.mark.parametrize(
    ("lang", "row", "button"), [("es", "Muestra 1", "Añadir una muestra"), ("eu", "1. lagina", "Gehitu lagin bat")]
)
def test_a_list_numbers_its_rows_and_offers_another_in_a_sentence(lang, row, button, catalogue):
    stack = get_calculator("stack")
    form = render(stack, stack.example, "e-prtr", View(catalogue, lang), "f").form
    assert f"<legend>{row}</legend>" in form
    assert f">{button}</button>" in form
