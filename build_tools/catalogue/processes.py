"""Compile `factors/processes/` and `factors/plants/`. What needs a calculator is checked in `checks/processes.py`."""

import json
from collections.abc import Callable, Container, Iterable, Mapping
from pathlib import Path

from isuri.catalogue.catalogue import Catalogue
from isuri.catalogue.tables import Activity, Table
from isuri.values.errors import ProjectError

from ..yaml_files import Document, Location
from . import page_address
from .process_schema import Plant, Process, Usage
from .schema import validate
from .tables import Json

PROCESSES, PLANTS = "processes", "plants"
_ENERGY_UNIT = "GJ"
_EQUIPMENT = ("boiler", "turbine", "engine", "dryer", "machinery")


def compile_processes(factors: Path, read: Callable[[Path], Document], known: Catalogue) -> Json:
    """Raises ProjectError with the faults of every file."""
    faults: list[str] = []

    def each(folder: str, compile_one: Callable[[str, Document], Json]) -> dict[str, Json]:
        compiled = {}
        for path in sorted((factors / folder).glob("*.yaml")):
            try:
                compiled[path.stem] = compile_one(path.stem, read(path))
            except ProjectError as fault:
                faults.append(str(fault))
        return compiled

    site: dict[str, Json] = {}
    kinds = {path.stem for path in (factors / PROCESSES).glob("*.yaml")}
    processes = each(PROCESSES, lambda _, document: _ProcessCompiler(document, known, site).compile())
    plants = each(PLANTS, lambda sector, document: _plant(sector, document, known, kinds))
    if faults:
        raise ProjectError("\n".join(faults))
    return {
        "process_names": {kind: process["name"] for kind, process in processes.items()},
        "site_questions": list(site),
        PROCESSES: _as_text(processes),
        PLANTS: _as_text({sector: plants[sector] for sector in known.sectors if sector in plants}),
    }


def _as_text(definitions: Mapping[str, Json]) -> dict[str, str]:
    return {key: json.dumps(one, ensure_ascii=False, separators=(",", ":")) for key, one in definitions.items()}


def _address(link: str) -> str:
    """
    >>> _address("non-ferrous/aluminium.md#dust")
    'non-ferrous/aluminium/#dust'
    """
    page, mark, anchor = link.partition("#")
    return page_address(page) + mark + anchor


def _plant(sector: str, document: Document, known: Catalogue, kinds: Container[str]) -> Json:
    plant = validate(Plant, document.data, document)
    if sector not in known.sectors:
        raise document.fault((), f"no guide.yaml has a sector '{sector}', which this file is named after")
    names = set()
    for index, process in enumerate(plant.processes):
        if process.kind not in kinds:
            raise document.fault(("processes", index, "kind"), f"there is no factors/{PROCESSES}/{process.kind}.yaml")
        if (name := process.name.es if process.name else process.kind) in names:
            raise document.fault(("processes", index), "an earlier process has this name. Give it a `name` of its own")
        names.add(name)
    return plant.model_dump(exclude_none=True) | {"page": _address(plant.page)}


class _ProcessCompiler:
    def __init__(self, document: Document, known: Catalogue, site: dict[str, Json]) -> None:
        self.document, self.known, self.site = document, known, site
        self.data: Json = validate(Process, document.data, document).model_dump(exclude_none=True)
        self.asks: Json = self.data["asks"]
        self.parts: Json = self.data["parts"]
        self.used: set[str] = set()

    def compile(self) -> Json:
        for position, (name, question) in enumerate(self.asks.items()):
            self._question(name, question, list(self.asks)[:position])
        for position, (name, part) in enumerate(self.parts.items()):
            self._part(name, part, [*self.asks, *list(self.parts)[:position]])
        for index, caution in enumerate(self.data.get("cautions", ())):
            self._condition(caution, ("cautions", index), self.asks)
        self._abatement(self.data, ())
        for name in self.asks:
            if name not in self.used:
                raise self.document.fault(("asks", name), "no part uses this answer, so it would count for nothing")
        return self.data | {"page": _address(self.data["page"])}

    def _require(self, names: Iterable[object], known: Iterable[object], at: Location, what: str) -> None:
        choices = list(known)
        for name in names:
            if name not in choices:
                few = f". There are: {', '.join(map(str, choices))}" if 0 < len(choices) <= 12 else ""
                raise self.document.fault(at, f"there is no {what} '{name}'{few}")

    def _question(self, name: str, question: Json, earlier: list[str]) -> None:
        at = ("asks", name)
        self._condition(question, at, earlier)
        if "usual" in question:
            self._require([question["usual"]], self.known.data["cutoffs"]["ranges"], (*at, "usual"), "range")
        if "unit" in question and isinstance(default := question.get("default"), str):
            try:
                self.known.cell(default)
            except (LookupError, ValueError):
                raise self.document.fault((*at, "default"), f"there is no cell '{default}'") from None
        if question.get("shared"):
            meaning = {key: question.get(key) for key in ("label", "unit", "options", "default")}
            if self.site.setdefault(name, meaning) != meaning:
                text = "another process shares a question of this name, with another label, unit, options or default"
                raise self.document.fault(at, text)

    def _answers_to(self, name: str) -> list[str | bool]:
        question = self.asks.get(name, {"unit": _ENERGY_UNIT})
        return [] if "unit" in question or question.get("point") else list(question.get("options", (True, False)))

    def _condition(self, holder: Json, at: Location, earlier: Iterable[str]) -> None:
        for name, wanted in holder.get("when", {}).items():
            self._require([name], earlier, (*at, "when", name), "question above it called")
            self._require(wanted, self._answers_to(name), (*at, "when", name), f"answer to `{name}` called")
            self.used.add(name)

    def _abatement(self, holder: Json, at: Location) -> None:
        if "abated_by" in holder:
            lists = [name for name, question in self.asks.items() if "options" in question]
            self._require([holder["abated_by"]], lists, (*at, "abated_by"), "question with options called")
            self.used.add(holder["abated_by"])

    def _value(self, value: object, at: Location, earlier: list[str]) -> None:
        if isinstance(value, str) and value.startswith("$"):
            name = value[1:].partition(".")[0]
            self._require([name], earlier, at, "question, or part above it, called")
            self.used.add(name)
        elif isinstance(value, list):
            for index, item in enumerate(value):
                self._value(item, (*at, index), earlier)
        elif isinstance(value, dict):
            for key, item in value.items():
                self._value(item, (*at, key), earlier)
            if "by" in value:
                self._choice_of_values(value, at)
            elif "plus" in value:
                if len(value) > 1 or not isinstance(value["plus"], list):
                    raise self.document.fault(at, "a sum is written {plus: [$a, $b]}")
            elif "times" in value or "over" in value:
                self._require(value, ("times", "over"), at, "field of a product called")
                if "times" not in value or not all(isinstance(side, list) for side in value.values()):
                    raise self.document.fault(at, "a product is written {times: [$a, $b], over: [$c]}")

    def _choice_of_values(self, value: Json, at: Location) -> None:
        if set(value) != {"by", "values"} or not isinstance(value["values"], dict):
            raise self.document.fault(at, "a choice of values is written {by: $question, values: {answer: value}}")
        if (name := str(value["by"])[1:]) in self.asks:
            answers = [str(answer).lower() if isinstance(answer, bool) else answer for answer in self._answers_to(name)]
            self._require(value["values"], answers, (*at, "values"), f"answer to `{name}` called")
            if absent := [answer for answer in answers if answer not in value["values"]]:
                raise self.document.fault((*at, "values"), f"give a value for '{absent[0]}' too. It may be null")

    def _part(self, name: str, part: Json, earlier: list[str]) -> None:
        at = ("parts", name)
        if name in self.asks:
            raise self.document.fault(at, "a question has this name too")
        self._condition(part, at, self.asks)
        self._abatement(part, at)
        if "unless" in part:
            part["unless"] = self._cases_of(part, (*at, "unless"), earlier)
        self._value(part.get("point"), (*at, "point"), earlier)
        self._value(part.get("set"), (*at, "set"), earlier)
        for key in ("subject", "stands_for"):
            self._require(filter(None, [part.get(key)]), self.known.subjects, (*at, key), "subject")
        for index, also in enumerate(part.get("emits", ())):
            self._require(also["pollutants"], self.known.pollutants, (*at, "emits", index), "pollutant")
            self.used.update(also.get("when", ()))
        guides = [key for key in self.known.guides if self.known.has_table(f"{key}/combustion")]
        for key, known in (("guide", guides), ("equipment", _EQUIPMENT)):
            self._value(given := part.get(key), (*at, key), earlier)
            possible = [] if given is None else self._answers_to(given[1:]) if given.startswith("$") else [given]
            self._require(possible, known, (*at, key), f"{key} with combustion factors called")
        if "table" in part:
            self._require([part["table"]], self.known.factor_tables, (*at, "table"), "table of factors")
            usual = {key: part.pop(key) for key in Usage.model_fields if key in part}
            for key in ("amount", "efficiency"):
                self._value(usual.get(key), (*at, key), earlier)
            table = self.known.table(part["table"])
            part["rows"] = [
                self._use(usual | use, table, (*at, "rows", index), earlier) for index, use in enumerate(part["rows"])
            ]

    def _cases_of(self, part: Json, at: Location, earlier: list[str]) -> list[list[Json]]:
        """For each row of the part that `unless` names, the conditions under which it applies."""
        if "table" not in part and "subject" not in part:
            raise self.document.fault(at, "`unless` goes with `table` or `subject`")
        plain = [name for name in earlier if "rows" in (other := self.parts.get(name, {})) and "unless" not in other]
        self._require([part["unless"]], plain, at, "part above it, with `rows` and no `unless`, called")
        other = self.parts[part["unless"]]
        return [[other.get("when", {}), use.get("when", {})] for use in other["rows"]]

    def _use(self, use: Json, table: Table, at: Location, earlier: list[str]) -> Json:
        self._condition(use, at, self.asks)
        self._require([use["row"]], table.rows, (*at, "row"), f"row in {table.id} called")
        for key in ("amount", "efficiency"):
            self._value(use.get(key), (*at, key), earlier)
        row = table.rows[use["row"]]
        activities = {activity.id: activity for cell in row.cells.values() for activity in cell.activities}
        if "activity" not in use and len(activities) != 1:
            raise self.document.fault(at, f"say which `activity` the amount is of: {', '.join(activities)}")
        self._require([use.setdefault("activity", next(iter(activities), ""))], activities, at, "activity of that row")
        activity = activities[use["activity"]]
        given = [cell.pollutant for cell in row.cells.values() if activity in cell.activities]
        self._require(use.get("only", ()), given, (*at, "only"), "factor in that row for")
        if "efficiency" in use and (row.controlled or not table.abatement):
            raise self.document.fault(at, "this row takes no `efficiency`: its table or its own abatement rules it out")
        self._efficiency(use.get("efficiency"), at)
        if "amount" in use:
            use["unit"] = self._unit(use, activity, at)
        elif not activity.is_dust:
            raise self.document.fault(at, "it needs an `amount`")
        return use

    def _efficiency(self, value: object, at: Location) -> None:
        """Text that is no answer names a cell."""
        if isinstance(value, dict):
            for item in value.get("values", {}).values():
                self._efficiency(item, at)
        elif isinstance(value, str) and not value.startswith("$"):
            try:
                is_share = self.known.cell(value).unit == "%"
            except (LookupError, ValueError):
                is_share = False
            if not is_share:
                raise self.document.fault(at, f"the efficiency '{value}' is no cell in per cent")

    def _unit(self, use: Json, activity: Activity, at: Location) -> str:
        """An answer brings its own unit. What is worked out from several has to state one."""
        amount, unit = use["amount"], use.get("unit")
        if isinstance(amount, str) and amount.startswith("$"):
            question = self.asks.get(amount[1:], {"unit": _ENERGY_UNIT})
            if "unit" not in question or "." in amount:
                raise self.document.fault(at, f"the amount `{amount}` is not a number with a unit")
            unit = question["unit"]
            if unit == activity.unit:
                question.setdefault("usual", activity.usual or "activity")
        elif not isinstance(amount, dict):
            raise self.document.fault(at, "an amount is an answer, as in `$tonnes`, or is worked out from answers")
        if unit is None:
            raise self.document.fault(
                at, f"say the `unit` that the amount comes out in. The factor is per {activity.unit}"
            )
        if not self.known.converts(unit, activity.unit):
            raise self.document.fault(at, f"the amount is in {unit}, and the factor is per {activity.unit}")
        return str(unit)
