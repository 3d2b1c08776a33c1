"""The account of the file that a calculator's figures were read from, which its calculation record repeats."""

from ..engine.fields import Line
from ..engine.inputs import Inputs, Section
from ..engine.worksheet import Worksheet
from ..values.text import Text

LONGEST_NOTE = 2_000

ORIGIN = Line(
    "series_note",
    Text("Cómo se leyó el archivo"),
    hint=Text("Se escribe al leer un archivo, y pasa al registro de cálculo. Si cambias a mano sus cifras, corrígelo."),
    longest=LONGEST_NOTE,
    optional=True,
    section=Section(Text("Origen de los datos"), folded=True),
)


def record_origin(inputs: Inputs, sheet: Worksheet) -> None:
    if inputs.has(ORIGIN.name):
        sheet.step(ORIGIN.label, "{note}", note=inputs.text(ORIGIN.name))
