"""Table row × activity: the general calculator, which serves every table of emission factors."""

from ...catalogue.tables import Activity, Cell, Row, Table
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number, Rows, Usual
from ...engine.inputs import Inputs, Options
from ...engine.worksheet import Worksheet
from ...values.amounts import Kind
from ...values.text import Text
from ...values.units import Quantity


def _table(inputs: Inputs) -> Table | None:
    return inputs.catalogue.table(inputs.text("table")) if inputs.has("table") else None


def _row(item: Inputs) -> Row | None:
    table = _table(item)
    return table.rows.get(item.text("row")) if table else None


def _row_options(item: Inputs) -> Options:
    table = _table(item)
    return {key: row.full_label for key, row in table.rows.items() if _activities(row)} if table else {}


def _activities(row: Row | None) -> dict[str, Activity]:
    return {a.id: a for cell in row.cells.values() for a in cell.activities} if row else {}


def _only_activity(item: Inputs) -> str | None:
    """With several to choose from there is no default, since the wrong one gives a plausible figure."""
    activities = list(_activities(_row(item)))
    return activities[0] if len(activities) == 1 else None


def _activity(item: Inputs) -> Activity | None:
    return _activities(_row(item)).get(item.text("activity"))


def _unit(item: Inputs) -> str:
    activity = _activity(item)
    return activity.unit if activity else ""


def _usual_amount(item: Inputs) -> Usual:
    activity = item.catalogue.table(item.text("table")).activities[item.text("activity")]
    return Usual(activity.usual or "activity", (activity.unit,), of="amount")


def _is_dust(item: Inputs) -> bool:
    activity = _activity(item)
    return activity is not None and activity.is_dust


def _dust_label(item: Inputs) -> Text | None:
    return Text("Polvo emitido; si se deja vacío, el de su foco") if _is_dust(item) else None


def _cells(item: Inputs) -> list[Cell]:
    row, activity = _row(item), _activity(item)
    return [cell for cell in row.cells.values() if activity in cell.activities] if row else []


def _takes_efficiency(item: Inputs) -> bool:
    table = _table(item)
    return table is not None and table.abatement


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    table = sheet.catalogue.table(inputs.text("table"))
    bases: dict[str | None, str] = {}
    for item in inputs.rows("items"):
        row = table.rows[item.text("row")]
        activity = table.activities[item.text("activity")]
        efficiency = item.number("efficiency") if item.has("efficiency") else 0.0
        for cell in _cells(item):
            if table.alternatives and bases.setdefault(cell.pollutant, activity.id) != activity.id:
                raise item.error("activity", _ALTERNATIVES.fill(other=table.activities[bases[cell.pollutant]].label))
            sheet.apply(
                cell,
                Quantity(item.number("amount"), activity.unit) if item.has("amount") else None,
                stage=row.full_label,
                activity=activity,
                declare=item.text("declare"),
                efficiency=efficiency,
            )
        if efficiency and row.controlled:
            sheet.warn(_CONTROLLED_TWICE.fill(row=row.full_label), "double-control")
    _warn_of_cells_left_out(inputs, table, sheet)
    if table.alternatives:
        _warn_of_pollutants_left_out(table, sheet)


def _warn_of_cells_left_out(inputs: Inputs, table: Table, sheet: Worksheet) -> None:
    """A row may give further pollutants for another activity, which the user has to list separately."""
    used = {(cell.row, cell.pollutant) for item in inputs.rows("items") for cell in _cells(item)}
    for row in (table.rows[key] for key in dict.fromkeys(item.text("row") for item in inputs.rows("items"))):
        for cell in row.cells.values():
            if cell.pollutant and cell.activities and (row.id, cell.pollutant) not in used:
                symbol = sheet.catalogue.pollutants[cell.pollutant].symbol
                sheet.warn(_LEFT_OUT.fill(row=row.full_label, pollutant=symbol, activity=cell.activities[0].label))


def _warn_of_pollutants_left_out(table: Table, sheet: Worksheet) -> None:
    """Where rows are ways to calculate one process, every pollutant of the table is due from it."""
    given = {emission.pollutant for emission in sheet.result.emissions}
    due = dict.fromkeys(cell.pollutant for cell in table.cells() if cell.pollutant and cell.activities)
    if absent := [sheet.catalogue.pollutants[key].symbol for key in due if key not in given]:
        sheet.warn(_OTHER_ROWS.fill(pollutants=Text.join(", ", absent)))


_OTHER_ROWS = Text(
    "Otras filas de la tabla dan contaminantes que faltan en este resultado: {pollutants}. Añade sus líneas."
)
_ALTERNATIVES = Text("Este factor y el de «{other}» son dos maneras de calcular la misma emisión. Usa solo una.")
_CONTROLLED_TWICE = Text(
    "El factor de «{row}» ya incluye una medida de control. Con otra eficacia, la reducción puede contarse dos veces."
)
_LEFT_OUT = Text(
    "«{row}» tiene también un factor de {pollutant}, que se aplica a «{activity}». Añade otra línea para incluirlo."
)

CALCULATOR = Calculator(
    id="factor",
    title=Text("Factor de emisión × actividad"),
    fields=(
        Choice("table", Text("Tabla de factores"), lambda inputs: inputs.catalogue.factor_tables),
        Rows(
            "items",
            Text("Operaciones"),
            (
                Choice("row", Text("¿Cuál es tu caso?"), _row_options),
                Choice(
                    "activity",
                    Text("Dato de actividad"),
                    lambda item: {key: activity.label for key, activity in _activities(_row(item)).items()},
                    default=_only_activity,
                    when=lambda item: item.has("row"),
                    usual=_usual_amount,
                ),
                Number(
                    "amount", Text("Cantidad en el año"), _unit, optional=_is_dust, label_now=_dust_label, yearly=True
                ),
                Number(
                    "efficiency",
                    Text("Eficacia de las medidas"),
                    "%",
                    maximum=100,
                    optional=True,
                    when=_takes_efficiency,
                    usual="efficiency",
                ),
                Choice(
                    "declare",
                    Text("Valor del intervalo que se notifica"),
                    {
                        "default": Text("El típico o, si no hay, el alto"),
                        "low": Text("El extremo bajo"),
                        "high": Text("El extremo alto"),
                    },
                    default="default",
                    when=lambda item: any(cell.amount.kind is Kind.RANGE for cell in _cells(item)),
                ),
            ),
            item=Text("Operación"),
            add=Text("Añadir una operación"),
        ),
    ),
    example={"table": "pulp-paper/kraft", "items": [{"row": "digestion", "amount": 150000}]},
    compute=compute,
)
