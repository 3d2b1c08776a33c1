"""The headings of the CSV files, in Spanish and Basque.

Programs find a column by its heading, so these are public names and not messages: they are never reworded.
"""

from collections.abc import Iterable

from ..values.text import LANGUAGES, Lang

TOTALS = (
    ("Contaminante", "Kutsatzailea"),
    ("Nombre", "Izena"),
    ("Para declarar (kg/año)", "Aitortzeko (kg/urte)"),
    ("Tipo de cifra", "Zifra mota"),
    ("Código", "Kodea"),
    ("Método E-PRTR", "E-PRTR metodoa"),
    ("Umbral (kg/año)", "Atalasea (kg/urte)"),
    ("Frente al umbral", "Atalasearen aldean"),
    ("Sin redondear (kg/año)", "Biribildu gabe (kg/urte)"),
    ("Mínimo", "Gutxienekoa"),
    ("Máximo", "Gehienekoa"),
    ("Accidental (kg/año)", "Ustekabekoa (kg/urte)"),
    ("CO₂ fósil (kg/año)", "CO₂ fosila (kg/urte)"),
    ("CO₂ de biomasa (kg/año)", "Biomasaren CO₂-a (kg/urte)"),
    ("Observaciones", "Oharrak"),
    ("Método", "Metodoa"),
    ("Método E-PRTR propuesto", "Proposatutako E-PRTR metodoa"),
    ("Instalación", "Instalazioa"),
    ("Año", "Urtea"),
    ("Sector", "Sektorea"),
    ("Régimen", "Araubidea"),
    ("Programa", "Programa"),
    ("Catálogo", "Katalogoa"),
)
CELLS = (
    ("Fuente", "Iturria"),
    ("Tabla", "Taula"),
    ("Fila", "Errenkada"),
    ("Columna", "Zutabea"),
    ("Contaminante", "Kutsatzailea"),
    ("Tipo", "Mota"),
    ("Valor", "Balioa"),
    ("Mínimo", "Gutxienekoa"),
    ("Máximo", "Gehienekoa"),
    ("Unidad", "Unitatea"),
    ("Se multiplica por", "Honekin biderkatzen da"),
    ("Calidad", "Kalitatea"),
    ("Avisos", "Abisuak"),
    ("Identificador", "Identifikatzailea"),
    ("Catálogo", "Katalogoa"),
)


def headings(pairs: Iterable[tuple[str, str]], lang: Lang) -> list[str]:
    return [pair[LANGUAGES.index(lang)] for pair in pairs]
