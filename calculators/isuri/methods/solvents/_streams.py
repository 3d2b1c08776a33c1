"""The names of the streams of a solvent management plan."""

from ...values.text import Text

STREAMS = {
    "i1": Text("Disolvente comprado y usado"),
    "i2": Text("Recuperado y reutilizado"),
    "o1": Text("Al aire, por chimenea"),
    "o2": Text("Al agua"),
    "o3": Text("En el producto"),
    "o4": Text("Al aire, sin captar"),
    "o5": Text("Destruido o retenido"),
    "o6": Text("En los residuos"),
    "o7": Text("Vendido"),
    "o8": Text("Recuperado y guardado"),
    "o9": Text("Por otras vías"),
}


def stream_label(name: str) -> Text:
    """Its symbol, and what that stands for."""
    return Text.join(" ", [name.upper(), STREAMS[name]])
