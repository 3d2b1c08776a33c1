"""Find the stored copy of Python's memory, and see whether a start used it."""

FIND = """const { site } = JSON.parse(document.getElementById("isuri-page").textContent);
  const address = `${new URL(site, location)}runtime/snapshot`;
  let stored;
  for (let n = 0; n < 900 && !(stored = await caches.match(address)); n++)
    await new Promise((go) => setTimeout(go, 100));
  const bytes = new Uint8Array(await stored.arrayBuffer());
  const headers = Object.fromEntries(stored.headers);"""
# Whether Pyodide was given a snapshot each time that it was made, and what it then took for the touch screen.
SPY = """Object.defineProperty(globalThis, "_createPyodideModule", {
  set(make) { self.make = make },
  get() {
    return (settings) => {
      (self.starts ??= []).push(Boolean(settings.noInitialRun));
      return self.make(settings).then((made) => (self.made = made));
    };
  },
});"""


def prefix_worker(server, site, script):
    text = script + next(site.glob("assets/js-*/worker.js")).read_text("utf-8")
    server.faults["/worker.js"] = lambda handler: handler.answer(text.encode(), "text/javascript")
