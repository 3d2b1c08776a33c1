"""What a person reads in an export is in their language, and what a program reads stays as it was released."""

import csv
import io
import json
import re

import openpyxl
import pytest

from isuri.cli import main
from tests.support.facilities import known, source
from tests.support.project import EXAMPLES
from tests.support.requests import ask

MEANINGS = {"es": ("medido", "calculado", "estimado"), "eu": ("neurtua", "kalkulatua", "zenbatetsia")}
RELEASED_HEADINGS = {
    "es": "Contaminante;Nombre;Para declarar (kg/año);Tipo de cifra;Código;Método E-PRTR;Umbral (kg/año);"
    "Frente al umbral;Sin redondear (kg/año);Mínimo;Máximo;Accidental (kg/año);CO₂ fósil (kg/año);"
    "CO₂ de biomasa (kg/año);Observaciones;Método;Método E-PRTR propuesto;Instalación;Año;Sector;Régimen;Programa;"
    "Catálogo",
    "eu": "Kutsatzailea;Izena;Aitortzeko (kg/urte);Zifra mota;Kodea;E-PRTR metodoa;Atalasea (kg/urte);"
    "Atalasearen aldean;Biribildu gabe (kg/urte);Gutxienekoa;Gehienekoa;Ustekabekoa (kg/urte);CO₂ fosila (kg/urte);"
    "Biomasaren CO₂-a (kg/urte);Oharrak;Metodoa;Proposatutako E-PRTR metodoa;Instalazioa;Urtea;Sektorea;Araubidea;"
    "Programa;Katalogoa",
}
CODED = {
    "format": 1,
    "sources": [known("CO", 1, method="M"), known("NMVOC", 2, method="C"), known("benzene", 1, method="E")],
}
MONITOR = {
    "pollutant": "CO",
    "unit": "mg/Nm3",
    "hours": 8760,
    "samples": [{"concentration": 10, "flow": 10000}],
    "monitor": True,
    "period_start": "2025-01-01 00:00",
    "period_end": "2026-01-01 00:00",
    "stopped_hours": 0,
    "gap_hours": 0,
}


def export(content, kind, lang):
    return ask("facility.export", lang=lang, facility=content, format=kind)


def shown(content, kind, lang):
    """The words that a reader sees."""
    written = export(content, kind, lang)
    if kind == "html":
        return re.sub(r"(?s)<style.*?</style>|<[^>]*>", " ", written.decode())
    cells = []
    for sheet in openpyxl.load_workbook(io.BytesIO(written)):
        hidden = {n for c in sheet.column_dimensions.values() if c.hidden for n in range(c.min, c.max + 1)}
        cells += [str(cell.value) for row in sheet for cell in row if cell.value and cell.column not in hidden]
    return "\n".join(cells)


def test_the_csv_keeps_its_columns_and_ids_and_explains_each_code(lang):
    headings, *rows = csv.reader(io.StringIO(export(CODED, "csv", lang).decode("utf-8-sig")), delimiter=";")
    assert ";".join(headings) == RELEASED_HEADINGS[lang]
    assert {len(row) for row in rows} == {len(headings)}
    assert [(row[0], row[4]) for row in rows] == [("CO", "M"), ("NMVOC", "C"), ("benzene", "E")]
    assert all(row[14].endswith(f": {meaning}.") for row, meaning in zip(rows, MEANINGS[lang], strict=True))


def test_the_csv_of_an_empty_facility_has_every_column():
    lines = export({"format": 1, "sources": []}, "csv", "es").decode().splitlines()
    assert [line.count(";") for line in lines] == [22, 22]


@pytest.mark.parametrize("kind", ["xlsx", "html"])
def test_a_document_explains_the_codes_and_names_pollutants_in_its_language(kind, lang):
    text = shown(CODED, kind, lang)
    assert all(re.search(rf"{code}\)?, {meaning}", text) for code, meaning in zip("MCE", MEANINGS[lang], strict=True))
    assert "benzene" not in text
    assert {"es": "Benceno", "eu": "Bentzenoa"}[lang] in text


def test_the_terminal_explains_the_codes(lang, tmp_path, capsys):
    (tmp_path / "plant.json").write_text(json.dumps(CODED))
    main(["calc", str(tmp_path / "plant.json"), "--lang", lang])
    printed = capsys.readouterr().out
    assert all(meaning in printed for meaning in MEANINGS[lang])


def test_the_workbook_keeps_the_ids_for_programs():
    totals, sources, *_ = openpyxl.load_workbook(io.BytesIO(export(CODED, "xlsx", "es")))
    for sheet in (totals, sources):
        assert {row[-1] for row in sheet.values} >= {"CO", "NMVOC", "benzene"}


@pytest.mark.parametrize("kind", ["xlsx", "html"])
def test_the_period_of_a_series_is_written_as_dates(kind, lang):
    text = shown({"format": 1, "sources": [source("stack", MONITOR)]}, kind, lang)
    assert text.count({"es": "1 de enero de 2026, 00:00", "eu": "2026ko urtarrilaren 1a, 00:00"}[lang]) == 2
    assert "2025-01" not in text


@pytest.mark.parametrize("kind", ["xlsx", "html"])
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_no_example_shows_an_id_or_an_english_unit(path, kind):
    text = shown(json.loads(path.read_bytes()), kind, "es")
    assert not re.findall(r"\b(?:[a-z]+_[a-z]+|[a-z]+\.\d+\.[a-z]+|NMVOC|TSP|PAH|years?|days?|gross)\b", text)
