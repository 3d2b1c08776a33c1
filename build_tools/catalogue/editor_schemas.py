"""The JSON Schemas that give editors completion. `python -m build_tools.catalogue.editor_schemas` renews them."""

import json
from pathlib import Path

from . import cutoffs, dust_plan, peers, process_schema, schema

FOLDER = Path(__file__).parent / "schemas"

_MODELS: dict[str, type[schema.Model]] = {
    "table": schema.Table,
    "guide": schema.Guide,
    "plausibility": cutoffs.Cutoffs,
    "dust-plan": dust_plan.DustPlan,
    "real-plants": peers.Peers,
    "pollutants": schema.Pollutants,
    "subjects": schema.Subjects,
    "units": schema.Units,
    "process": process_schema.Process,
    "plant": process_schema.Plant,
}


def editor_schemas() -> dict[str, str]:
    """Each schema's text, by its file name."""
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"{name}.schema.json": json.dumps(dialect | model.model_json_schema(), ensure_ascii=False, indent=1) + "\n"
        for name, model in _MODELS.items()
    }


if __name__ == "__main__":
    for file_name, text in editor_schemas().items():
        (FOLDER / file_name).write_text(text, encoding="utf-8")
