"""A comparison as text. Numbers are written as in the YAML: a decimal point, and no thousands mark."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from textwrap import wrap
from typing import Any

Json = Mapping[str, Any]

_VERDICTS = {True: "above", False: "not above", None: "open"}
_WIDTH = 120
_SETTINGS = ("pollutant", "method", "quality", "activity")


def as_text(comparison: Json) -> str:
    # A name from a file must not send control sequences to the terminal.
    return "".join("".join(c if c.isprintable() else " " for c in line) + "\n" for line in _lines(comparison))


def _lines(comparison: Json) -> Iterator[str]:
    cells, other, facilities = comparison["cells"], comparison["other"], comparison["facilities"]
    if not cells and not other:
        yield "The two catalogues have the same content."
        return
    yield f"Catalogue {comparison['old']} → {comparison['new']}"
    yield from ("", f"Cells that differ: {len(cells)}")
    yield from (f"  {cell['id']}: {_cell_change(cell['old'], cell['new'])}" for cell in cells)
    if other:
        yield from ("", f"Other changes: {len(other)}")
        for change in other:
            told = f"{change['old']!r} → {change['new']!r}" if "old" in change else change["change"]
            yield f"  {change['path']}: {told}"
    unchanged = []
    for facility in facilities:
        if effects := list(_effects(facility)):
            yield from ("", f"{Path(facility['file']).name} ({facility['name'] or 'no name'})")
            yield from (f"  {line}" for line in effects)
            yield from (f"  uses {cell}" for cell in facility["cells"])
        else:
            unchanged.append(Path(facility["file"]).name)
    if unchanged:
        yield ""
        yield from wrap(f"No change to: {', '.join(unchanged)}", _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
    used = {cell for facility in facilities for cell in facility["cells"]}
    if untried := [cell["id"] for cell in cells if cell["old"] and cell["id"] not in used]:
        yield from ("", "None of these facilities uses the following, so their effect is not shown:")
        yield from (f"  {cell}" for cell in untried)


def _number(value: float | None) -> str:
    return "none" if value is None else f"{value:.10g}"


def _figure(kind: str, value: float | None, low: float | None, high: float | None, unit: str) -> str:
    """
    >>> _figure("range", 5, 3, 10, "ug/t"), _figure("at-most", 2.5, 0, 2.5, ""), _figure("negligible", 0, 0, 0, "g/t")
    ('5 ug/t (3 to 10)', 'at most 2.5', 'negligible')
    """
    figure = f"{_number(value)} {unit}".strip()
    ranged = f"{figure} ({_number(low)} to {_number(high)})"
    return {"value": figure, "at-most": f"at most {figure}", "range": ranged}.get(kind, kind)


def _percent(old: float | None, new: float | None) -> str:
    return f" ({100 * (new / old - 1):+.4g} %)" if old and new is not None and old != new else ""


def _cell(cell: Json) -> str:
    return _figure(cell["kind"], cell["value"], cell["low"], cell["high"], cell["unit"])


def _cell_change(old: Json | None, new: Json | None) -> str:
    if old is None or new is None:
        return f"added, {_cell(new)}" if new else f"REMOVED, was {_cell(old or {})}"
    parts = [f"{name} {old[name]} → {new[name]}" for name in _SETTINGS if old[name] != new[name]]
    if _cell(old) != _cell(new):
        percent = _percent(old["value"], new["value"]) if old["unit"] == new["unit"] else ""
        parts.insert(0, f"{_cell(old)} → {_cell(new)}{percent}")
    elif old["unit"] != new["unit"]:
        parts.append(f"unit {old['unit']} → {new['unit']}")
    return "; ".join(parts) or f"{old['value']!r} → {new['value']!r}"


def _effects(facility: Json) -> Iterator[str]:
    for side, message in facility["errors"].items():
        yield f"CANNOT BE CALCULATED with the {side} catalogue: {message}"
    for pollutant, change in facility["pollutants"].items():
        yield f"{pollutant}: {_total_change(change['old'], change['new'])}"
    yield from (f"new warning: {warning}" for warning in facility["new_warnings"])
    yield from (f"warning gone: {warning}" for warning in facility["lost_warnings"])


def _total(total: Json | None) -> str:
    return _figure(total["kind"], total["kg"], total["low"], total["high"], "kg") if total else "not emitted"


def _screening(screening: Json | None) -> str:
    return _figure("range", screening["kg"], screening["low"], screening["high"], "kg") if screening else "none"


def _total_change(old: Json | None, new: Json | None) -> str:
    figures = f"{_total(old)} → {_total(new)}" if _total(old) != _total(new) else f"still {_total(new)}"
    if old is None or new is None:
        return figures
    parts = [figures + _percent(old["kg"], new["kg"])]
    parts += [f"{n} {_number(old[n])} → {_number(new[n])}" for n in ("reported", "threshold") if old[n] != new[n]]
    if old["method"] != new["method"]:
        parts.append(f"code {old['method']} → {new['method']}")
    if old["missing"] != new["missing"]:
        parts.append(f"sources with no factor {len(old['missing'])} → {len(new['missing'])}")
    if old["screening"] != new["screening"]:
        parts.append(f"screening {_screening(old['screening'])} → {_screening(new['screening'])}")
    if old["exceeds"] != new["exceeds"]:
        parts.append(f"THRESHOLD VERDICT {_VERDICTS[old['exceeds']]} → {_VERDICTS[new['exceeds']]}")
    return "; ".join(parts)
