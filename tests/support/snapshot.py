"""Find the stored copy of Python's memory, and see whether a start used it."""

FIND = """const { site } = JSON.parse(document.getElementById("isuri-page").textContent);
  const address = `${new URL(site, location)}runtime/snapshot`;
  let stored;
  for (let n = 0; n < 900 && !(stored = await caches.match(address)); n++)
    await new Promise((go) => setTimeout(go, 100));
  const bytes = new Uint8Array(await stored.arrayBuffer());
  const headers = Object.fromEntries(stored.headers);"""
# Whether each start was from the device's own memory, as the one that the site ships had not been looked for.
SPY = """{
  const [match, { instantiate }] = [caches.match.bind(caches), WebAssembly];
  let isOwn = true;
  caches.match = (url, ...more) => ((isOwn &&= !url.endsWith("memory.zip")), match(url, ...more));
  WebAssembly.instantiate = (module, imports) => {
    if (imports?.env) (self.starts ??= []).push(isOwn), (self.imports = imports.env);
    return instantiate(module, imports);
  };
}"""


def prefix_worker(server, site, script):
    text = script + next(site.glob("assets/js-*/worker.js")).read_text("utf-8")
    server.faults["/worker.js"] = lambda handler: handler.answer(text.encode(), "text/javascript")
