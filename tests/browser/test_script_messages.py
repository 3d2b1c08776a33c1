"""The scripts' messages, as a page says them."""

import pytest

SAY = """async () => {
  const { plural, t } = await import(new URL("core.js", document.querySelector("script[src$='main.js']").src));
  const most = (count) => plural("El máximo es de {n} fuente.", "El máximo es de {n} fuentes.", count);
  return [most(1), most(3), t("Se ha añadido «{name}».", { name: "$& {name}" })];
}"""


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("es", ["El máximo es de 1 fuente.", "El máximo es de 3 fuentes.", "Se ha añadido «$& {name}»."]),
        ("eu", ["Gehienez iturri bat onartzen da.", "Gehienez 3 iturri onartzen dira.", "«$& {name}» gehitu da."]),
    ],
)
def test_a_message_has_its_plural_and_keeps_the_user_s_text(visitor, server, lang, expected):
    visitor.open("", lang)
    assert visitor.page.evaluate(SAY) == expected
    assert sum(path.endswith("/eu.js") for path in server.requests) == (lang == "eu")
