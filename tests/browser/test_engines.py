"""The main journeys, each in Chromium, Firefox and WebKit. Factors are typed here from the guides."""

import csv
import io
import json
from importlib import import_module
from math import exp
from pathlib import Path

import openpyxl
import pytest

from tests.support.engines.chromium import ChromiumTab
from tests.support.engines.tab import HEIGHT, WIDTH, eventually
from tests.support.printed import PRINTED_RESULTS
from tests.support.server import hang_up
from tests.support.snapshot import FIND, SPY, prefix_worker
from tests.support.tables import as_csv, as_xlsx, times

BOILERS, KRAFT, LANDFILL = "pulp-paper/combustion/", "pulp-paper/kraft/", "pulp-paper/landfill/"
METHANE_PER_TONNE = 100 * (1 - exp(-0.6)) * 0.72
REPORT = """Parámetro\tUnidad\tM1\tM2\tM3
Partículas\tmg/Nm³\t4\t5\t6
NOx\tmg/Nm³\t40\t50\t60
Caudal seco\tNm³/h\t20000\t20000\t20000"""
MONTHS = range(745, 865, 10)
GAS_GJ = sum(MONTHS) * 3.3
MILLION_NM3 = 20_000 * 6_000e-6
FOUNDRY = {
    "CO2": GAS_GJ * 55.8,
    "NOx": 50 * MILLION_NM3 + GAS_GJ * 0.1 * 0.062,
    "NMVOC": 9000 * (0.1 + 0.07) + GAS_GJ * 0.005 + 120 * 11.73,
    "TSP": 5 * MILLION_NM3,
}


@pytest.fixture(params=["chromium", "firefox", "webkit"])
def unchecked_tab(request, server, tmp_path_factory):
    engine = request.param
    if engine == "chromium":
        yield ChromiumTab(request.getfixturevalue("visit")(server, viewport={"width": WIDTH, "height": HEIGHT}))
        return
    launch = getattr(import_module(f"tests.support.engines.{engine}"), engine)
    with launch(tmp_path_factory.mktemp(engine)) as opened:
        yield opened


@pytest.fixture
def tab(unchecked_tab):
    """A new profile. The test fails if the site's scripts met an error."""
    yield unchecked_tab
    assert unchecked_tab.errors() == []


def test_an_error_in_a_script_is_noticed(unchecked_tab, server):
    script = b"addEventListener('keydown', () => { throw new Error('planted') }); document.body.id = 'armed'"
    server.faults["/main.js"] = lambda handler: handler.answer(script, "text/javascript")
    unchecked_tab.open(f"{server.url}about/")
    unchecked_tab.see("#armed")
    unchecked_tab.keys("x")
    errors = eventually(unchecked_tab.errors, lambda: "No error was noticed.")
    assert "planted" in errors.pop()


def calculator(tab, calculator_id):
    """Its selector, once Python has answered it."""
    css = f"isuri-calculator[calculator={calculator_id}]"
    tab.see(f"{css}[state=ready]")
    return css


def expect_kg(tab, css, **expected):
    script = """(css) => Object.fromEntries([...document.querySelector(css)?.querySelectorAll("output[data-kg]") ?? []]
      .map(({ dataset }) => [dataset.pollutant, Number(dataset.kg)]))"""
    tab.until(script, css, holds=lambda kg: {name: kg.get(name) for name in expected} == pytest.approx(expected))


def burn_gas(tab, gj=1234.5):
    boiler = calculator(tab, "combustion")
    tab.type(f"{boiler} [name=amount]", str(gj).replace(".", ","))
    expect_kg(tab, boiler, CO2=gj * 55.8, CH4=gj * 0.0014)


def search(tab, word, address):
    tab.type(".md-search__input", word)
    tab.see(f'.md-search[data-shows="{word}"] .md-search-result__link')
    tab.click(f".md-search-result__link[href*='{address}']")


def expect_target_in_view(tab, cell):
    script = """() => {
      const target = document.querySelector(":target"), box = target?.getBoundingClientRect();
      return target?.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)) && target.id;
    }"""
    tab.until(script, holds=lambda shown: shown == cell)


def test_a_reader_calculates_follows_links_searches_and_goes_back(tab, server):
    cell = "pulp-paper--combustion--boiler-natural-gas--CO2"
    tab.open(server.url + KRAFT)
    calculator(tab, "kraft")
    tab.run("() => { window.sameLoad = true }")
    tab.click(".md-footer__link--next")
    tab.see("h1:focus")
    burn_gas(tab)
    tab.click(f"isuri-calculator .steps a[href$='#{cell}']")
    expect_target_in_view(tab, cell)

    search(tab, "vertedero", LANDFILL)
    landfill = calculator(tab, "landfill")
    tab.type(f"{landfill} [name=waste]", "-5")
    tab.read(f"{landfill} .field-error", "negativo")
    tab.type(f"{landfill} [name=waste]", "2000")
    expect_kg(tab, landfill, CH4=2000 * METHANE_PER_TONNE)

    tab.go(-1)
    expect_kg(tab, calculator(tab, "combustion"), CO2=1234.5 * 55.8)
    expect_target_in_view(tab, cell)
    tab.go(1)
    expect_kg(tab, calculator(tab, "landfill"), CH4=2000 * METHANE_PER_TONNE)

    place = tab.run("() => scrollY")
    search(tab, "04 06 16 01", "#diffuse-dust--activities--04-06-16-01")
    expect_target_in_view(tab, "diffuse-dust--activities--04-06-16-01")
    tab.go(-1)
    calculator(tab, "landfill")
    assert tab.run("() => [scrollY, window.sameLoad]") == [pytest.approx(place, abs=2), True]


def test_a_reload_starts_from_the_snapshot_and_calculates(tab, server, site):
    reply = 'const asked = new BroadcastChannel("starts"); asked.onmessage = () => asked.postMessage(self.starts);'
    ask = """() => new Promise((heard) => {
      window.asking = Object.assign(new BroadcastChannel("starts"), { onmessage: ({ data }) => heard(data) });
      window.asking.postMessage("");
    })"""
    prefix_worker(server, site, SPY + reply)
    tab.open(server.url + BOILERS)
    burn_gas(tab, 500)
    assert tab.run(ask) == [False]
    tab.run(f"async () => {{ {FIND} }}")
    tab.reload()
    burn_gas(tab, 700)
    assert tab.run(ask) == [True]


def at(tab, route):
    tab.see(f'#guided:not([aria-busy]) #guided-title[data-route="{route}"]')


def go_on(tab, *routes):
    for route in routes:
        tab.see("#guided:not([aria-busy])")
        tab.click("#guided-continue")
        at(tab, route)


def tick(tab, *selectors):
    for css in selectors:
        tab.click(css)
        tab.see(f"#guided:not([aria-busy]) {css}:checked")


def give(tab, **values):
    for name, value in values.items():
        css = f"#guided:not([aria-busy]) [name={name}]"
        tab.see(css)
        is_choice = tab.run("(name) => Boolean(document.querySelector(`#guided select[name=${name}]`))", name)
        (tab.choose if is_choice else tab.type)(css, value)


def test_a_reporter_is_guided_to_the_figures_reloads_exports_and_opens_the_file(tab, server, tmp_path):
    tab.open(f"{server.url}eu/guided/")
    tab.click("#guided[data-started] [data-action=new]")
    at(tab, "sector")
    tick(tab, "#sector-aluminium-products")
    go_on(tab, "plant")
    tab.type("#plant-name", "Ibai")
    go_on(tab, "processes")
    tick(tab, *(f"input[id^=has-{kind}-]" for kind in ("aluminium-furnace", "sand-moulding", "boiler")))
    go_on(tab, "process/0")
    give(tab, furnace="reverberatory", abatement="bag-filter")
    go_on(tab, "process/1")
    give(tab, binder="phenolic-urethane")
    go_on(tab, "process/2", "stacks", "production")
    give(tab, tonnes="9000", kg="120000")
    tab.reload()
    at(tab, "production")
    assert (tab.value("[name=tonnes]"), tab.value("[name=kg]")) == ("9000", "120000")
    go_on(tab, "bill/natural-gas")
    tab.paste("[name=amount]", "\n".join(f"{mwh}.000" for mwh in MONTHS))
    give(tab, unit="kWh-gross", share="90")
    go_on(tab, "measured")
    tab.go(-1)
    at(tab, "bill/natural-gas")
    go_on(tab, "measured")
    tick(tab, "#measured-0")
    go_on(tab, "source/3")
    tab.paste(".report textarea", REPORT)
    tab.see(".report-read")
    give(tab, hours="6000")
    go_on(tab, "open", "identity", "check", "results")
    expect_kg(tab, "#guided", **FOUNDRY)

    tab.click("main a[href$='/facility/'], .md-tabs a[href$='/facility/']")
    expect_kg(tab, "[data-region=declaration]", **FOUNDRY)
    reported = {pollutant: float(f"{FOUNDRY[pollutant]:.3g}") for pollutant in ("CO2", "NOx", "NMVOC")}.items()
    sheet = openpyxl.load_workbook(io.BytesIO(tab.download("[data-format=xlsx]"))).worksheets[0]
    assert reported <= {row[0]: row[2] for row in sheet.iter_rows(values_only=True, max_col=3)}.items()
    _, *rows = csv.reader(io.StringIO(tab.download("[data-format=csv]").decode("utf-8-sig")), delimiter=";")
    assert reported <= {row[0]: float(row[2].replace(",", ".")) for row in rows if row[2]}.items()
    (tmp_path / "ibai.json").write_bytes(tab.download("#facility-save").replace(b"Ibai", b"Itsaso"))
    tab.upload("#facility-file", tmp_path / "ibai.json")
    tab.read("#facility:not([aria-busy]) #facility-current:has(option + option)", "Itsaso")
    assert tab.value("#facility-name") == "Itsaso"
    expect_kg(tab, "[data-region=declaration]", **FOUNDRY)


def test_a_monitor_s_series_is_imported_from_a_text_file_and_a_workbook(tab, server, tmp_path):
    tab.open(f"{server.url}common/monitors/")
    stack = calculator(tab, "stack")
    tab.click(f"{stack} .importer > summary")
    files = {"a.csv": lambda rows: as_csv(rows, encoding="cp1252"), "a.xlsx": as_xlsx}
    for kg_an_hour, (name, save) in enumerate(files.items(), 1):
        rows = [[time, 100 * kg_an_hour, 10000] for time in times(48)]
        (tmp_path / name).write_bytes(save([["Fecha", "Partículas (mg/Nm³)", "Caudal (Nm³/h)"], *rows]))
        tab.upload(f"{stack} .importer [type=file]", tmp_path / name)
        tab.read(f"{stack} [data-read=kg]", f"{48 * kg_an_hour} kg")
    tab.click(f'{stack} [data-use="0"]')
    expect_kg(tab, stack, TSP=48 * 2)


def test_with_an_offline_copy_the_other_language_searches_and_calculates(tab, server):
    tab.open(server.url)
    tab.click("#offline button")
    tab.see("#offline[data-state=on]")
    server.faults[""] = hang_up
    tab.open(f"{server.url}eu/{BOILERS}")
    burn_gas(tab)
    search(tab, "hondakindegia", f"eu/{LANDFILL}")
    landfill = calculator(tab, "landfill")
    tab.type(f"{landfill} [name=waste]", "2000")
    expect_kg(tab, landfill, CH4=2000 * METHANE_PER_TONNE)


def test_work_that_the_first_release_stored_opens_whole_and_stays(tab, server):
    left = json.loads((Path(__file__).parent / "local-storage.json").read_bytes())
    mill, draft = (key.rpartition(":")[2] for key in sorted(left) if key.startswith("isuri:facility:"))
    ready = "#facility[data-started]:not([aria-busy])"
    figures = """() => Object.fromEntries([...document.querySelectorAll("[data-region=declaration] output")]
      .map(({ dataset }) => [dataset.pollutant, [Number(dataset.reported), dataset.method]]))"""
    printed = {pollutant: list(figure) for pollutant, figure in PRINTED_RESULTS["kraft-mill"].items()}
    tab.open(f"{server.url}about/")
    tab.run("(entries) => { Object.assign(localStorage, entries) }", left)
    tab.open(f"{server.url}facility/")
    tab.choose(f"{ready} #facility-current", mill)
    tab.until(figures, holds=lambda shown: printed.items() <= shown.items())
    tab.reload()
    tab.until(figures, holds=lambda shown: printed.items() <= shown.items())
    saved = json.loads(tab.download(f"{ready} #facility-save"))
    assert saved["sources"] == json.loads(left[f"isuri:facility:{mill}"])["sources"]
    tab.choose(f"{ready} #facility-current", draft)
    tab.read(f"{ready} .source-name", "Caldera")
    assert tab.value("#facility-name") == 'Iñaki "2" <b>'
    tab.click("#source-0-edit")
    tab.see("#facility-editor isuri-calculator[state=ready]")
    assert tab.value("#facility-editor [name=amount]") == "1,5e"
