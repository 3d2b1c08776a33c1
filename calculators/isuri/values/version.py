"""The product's version."""

from .text import Text

__version__ = "1.2.0"


def versions(catalogue: str, product: str = __version__) -> Text:
    text = Text("Isuri {product}, catálogo {catalogue}")
    return text.fill(product=product, catalogue=catalogue)
