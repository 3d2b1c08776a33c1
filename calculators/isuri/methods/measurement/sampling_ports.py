"""Where a stack's sampling ports may go, and how many it needs. Order of 18 October 1976, annex III."""

from ...catalogue.tables import Cell
from ...engine.calculator import Calculator
from ...engine.fields import Choice, Number
from ...engine.inputs import Inputs
from ...engine.results import Finding
from ...engine.worksheet import Worksheet
from ...values.numbers import denoise
from ...values.text import Text
from ...values.units import Quantity
from ._ports_drawing import Stack, draw_stack
from .equations import Position, equivalent_diameter, in_diameters, port_position


def compute(inputs: Inputs, sheet: Worksheet) -> None:
    def rule(row: str) -> Cell:
        return sheet.catalogue.cell(f"common/sampling-ports/{row}/value")

    sides = None
    if inputs.text("shape") == "round":
        diameter = inputs.number("diameter")
    else:
        a, b = inputs.number("side_a"), inputs.number("side_b")
        sides, diameter = (max(a, b), min(a, b)), equivalent_diameter(a, b)
        equivalent = Text("Diámetro equivalente")
        sheet.step(equivalent, "2 × {a} × {b} ÷ ({a} + {b}) = {d}", a=a, b=b, d=Quantity(diameter, "m"))
        sheet.find(Finding("diameter", equivalent, Quantity(diameter, "m"), diameter))

    names = ("l1", "l2")
    runs = [in_diameters(inputs.number(name), diameter) for name in names]
    ideal, refused = ([rule(f"{kind}-{name}") for name in names] for kind in ("ideal", "refused"))
    for name, diameters, best, least in zip(names, runs, ideal, refused, strict=True):
        sheet.step(
            Text.same(name.upper()),
            Text("{l} ÷ {d} = {n}. Ideal: ≥ {best}. No se admite: ≤ {least}."),
            l=inputs.quantity(name),
            d=Quantity(diameter, "m"),
            n=Quantity(diameters, "D"),
            best=best,
            least=least,
        )
    verdict = port_position(runs, [cell.value for cell in ideal], [cell.value for cell in refused])
    _judge(inputs, verdict, rule("ratio"), sheet)

    narrow = rule("narrow")
    is_narrow = denoise(diameter) < narrow.value
    ports = rule("ports-narrow" if is_narrow else "ports-rectangular" if sides else "ports-round")
    count = Text("Número de orificios")
    sheet.step(
        count, "{d} < {n} → {p}" if is_narrow else "{d} ≥ {n} → {p}", d=Quantity(diameter, "m"), n=narrow, p=ports
    )
    sheet.find(Finding("ports", count, ports.value, ports.value))
    stack = Stack(sides, diameter, inputs.number("l1"), inputs.number("l2"), int(ports.value))
    sheet.draw(lambda lang: draw_stack(stack, lang))


def _judge(inputs: Inputs, verdict: Position, ratio: Cell, sheet: Worksheet) -> None:
    position = Text("Posición de los orificios")
    if verdict == "ideal":
        sheet.find(Finding("verdict", position, Text("Ideal"), "ideal", "good"))
    elif verdict == "refused":
        sheet.find(Finding("verdict", position, Text("No se admite"), "refused", "bad"))
    else:
        shown = Text("Admisible con más puntos de muestreo")
        sheet.find(Finding("verdict", position, shown, "acceptable", "warning"))
        aim = Text("{l1} ÷ {l2} = {r}. Conviene acercarse a {aim}.")
        l1, l2 = inputs.number("l1"), inputs.number("l2")
        sheet.step(Text.same("L1/L2"), aim, l1=l1, l2=l2, r=l1 / l2, aim=ratio)


def _size(name: str, words: Text, shape: str) -> Number:
    return Number(
        name, words, "m", minimum=0.01, maximum=50, when=lambda inputs: inputs.text("shape") == shape, usual="duct"
    )


CALCULATOR = Calculator(
    id="sampling-ports",
    title=Text("Orificios de muestreo"),
    fields=(
        Choice(
            "shape",
            Text("Sección de la chimenea"),
            {"round": Text("Circular"), "rectangular": Text.in_context("section of a sampled stack", "Rectangular")},
        ),
        _size("diameter", Text("Diámetro interior"), "round"),
        _size("side_a", Text("Lado interior a"), "rectangular"),
        _size("side_b", Text("Lado interior b"), "rectangular"),
        Number(
            "l1",
            Text("L1: del último codo a los orificios"),
            "m",
            maximum=1000,
            hint=Text("O desde la última unión, si está más cerca."),
            usual="height",
        ),
        Number(
            "l2",
            Text("L2: de los orificios a la salida"),
            "m",
            maximum=1000,
            hint=Text("O hasta el siguiente codo o unión, si lo hay."),
            usual="height",
        ),
    ),
    example={"shape": "round", "diameter": 1.2, "l1": 10, "l2": 3},
    compute=compute,
    emits=False,
)
