"""The dust plan, against arithmetic done by hand from the guide's tables."""

import json
import shutil

import jsonschema
import pytest

import isuri
from build_tools.catalogue.compiler import compile_catalogue
from build_tools.facility_schema import facility_schema
from isuri.facility.document import read_facility
from isuri.ledger.declaration import declare
from isuri.ledger.dust_plan.plan import plan_dust
from isuri.project import default_catalogue
from isuri.values.errors import ProjectError
from tests.support.facilities import GAS_BOILER, known, measured, source
from tests.support.project import ROOT, edit
from tests.support.requests import ask

TRACK_KG = 4228.5
"""12 % silt and 3 t leave k alone: 422.85 g/km × 10,000 km."""
HANDLING_KG = 560
"""2.2 m/s and 2 % leave 0.35 × 0.0016 kg/t, of a million tonnes."""


def ticked(made, *measures, **more):
    return {**made, "dust_plan": dict.fromkeys(measures, True), **more}


def track(**more):
    return source("unpaved-road", {"silt": 12, "weight": 3, "length": 1, "vehicles": 10_000, **more})


def handling(**more):
    return source("material-handling", {"tonnes": 1e6, "wind": 2.2, "moisture": 2, **more})


def rows(table, *items):
    return source("factor", {"table": table, "items": list(items)})


def piles(row="storage", **more):
    """8,200 kg of PM10 with no measure."""
    return rows("diffuse-dust/mineral-storage", {"row": row, "amount": 1, **more})


def screen(row="screening"):
    """4,300 kg of PM10 dry, and 370 wet."""
    return rows("non-ippc/quarries", {"row": row, "amount": 1e6})


def file(*sources, sector="", **more):
    return {"format": 2, "facility": {"sector": sector}, "sources": list(sources), **more}


def plan(*sources, **more):
    return plan_dust(declare(read_facility(file(*sources, **more)), default_catalogue()))


def ends(amount):
    return amount.value, amount.low, amount.high


def offers(made, pollutant="PM10", **more):
    [only] = plan(made, **more).sources
    return {o.remedy.id: o.savings[pollutant].amount.value if pollutant in o.savings else None for o in only.offers}


def after(*sources, pollutant="PM10", **more):
    return next(o.after for o in plan(*sources, **more).outcomes if o.total.pollutant.id == pollutant)


def shown(*sources, lang="es", opened=("dust-plan",)):
    return ask("facility.overview", lang=lang, facility=file(*sources), opened=list(opened))["regions"]["dust-plan"]


def test_sources_and_their_measures_are_ranked_by_kilograms_saved():
    made = plan(handling(), track(), piles(), source("combustion", GAS_BOILER))
    assert [each.source for each in made.sources] == [2, 1, 0]
    assert list(offers(track()).items()) == [
        ("paving-sweeping-watering", pytest.approx(TRACK_KG * 0.994)),
        ("paving-sweeping", pytest.approx(TRACK_KG * 0.97)),
        ("paving", pytest.approx(TRACK_KG * 0.9)),
    ]


def test_a_paved_road_is_not_offered_paving():
    road = source("paved-road", {"silt_loading": 1, "weight": 1, "length": 1, "vehicles": 1e6})
    assert offers(road) == {"wheel-wash": pytest.approx(620 * 0.7)}


def test_a_range_is_declared_at_its_least_efficiency():
    [outcome, _] = plan(ticked(handling(), "water-spray")).outcomes
    assert ends(outcome.saving.amount) == pytest.approx((280, 280, 420))
    assert ends(outcome.after) == pytest.approx((280, 140, 280))


def test_measures_combine_on_what_remains_and_each_fraction_follows():
    sources = ticked(piles(), "wetting", "windbreak"), ticked(track(), "paving"), handling()
    assert after(*sources).value == pytest.approx(8200 * 0.1 * 0.3 + TRACK_KG * 0.1 + HANDLING_KG)
    # The piles give no total dust, so their PM10 stands in as its least.
    assert after(*sources, pollutant="TSP").value == pytest.approx(8200 * 0.03 + 13813.1 * 0.1 + 1184)


def test_of_two_alternatives_in_a_file_only_the_better_counts():
    assert after(ticked(track(), "paving", "paving-sweeping")).value == pytest.approx(TRACK_KG * 0.03)
    assert after(ticked(piles(), "sprinklers-and-cover", "windbreak")).value == pytest.approx(820)


def test_a_tick_that_does_not_fit_does_nothing():
    assert after(ticked(track(), "sealant")).value == pytest.approx(TRACK_KG)


def test_an_alternative_to_the_present_measure_saves_only_the_difference():
    assert offers(track(measure="paving")) == {
        "paving-sweeping-watering": pytest.approx(TRACK_KG * (0.1 - 0.006)),
        "paving-sweeping": pytest.approx(TRACK_KG * (0.1 - 0.03)),
    }
    assert offers(track(measure="paving-sweeping-watering")) == {}


def test_a_present_measure_with_a_range_widens_the_saving_and_stays_beside_another_kind():
    sprayed = handling(measure="water-spray")
    [outcome, _] = plan(ticked(sprayed, "wetting")).outcomes
    assert ends(outcome.after) == pytest.approx((56, 56, 56))
    assert outcome.saving.amount.value == pytest.approx(280 - 56)
    assert outcome.saving.amount.low == pytest.approx(140 - 56)
    assert after(ticked(sprayed, "windbreak")).value == pytest.approx(280 * 0.3)
    assert after(ticked(sprayed, "wetting", "windbreak")).value == pytest.approx(560 * 0.1 * 0.3)


def test_the_same_measure_from_another_table_is_not_offered_again():
    assert "eco-hopper" not in offers(handling(measure="grab-eco-hopper", efficiency=60))


def test_an_efficiency_with_no_name_may_be_any_measure():
    found = offers(piles(efficiency=70))
    assert found == dict.fromkeys(["wetting", "sealant", "sprinklers-and-cover"], pytest.approx(8200 * (0.3 - 0.1)))
    assert "sin decir de qué medida" in shown(piles(efficiency=70))


def test_a_controlled_factor_gets_only_the_measures_that_name_its_row():
    assert offers(piles("storage-controlled")) == offers(screen("screening-controlled")) == {}
    assert offers(screen("conveyor-controlled")) == {"closed-belt": pytest.approx(23)}
    assert "ya incluye una medida" in shown(piles("storage-controlled"))


def test_wetting_the_stone_gives_what_the_controlled_row_would():
    wet = ticked(screen(), "wet-stone", captured=0)
    assert ends(after(wet)) == pytest.approx((370, 370, 370))
    assert after(wet, pollutant="TSP").value == pytest.approx(1100)


def test_only_the_diffuse_part_is_reduced():
    hooded = ticked(screen(), "wet-stone", point="F1", captured=80)
    assert after(hooded).value == pytest.approx(4300 * 0.8 + 370 * 0.2)
    assert after(hooded, measured("PM10", point="F1")).value == pytest.approx(1000 + 370 * 0.2)
    assert not plan({**hooded, "captured": 100}).sources
    assert not plan(screen("fines-screening-filter")).sources


def test_an_open_share_gives_a_saving_from_zero():
    [outcome, _] = plan(ticked(screen(), "wet-stone")).outcomes
    assert ends(outcome.saving.amount) == pytest.approx((3930, 0, 3930))
    assert ends(outcome.after) == pytest.approx((370, 370, 4300))


def test_a_missing_figure_is_never_a_saving_of_zero(lang):
    lime = rows("diffuse-dust/lime", {"row": "open-piles", "amount": 1000})
    assert offers(lime)["silos"] is None
    assert offers(lime, "TSP")["silos"] == pytest.approx(800)
    [pm10, _] = plan(ticked(lime, "silos"), ticked(track(), "paving")).outcomes
    assert pm10.saving.is_partial
    [pm10, _] = plan(ticked(lime, "silos"), track()).outcomes
    assert pm10.saving is None
    assert {"es": "De PM10 no hay cifra", "eu": "PM10: ez dago zifrarik"}[lang] in shown(lime, lang=lang)


def test_a_replaced_or_overall_figure_has_no_saving_and_says_why():
    sources = ticked(track(), "paving", process="Pista"), {**known("PM10", 900), "process": "Pista"}
    assert after(*sources).value == 900
    assert "Otra cifra sustituye" in shown(*sources)
    whole = rows("diffuse-dust/mineral-products", {"row": "all", "amount": 1e6})
    assert offers(whole) == {}
    assert "no da la eficacia de ninguna medida" in shown(whole)


def test_a_port_has_measures_and_advice_of_its_own():
    assert offers(handling(), sector="port")["grab-flex-flap"] == pytest.approx(420)
    assert "grab-flex-flap" not in offers(handling(), sector="quarry")
    advice = {
        s: " ".join(a.say("es") for p in plan(track(), sector=s).practice for a in p.advice) for s in ("port", "")
    }
    assert "20 km/h" in advice["port"].replace("\N{NO-BREAK SPACE}", " ")
    assert "km/h" not in advice[""]
    assert "carga totalmente cubierta" in advice[""]
    assert "cuchara" not in advice[""]


def test_ticks_are_saved_and_change_no_figure_and_no_checksum(catalogue):
    plain, planned = file(track(), piles()), file(ticked(track(), "paving"), ticked(piles(), "sealant"))
    assert isuri.calculate(planned)["pollutants"] == isuri.calculate(plain)["pollutants"]
    saved = [json.loads(ask("facility.save", facility=each)) for each in (plain, planned)]
    assert saved[0]["record"] == saved[1]["record"]
    assert saved[1]["sources"][0]["dust_plan"] == {"paving": True}
    jsonschema.validate(planned | {"facility": {}}, facility_schema(catalogue))


@pytest.mark.parametrize(
    ("ticks", "fault"),
    [({"pavng": True}, "«pavng» no es una medida.*paving"), (["paving"], "llaves"), ({"paving": 1}, "true")],
)
def test_a_bad_tick_is_refused(ticks, fault):
    with pytest.raises(isuri.InputError, match=fault):
        isuri.calculate(file({**track(), "dust_plan": ticks}))


def test_the_plan_is_worked_out_only_on_demand(monkeypatch):
    assert shown(source("combustion", GAS_BOILER)) == ""
    assert shown(*[track()] * 30).count("<fieldset") == 25
    monkeypatch.delattr("isuri.view.facility.dust_plan.plan_dust")
    assert "toggle-dust-plan" in shown(track(), opened=())


def test_the_record_ends_with_the_plan_once_something_is_ticked():
    plain, planned = (ask("facility.printable", facility=file(s))["html"] for s in (track(), ticked(track(), "paving")))
    assert "Plan contra el polvo" not in plain
    assert "Lleva la carga totalmente cubierta" in planned


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("fits: [paved-traffic]", "fits: [paved]", "no subject, row or process 'paved'"),
        ("unpaved-measures/paving]", "unpaved-silt/quarry]", "no row with an `efficiency`"),
        ("screening: reference/crushing/screening-wet", "screening: reference/storage/ore", "same unit"),
        ("No pases de {speed}", "No pases de {sped}", "nothing for {sped}"),
        ("    fits: [paved-traffic]\n", "", "give either"),
    ],
)
def test_a_fault_in_the_yaml_has_its_line(tmp_path, old, new, fault):
    shutil.copytree(ROOT / "factors", tmp_path / "factors")
    edit(tmp_path / "factors/common/dust-plan.yaml", old, new)
    with pytest.raises(ProjectError, match=rf"dust-plan.yaml:\d+: .*{fault}"):
        compile_catalogue(tmp_path / "factors")
