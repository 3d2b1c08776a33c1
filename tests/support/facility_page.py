"""Use the facility page as a reporter does."""

import json

from playwright.sync_api import expect

from .browser import PATIENCE_MS, fill, settled


def ready(page):
    """Wait until the page shows what the open facility holds."""
    expect(page.locator("#facility-work")).to_be_visible(timeout=PATIENCE_MS)
    expect(page.locator("#facility[data-started]:not([aria-busy])")).to_be_attached(timeout=PATIENCE_MS)
    return page


def open_with_stored(visitor, facilities, current):
    """Open the page on what an earlier release left in `localStorage`: each facility's text, by its id.

    Another page stores them. This one starts some time after it has loaded, and would settle on what is there by then.
    """
    entries = {f"isuri:facility:{key}": text for key, text in facilities.items()} | {"isuri:current": current}
    visitor.open("about/").evaluate("entries => { Object.assign(localStorage, entries) }", entries)
    return visitor.open("facility/")


def press(page, action):
    page.locator(f'#facility [data-action="{action}"]:visible').first.click()


def declared(page):
    """Each pollutant's figure to report, and its code."""
    script = "all => all.map(({dataset: d}) => [d.pollutant, d.reported, d.method ?? null])"
    rows = ready(page).locator("[data-region=declaration] output").evaluate_all(script)
    return {pollutant: (float(kg) if kg else None, method) for pollutant, kg, method in rows}


def source_names(page):
    return ready(page).locator(".source-name b").all_inner_texts()


def choose_file(page, content, name="plant.json"):
    content = content if isinstance(content, bytes) else json.dumps(content).encode()
    expect(page.locator("#facility[data-started]")).to_be_attached()
    page.locator("#facility-file").set_input_files({"name": name, "mimeType": "application/json", "buffer": content})


def open_file(page, content):
    listed = page.locator("#facility-current option")
    expect(page.locator("#facility[data-started]")).to_be_attached()
    before = listed.count()
    choose_file(page, content)
    expect(listed).to_have_count(before + 1, timeout=PATIENCE_MS)
    return ready(page)


def downloaded(page, selector):
    with page.expect_download() as download:
        page.locator(selector).first.click()
    return download.value.path().read_bytes()


def editor(page):
    return settled(page.locator("#facility-editor isuri-calculator"))


def add_source(page, source):
    page.locator("#facility-calculator").select_option(source["calculator"])
    press(page, "add")
    page.locator("#editor-name").fill(source.get("name", ""))
    page.locator("#editor-point").fill(source.get("point", ""))
    fill(editor(page), source["inputs"])
    page.locator("#editor-done").click()
    ready(page)


_STORED = """async () => {
  while (Object.keys(localStorage).some((key) => key.startsWith("isuri:change:")))
    await new Promise((resolve) => setTimeout(resolve, 20));
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  if (!(await indexedDB.databases()).length) return [];
  const database = await answer(indexedDB.open("isuri"));
  const reading = database.transaction(["facilities", "pieces"]);
  const heads = await answer(reading.objectStore("facilities").getAll());
  const pieces = reading.objectStore("pieces");
  const piecesOf = ({ id, keys }) => Promise.all(keys.map((key) => answer(pieces.get([id, key]))));
  return Promise.all(heads.filter(({ notes }) => !notes.deleted).map(piecesOf)).finally(() => database.close());
}"""


def stored_texts(page):
    """The facilities in the browser's database, oldest first, once its journal is empty."""
    return [first + ",".join(rest[:-1]) + "".join(rest[-1:]) for first, *rest in page.evaluate(_STORED)]


def stored(page):
    return [json.loads(text) for text in stored_texts(page)]


def clear_storage(visitor):
    """As the browser's own settings do it."""
    session = visitor.context.new_cdp_session(visitor.page)
    kinds = "indexeddb,local_storage"
    session.send("Storage.clearDataForOrigin", {"origin": visitor.server.origin, "storageTypes": kinds})
