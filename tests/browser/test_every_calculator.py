"""Every calculator runs on the cut-down standard library, and agrees with the command line."""

import json

from tests.support.browser import settled, shown_kg
from tests.support.facilities import declare, kg, source
from tests.support.project import ROOT, isuri_json

ADD_CALCULATOR = """id => {
  document.querySelector("#trial")?.remove();
  const calculator = Object.assign(document.createElement("isuri-calculator"), { id: "trial" });
  calculator.setAttribute("calculator", id);
  document.querySelector("article").append(calculator);
}"""


def test_every_example_equals_the_command_line(visitor, server, lang, tmp_path):
    page = visitor.open("pulp-paper/landfill/", lang)
    for calculator in isuri_json("calculators"):
        path = tmp_path / "example.json"
        path.write_text(json.dumps({"format": 1, "sources": [source(calculator["id"], calculator["example"])]}))
        expected = isuri_json("calc", path, "--lang", lang)
        page.evaluate(ADD_CALCULATOR, calculator["id"])
        element = page.locator("#trial")
        assert shown_kg(element) == kg(expected), calculator["id"]
        found = [finding["text"] for finding in expected["sources"][0]["findings"].values()]
        assert element.locator("output[data-finding]").all_text_contents() == found
        assert element.locator(".steps li").count() == len(expected["sources"][0]["steps"])
    assert not [path for path in server.requests if path.endswith(("formats.zip", "library.zip", "spreadsheets.zip"))]


def test_every_embedded_calculator_comes_alive_with_the_result_that_the_page_printed(visitor, site, lang):
    folder = ROOT / "docs" / lang
    pages = [path for path in sorted(folder.rglob("*.md")) if "\n::: calculator" in path.read_text(encoding="utf-8")]
    assert pages
    for path in pages:
        address = f"{path.relative_to(folder).with_suffix('').as_posix()}/".removesuffix("index/")
        printed = (site / ("eu" if lang == "eu" else "") / address / "index.html").read_text(encoding="utf-8")
        for element in visitor.open(address, lang).locator("isuri-calculator").all():
            inputs = settled(element).evaluate("calculator => calculator.inputs")
            figures = shown_kg(element)
            assert figures == kg(declare(source(element.get_attribute("calculator"), inputs))), address
            assert all(
                f'data-pollutant="{key}" data-kg="{"" if n is None else n}"' in printed for key, n in figures.items()
            )
