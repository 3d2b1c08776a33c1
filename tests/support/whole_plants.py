"""Plants made of processes, as `isuri calc --format json` reports them."""

from isuri.exports.records import declaration_record
from isuri.facility.document import read_facility
from isuri.facility.templates import new_facility
from isuri.ledger.declaration import declare
from isuri.ledger.review import review
from isuri.project import default_catalogue


def process(kind, answers, **source):
    return {"name": kind, "calculator": "process", "inputs": {"kind": kind, "answers": answers}, **source}


def measured(pollutant, kg, point="F1"):
    samples = [{"concentration": kg, "flow": 1000}] * 3
    inputs = {"pollutant": pollutant, "unit": "mg/Nm3", "samples": samples, "hours": 1000}
    return {"point": point, "calculator": "stack", "inputs": inputs}


class Plant:
    def __init__(self, *sources, **fields):
        self.declaration = declare(
            read_facility({"format": 2, "sources": list(sources), **fields}), default_catalogue()
        )
        self.pollutants = declaration_record(self.declaration, "es")["pollutants"]
        self.codes = {question.code for question in review(self.declaration)}

    @classmethod
    def example(cls, sector):
        content = new_facility(sector, 2025, default_catalogue(), "es", example=True)
        return cls(*content.pop("sources"), **content)

    @property
    def is_settled(self):
        """No question is open, nothing counts twice, and no figure is in doubt."""
        doubts = {"unanswered", "double-count", "wide-replacement", "conflict", "implausible", "unused-bill"}
        return self.codes.isdisjoint(doubts) and not any(q.moves_totals for q in review(self.declaration))

    def kg(self, pollutant):
        return self.pollutants[pollutant]["kg"]

    def screened(self, pollutant):
        return self.pollutants[pollutant]["screening"]["kg"]

    @property
    def missing(self):
        return {pollutant for pollutant, total in self.declaration.totals.items() if total.missing}
