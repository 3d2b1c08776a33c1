"""A sector's template as the content of a facility file: blank, or with its sample amounts."""

from collections.abc import Mapping
from typing import Any

from ..catalogue.catalogue import Catalogue
from ..catalogue.tables import Json
from ..values.errors import InputError, shorten, suggestion
from ..values.text import Lang, Text
from .model import FORMAT

FILLED_AT_FIRST = ("CO2", "CH4", "N2O")


def plant_template(sector: str, catalogue: Catalogue) -> Json:
    if sector not in catalogue.plants:
        text = Text("«{given}» no es un sector con plantilla. {hint}")
        raise InputError(text.fill(given=shorten(sector), hint=suggestion(sector, catalogue.plants)))
    return catalogue.plants[sector]


def new_facility(sector: str, year: int, catalogue: Catalogue, lang: Lang, *, example: bool = False) -> dict[str, Any]:
    template = plant_template(sector, catalogue)
    about = {"name": "", "year": year, "sector": sector}
    facility: dict[str, Any] = {"format": FORMAT, "facility": about, "fill": list(FILLED_AT_FIRST)}
    if not example:
        usual = [process for process in template["processes"] if process["usual"]]
        return facility | {"sources": [process_source(process, catalogue, lang) for process in usual]}
    sample = template["example"]
    about["name"] = sample["name"][lang]
    if sample["bills"]:
        facility["bills"] = {fuel: {"inputs": inputs} for fuel, inputs in sample["bills"].items()}
    if sample["site"]:
        facility["site"] = {"inputs": sample["site"]}
    present = [process for process in template["processes"] if "example" in process]
    sources = [process_source(process, catalogue, lang, process["example"]) for process in present]
    sources += [report_source(report["point"][lang], lang, report["inputs"]) for report in sample["reports"]]
    return facility | {"sources": sources}


def process_name(installed: Json, catalogue: Catalogue) -> Text:
    return Text.of(installed.get("name") or catalogue.data["process_names"][installed["kind"]])


def process_source(
    installed: Json, catalogue: Catalogue, lang: Lang, answers: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """One of a template's processes. With no stack, all that it emits is diffuse."""
    name = process_name(installed, catalogue).say(lang)
    source: dict[str, Any] = {"name": name, "process": name}
    if "point" in installed:
        source["point"] = installed["point"][lang]
    elif catalogue.processes[installed["kind"]]["route"] == "either":
        source["captured"] = 0
    inputs = {"kind": installed["kind"], "answers": {**installed.get("answers", {}), **(answers or {})}}
    return source | {"calculator": "process", "inputs": inputs}


def report_source(point: str, lang: Lang, inputs: Mapping[str, Any]) -> dict[str, Any]:
    name = Text("Mediciones de {point}").fill(point=point).say(lang)
    return {"name": name, "point": point, "calculator": "stack-report", "inputs": inputs}
