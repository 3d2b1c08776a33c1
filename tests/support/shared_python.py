"""One start of the site's own worker, under Pyodide, for the many tests that are not about starting it.

A keeper's page holds that worker. A test's page gets a stand-in for `worker.js`, which posts each request to its own
server. The keeper collects it from another server, and posts the answer back. Reports of progress are not passed on.
"""

import queue
import threading

from .browser import PATIENCE_MS

_POST = """
  const post = async (url, news) => {
    const content = news.content && [...new Uint8Array(news.content)];
    const reply = await (await fetch(url, { method: "POST", body: JSON.stringify({ ...news, content }) })).json();
    return { ...reply, content: reply.content && Uint8Array.from(reply.content) };
  };
"""
_STAND_IN = f"""{_POST}
  let turn = Promise.resolve();
  self.onmessage = ({{ data }}) => {{
    if (data.start) return postMessage({{ ready: true }});
    postMessage({{ id: data.id, taken: true }});
    turn = turn.then(() => post("shared-python", data)).then((news) => postMessage(news));
  }};
"""
_KEEP = f"""async () => {{ {_POST}
  const main = document.querySelector("script[src$='main.js']").src;
  const {{ build, siteRoot }} = await import(new URL("core.js", main));
  const worker = new Worker(new URL("worker.js", main), {{ type: "module" }});
  const relay = async (news) => {{
    const request = await post("shared-python", news);
    worker.postMessage({{ ...request, content: request.content?.buffer }});
  }};
  const endings = ["ready", "answer", "crash", "missing", "fatal"];
  worker.onmessage = ({{ data }}) => endings.some((key) => key in data) && relay(data);
  const {{ parts, pyodide }} = build;
  worker.postMessage({{ start: {{ site: siteRoot.href, parts, pyodide, touchPoints: 0 }} }});
}}"""


class SharedPython:
    def __init__(self, keeper):
        self._requests, self._news, self._turn = queue.Queue(), queue.Queue(), threading.Lock()
        keeper.server.faults["/shared-python"] = self._hear_keeper
        keeper.open("about/").evaluate(_KEEP)
        first = self._news.get(timeout=PATIENCE_MS / 1000)
        assert b'"ready"' in first, first

    def lend(self, server):
        server.faults["/worker.js"] = lambda handler: handler.answer(_STAND_IN.encode(), "text/javascript")
        server.faults["/shared-python"] = self._hear_page

    def _hear_page(self, handler):
        request = handler.body()
        with self._turn:
            self._requests.put(request)
            answer = self._news.get(timeout=PATIENCE_MS / 1000)
        return handler.answer(answer, "application/json")

    def _hear_keeper(self, handler):
        """Its post brings the last answer, and is held until there is another request."""
        self._news.put(handler.body())
        return handler.answer(self._requests.get(), "application/json")
