"""Each question is asked of a facility that deserves it, and not of its nearest sound neighbour."""

import pytest

import isuri
from isuri.project import default_catalogue
from tests.support.facilities import GAS_BOILER, declare, kg, known, measured, source
from tests.support.project import EXAMPLES
from tests.support.requests import ask

KILN = {"pulp": 1000, "lime_kiln": "natural-gas", "kiln_abatement": "precipitator", "kiln_energy": 500}
SOLVENTS = source("solvent-plan", {"i1": 1000, "o1": 100}, point="F1")
CARBON = {"element": "carbon", "inflows": [{"tonnes": 10, "content": 80}]}
ETS_FIGURE = {**known("CO2", 16_000_000), "method_code": "ETS"}


def boiler(point=None, traded=None, **changes):
    return source("combustion", {**GAS_BOILER, **changes}, point=point, traded=traded)


def factor(table, row, amount=1000, **more):
    return source("factor", {"table": table, "items": [{"row": row, "amount": amount}]}, **more)


def asked(code, *sources, **top):
    return [question for question in declare(*sources, **top)["review"] if question["code"] == code]


def all_year(pollutant, point=None, **more):
    return measured(pollutant, hours=8000, point=point, **more)


@pytest.mark.parametrize(
    ("words", "suspect", "sound"),
    [
        ("mismos datos", [boiler(), boiler()], [boiler(), boiler(amount=1)]),
        ("horno de cal", [source("kraft", KILN), boiler()], [source("kraft", KILN), boiler(fuel="fuel-oil")]),
        (
            "mismo proceso",
            [factor("non-ippc/waste-water", "population"), factor("non-ippc/waste-water", "volume")],
            [factor("non-ippc/waste-water", "volume", 5), factor("non-ippc/waste-water", "volume")],
        ),
        (
            "mismo factor",
            [source("kraft", {"pulp": 9, "digestion": True}), factor("pulp-paper/kraft", "digestion")],
            [source("kraft", {"pulp": 9, "digestion": True}), factor("pulp-paper/kraft", "bleaching")],
        ),
        ("mismo proceso", [boiler("F1"), all_year("NOx")], [boiler("F1"), all_year("NOx", "F1")]),
        ("por el foco «F1»", [boiler(), all_year("NOx", "F1")], [boiler("F2"), all_year("NOx", "F1")]),
        (
            "por el foco «F1»",
            [boiler(), all_year("CH4", "F1")],
            [source("landfill", {"waste": 9, "years_since_opening": 9}), all_year("CH4", "F1")],
        ),
        ("casi igual", [boiler("F-01"), all_year("NOx", "F1")], [boiler("F10"), all_year("NOx", "F1")]),
        ("mismo proceso", [boiler("F1"), known("CO", 5, point="F1")], [boiler("F1"), known("CO", 5, point="F2")]),
        (
            "mismo proceso",
            [boiler("F1"), known("CO", 5, point="F1")],
            [boiler("F1"), known("CO", 5, point="F1", accidental=True)],
        ),
        ("comercio de derechos", [boiler(), ETS_FIGURE], [boiler(traded=True), ETS_FIGURE]),
        (
            "mismo proceso",
            [boiler("F1"), source("mass-balance", CARBON, point="F1")],
            [boiler("F1"), source("mass-balance", CARBON, point="F2")],
        ),
        ("disolventes", [SOLVENTS, all_year("NMVOC", "F2")], [SOLVENTS, all_year("NMVOC", "F1")]),
        ("mismo proceso", [SOLVENTS, factor("non-ippc/ship-painting", "uncontrolled")], [SOLVENTS, boiler()]),
    ],
)
def test_a_likely_double_count(words, suspect, sound):
    [question] = asked("double-count", *suspect)
    assert words in question["text"]
    assert question["sources"] == [0, 1]
    assert asked("double-count", *sound) == []


def test_the_trading_figure_takes_the_place_of_marked_fossil_co2_only():
    assert kg(declare(boiler(traded=True)))["CO2"] == 285_000 * 55.8
    totals = kg(declare(boiler(traded=True), ETS_FIGURE, {**all_year("CO2", "F9", biomass_share=25), "traded": True}))
    assert (totals["CO2"], totals["CH4"]) == (16_000_000 + 2000, 399)


def test_an_unseen_character_does_not_make_another_point():
    assert kg(declare(boiler("F1"), all_year("NOx", "F1\u200b")))["NOx"] == 8000


def test_pollutants_expected_in_the_sector():
    [question] = asked("expected", known("CO", 1), known("CO2", 1), facility={"sector": "paper"})
    assert "COVNM, NOx, SOx, PM10." in question["text"]
    assert asked("expected", boiler(), facility={"sector": "paper"}) == []


def test_a_stage_with_no_factor():
    [question] = asked(
        "no-factor", boiler(guide="non-ferrous"), source("kraft", {"pulp": 9, "filters": True}, name="Línea")
    )
    assert ("COVNM para: Línea: Filtros" in question["text"], question["sources"]) == (True, [1])


def test_a_measurement_of_few_hours_that_replaces_a_year():
    assert "cubre 3 h" in asked("short-measurement", boiler("F1"), measured("NOx", hours=3, point="F1"))[0]["text"]
    assert asked("short-measurement", boiler("F2"), measured("NOx", hours=3, point="F1")) == []
    assert asked("short-measurement", boiler("F1"), *[measured("NOx", hours=3000, point="F1")] * 2) == []


def test_a_fraction_above_its_whole_keeps_its_released_code():
    hidden = (known("TSP", 10, point="F1"), known("PM10", 11, point="F1"), known("TSP", 99, point="F2"))
    for code in ("dust-fractions", "conflict"):
        [question] = asked(code, *hidden)
        assert ("más PM10 (11" in question["text"], question["sources"]) == (True, [0, 1])
        assert asked(code, known("TSP", 10, point="F1"), known("PM10", 10, point="F1")) == []


@pytest.mark.parametrize(("tonnes", "questions"), [(10_000, 0), (10_001, 1)])
def test_a_bound_that_leaves_the_threshold_open(tonnes, questions):
    """At most 5 kg/t of PM10, against 50,000 kg."""
    cupola = factor("non-ferrous/copper-dust", "cupola-wire-precipitator", tonnes)
    assert len(asked("open-threshold", cupola)) == questions


def test_a_doubtful_factor_is_asked_about_once_for_all_its_sources():
    sources = [factor("pulp-paper/kraft", "recovery-direct-uncontrolled", amount) for amount in (1, 2)]
    assert [question["sources"] for question in asked("doubtful", *sources)] == [[0, 1]]


def test_the_review_is_among_the_warnings_and_spares_a_plain_mill():
    assert any("doble cómputo" in warning for warning in declare(boiler(), boiler())["warnings"])
    assert [q["code"] for q in isuri.calculate(EXAMPLES / "board-mill.json")["review"]] == [
        "no-factor",
        "emissions-trading",
    ]


@pytest.mark.parametrize(("regime", "pah", "symbol"), [("e-prtr", "PAH", "HAP-4"), ("eper", "PAH-EPER", "HAP-6")])
def test_a_sector_expects_the_regime_s_own_pah(regime, pah, symbol):
    sectors = default_catalogue().sectors
    for sector in [key for key in sectors if {"PAH", "PAH-EPER"} & set(sectors[key].expected)]:
        top = {"regime": regime, "facility": {"sector": sector}}
        assert symbol in asked("expected", known("CO", 1), **top)[0]["text"]
        assert "HAP" not in str(asked("expected", known(pah, 1), **top))
    assert "PAH-EPER" in {key for sector in sectors.values() for key in sector.expected}


def test_the_other_regime_s_pah_does_not_pass_for_this_one_s():
    six = known("PAH-EPER", 900, point="F1")
    assert "E-PRTR pide HAP-4" in asked("other-regime", six)[0]["text"]
    assert not asked("other-regime", six, regime="eper")
    assert not asked("other-regime", six, known("PAH", 600, point="F1"))


def test_a_solvent_plan_s_o1_is_compared_with_its_measurement():
    (question,) = asked("solvent-stack", SOLVENTS, measured("NMVOC", hours=250, point="F1"))
    assert "da 250\xa0kg/año" in question["text"]
    assert "es 100\xa0kg/año" in question["text"]
    assert not asked("solvent-stack", SOLVENTS, measured("NMVOC", hours=100.4, point="F1"))


def test_a_dust_analysis_and_a_factor_for_its_metal_at_one_point():
    table, row = "non-ferrous/aluminium-lead", "reverberatory-filter"
    analysis = source("dust-metals", {"dust": 1000, "metals": [{"metal": "Pb", "content": 5}]}, point="F1")
    assert "mismo proceso" in asked("double-count", analysis, factor(table, row, point="F1"))[0]["text"]
    assert not asked("double-count", analysis, factor(table, row, point="F2"))


def test_a_balance_that_finds_no_factor_to_replace():
    balance = {**CARBON, "replaces_factors": True}
    assert "mismo proceso" in asked("double-count", boiler("F1"), source("mass-balance", balance))[0]["text"]
    assert not asked("double-count", boiler("F1"), source("mass-balance", balance, point="F1"))


def test_the_summary_never_calls_an_open_verdict_clear():
    def summary(*sources):
        return ask("facility.overview", facility={"format": 1, "sources": list(sources)})["regions"]["summary"]

    assert "Por encima del umbral: NOx." in summary(known("NOx", 100_001), known("CO", 1))
    assert "Ninguna cifra" in summary(known("NOx", 100_000))
    assert "Ninguna cifra" not in summary(known("NOx", 1), known("NOx", -1))
    assert "si lo superan: COVNM." in summary(source("solvent-plan", {"approach": "direct", "i1": 1000, "o4": 10}))


def test_a_stack_beside_dust_that_may_be_diffuse():
    screening = factor("non-ippc/quarries", "screening", point="F1")
    (question,) = asked("wide-replacement", screening, all_year("PM10", "F1"))
    assert "difusa" in question["text"]
    assert not asked("wide-replacement", screening, all_year("PM10", "F2"))
    assert not asked("wide-replacement", boiler("F1"), boiler("F1", fuel="lpg"), all_year("NOx", "F1"))


def test_a_stack_that_replaces_several_stages_at_once():
    mill = {**KILN, "recovery_boiler": "direct", "recovery_abatement": "precipitator"}
    (question,) = asked("wide-replacement", source("kraft", mill, point="F1"), all_year("NOx", "F1"))
    assert "varias etapas" in question["text"]
    assert not asked(
        "wide-replacement", source("kraft", {**mill, "lime_kiln_point": "F2"}, point="F1"), all_year("NOx", "F1")
    )
